"""Fonts for figures. Matplotlib's own have no Japanese."""

from importlib.util import find_spec
from pathlib import Path

from matplotlib import font_manager

from shikisa.errors import ShikisaError

LATIN = "DejaVu Sans"
_PACKAGE = "matplotlib_fontja"
_JAPANESE = ("IPAexGothic", "Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic", "Meiryo")
# Only the page has this one. It holds our own words, and spares most users the whole font.
_CUT = "Shikisa Figure Gothic"
_CUT_FILE = Path(__file__).with_name("figure-gothic.ttf")


def _lacking(family: str, characters: set[str]) -> set[str]:
    font = font_manager.get_font(
        font_manager.findfont(font_manager.FontProperties(family=[family]))
    )
    return {character for character in characters if not font.get_char_index(ord(character))}


def _installed() -> set[str]:
    return {font.name for font in font_manager.fontManager.ttflist}


def _add(family: str, file: Path) -> None:
    if family not in _installed():
        font_manager.fontManager.addfont(file)


def _japanese(characters: set[str]) -> str:
    if _CUT_FILE.exists():
        _add(_CUT, _CUT_FILE)
        if not _lacking(_CUT, characters):
            return _CUT
    # Found and not imported, since importing it changes Matplotlib's settings for everyone.
    package = find_spec(_PACKAGE)
    if package and package.origin:
        _add(_JAPANESE[0], Path(package.origin).parent / "fonts" / "ipaexg.ttf")
    for family in _JAPANESE:
        if family in _installed():
            return family
    raise ShikisaError("font")


def families_for(text: str) -> list[str]:
    lacking = _lacking(LATIN, set(text))
    return [LATIN, _japanese(lacking)] if lacking else [LATIN]
