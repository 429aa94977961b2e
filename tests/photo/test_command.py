import numpy as np
import pytest
from PIL import Image

from support import close
from support.command import shikisa
from support.peers import colour
from support.pictures import CODES, peer_lab, picture_file
from support.scenes import Scene, chart_spectra, encoded, lab_under_C
from support.tiles import text_table

SCENE = Scene(light="D50", tone="contrast", turn=200)
CHART = ("--chart", ",".join(map(str, SCENE.corners.ravel())))
SPOTS = [flag for x, y in SCENE.points for flag in ("--at", f"{x},{y}")]


@pytest.fixture
def scene(tmp_path):
    (tmp_path / "scene.jpg").write_bytes(SCENE.jpeg())
    return tmp_path / "scene.jpg"


@pytest.fixture
def quarters(tmp_path):
    (tmp_path / "quarters.png").write_bytes(picture_file("PNG"))
    return tmp_path / "quarters.png"


def test_auto_finds_the_chart_or_says_that_there_is_none(scene, quarters):
    found = shikisa("photo", scene, "--chart", "auto", *SPOTS, "--json").json
    close(found["calibration"]["corners"], SCENE.corners, 1.5)
    lab = [point["lab"] for point in found["points"]]
    assert colour.delta_E(SCENE.truth, lab, "CIE 2000").mean() < 1.2
    assert "No chart was found" in shikisa("photo", quarters, "--chart", "auto").err


def test_the_json_has_each_point_and_the_calibration(scene):
    found = shikisa("photo", scene, *CHART, *SPOTS, "--json").json
    lab = [point["lab"] for point in found["points"]]
    assert colour.delta_E(SCENE.truth, lab, "CIE 2000").mean() < 1.2
    how = found["calibration"]
    assert how["method"] == "chart" and "YR" in found["points"][0]["munsell"]
    close(how["leave_one_out"], np.mean([patch["error"] for patch in how["patches"]]), 1e-12)
    for gap in found["differences"]:
        close(
            gap["ciede2000"],
            colour.delta_E(lab[gap["first"]], lab[gap["second"]], "CIE 2000"),
            1e-9,
        )
    assert len(found["differences"]) == 66


@pytest.mark.parametrize(
    ("flags", "level", "saying"),
    [
        ((), "As shot", "not the object's"),
        (("--grey", "{:.0f},{:.0f}".format(*SCENE.card)), "Grey card", "not measured"),
        (CHART, "Chart", "left out of the fit"),
    ],
)
def test_the_level_is_always_named(scene, flags, level, saying):
    run = shikisa("photo", scene, *flags, *SPOTS[:2])
    assert run.out.startswith(f"{level}, under C/2°") and saying in run.out
    assert f"Main colours ({level})" in shikisa("photo", scene, *flags).out


def test_saved_spots_open_in_batch(quarters, tmp_path):
    spots = ("--at", "=1+1 壁=32,24,5", "--at", "96,24")
    assert shikisa("photo", quarters, *spots, "-o", tmp_path / "spots.csv").status == 0
    assert "'=1+1 壁" in (tmp_path / "spots.csv").read_text(encoding="utf-8")
    run = shikisa("batch", tmp_path / "spots.csv")
    close(run.lab, peer_lab(CODES[:2]), 0.03)
    assert run.column("calibration") == ["as_shot"] * 2 and "assumed" not in run.err


def test_warnings_are_printed_and_saved(quarters, tmp_path):
    # The card is marked on a vivid colour, and the spot on an edge.
    run = shikisa("photo", quarters, "--grey", "32,72", "--at", "64,24", "-o", tmp_path / "a.csv")
    for text in (run.out, (tmp_path / "a.csv").read_text(encoding="utf-8")):
        assert "The card looks strongly coloured" in text
        assert "Uneven: the spot" in text


def test_a_spot_with_no_munsell_notation_says_why(tmp_path):
    # Beside this card, the spot is far lighter than white.
    (tmp_path / "a.png").write_bytes(encoded(np.uint8([[[40] * 3] * 20 + [[240] * 3] * 20] * 20)))
    run = shikisa("photo", tmp_path / "a.png", "--grey", "9,9", "--at", "30,9", "--json")
    (point,) = run.json["points"]
    assert point["munsell"] is None
    assert point["notes"][0].startswith("No Munsell notation.")


def test_more_than_24_spots_are_each_compared_with_the_first(quarters):
    gaps = shikisa("photo", quarters, *["--at", "32,24"] * 25, "--json").json["differences"]
    assert [(gap["first"], gap["second"]) for gap in gaps] == [(0, n) for n in range(1, 25)]


def test_the_value_map_is_a_png(quarters, tmp_path):
    run = shikisa("photo", quarters, "--value-map", tmp_path / "map.png", "--steps", 11, "--json")
    assert [each["share"] for each in run.json["values"] if each["share"]] == [0.5, 0.5]
    # N 7 and N 5 have Y = 41.99 and 19.27, which are these in sRGB.
    assert np.asarray(Image.open(tmp_path / "map.png").convert("L"))[0, [0, -1]].tolist() == [
        173,
        121,
    ]


def test_another_condition_is_an_estimate(quarters):
    found = shikisa("photo", quarters, "--at", "32,24", "--illuminant", "A", "--json").json
    point = found["points"][0]
    assert found["illuminant"] == "A" and "estimate" in point["notes"][0]
    assert point["lab"][1] > peer_lab(CODES[0])[1] + 2


def test_chart_values_in_cielab_must_state_their_light(scene, tmp_path):
    rows = [
        ["name,L,a,b"],
        *([f"p{n}", *lab] for n, lab in enumerate(lab_under_C(chart_spectra()))),
    ]
    flags = ("photo", scene, *CHART, *SPOTS[:2], "--chart-values", tmp_path / "own.csv", "--json")
    (tmp_path / "own.csv").write_text(text_table(*rows))
    assert "what light" in shikisa(*flags).err
    (tmp_path / "own.csv").write_text(text_table(["illuminant C, observer 2"], *rows))
    close(shikisa(*flags).json["points"][0]["lab"], SCENE.truth[0], 1.5)


@pytest.mark.parametrize(
    ("flags", "saying"),
    [
        (("--at", "5"), "X,Y"),
        (("--at", "5,nan"), "X,Y"),
        (("--at", "500,5"), "outside the picture"),
        (("--at", "5,5,-1"), "Radius"),
        (("--chart", "1,2,3"), "X4,Y4"),
        (("--chart", "10,10,110,10,110,80,10,80"), "not those of"),
        (("--grey-value", "N 5"), "needs --grey"),
        (("--chart-values", "own.csv"), "needs --chart"),
        (("--steps", "1"), "--steps"),
    ],
)
def test_bad_flags(quarters, flags, saying):
    run = shikisa("photo", quarters, *flags)
    assert run.status == 2 and saying in run.err and not run.out
