"""``python -m shikisa``"""

from shikisa.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
