"""The commands of build.py."""

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path

from tooling import environment, server, site
from tooling.shell import DIST, ROOT, BuildError, announce, run

_PATHS = {"PYTHONPATH": os.pathsep.join(str(ROOT / folder) for folder in ("py", "tests"))}


def build(arguments: Namespace) -> None:
    """write the site to dist/"""
    site.build(arguments.wheels)


def serve(arguments: Namespace) -> None:
    """build the site and serve it"""
    build(arguments)
    server.serve(DIST, arguments.host, arguments.port)


def test(arguments: Namespace) -> None:
    """run the linters, the type checkers, and the core and browser tests"""
    python = environment.python("test", "manual")
    environment.chromium(python)
    if arguments.other_browsers:
        environment.other_browsers()
    build(arguments)
    pytest = ["--other-browsers"] * arguments.other_browsers + arguments.pytest
    checks: dict[str, list[str | Path]] = {
        "ruff": [python, "-m", "ruff", "check"],
        "ruff format": [python, "-m", "ruff", "format", "--check"],
        "mypy": [python, "-m", "mypy"],
        "Biome": [environment.npm_tool("biome"), "ci", "--error-on-warnings"],
        "tsc": [environment.npm_tool("tsc")],
        "pytest": [python, "-m", "pytest", *pytest],
    }
    failed = []
    for name, command in checks.items():
        announce(name)
        try:
            run(*command)
        except BuildError:
            failed.append(name)
    if failed:
        raise BuildError(f"Failed: {', '.join(failed)}")
    print("All checks passed.")


def bench(arguments: Namespace) -> None:
    """measure speed, memory and exactness beside the peers"""
    python = environment.python("test", "bench")
    environment.chromium(python)
    build(arguments)
    run(python, "-m", "bench", *arguments.parts, env=_PATHS)


def fit(_: Namespace) -> None:
    """regenerate the formula ncdf-fit-2 and its test scores in data/"""
    run(environment.python("test"), "-m", "tooling.refit", env=_PATHS)


def _parser() -> ArgumentParser:
    parser = ArgumentParser(prog="python build.py", description="Each command does its own set-up.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(action: Callable[[Namespace], None]) -> ArgumentParser:
        command = commands.add_parser(action.__name__, help=action.__doc__)
        command.set_defaults(action=action)
        if action is not fit:
            command.add_argument("--wheels", metavar="FOLDER_OR_URL", help="of Pyodide's wheels")
        return command

    serving = add(serve)
    serving.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other devices in")
    serving.add_argument("--port", type=int, default=8000)
    testing = add(test)
    testing.add_argument("--other-browsers", action="store_true", help="Firefox ESR and WebKitGTK")
    testing.add_argument("pytest", nargs="*", help="pytest's own arguments, after --")
    add(build)
    add(bench).add_argument("parts", nargs="*", help="see docs/performance.md; default: the usual")
    add(fit)
    return parser


def main() -> int:
    arguments = _parser().parse_args()
    try:
        arguments.action(arguments)
    except BuildError as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
