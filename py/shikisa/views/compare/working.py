"""NCDF, worked step by step."""

from shikisa.arrays import Array
from shikisa.colorimetry.spaces import Lab_to_LCh
from shikisa.difference.formulas import FORMULAS
from shikisa.difference.ncdf import F_C, VARIANTS, working
from shikisa.difference.pair import Pairs, total
from shikisa.figures.table import Table, fixed, listed
from shikisa.text import Text, Words, message


def ncdf_working(standard: Array, sample: Array, white: Array, key: str) -> Table:
    variant = VARIANTS[key]
    steps = working(Pairs(standard[:, None], sample[:, None], white), variant)
    _, chroma, hue = Lab_to_LCh([standard, sample]).T

    def row(step: str, equation: str, *values: Array, decimals: int = 3) -> list[Words]:
        shown = " → ".join(listed(value.ravel(), decimals) for value in values)
        return [message(f"step.{step}"), equation, shown]

    rows = [
        row("chroma", "C*", *chroma),
        row("hue", "h", *hue, decimals=1),
        row("chroma_factor", "F(C)(h)", *F_C(hue), decimals=4),
        row("corrected", "C′ = C* / F(C)", *(colour.chroma for colour in steps.corrected)),
    ]
    mark = "′"
    if variant.neutral:
        mark = "″"
        rows.append(row("centred", "C″", *(colour.chroma for colour in steps.centred)))
        rows.append(row("centred_hue", "h″", *(c.degrees for c in steps.centred), decimals=1))
    rows += [
        row("hue_factor", "f = F(H)(h̄) / a₀", steps.hue_factor, decimals=4),
        row("delta_L", "ΔL*", steps.delta_L),
        row("delta_C", "ΔC = C′₂ − C′₁", steps.delta_C),
        row("delta_H", f"ΔH = 2√(C{mark}₁C{mark}₂) sin(Δh/2) / f", steps.delta_H),
        row("k_C", "k(C) = 1 + 0.05 C̄′", steps.k_C),
        row("k_H", "k(H) = 1 + 0.0176 C̄′", steps.k_H),
        [
            message("step.total"),
            "ΔE = √(ΔL*² + (ΔC/k(C))² + (ΔH/k(H))²)",
            fixed(total(steps.parts)[0], 3),
        ],
    ]
    title: Text = message("title.working", formula=FORMULAS[key].label)
    return Table(
        title, [message("label.step"), message("label.equation"), message("label.result")], rows
    )
