"""Fonts for figures. Matplotlib's own have no Japanese."""

from importlib.util import find_spec
from pathlib import Path

from matplotlib import font_manager

from shikisa.errors import ShikisaError

LATIN = "DejaVu Sans"
_PACKAGE = "matplotlib_fontja"
_JAPANESE = ("IPAexGothic", "Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic", "Meiryo")


def _lacking(family: str, characters: set[str]) -> set[str]:
    font = font_manager.get_font(
        font_manager.findfont(font_manager.FontProperties(family=[family]))
    )
    return {character for character in characters if not font.get_char_index(ord(character))}


def _japanese() -> str:
    def installed() -> set[str]:
        return {font.name for font in font_manager.fontManager.ttflist}

    # Found and not imported, since importing it changes Matplotlib's settings for everyone.
    package = find_spec(_PACKAGE)
    if package and package.origin and _JAPANESE[0] not in installed():
        font_manager.fontManager.addfont(Path(package.origin).parent / "fonts" / "ipaexg.ttf")
    for family in _JAPANESE:
        if family in installed():
            return family
    raise ShikisaError("font")


def families_for(text: str) -> list[str]:
    return [LATIN, _japanese()] if _lacking(LATIN, set(text)) else [LATIN]
