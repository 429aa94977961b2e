"""What a table's headings mean, in English or Japanese."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from shikisa.errors import ShikisaError
from shikisa.files.text.declared import Declaration, split_heading
from shikisa.files.text.quantities import Unit, unit_in
from shikisa.files.text.words import squeezed
from shikisa.notation.spaces import SPACES
from shikisa.text import quote

_LETTERS = {key: space.letters for key, space in SPACES.items() if space.letters}
_WORDS = {"hue": "h", "value": "V", "chroma": "C", "lightness": "L", "val": "V", "chr": "C"}
_WORDS |= {"red": "R", "green": "G", "blue": "B"}
_MUNSELL_WORDS = ("hue", "value", "chroma", "val", "chr")
_JAPANESE = {"色相角": " h ", "色相": " hue ", "明度": " value ", "彩度": " chroma ", "値": " "}
_FILLER = {"cie", "cielab", "cieluv", "lab", "lch", "xyz", "xyy", "luv", "srgb", "rgb", "star"}
_FILLER |= {"munsell", "マンセル", "color", "colour", "ab", "angle", "deg", "三刺激", "色度"}
_FILLER |= {"brightness", "luminosity", "redness", "greenness", "yellowness", "blueness", "yellow"}
# Columns so marked hold differences, spreads or limits, and no colour.
_NO_COLOUR = {"delta", "δ", "diff", "差", "stdev", "stddev", "sd", "dev", "sigma", "σ", "se"}
_NO_COLOUR |= {"var", "variance", "err", "error", "tol", "tolerance", "標準偏差", "device"}
_NO_COLOUR |= {"difference", "differences", "deviation"}
# Runs of one-letter headings that name a space which is not read. They lend no C, H or L to LCh.
_UNREAD_SPACE = re.compile("hs[lvbi](?!ab)|cmyk")
_GLUED = re.compile(r"(?<=[a-z])(hue|value|chroma)\b|\b([lab])(?=star\b)", re.IGNORECASE)
_BAND = re.compile(
    r"(?P<before>[^\d]{0,24}?)(?P<nm>\d{3,4}(?:[.,]\d+)?)(?:nm)?(?P<after>[^\d]{0,16})"
)
_BAND_WORDS = re.compile(
    r"(?:file)*(?:x|w|wl|wvl|wave(?:length)?|λ|band|spc|spec|spectral|spectrum|分光)?"
    r"(?P<unit>pct|dec|%|%?[rta]%?|abs|od|k/s|refl?|(?:refl|trans|absorb)[a-z]*%?|反射率|透過率"
    r"|吸光度|counts|irradiance|radiance|spd)?(?:nm)?(?P<mode>sc[ie])?"
)
_FEWEST_BANDS = 5
_MOST_REPEATS = 8
_ROLES = {
    "name": (
        "name|samplename|dataname|usercolou?rname|試料名|サンプル名|データ名|名前|名称|品名",
        "sample|batch|lot|label|tag|specimen|試料|サンプル|ロット|colou?rname|色名",
        "(?:sample|lot|batch)?(?:id|no|number)|(?:試料|ロット)?番号",
    ),
    "illuminant": (
        "(?:illuminant|illum|イルミナント)(?:[/&]?(?:observer|obs|angle))?|ill/obs",
        "(?:illumination|light(?:source)?|光源|condition)(?:[/&]?(?:observer|obs|angle|視野))?",
    ),
    "observer": ("observer(?:angle)?|obs|視野|観測者",),
    "role": ("role|type|objecttype|種別|区分",),
    "standard": ("standard(?:name)?|stdname|基準名?",),
    "specular": ("specular(?:component)?|sci/?sce|正反射光(?:処理)?",),
    "angle": (
        "(?:aspecular|viewing|measur\\w+)?angle(?:°|deg\\w*)?|aspecular",
        "(?:受光|測定)?角度|受光角",
    ),
    "uv": ("uv(?:setting|condition|mode|filter|cut|設定|条件)?",),
    "filter": ("(?:device)?filter|フィルター?",),
    "mode": (
        "measurementmode",
        "(?:test|measur\\w+)?(?:mode|condition)|geometry|grouptraits|(?:測定)?モード",
    ),
    "quantity": (
        "spectralquantity",
        "(?:measur\\w+|data|photometric)?mode|measurement(?:type)?|quantity|units?|type"
        "|(?:測定)?モード",
    ),
    "notation": (".*(?:munsell|マンセル|hex|colou?r|notation|色).*",),
}
_PAIR_TAGS = (
    re.compile(r"1|std|standard|ref|reference|target|基準色?|標準"),
    re.compile(r"2|smp|spl|sample|batch|bat|trial|test|試料|サンプル"),
)


@dataclass(frozen=True)
class Source:
    """Some columns that hold a colour. ``tag`` is what else their headings share."""

    space: str
    columns: tuple[int, ...]
    tag: str = ""
    declared: Declaration = field(default_factory=Declaration)
    wavelengths: tuple[float, ...] = ()
    unit: Unit = field(default_factory=Unit)

    @property
    def side(self) -> int | None:
        """0 if it is the standard of a pair on one row, 1 if the sample."""
        words = [word for word in self.tag.split() if word != "file"]
        sides = [n for n, tag in enumerate(_PAIR_TAGS) if any(map(tag.fullmatch, words))]
        return sides[0] if len(sides) == 1 else None


class _Coordinate(NamedTuple):
    column: int
    letter: str


def find_columns(header: list[str], role: str) -> list[int]:
    """The columns whose headings suit a role, the likeliest first."""
    keys = [squeezed(heading[:80]) for heading in header]
    patterns = map(re.compile, _ROLES[role])
    return [at for pattern in patterns for at, key in enumerate(keys) if pattern.fullmatch(key)]


def says_colour(heading: str) -> bool:
    return bool(find_columns([heading], "notation"))


def words_of(heading: str) -> list[str]:
    text = _GLUED.sub(r" \1\2 ", heading)
    text = re.sub("[∆△⊿]", " Δ ", text)
    for japanese, english in _JAPANESE.items():
        text = text.replace(japanese, english)
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", text)
    return re.findall(r"[A-Za-z]+['′]?|\d+|[^\W\dA-Za-z_]+", text)


def tag_of(words: list[str]) -> str:
    return " ".join(word for word in map(str.lower, words) if word not in _FILLER)


@lru_cache(maxsize=1024)
def _meanings(heading: str) -> list[tuple[str, str, Declaration, bool]]:
    """Each way to read a heading: its letter, tag and condition, and whether only as Munsell."""
    text, declared = split_heading(heading)
    words = words_of(text)
    lower = [word.lower() for word in words]
    if _NO_COLOUR.intersection(lower):
        return []
    letters = [word for word in words if len(word) == 1 and word.isascii() and word.isalpha()]
    spelt = [word for word in words if word.lower() in _WORDS]
    meanings = []
    if len(letters or spelt) == 1 and "d" not in lower:
        letter = letters[0] if letters else _WORDS[spelt[0].lower()]
        tag = tag_of([word for word in words if word not in letters + spelt])
        meanings.append((letter, tag, declared, False))
    # In d_hue and m_hue the letter names the set: dry or moist.
    if len(letters) == len(spelt) == 1 and spelt[0].lower() in _MUNSELL_WORDS:
        tag = tag_of([word for word in words if word not in spelt])
        meanings.append((_WORDS[spelt[0].lower()], tag, declared, True))
    return meanings


# What a heading must hold to be worth reading as a coordinate.
_HAS_COORDINATE = re.compile(
    r"(?<![a-z])[labchxyzuvrg](?![a-z])|hue|val|chr|light|red|green|blue|star|[^\x00-\x7f]"
    r"|(?-i:[a-z]{3}[A-Z])",
    re.IGNORECASE,
)


def named_sources(header: list[str]) -> list[Source]:
    """Every spectrum, and every set of three coordinates, that the headings name."""
    groups: dict[tuple[str, Declaration, bool], list[_Coordinate]] = defaultdict(list)
    unread = _unread_columns(header)
    for column, heading in enumerate(header):
        if column in unread:
            continue
        if len(heading) <= 80 and _HAS_COORDINATE.search(heading) and not _band(heading):
            for letter, tag, declared, only_munsell in _meanings(heading):
                groups[tag, declared, only_munsell].append(_Coordinate(column, letter))
    sources = list(_spectra(header))
    for (tag, declared, only_munsell), coordinates in groups.items():
        spaces = ["munsell"] if only_munsell else _LETTERS
        for space, columns in _sets_among(coordinates, spaces):
            sources.append(Source(_variant(space, tag), columns, tag, declared))
    return sources


def _unread_columns(header: list[str]) -> set[int]:
    keys = (heading.strip(" %°()").lower() for heading in header)
    letters = "".join(key if len(key) == 1 else " " for key in keys)
    return {column for run in _UNREAD_SPACE.finditer(letters) for column in range(*run.span())}


def _sets_among(
    coordinates: list[_Coordinate], spaces: Iterable[str]
) -> list[tuple[str, tuple[int, ...]]]:
    """Find each space's sets. The b of a whole L, a, b is not also the B of an R and a G."""
    sets = [(key, own) for key in spaces for own in _sets_of_three(coordinates, _LETTERS[key])]
    letters = dict(coordinates)

    def miscased(space: str, columns: tuple[int, ...]) -> set[int]:
        return {at for at, x in zip(columns, _LETTERS[space], strict=True) if letters[at] != x}

    exact = {column for each in sets if not miscased(*each) for column in each[1]}
    return [each for each in sets if not miscased(*each) & exact]


