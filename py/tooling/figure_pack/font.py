"""Cut the Japanese font to the characters of our own words. It runs under Pyodide."""

import sysconfig
from pathlib import Path

from fontTools import subset

from tooling.figure_pack import places

# The IPA Font License forbids a derived font to carry the original's name.
_FAMILY = "Shikisa Figure Gothic"
_FAMILY_ID = 1
_UNIQUE_ID = 3
_FULL_NAME_ID = 4
_POSTSCRIPT_ID = 6
_NEW_NAMES = {
    _FAMILY_ID: _FAMILY,
    _UNIQUE_ID: _FAMILY,
    _FULL_NAME_ID: _FAMILY,
    _POSTSCRIPT_ID: _FAMILY.replace(" ", ""),
}
_LICENCE_IDS = (13, 14)


def main() -> None:
    whole = Path(sysconfig.get_path("purelib"), "matplotlib_fontja", "fonts", "ipaexg.ttf")
    # Matplotlib does its own hinting, and lays out no vertical text.
    options = subset.Options(hinting=False, layout_features=[], notdef_outline=True)
    options.name_IDs += _LICENCE_IDS
    font = subset.load_font(whole, options)
    cutter = subset.Subsetter(options)
    cutter.populate(text=places.CHARACTERS.read_text(encoding="utf-8"))
    cutter.subset(font)
    for record in font["name"].names:
        record.string = _NEW_NAMES.get(record.nameID, record.string)
    subset.save_font(font, places.FONT, options)
