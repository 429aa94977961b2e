import csv
import json
import tracemalloc

import pytest

from shikisa import read
from support import close
from support.command import shikisa
from support.pictures import CODES, MIDDLES, QUARTERS, peer_lab, picture_file

AT = ("--at", "{},{}".format(*MIDDLES[0]))


@pytest.fixture
def pictures(tmp_path):
    """Two files of one name. The second is mirrored, so the spot falls on another colour."""
    paths = [tmp_path / folder / "pit.png" for folder in ("north", "south")]
    for path, pixels in zip(paths, (QUARTERS, QUARTERS[:, ::-1]), strict=True):
        path.parent.mkdir()
        path.write_bytes(picture_file("PNG", pixels=pixels))
    return paths


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_one_table_reads_back_with_each_picture_apart(pictures, tmp_path, suffix):
    table = tmp_path / f"day{suffix}"
    assert shikisa("photo", *pictures, *AT, "-o", table).status == 0
    samples = read(table)
    close(samples.lab, peer_lab(CODES[:2]), 0.05)
    assert list(samples.names) == [f"{path} #1" for path in pictures]


def test_a_row_is_that_of_the_picture_alone_with_its_file(pictures, tmp_path):
    named = ("--at", f"A={AT[1]}")
    shikisa("photo", *pictures, *named, "-o", tmp_path / "both.csv")
    shikisa("photo", pictures[1], *named, "-o", tmp_path / "one.csv")
    (alone,) = rows_of(tmp_path / "one.csv")
    assert "file" not in alone
    assert rows_of(tmp_path / "both.csv")[1] == alone | {"file": str(pictures[1])}


def test_a_bad_picture_is_named_and_does_not_stop_the_rest(pictures, tmp_path):
    bad = tmp_path / "cut.jpg"
    bad.write_bytes(picture_file()[:-300])
    files = (bad, pictures[0], tmp_path / "absent.jpg", pictures[1])
    run = shikisa("photo", *files, *AT)
    assert run.status == 2
    assert "cut.jpg" in run.err and "absent.jpg" in run.err
    assert run.out.count("Munsell") == 1
    assert all(f"  {path}  " in run.out for path in pictures)
    records = json.loads(shikisa("photo", *files, *AT, "--json").out)["pictures"]
    assert ["error" in record for record in records] == [True, False, True, False]
    close([records[n]["points"][0]["lab"] for n in (1, 3)], peer_lab(CODES[:2]), 0.05)


def test_a_value_map_is_for_one_picture(pictures, tmp_path):
    run = shikisa("photo", *pictures, "--value-map", tmp_path / "map.png")
    assert run.status == 2
    assert "one picture" in run.err


def test_no_picture_is_held_while_the_next_is_read(tmp_path):
    pixels = QUARTERS.repeat(8, axis=0).repeat(8, axis=1)
    paths = [tmp_path / f"{number}.png" for number in range(12)]
    data = picture_file("PNG", pixels=pixels)
    for path in paths:
        path.write_bytes(data)

    def peak(files):
        tracemalloc.start()
        shikisa("photo", *files, *AT)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    shikisa("photo", *paths[:2], *AT)
    assert peak(paths) - peak(paths[:2]) < pixels.nbytes / 2
