"""The pack that the page saves figures with: the parts of Matplotlib that it runs, and a font."""
