"""Calibration by a few chips of known notation, on simulated photographs."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
import pytest

from shikisa import photo
from support import ROOT, close, refused
from support.command import shikisa
from support.peers import colour
from support.scenes import Scene, _chips, soil_curves, varied_scenes

LABELS = ("10YR 3/1", "10YR 8/1", "10YR 5/6", "10YR 8/6")


def measured_chip(label):
    lines = (ROOT / "data" / "munsell_matt_chips.csv").read_text().splitlines()[1:]
    labels = ["{} {}/{}".format(*line.replace(".0,", ",").split(",")) for line in lines]
    return _chips()[labels.index(label)]


@dataclass(frozen=True)
class BookScene(Scene):
    """The first four samples are a real book's chips, which differ from their labels."""

    @cached_property
    def samples(self):
        soils = np.random.default_rng(self.seed).choice(soil_curves(), 8, replace=False)
        return np.vstack([*map(measured_chip, LABELS), soils])

    @property
    def known(self):
        return dict(zip(LABELS, self.points, strict=False))

    def error(self, calibration):
        lab = photo.measure(self.pixels, self.points[4:], calibration, radius=10).lab
        return colour.delta_E(self.truth[4:], lab, "CIE 2000").mean()


def book_scenes(count, seed):
    for scene in varied_scenes(count, seed, exposure=0.7):
        yield BookScene(**{field.name: getattr(scene, field.name) for field in fields(scene)})


PLAIN = BookScene()


def test_four_chips_beat_a_grey_card_and_do_not_flatter():
    rows = []
    for scene in book_scenes(8, seed=5):
        chips = photo.calibrate(scene.pixels, known=scene.known)
        card = photo.calibrate(scene.pixels, grey=scene.card)
        rows.append([scene.error(chips), chips.leave_one_out, scene.error(card)])
    true, reported, by_card = np.mean(rows, axis=0)
    assert true < by_card
    assert true < reported


def test_labels_are_never_reported_under_2_5():
    found = photo.calibrate(PLAIN.pixels, known=PLAIN.known)
    assert found.patch_errors.mean() < found.leave_one_out == 2.5
    assert (found.method, found.warnings) == ("known", ())


def test_one_chip_reads_as_itself_and_claims_no_error():
    found = photo.calibrate(PLAIN.pixels, known={"10YR 5/6": PLAIN.points[2]})
    close(photo.measure(PLAIN.pixels, PLAIN.points[2], found).hvc[1:], [5, 6], 0.05)
    assert found.leave_one_out is None


def test_chips_marked_in_the_wrong_order_disagree():
    swapped = dict(zip(LABELS, PLAIN.points[[0, 3, 2, 1]], strict=True))
    assert "chips_disagree" in photo.calibrate(PLAIN.pixels, known=swapped).warnings


def test_a_colour_unlike_every_chip_is_doubted():
    found = photo.calibrate(PLAIN.pixels, known=PLAIN.known)
    blue_green, soil = PLAIN.corners[1], PLAIN.points[5]
    assert photo.measure(PLAIN.pixels, [blue_green, soil], found).warnings == [
        ("far_from_chips",),
        (),
    ]


@pytest.mark.parametrize(
    ("code", "known", "reason"),
    [
        (120, {"5": (4, 4)}, "in_field"),
        (120, {}, "known_shape"),
        (120, [(4, 4)], "known_shape"),
        (120, {"N 5": (4, 4), "N5": (5, 5)}, "known_twice"),
        (120, {"N 5": (40, 4)}, "outside_picture"),
        (255, {"N 5": (4, 4)}, "known_clipped"),
        (2, {"N 5": (4, 4)}, "known_dark"),
    ],
)
def test_chips_that_cannot_serve(code, known, reason):
    with refused(reason):
        photo.calibrate(np.full((9, 9, 3), code, np.uint8), known=known)


def test_two_chips_claim_no_error():
    two = {label: PLAIN.known[label] for label in LABELS[2:]}
    assert photo.calibrate(PLAIN.pixels, known=two).leave_one_out is None


def test_the_command_takes_chips(tmp_path):
    (tmp_path / "book.jpg").write_bytes(PLAIN.jpeg())
    chips = [f"--known={label}={x},{y}" for label, (x, y) in PLAIN.known.items()]
    spot = "--at={},{}".format(*PLAIN.points[5])
    found = shikisa("photo", tmp_path / "book.jpg", *chips, spot, "--json").json
    assert found["calibration"]["method"] == "known"
    assert 2.5 <= found["calibration"]["leave_one_out"] < 4
    assert colour.delta_E(PLAIN.truth[5], found["points"][0]["lab"], "CIE 2000") < 4
