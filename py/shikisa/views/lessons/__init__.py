"""The lessons: their steps, which are data in ``course/``, and their exercises."""
