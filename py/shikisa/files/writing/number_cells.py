"""Which of the user's cells can become numbers with nothing lost."""

import re

# A spreadsheet would strip the zeros of 007, and round a long serial number.
_NUMBER = re.compile(r"(?!-0$)-?(?:0|[1-9][0-9]{0,10})(?:\.[0-9]{1,12})?")
_MOST_DIGITS = 15
_NAMES = ("name", "standard")
_LABELS = re.compile(
    r"(?<![a-z])(?:name|lot|batch|id|no|code|number|sample|serial|version|ref|label)(?![a-z])"
    r"|ロット|番号|コード|名",
    re.IGNORECASE,
)


def number_cells(heading: str, column: list[str]) -> set[str]:
    numbers = set() if heading in _NAMES else set(filter(_is_number, column))
    # Among readings 12.50 is 12.5, shown to two places. Among lots, 1.10 is not 1.1.
    if _LABELS.search(heading) or 2 * sum(c in numbers for c in column) <= sum(map(bool, column)):
        numbers = {cell for cell in numbers if not ends_in_a_spare_zero(cell)}
    return numbers


def _is_number(cell: str) -> bool:
    digits = cell.replace(".", "").strip("-0")
    return bool(_NUMBER.fullmatch(cell)) and len(digits) <= _MOST_DIGITS


def ends_in_a_spare_zero(cell: str) -> bool:
    return "." in cell and cell.endswith("0")
