"""CxF3 (ISO 17972): objects with spectra or coordinates, and the specifications they refer to."""

from collections import defaultdict
from dataclasses import dataclass, field, replace

from shikisa.errors import ShikisaError
from shikisa.files.contents import Contents, Entry, collect
from shikisa.files.formats.values import even_spectrum, is_grid, three_numbers
from shikisa.files.text.declared import Declaration, declared_by
from shikisa.files.text.quantities import Unit, unit_in
from shikisa.files.text.safe_xml import Element, parse_xml
from shikisa.notation.numbers import number
from shikisa.samples.labels import UNPAIRED
from shikisa.samples.modes import combined, mode_in, modes_agree, named_mode
from shikisa.text import message

_STANDARD_TYPES = ("standard", "target")
_SPECTRA = {
    "reflectancespectrum": "reflectance",
    "transmittancespectrum": "transmittance",
    "emissivespectrum": "emission",
}
# Each element's space and children, in the order in which they are trusted.
_COORDINATES = {
    "colorcielab": ("lab", "lab"),
    "colorcielch": ("lch", "lch"),
    "colorciexyz": ("xyz", "xyz"),
    "colorciexyy": ("xyy", ("x", "y", "Y")),
    "colorcieluv": ("luv", "luv"),
    "colorsrgb": ("rgb", "rgb"),
}


@dataclass(frozen=True)
class _Specification:
    declared: Declaration = field(default_factory=Declaration)
    mode: str = ""
    quantity: str | None = None
    grid: dict[str, str] = field(default_factory=dict)


def read_cxf(text: str) -> Contents:
    root = parse_xml(text)
    if root.children[0].tag != "cxf":
        raise ShikisaError("not_cxf")
    objects = root.find_all("object")
    if not objects and (root.find_all("sampleset") or root.find_all("colorset")):
        raise ShikisaError("format_cxf_old")
    specifications = {
        element.attributes.get("id", ""): _specification(element)
        for element in root.find_all("colorspecification")
    }
    measured = [(element, _readings(element, specifications)) for element in objects]
    samples = [reading for _, own in measured for reading in own]
    if objects and not samples:
        is_light = any(e.find_all(f"coloremissivecie{s}") for e in objects for s in ("xyz", "xyy"))
        raise ShikisaError("light" if is_light else "device_values")
    _pair_with_standards([(element, own) for element, own in measured if own])
    contents = collect("CxF3", samples)
    contents.default_scale, contents.default_condition = "fraction", ("D50", 2)
    if unmeasured := sum(not own for _, own in measured):
        contents.notes.append(message("note.objects_skipped", count=unmeasured))
    return contents


def _specification(element: Element) -> _Specification:
    light = element.text_of("illuminant")
    for custom in element.find_all("customilluminant"):
        light = custom.attributes.get("name") or "Custom"
    stated = [element.text_of("deviceillumination"), element.attributes.get("id", "")]
    modes = [mode_in(sphere.text) for sphere in element.find_all("spheregeometry")]
    modes += (mode_in(text.replace("_", " ")) for text in stated)
    for angle in element.find_all("brdfangle"):
        lit, off = (_setting(angle, key) for key in ("illuminationangle", "aspecular"))
        modes.append(f"{lit}as{off}°")
    for single in element.find_all("singleangle"):
        lit, seen = (single.text_of(key) for key in ("illuminationangle", "measurementangle"))
        if {number(lit), number(seen)} != {0, 45}:  # 45°:0° is the usual geometry, and no mode
            modes.append(f"{lit}/{seen}°")
    if device_filter := element.text_of("devicefilter"):
        modes.append(named_mode("filter", device_filter.removeprefix("Filter_")))
    ranges = element.find_all("wavelengthrange")
    return _Specification(
        declared_by(light, element.text_of("observer").replace("_", " ")),
        combined(*modes),
        unit_in(element.text_of("measurementtype")).quantity,
        ranges[0].attributes if ranges else {},
    )


