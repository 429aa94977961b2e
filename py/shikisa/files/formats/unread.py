"""Formats that are known and not read, so that the message can say what to export instead."""

import re

from shikisa.errors import ShikisaError
from shikisa.text import message

# What the first bytes look like, the format's name, and the advice that suits it.
_KNOWN = (
    (rb"%PDF-", "PDF", "table"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|....ftyp", "image", "picture"),
    (rb".{36}acsp", "ICC profile", "measurements"),
    (rb"ASEF|8BCB", "Adobe swatches", "palette"),
    (rb"\0[\x01\x02]..\0[\0-\x09]", "Adobe swatches (.aco)", "palette"),
    (rb"RIFF....PAL |JASC-PAL", "palette (.pal)", "palette"),
    (rb".Varian UV|.{0,20}Varian UV", "Cary (.dsw, .bsw)", "text"),
    (rb"L~S ", "JASCO (.jws)", "text"),
    (rb"PEPE2D", "PerkinElmer (.sp)", "text"),
    (rb"AVS8\d", "Avantes (AvaSoft 8)", "text"),
    (rb"(?:ASD|as[1-9]).{0,40}\0\0", "ASD (.asd)", "text"),
    (rb"(?!PK).[KM][\0-\x1f][\0-\x1f].{0,30}\0\0\0", "Galactic SPC", "text"),
    (rb"\n\n\xfe\xfe", "Bruker OPUS", "text"),
    (rb"SQLite format 3|\0\x01\0\0Standard (?:Jet|ACE)", "database", "table"),
    (rb"MATLAB \d", "MATLAB (.mat)", "table"),
    (rb"\x89HDF|\x93NUMPY|PAR1|RDX\d", "HDF5, NumPy, Parquet or R data", "table"),
    (rb"\x1f\x8b|7z\xbc\xaf|Rar!|BZh\d1AY", "archive", "unpack"),
    (rb"\{\\rtf", "RTF", "table"),
    (rb"(?i:\s*<(?:!doctype html|html|table))", "HTML", "table"),
    (rb"\s*<\?xml.{0,300}schemas-microsoft-com:office", "Excel 2003 XML", "table"),
    (rb"\s*(?:CCMX|CAL) *[\r\n]", "Argyll calibration", "measurements"),
    (rb"\s*CMF *[\r\n]", "Argyll observer (.cmf)", "measurements"),
    (rb"PK\x03\x04.{26}(?:ps_|OOI)", "Ocean (.ProcSpec)", "text"),
    (rb"PK\x03\x04", "zip archive", "unpack"),
)


def refuse_known_format(data: bytes) -> None:
    """Raise an error that names the format, if it is one of these."""
    for signature, name, advice in _KNOWN:
        if re.match(signature, data[:400], re.DOTALL):
            raise ShikisaError("format_unread", format=name, advice=message(f"advice.{advice}"))


def refuse_xml(_text: str) -> None:
    raise ShikisaError("not_cxf")
