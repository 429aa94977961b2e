"""Report the thresholds and the tolerance that a panel's judgements support."""

from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from shikisa.arrays import Array, Progress, no_progress
from shikisa.difference.formulas import Formula
from shikisa.errors import ShikisaError
from shikisa.figures.figure import Axis, Figure, Series, from_zero
from shikisa.figures.table import NOTHING, Table, fixed
from shikisa.files.judgements import COUNTS, PanelFile
from shikisa.studies.tolerance import (
    Estimate,
    Panel,
    Tolerance,
    panel_tolerance,
    shares,
    simulate_panel,
    z_scores,
)
from shikisa.text import Text, Words, message

_MOST_LABELS, _LISTED_ERRORS = 12, 10
# The simulated judges' thresholds, as multiples of 0.9 (to see) and 1.4 (to accept).
_SIMULATED_COLOURS = {"red": 1.0, "blue": 1.15, "grey": 0.85}
_SIMULATED_ATTRIBUTES = {"lightness": 1.0, "chroma": 1.15, "hue": 0.85}


@dataclass(frozen=True)
class PanelReport:
    """``tolerance`` is the chosen group's crossing point, or None if it has none."""

    groups: list[Words]
    tolerance: str | None
    sentence: Text
    table: Table
    curves: Figure
    z_scores: Figure | None
    notes: list[Text]


@cache
def simulated_file() -> str:
    """Return thirty simulated judges' answers as CSV, laid out as a real panel's file is."""
    lines = [",".join(["colour", "attribute", "delta_e", *COUNTS])]
    levels = np.arange(1, 11) * 0.26
    for seed, (colour, attribute) in enumerate(product(_SIMULATED_COLOURS, _SIMULATED_ATTRIBUTES)):
        scale = _SIMULATED_COLOURS[colour] * _SIMULATED_ATTRIBUTES[attribute]
        _, seen, accepted = simulate_panel(levels, 0.9 * scale, 1.4 * scale, seed=seed)
        for level, counts in zip(levels, np.hstack([seen, accepted]).tolist(), strict=True):
            lines.append(",".join([colour, attribute, f"{level:.2f}", *map(str, counts)]))
    return "# Simulated judgements\n" + "\n".join(lines) + "\n"


def _group_label(name: str) -> Words:
    return message(f"label.{name}") if name in _SIMULATED_COLOURS | _SIMULATED_ATTRIBUTES else name


def _groups(counted: PanelFile) -> list[tuple[Words, Array]]:
    colours, attributes = (
        [(_group_label(name), labels == name) for name in dict.fromkeys(labels.tolist()) if name][
            :_MOST_LABELS
        ]
        for labels in (counted.colours, counted.attributes)
    )
    both = [((c, a), one & other) for (c, one), (a, other) in product(colours, attributes)]
    everyone = (message("label.all"), np.ones(len(counted.counts), bool))
    return [everyone, *colours, *attributes, *(group for group in both if group[1].any())]


def format_estimate(estimate: Estimate) -> str:
    interval = estimate.interval
    return fixed(estimate.value) + (
        f" [{fixed(interval[0])}, {fixed(interval[1])}]" if interval else ""
    )


def panel_report(
    counted: PanelFile, formula: Formula, group: int = 0, progress: Progress = no_progress
) -> PanelReport:
    """Report every group's thresholds, and the chosen group's curves and intervals."""
    delta_e = counted.pairs.computed(formula) if counted.pairs else counted.delta_e
    if delta_e is None or not len(delta_e):
        raise ShikisaError("no_usable_row", reason=counted.errors[0])
    groups = _groups(counted)
    group = min(group, len(groups) - 1)
    results: list[Tolerance | Text] = []
    for index, (_, own) in enumerate(groups):
        panel = Panel(delta_e[own], counted.counts[own, :3], counted.counts[own, 3:])
        try:
            results.append(panel_tolerance(panel, 400 if index == group else 0, progress=progress))
        except ShikisaError as error:
            results.append(error.text)
    rows = [
        [
            name,
            str(own.sum()),
            *([NOTHING, NOTHING, r] if isinstance(r, Text) else map(format_estimate, r[:3])),
        ]
        for (name, own), r in zip(groups, results, strict=True)
    ]
    header = ["panel_group", "pairs", "perceptibility", "acceptability", "crossing"]
    table = Table(
        message("title.thresholds", formula=formula.label),
        [message(f"label.{name}") for name in header],
        rows,
        message("note.bootstrap"),
    )
    (name, own), result = groups[group], results[group]
    title = message("title.panel", group=name)
    curves = panel_curves(title, f"ΔE ({formula.label})", delta_e[own], counted.counts[own], result)
    notes = counted.errors[:_LISTED_ERRORS]
    if len(counted.errors) > len(notes):
        notes.append(ShikisaError("more_rows", count=len(counted.errors) - len(notes)).text)
    names = [name for name, _ in groups]
    if isinstance(result, Text):
        return PanelReport(names, None, result, table, curves, None, notes)
    height = f"{result.probability:.0%}"
    sentence = message(
        "sentence.tolerance", tolerance=format_estimate(result.crossing), probability=height
    )
    lines = _z_scores(name, formula, delta_e[own], counted.counts[own])
    return PanelReport(names, fixed(result.crossing.value), sentence, table, curves, lines, notes)


def panel_curves(
    title: Words, x_label: str, delta_e: Array, counts: Array, result: Tolerance | Text
) -> Figure:
    series = [
        Series("dots", message("series.seen"), delta_e, shares(counts[:, :3]), "1"),
        Series("dots", message("series.accepted"), delta_e, shares(counts[:, 3:]), "2"),
    ]
    if isinstance(result, Tolerance):
        grid = np.linspace(delta_e.min(), delta_e.max(), 80)
        for curve, ink in ((result.seen_curve, "1"), (result.accepted_curve, "2")):
            series.append(Series("line", "", grid, np.polyval(curve, grid).clip(0, 1), ink))
        crossing = [result.crossing.value] * 2
        series.append(Series("line", message("label.crossing"), crossing, [0, 1], dashed=True))
    x = from_zero(x_label, delta_e)
    y = Axis(message("axis.share"), (-0.03, 1.03))
    return Figure("panel", title, x, y, series)


def _z_scores(name: Words, formula: Formula, delta_e: Array, counts: Array) -> Figure:
    """The thesis's Fig. 7.9. Each threshold is where its line crosses 0."""
    ends = np.array([0, delta_e.max()])
    series = [Series("line", "", ends, [0, 0], "faint")]
    for question, answers, ink in (("seen", counts[:, :3], "1"), ("accepted", counts[:, 3:], "2")):
        x, z, rise, level = z_scores(delta_e, answers, question)
        series += [
            Series("dots", message(f"series.{question}"), x, z, ink),
            Series("line", "", ends, level + rise * ends, ink),
            Series("labels", "", [-level / rise], [0.4], names=[fixed(-level / rise)]),
        ]
    axis = from_zero(f"ΔE ({formula.label})", delta_e)
    return Figure("z-scores", message("title.z_scores", group=name), axis, Axis("z"), series)
