"""Set up what the commands need: a virtual environment, npm packages and browsers."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from importlib import metadata
from pathlib import Path

from tooling.shell import MODULES, ROOT, BuildError, announce, outdated, program, run

VENV = ROOT / ".venv"
_OLDEST_NODE = 20
# Each program, and the Debian package that has it.
_OTHER_BROWSERS = {
    "firefox-esr": "firefox-esr",
    "WebKitWebDriver": "webkit2gtk-driver",
    "Xvfb": "xvfb",
}


def requirements(group: str) -> list[str]:
    """The package's own needs, and those of a dependency group."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    return [*project["project"]["dependencies"], *project["dependency-groups"][group]]


def _is_installed(requirement: str) -> bool:
    """Whether this interpreter has the package, at its pinned version if it has one."""
    try:
        installed = metadata.version(re.split("[<=>]", requirement)[0])
    except metadata.PackageNotFoundError:
        return False
    return requirement.partition("==")[2] in ("", installed)


def python_with(group: str) -> Path:
    """This interpreter if it has a dependency group already, and otherwise the environment's."""
    return Path(sys.executable) if all(map(_is_installed, requirements(group))) else python(group)


def python(*groups: str) -> Path:
    """The environment's interpreter, with the package's needs and these dependency groups."""
    interpreter = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    with outdated(VENV / "made.stamp", sys.version.encode(), bytes(ROOT)) as changed:
        if changed:
            announce("Making .venv")
            run(sys.executable, "-m", "venv", "--clear", VENV)
    for group in groups:
        wanted = requirements(group)
        with outdated(VENV / f"{group}.stamp", repr(wanted).encode()) as changed:
            if changed:
                announce(f"Installing the {group} packages")
                run(
                    interpreter,
                    "-m",
                    "pip",
                    "install",
                    "-q",
                    "--disable-pip-version-check",
                    *wanted,
                )
    return interpreter


def npm_packages() -> None:
    version = subprocess.check_output([program("node"), "--version"], text=True).strip()
    if int(version.lstrip("v").split(".")[0]) < _OLDEST_NODE:
        raise BuildError(f"Shikisa needs Node {_OLDEST_NODE} or later, and this is {version}.")
    with outdated(MODULES / ".stamp", (ROOT / "package-lock.json").read_bytes()) as changed:
        if changed:
            announce("Installing the npm packages")
            run(program("npm"), "ci", "--ignore-scripts", "--no-audit", "--no-fund")


def npm_tool(name: str) -> str:
    return program(name, MODULES / ".bin")


def system_chromium() -> str | None:
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


def _can_use_apt() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get") is not None


def _apt_install(*packages: str) -> None:
    announce(f"Installing {', '.join(packages)}")
    quiet = {"DEBIAN_FRONTEND": "noninteractive"}
    run("apt-get", "update", "-qq", env=quiet)
    run("apt-get", "install", "-qq", "--no-install-recommends", *packages, env=quiet)


def chromium(interpreter: Path) -> None:
    if system_chromium():
        return
    if _can_use_apt():
        _apt_install("chromium", "fonts-noto-cjk")
    else:
        run(interpreter, "-m", "playwright", "install", "chromium")


def other_browsers() -> None:
    missing = [package for name, package in _OTHER_BROWSERS.items() if not shutil.which(name)]
    if missing and not _can_use_apt():
        raise BuildError(f"Install these Debian packages first: {' '.join(missing)}")
    if missing:
        _apt_install(*missing)
