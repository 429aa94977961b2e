import io
import tracemalloc
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shikisa import ShikisaError, Specification
from shikisa.files import size_limits as limits
from shikisa.files.colours.settling import read_samples
from shikisa.files.judgements import read_counts, read_visual
from shikisa.files.options import ReadOptions
from shikisa.files.writing.tables import write_table
from shikisa.quality.export import export
from shikisa.quality.judging import apply_specification
from shikisa.views.batch.overview import overview
from shikisa.views.studies.panel import simulated_file
from support import FAULTS, SAMPLES, refused
from support.tiles import workbook

BOOK = workbook(Data=[["name", "L", "a", "b"], ["x", 50, 1, 2]])
WORKSHEET = "xl/worksheets/sheet1.xml"
ENTITY = b'<?xml version="1.0"?><!DOCTYPE CxF [<!ENTITY a "aaaa">]><CxF>&a;</CxF>'


def repacked(change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(BOOK)) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == WORKSHEET else old.read(name))
    return file.getvalue()


def test_size():
    with refused("too_large", "100 MB"):
        read_samples(bytes(limits.MOST_BYTES + 1))


def test_rows():
    with refused("too_many_rows", "1,000,000"):
        read_samples(b"L,a,b\n" + b"5,0,0\n" * (limits.MOST_ROWS + 1))


@pytest.mark.parametrize("head", [b"L,a,b\n", b"BEGIN_DATA_FORMAT\n", b"GIMP Palette\n"])
def test_ten_million_rows_are_refused_before_they_are_held(head):
    data = head + b"5,0,0\n" * 10_000_000
    tracemalloc.start()
    with refused("too_many_rows"):
        read_samples(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 3 * len(data)


def test_cells():
    with refused("too_many_cells"):
        read_samples(b"L,a,b" + b",z" * 5000 + b"\n" + b"5,0,0\n" * 5000)


def test_unpacked_size():
    file = io.BytesIO(BOOK)
    with (
        zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/media/large", "w") as part,
    ):
        for _ in range(limits.MOST_UNPACKED_BYTES // 10**6):
            part.write(bytes(10**6))
    with refused("xlsx_unpacked", "500 MB"):
        read_samples(file.getvalue())


@pytest.mark.parametrize(
    ("xml", "code"), [(ENTITY, "xml_doctype"), (b"<CxF>" * 65 + b"</CxF>" * 65, "xml_depth")]
)
def test_entities_and_depth(xml, code):
    for data in (xml, repacked(lambda _: xml)):
        with refused(code):
            read_samples(data)


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "no_rows"),
        (b"name,L,a,b\n", "no_rows"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "xls"),
        (BOOK[:900], "xlsx"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "format_unread"),
        (bytes(range(256)) * 4, "not_text"),
        (b"<?xml version='1.0'?><html/>", "not_cxf"),
    ],
)
def test_files_of_other_kinds(data, code):
    with refused(code):
        read_samples(data)


def test_a_cgats_table_that_names_no_fields_says_so():
    data = b"CTI3\nBEGIN_DATA_FORMAT\nEND_DATA_FORMAT\nBEGIN_DATA\n1 50 1 2\nEND_DATA\n"
    assert "4 fields and the format names 0" in read_samples(data).errors[0]


def or_refusal(function, *arguments):
    """Return the result, or None if the input is refused with a message."""
    try:
        return function(*arguments)
    except ShikisaError as error:
        assert str(error).strip()
        return None


def through_batch(data):
    """Return whether the file was read. Whatever is read must be shown and exported too."""
    samples = or_refusal(read_samples, data)
    if samples is None:
        return False
    batch = apply_specification(samples, Specification(tolerance=1))
    assert all(row.swatch or row.remarks for row in overview(batch).rows)
    for file_format in ("csv", "cgats"):
        assert write_table(export(batch), file_format)
    return True


def test_the_files_are_read_before_they_are_damaged():
    assert through_batch(BOOK)
    assert through_batch(repacked(lambda xml: xml))
    for name in ("spectrophotometer.csv", "cgats.txt"):
        assert through_batch((SAMPLES / name).read_bytes())
    for paths in (list(SAMPLES.iterdir()), SMALL_FAULTS):
        assert sum(through_batch(path.read_bytes()) for path in paths) > len(paths) / 2


PIECES = st.binary(max_size=4) | st.sampled_from(
    [b"\n", b",", b";", b"\t", b'"', b"-", b"1e99", b"9999", b"0", b"nan", b"END_DATA", b"<", b"="]
)


def damaged(data):
    def apply(edits):
        result = data
        for at, removed, piece in edits:
            result = result[:at] + piece + result[at + removed :]
        return result

    edit = st.tuples(st.integers(0, len(data)), st.sampled_from([0, 1, 5, 60, 9999]), PIECES)
    return st.lists(edit, min_size=1, max_size=4).map(apply)


@settings(max_examples=300)
@given(st.binary(max_size=200) | st.lists(PIECES, max_size=40).map(b"".join))
def test_any_bytes_give_a_result_or_a_message(data):
    through_batch(data)


@pytest.mark.parametrize("path", sorted(SAMPLES.iterdir()), ids=lambda path: path.name)
@given(st.data())
def test_any_damage_to_a_text_file(path, data):
    through_batch(data.draw(damaged(path.read_bytes())))


SMALL_FAULTS = [path for path in sorted(FAULTS.iterdir()) if path.stat().st_size < 4000]


@pytest.mark.parametrize("path", SMALL_FAULTS, ids=lambda path: path.name)
@settings(max_examples=25)
@given(st.data())
def test_any_damage_to_the_other_formats(path, data):
    through_batch(data.draw(damaged(path.read_bytes())))


@given(st.data())
def test_any_damage_to_a_workbook(data):
    through_batch(data.draw(damaged(BOOK)))
    through_batch(repacked(lambda xml: data.draw(damaged(xml))))


COUNTS = simulated_file()[:600].rpartition("\n")[0].encode()
PAIRS = b"L1,a1,b1,L2,a2,b2,visual,weight\n" + b"50,1,2,51,1,3,1.2,1\n" * 4


def test_the_judgements_are_read_before_they_are_damaged():
    assert read_counts(COUNTS, ReadOptions()).counts.shape[1] == 6
    assert read_visual(PAIRS, ReadOptions()).data.visual.tolist() == [1.2] * 4


@given(damaged(COUNTS), damaged(PAIRS))
def test_any_damage_to_a_file_of_judgements(counts, pairs):
    panel = or_refusal(read_counts, counts, ReadOptions())
    assert panel is None or panel.counts.shape[1] == 6
    visual = or_refusal(read_visual, pairs, ReadOptions())
    assert visual is None or (visual.data.visual >= 0).all()
