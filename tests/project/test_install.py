"""The package, installed outside the checkout, finds its data."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from support import ROOT, close

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check", "-q"]


def wheel(folder):
    subprocess.run([*PIP, "wheel", "--no-deps", "-w", folder, ROOT], check=True)
    return next(folder.glob("shikisa-*.whl"))


def git_url(folder):
    """A repository of the files as they are now, so that uncommitted work is tested too."""
    for name in ("py", "data"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (
        ["init", "-q"],
        ["add", "."],
        [*author, "commit", "-q", "--no-gpg-sign", "-m", "."],
    ):
        subprocess.run(["git", *command], cwd=folder, check=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_installed(source, tmp_path):
    target = tmp_path / "installed"
    package = source(tmp_path / "source")
    subprocess.run([*PIP, "install", "--no-deps", "--target", target, package], check=True)
    assert not (target / "tooling").exists()
    (metadata,) = target.glob("shikisa-*.dist-info")
    assert "CC-BY-SA-4.0 AND" in (metadata / "METADATA").read_text(encoding="utf-8")
    assert (metadata / "licenses" / "data" / "licences" / "CC-BY-SA-4.0.txt").exists()

    def run(*arguments):
        outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
        command = [shutil.which("shikisa", path=target / "bin"), *arguments, "--json"]
        return json.loads(subprocess.check_output(command, **outside))

    close(run("diff", "2.5YR 7/4", "5YR 7/4")["differences"]["ncdf"]["delta_e"], 2.16, 0.01)
    assert run("convert", "10YR 3/2", "--language", "ja")["soil_name"] == "very dark grayish brown"
    close(run("evaluate", "combvd")["formulas"]["ciede2000"]["stress"], 29.20, 0.005)