def _setting(element: Element, key: str) -> str:
    return element.attributes.get(key) or element.text_of(key)


def _readings(element: Element, specifications: dict[str, _Specification]) -> list[Entry]:
    """One for each spectrum, and one for coordinates of any mode that has no spectrum."""
    kind = element.attributes.get("objecttype", "")
    name = element.attributes.get("name") or element.attributes.get("id", "")
    blank = Entry(name, element.line, kind.lower() in _STANDARD_TYPES)
    role = {"role": "standard" if blank.is_standard else "sample"}
    found: list[Entry] = []
    for tag in (*_SPECTRA, *_COORDINATES):
        for values in element.find_all(tag):
            given = specifications.get(values.attributes.get("colorspecification", ""))
            spec = given or _Specification()
            mode = combined(spec.mode, mode_in(kind.replace("_", " ")))
            beside = [each for each in found if modes_agree(each.mode, mode)]
            if tag in _SPECTRA or not beside:
                beside = [replace(blank, mode=mode, declared=spec.declared, columns=dict(role))]
                found += beside
            try:
                if tag in _SPECTRA:
                    _add_spectrum(beside[0], values, spec)
                elif not beside[0].coordinates and not (tag == "colorsrgb" and beside[0].spectrum):
                    _add_coordinates(beside[0], values, spec)
            except ShikisaError as error:
                beside[0].error = None if beside[0].spectrum else beside[0].error or error.text
    return found


def _add_spectrum(reading: Entry, values: Element, spec: _Specification) -> None:
    grid, cells = spec.grid | values.attributes, values.text.split()
    first, step = number(grid.get("startwl", "")), number(grid.get("increment", ""))
    if not is_grid(first, step, len(cells)):
        raise ShikisaError("cxf_grid")
    quantity = _SPECTRA[values.tag]
    reading.unit = Unit(spec.quantity if quantity == "reflectance" and spec.quantity else quantity)
    reading.spectrum = even_spectrum(first, step, cells)


def _add_coordinates(reading: Entry, values: Element, spec: _Specification) -> None:
    if spec.quantity == "emission":
        raise ShikisaError("light")
    space, keys = _COORDINATES[values.tag]
    cells = {key: values.text_of(key) for key in keys}
    if space == "xyy":  # y and Y differ only in their order, once tags are in lower case
        cells = dict(zip(keys, [*(c.text for c in values.children), "", "", ""], strict=False))
    numbers = three_numbers(cells)
    if space == "lab":
        reading.columns |= {f"{axis}*": cells[axis.lower()] for axis in "Lab"}
    if space == "rgb" and (full := number(values.text_of("maxrange"))) > 0:
        numbers *= 255 / full
    reading.coordinates = space, numbers
    reading.declared = spec.declared.otherwise(reading.declared)


def _pair_with_standards(objects: list[tuple[Element, list[Entry]]]) -> None:
    """By the stated reference; by name; by place in the file; or by order if the counts agree."""
    standards = [at for at, (_, own) in enumerate(objects) if own[0].is_standard]
    by_id = {objects[at][0].attributes.get("id"): at for at in standards}
    by_name = {objects[at][1][0].name: at for at in standards}
    trials = defaultdict(list)
    for at, (element, own) in enumerate(objects):
        if standards and not own[0].is_standard:
            trials[element.attributes.get("objecttype")].append(at)
    are_in_one_run = not standards or standards[-1] - standards[0] == len(standards) - 1
    for members in trials.values():
        for order, at in enumerate(members):
            element, own = objects[at]
            stated = (
                by_id.get(difference.attributes.get("standardref", ""))
                for difference in element.find_all("deltacielab")
            )
            chosen = next((n for n in (*stated, by_name.get(own[0].name)) if n is not None), None)
            if chosen is None and (len(by_name) == 1 or not are_in_one_run):
                continue  # the standard above it
            if chosen is None and len(members) == len(standards):
                chosen = standards[order]
            for reading in own:
                reading.standard = UNPAIRED if chosen is None else objects[chosen][1][0].name