def _variant(space: str, tag: str) -> str:
    """Hunter's space and Oklab have CIELAB's letters, so only a word tells them from it."""
    if space in ("lab", "lch") and re.search(r"\bok(?:lab|lch)?\b", tag):
        return f"ok{space}"
    return "hunter" if space == "lab" and re.search("hunter|ハンター", tag) else space


def source_at(header: list[str], space: str, columns: Iterable[int]) -> Source:
    """Make the set of some given columns. Its first heading may state its condition."""
    own = tuple(columns)
    return Source(space, own, declared=split_heading(header[own[0]][:80])[1])


def band_source(header: list[str], columns: list[int]) -> Source:
    """Make the spectrum of some given columns, from the number in each heading."""
    bands: dict[float, int] = {}
    for column in columns:
        known = _band(header[column])
        found = re.findall(r"\d{3,4}(?:\.\d+)?", header[column][:80])
        nm = known[0] if known else float(found[0]) if len(found) == 1 else None
        if nm is None or nm in bands:
            raise ShikisaError("roles_band", column=column + 1, heading=quote(header[column]))
        bands[nm] = column
    in_order = tuple(sorted(bands))
    return Source("spectrum", tuple(bands[nm] for nm in in_order), wavelengths=in_order)


def _sets_of_three(coordinates: list[_Coordinate], letters: str) -> Iterator[tuple[int, ...]]:
    """Yield a set for each time that the same three headings come."""
    for _ in range(min(len(coordinates) // 3, _MOST_REPEATS)):
        if not (columns := _best_three(coordinates, letters)):
            return
        yield columns
        spellings = {each.letter for each in coordinates if each.column in columns}
        coordinates = [c for c in coordinates if c.column not in columns and c.letter in spellings]


def _best_three(coordinates: list[_Coordinate], letters: str) -> tuple[int, ...]:
    """Where letters repeat (b and B, y and Y), take the right case, then the closest columns."""
    choices = [[c for c in coordinates if c.letter.lower() == x.lower()][:4] for x in letters]

    def misfit(three: tuple[_Coordinate, ...]) -> tuple[int, int, bool]:
        columns = [c.column for c in three]
        wrong_case = sum(c.letter != letter for c, letter in zip(three, letters, strict=True))
        return wrong_case, max(columns) - min(columns), columns[1] != columns[0] + 1

    distinct = [three for three in product(*choices) if len(set(three)) == 3]
    return tuple(c.column for c in min(distinct, key=misfit)) if distinct else ()


def _band(heading: str) -> tuple[float, str] | None:
    """The wavelength in a heading such as ``400nm``, ``R_400`` or ``0.4 µm``, and its words."""
    key = squeezed(heading[:80])
    if micrometres := re.fullmatch(r"(\d[.,]\d+)[uμ]m", key):
        return round(1000 * float(micrometres[1].replace(",", ".")), 6), ""
    found = _BAND.fullmatch(key)
    if not found or not 100 <= (nm := float(found["nm"].replace(",", "."))) <= 2600:
        return None
    known = all(_BAND_WORDS.fullmatch(found[side]) for side in ("before", "after"))
    return (nm, f"{found['before']} {found['after']}") if known else None


def _band_unit(words: str) -> Unit:
    unit = Unit()
    for found in filter(None, map(_BAND_WORDS.fullmatch, words.split())):
        symbol = found["unit"] or ""
        unit = unit.otherwise(
            Unit(scale="fraction") if symbol == "dec" else unit_in(symbol, symbols=True)
        )
    return unit


def _spectra(header: list[str]) -> Iterator[Source]:
    """A wavelength that comes again, or under other words, belongs to another spectrum."""
    runs: dict[str, list[dict[float, int]]] = defaultdict(lambda: [{}])
    for column, heading in enumerate(header):
        if band := _band(heading):
            nm, words = band
            own = runs[words.replace("nm", "")]
            if nm in own[-1]:
                own.append({})
            own[-1][nm] = column
    if "99" in header and "100" in header:
        runs.pop(" ", None)  # the samples are numbered, and their numbers have reached 100
    for words, own in runs.items():
        for run in own:
            # Wavelengths come in order; a line of counts or of lot numbers does not.
            steps = np.sign(np.diff(list(run)))
            if len(run) >= _FEWEST_BANDS and abs(steps.sum()) >= 0.7 * len(steps):
                nm_in_order = tuple(sorted(run))
                columns = tuple(run[nm] for nm in nm_in_order)
                tag = "".join(re.findall("sc[ie]", words))
                yield Source(
                    "spectrum", columns, tag, Declaration(), nm_in_order, _band_unit(words)
                )
