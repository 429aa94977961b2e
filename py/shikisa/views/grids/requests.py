"""Read the Grids view's requests."""

from shikisa.figures.figure import Figure
from shikisa.views.grids import rings
from shikisa.views.grids.lights import GridLights, grid_lights
from shikisa.views.request import Request, reads


@reads("value", "space", "reach")
def grids(r: Request) -> rings.Grids:
    return rings.grids(r["value"], r["space"], r["reach"])


@reads("value", "light", "observer")
def grid_under(r: Request) -> GridLights:
    return grid_lights(r["value"], r.under("light"))


@reads()
def grey_drift(_: Request) -> Figure:
    from shikisa.views.metamerism import adaptation  # not part of start-up

    return adaptation.grey_drift()
