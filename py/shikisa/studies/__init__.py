"""Rank and fit colour-difference formulas, set tolerances from a panel, and analyse chip sets.

Each method runs on the published data or on your own. docs/studies.md describes them.
"""

from shikisa.studies.chipset import analyse_chips
from shikisa.studies.corrections import derive_corrections
from shikisa.studies.datasets import VisualData, visual_data
from shikisa.studies.fitting import fit_formula, validate_fit
from shikisa.studies.judging import f_test, judge_formulas, stress, stress_by_experiment
from shikisa.studies.tolerance import Panel, panel_tolerance, simulate_panel

__all__ = [
    "Panel",
    "VisualData",
    "analyse_chips",
    "derive_corrections",
    "f_test",
    "fit_formula",
    "judge_formulas",
    "panel_tolerance",
    "simulate_panel",
    "stress",
    "stress_by_experiment",
    "validate_fit",
    "visual_data",
]
