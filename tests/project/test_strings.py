import json
import re

import pytest

from shikisa.figures.drawing import GREY, PALETTE
from shikisa.studies.datasets import DATASETS
from shikisa.tables import table
from support import ROOT
from tooling.page_strings import page_strings

FOLDERS = [ROOT / "py" / "shikisa" / "messages", ROOT / "app" / "strings"]
EN, JA = (
    {
        key: text
        for folder in FOLDERS
        for path in (folder / name).glob("*.json")
        for key, text in json.loads(path.read_bytes()).items()
    }
    for name in ("en", "ja")
)
SOURCE = "\n".join(
    path.read_text(encoding="utf-8")
    for path in [*(ROOT / "py" / "shikisa").rglob("*.py"), *(ROOT / "app").rglob("*.js*")]
    if path.suffix != ".json"
)


def test_both_languages_have_every_string_with_the_same_fields():
    assert EN.keys() == JA.keys()
    # Only Japanese shows a gloss beside an English colour name.
    for key in EN.keys() - {"words.glossed"}:
        assert set(re.findall(r"\{\w+\}", EN[key])) == set(re.findall(r"\{\w+\}", JA[key])), key


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_page_names_controls_and_never_flags(language):
    only_the_commands = ("command.", "error.strict", "error.grid_condition", "error.one_lamp")
    only_the_commands += ("ui.share.local",)  # it says how to start the server
    strings = page_strings(language)
    flagged = [code for code, text in strings.items() if re.search("--[a-z]", text)]
    assert [code for code in flagged if not code.startswith(only_the_commands)] == []
    assert strings["label.file_illuminant"] in strings["error.file_illuminant"]
    assert strings["field.mode_column"] in strings["error.averaged_into_pass"]
    assert "none" in strings["error.averaged_into_pass"]


def test_no_string_stands_in_two_topics():
    files = [path for folder in FOLDERS for path in (folder / "en").glob("*.json")]
    assert sum(len(json.loads(path.read_bytes())) for path in files) == len(EN)


def test_no_sentence_is_left_in_english():
    sentences = (key for key, text in EN.items() if len(re.findall(r"\b[a-z]{3,} ", text)) > 1)
    assert [key for key in sentences if JA[key].isascii()] == []


def test_every_string_that_the_code_names_exists():
    named = {*re.findall(r'\b(?:message|t|Failure)\(\s*"([\w.-]+)"', SOURCE)}
    named |= {f"error.{code}" for code in re.findall(r'ShikisaError\(\s*"(\w+)"', SOURCE)}
    named |= {f"data.{key}" for key in DATASETS}
    names = [*table("iscc_nbs_names")["name"], *table("soil_names")["name"]]
    named |= {f"name.{word}" for name in names for word in name.split()}
    assert len(named) > 400 and named - EN.keys() == set()


@pytest.mark.parametrize("term", ["色差", "色相", "明度", "彩度", "分光反射率", "条件等色"])
def test_the_fields_own_terms(term):
    assert any(term in text for text in JA.values())


def test_print_figures_use_the_pages_colours():
    light = (ROOT / "app" / "styles" / "theme.css").read_text().partition("}")[0]
    assert dict(re.findall(r"--tone-(\w+): (#\w+)", light)) == PALETTE
    assert f"--grey: {GREY}" in light


def test_japanese_keeps_to_the_terms_of_jis_and_the_papers():
    retired = "標準偏差観測者|条件等色度|研究室|完全白色|計算色差|真円度"
    retired += "|許容差|色相群|[A-C] 光源|[A-C] 級"
    retired += "|年齢による色差|比率尺度|回転項|にぶい|^格子$|^方法$"
    assert [key for key, text in JA.items() if re.search(retired, text)] == []


def test_every_view_explains_its_method_and_names_its_sources():
    views = json.loads((ROOT / "app" / "views.json").read_bytes())
    assert {f"ui.method.{view}{end}" for view in views for end in ("", ".sources")} <= EN.keys()
