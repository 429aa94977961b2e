"""The Grids view."""

from shikisa.views.grids import rings as gridding
from shikisa.views.grids.lights import GridLights, grid_lights
from shikisa.views.request import Request, reads


@reads("value", "space", "reach")
def grids(r: Request) -> gridding.Grids:
    return gridding.grids(r["value"], r["space"], r["reach"])


@reads("value", "light", "observer")
def grid_under(r: Request) -> GridLights:
    return grid_lights(r["value"], r.under("light"))
