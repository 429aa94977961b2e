"""The ``shikisa`` command. Exit 0: done; 1: a sample is out of tolerance; 2: unusable input."""

import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence

from shikisa import __version__
from shikisa.cli import colours, figures, files, photo
from shikisa.cli.files import UNUSABLE
from shikisa.cli.reading import Asked
from shikisa.cli.terminal import warn
from shikisa.errors import ShikisaError, unexpected


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="shikisa",
        description="Colour differences, Munsell notation and spectra. Type a colour as "
        "'5YR 7/4', 'N 5', 'lab(70 10 20)', '#c8a88a' and so on.",
        epilog="Exit status: 0 done, 1 a sample is out of tolerance, 2 unusable input.",
    )
    parser.add_argument("--version", action="version", version=f"shikisa {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (colours, files, photo, figures):
        module.add_commands(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    # A pipe on Windows would otherwise take the system's code page, which has no Δ.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    typed = list(sys.argv[1:] if argv is None else argv)
    arguments = _parser().parse_args(typed, Namespace(typed=typed))
    try:
        status: int = arguments.run(arguments) or 0
        sys.stdout.flush()
    except Asked:
        return UNUSABLE
    except ShikisaError as error:
        warn(error.text, arguments.language)
        return UNUSABLE
    except BrokenPipeError:
        # The reader, such as head, has had enough; Python must not flush again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    except Exception as error:  # Python's own status for it, 1, would mean "out of tolerance"
        error.__traceback__ = None  # which frees whatever filled the memory
        warn(unexpected(error).text, arguments.language)
        return UNUSABLE
    return status
