"""Regenerate the formula ``ncdf-fit-2`` and its test scores. Runs in the environment."""

import numpy as np

from shikisa import studies
from shikisa.difference.formulas import FORMULAS
from shikisa.tables import DATA

# Of the strengths tried, this one did best with colour regions held out. See docs/studies.md.
_RESTRAINT = 3000


def training_data() -> studies.VisualData:
    sets = [studies.visual_data(name) for name in ("combvd", "osa")]
    fields = ("standard", "sample", "visual", "white", "weight", "group")
    return studies.VisualData(*(np.concatenate([getattr(s, f) for s in sets]) for f in fields))


def refit() -> tuple[str, str]:
    """Return the text of the formula's file, and of its table of scores."""
    data = training_data()
    fitted = studies.fit_formula(data, "NCDF-fit-2", restraint=_RESTRAINT)
    ciede2000 = studies.stress_by_experiment(data.computed(FORMULAS["ciede2000"]), data)
    lines = ["experiment,training,by_region,by_experiment,ciede2000"]
    for name, own in studies.validate_fit(data, fitted, restraint=_RESTRAINT).experiments.items():
        lines.append(",".join([name, *(f"{score:.2f}" for score in (*own, ciede2000[name]))]))
    return fitted.to_json(), "\n".join([*lines, ""])


def main() -> None:
    formula, scores = refit()
    (DATA / "ncdf_fit_2.json").write_bytes(formula.encode())
    (DATA / "ncdf_fit_2_scores.csv").write_bytes(scores.encode())
    print(scores)


if __name__ == "__main__":
    main()
