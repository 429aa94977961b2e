"""GIMP palettes: a line of sRGB codes and a name for each colour."""

import re

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.formats.values import three_numbers
from shikisa.files.size_limits import check_lines
from shikisa.files.text.words import lines_of

_NO_COLOUR = re.compile(r"\s*(?:#|$|GIMP Palette|(?:Name|Columns|Channels):)", re.IGNORECASE)


def read_gimp(text: str) -> Contents:
    check_lines(text)
    # Aseprite's palettes put an opacity before the name.
    channels = 4 if re.search(r"^Channels: *RGBA", text[:1000], re.M) else 3
    samples = []
    for line_number, line in enumerate(lines_of(text), start=1):
        if _NO_COLOUR.match(line):
            continue
        fields = [*line.split(None, channels), *[""] * channels]
        codes = dict(zip("RGB", fields, strict=False))
        sample = Entry(fields[channels].strip() or str(line_number), line_number, columns=codes)
        try:
            sample.coordinates = "rgb", three_numbers(codes)
        except ShikisaError as error:
            sample.error = error.text
        samples.append(sample)
    return collect("GIMP palette", samples)
