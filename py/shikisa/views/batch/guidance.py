"""The tile panel's tolerances in a batch's own formula, as a guide to choosing one."""

import numpy as np

from shikisa.difference.delta_e import difference
from shikisa.difference.titles import title_in_words
from shikisa.figures.table import fixed
from shikisa.quality.judgement import Judgement
from shikisa.studies.tiles import tile_steps
from shikisa.text import Text, message


def guidance(batch: Judgement) -> Text | None:
    """Give the range of the panel's tolerances. None where the file is only being converted."""
    specification = batch.specification
    if specification.convert or (batch.standards is None and batch.tolerance is None):
        return None
    steps = tile_steps()
    tile = _nearest_tile(batch)
    own = steps.munsell == tile if tile else slice(None)
    sizes = difference(
        steps.centre[own],
        steps.limit[own],
        specification.definition,
        batch.condition.white,
        specification.options,
    )[0]
    ends = dict.fromkeys([fixed(sizes.min()), fixed(sizes.max())])
    return message(
        "tiles.guidance",
        range="–".join(ends),
        formula=title_in_words(batch.formula_title),
        tiles=message("tiles.nearest", munsell=tile) if tile else message("tiles.all"),
    )


def _nearest_tile(batch: Judgement) -> str | None:
    """Name the tile that is nearest in CIELAB to every standard in use, if there is one."""
    standards = batch.standard_lab[np.isfinite(batch.standard_lab).all(axis=1)]
    steps = tile_steps()
    names, first = np.unique(steps.munsell, return_index=True)
    gaps = [np.linalg.norm(standards - centre, axis=1) for centre in steps.centre[first]]
    nearest = np.unique(np.argmin(gaps, axis=0))
    return str(names[nearest[0]]) if len(nearest) == 1 else None
