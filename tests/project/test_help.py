"""Each flag's help is a sentence, and each command's example runs."""

import re
import shlex
import shutil
from argparse import _HelpAction

import pytest

import shikisa
from shikisa.cli import _parser
from support import ROOT
from support.command import shikisa as run

COMMANDS = _parser()._subparsers._group_actions[0].choices
FILES = {
    "lots.csv": ROOT / "tests" / "samples" / "spectrophotometer.csv",
    "soil.jpg": ROOT / "app" / "static" / "simulated-soils.jpg",
}


@pytest.mark.parametrize("name", COMMANDS)
def test_every_flag_has_a_sentence(name):
    parser = COMMANDS[name]
    flags = [action for action in parser._actions if not isinstance(action, _HelpAction)]
    texts = [parser.description, *(flag.help or flag.dest for flag in flags)]
    assert [text for text in texts if not re.fullmatch(r"[A-Z]\S*( \S+){2,}\.", text)] == []


@pytest.mark.parametrize("name", COMMANDS)
def test_the_example_runs(name, tmp_path, monkeypatch):
    for file, source in FILES.items():
        shutil.copy(source, tmp_path / file)
    monkeypatch.chdir(tmp_path)
    example = COMMANDS[name].format_help().splitlines()[-1]
    result = run(*shlex.split(example)[1:])
    assert result.status in (0, 1), result.err


def test_the_citation_gives_this_version():
    citation = (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert f"\nversion: {shikisa.__version__}\n" in citation
