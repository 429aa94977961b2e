import json
import re
import string
from importlib import import_module

import numpy as np
import pytest

from shikisa.errors import CODES_BY_KIND
from shikisa.munsell.spectra.chips import matt_chips
from shikisa.text import catalogue
from shikisa.views import REQUESTS, answer, find_handler
from shikisa.views.request import Handler, Request
from support import close
from support.requests import VIEW_OF, ask, params_of, walk
from support.tiles import NM, text_table

ODD = ["", "-1", "0", "1e9", "nan", "２", "<b>", "N 0", "N 10", "#0000ff", "lab(50 -300 0)"]


def check_wording(reply):
    for record in walk(reply):
        if record.keys() >= {"code", "fields"}:
            template = catalogue("en")[record["code"]]
            wanted = {name for _, name, _, _ in string.Formatter().parse(template) if name}
            assert wanted <= record["fields"].keys()


@pytest.mark.parametrize("name", VIEW_OF)
def test_every_request_answers_its_opening_example(name):
    reply = ask(name)
    assert reply.keys() == {"result"}
    check_wording(reply)


@pytest.mark.parametrize("name", VIEW_OF)
def test_no_value_in_an_address_is_a_fault_of_ours(name):
    usual = ask(name)
    # Try only the parameters that change this answer.
    read = [key for key in params_of(name) if ask(name, **{key: "?"}) != usual]
    for key in read:
        for value in ODD:
            reply = ask(name, **{key: value})
            assert "error.internal" not in str(reply), (key, value, reply)
            check_wording(reply)


def test_only_listed_requests_are_answered():
    assert json.loads(answer("json", "{}"))["error"]["code"] == "error.choice"


def test_every_handler_is_listed():
    modules = [import_module(f"shikisa.views.{name}") for name in set(REQUESTS.values())]
    found = {name for m in modules for name, each in vars(m).items() if isinstance(each, Handler)}
    assert found == REQUESTS.keys()


@pytest.mark.parametrize("name", REQUESTS)
def test_sending_a_misspelt_key_is_a_fault(name):
    error = json.loads(answer(name, '{"iluminant": "A"}'))["error"]
    assert error["kind"] == "fault" and "iluminant" in error["fields"]["detail"]


def test_reading_an_undeclared_key_is_a_fault():
    request = Request(frozenset({"illuminant"}), {}, None, print)
    assert request["illuminant"] == ""
    with pytest.raises(KeyError, match="iluminant"):
        request["iluminant"]


@pytest.mark.parametrize("name", VIEW_OF)
def test_every_declared_key_is_read(name, monkeypatch):
    read, get = set(), Request.__getitem__
    monkeypatch.setattr(Request, "__getitem__", lambda r, key: read.add(key) or get(r, key))
    assert "result" in ask(name)
    assert read == find_handler(name).keys


@pytest.mark.parametrize(
    ("name", "file", "changes", "kind", "field"),
    [
        ("compare", None, {"b": "5YR"}, "field", "b"),
        ("compare", None, {"observer": "3"}, "setting", None),
        ("compare", None, {"illuminant": "5K"}, "setting", None),
        ("compare", None, {"custom": "{}"}, "formula", None),
        ("batch", None, {"tolerance": "-1"}, "setting", None),
        ("batch", b"name,size\nA,big\n", {}, "data", None),
    ],
)
def test_an_error_carries_its_kind_and_field(name, file, changes, kind, field):
    error = ask(name, file, **changes)["error"]
    assert (error["kind"], error["field"]) == (kind, field)


def test_kinds_are_given_only_to_errors_that_exist():
    codes = {f"error.{code}" for codes in CODES_BY_KIND.values() for code in codes}
    assert codes <= catalogue("en").keys()


def test_the_grid_morphs_from_cielab_on_shared_axes():
    grids = ask("grids", value="7")["result"]
    plain, corrected = grids["cielab"], grids["chosen"]
    assert plain["x"]["domain"] == corrected["x"]["domain"]
    close(np.ptp(plain["x"]["domain"]), np.ptp(plain["y"]["domain"]), 1e-9)
    before, after = (
        next(s for s in f["series"] if s["kind"] == "chips") for f in (plain, corrected)
    )
    assert after["from_x"] == before["x"] != after["x"]
    at = before["names"].index("5YR 7/4")
    close([before["x"][at], before["y"][at]], [10.10, 19.92], 0.02)


@pytest.mark.parametrize("value", "123456789")
@pytest.mark.parametrize("light", ["C", "A", "F4", "F12", "LED-RGB1", "LED-B5", "D75"])
def test_every_chip_is_inside_the_uv_frame(light, value):
    figure = ask("grid_under", light=light, value=value)["result"]["under_light"]
    for axis in "xy":
        (low, high), at = figure[axis]["domain"], np.array(figure["series"][1][axis], float)
        assert low < np.nanmin(at) and np.nanmax(at) < high


def test_spectra_say_when_they_were_corrected():
    notes = ask("spectra", colours="5YR 6/8|5R 4/18")["result"]["notes"]
    assert [[note["code"] for note in own] for own in notes] == [[], ["note.bounds"]]


def test_the_atlas_finds_the_nearest_chips():
    atlas = ask("atlas", colour="5.1YR 7/4.1")["result"]
    rows = atlas["nearest"]["rows"]
    assert (atlas["hue"], atlas["value"], rows[0][0]) == ("5YR", 7, "5YR 7/4")
    assert [float(row[1]) for row in rows] == sorted(float(row[1]) for row in rows)
    tiles = atlas["page"]["series"][0]
    outside = dict(zip(tiles["names"], tiles["marked"], strict=True))
    assert outside["5YR 7/18"] and not outside["5YR 7/4"]


def test_metamerism_opens_on_a_striking_pair():
    result = ask("indices")["result"]
    assert result["mismatch"] < 1e-6 and result["warning"] is None
    assert max(light["multiplicative"] for light in result["lights"]) > 5
    assert ask("indices", b="5R 4/14")["result"]["warning"]["code"] == "note.no_match"


def test_the_simulated_panel_gives_back_its_thresholds():
    result = ask("panel", panel_group="1")["result"]
    red = result["table"]["rows"][1]
    close([float(cell.split()[0]) for cell in red[2:]], [0.9, 1.4, 1.15], 0.08)
    assert re.fullmatch(rf"{result['tolerance']} \[.*\]", red[4])


def test_a_panel_file_of_colour_pairs():
    header = "L1,a1,b1,L2,a2,b2,different,unsure,same,acceptable,unsure,unacceptable"
    seen = [1, 3, 6, 10, 14, 17, 19, 19]
    rows = [[50, 0, 0, 50.25 + n / 4, 0, 0, s, 0, 20 - s, 20 - s, 0, s] for n, s in enumerate(seen)]
    result = ask("panel", text_table([header], *rows).encode())["result"]
    close(float(result["tolerance"]), 1, 0.03)


def test_a_chip_set_from_a_file():
    rows = ([n, *row] for n, row in enumerate(matt_chips()[1][::4, 4:65:2].tolist()))
    result = ask("chip_set", text_table(["name", *NM], *rows).encode())["result"]
    paper, derived = (float(row[1]) for row in result["errors"]["rows"])
    assert derived < paper < 0.025
