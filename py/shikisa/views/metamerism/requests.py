"""The Metamerism view, and the Grids view's drift of the greys."""

from functools import lru_cache

from shikisa.errors import check_range
from shikisa.figures.figure import Figure
from shikisa.text import message
from shikisa.views.metamerism import adaptation as adapting
from shikisa.views.metamerism import ageing as by_age
from shikisa.views.metamerism import indices as by_index
from shikisa.views.metamerism import individuals as by_person
from shikisa.views.metamerism.pair import Pair, pair_of
from shikisa.views.request import CONDITION_KEYS, Request, reads

_PAIR_KEYS = ("a", "b", "strength", "variant", *CONDITION_KEYS)
_pair_of = lru_cache(maxsize=1)(pair_of)


def _pair(r: Request) -> Pair:
    return _pair_of(r["a"], r["b"], r.under(), r["strength"], r["variant"])


@reads(*_PAIR_KEYS)
def indices(r: Request) -> by_index.Indices:
    return by_index.indices(_pair(r))


@reads(*CONDITION_KEYS)
def deviations(r: Request) -> Figure:
    return by_index.deviations(r.under())


@reads(*_PAIR_KEYS, "matched", "age")
def ageing(r: Request) -> by_age.Ageing:
    return by_age.ageing(_pair(r), r["matched"], r["age"])


@reads(*_PAIR_KEYS, "age", "field", "macula", "shift")
def individuals(r: Request) -> by_person.Individuals:
    return by_person.individuals(_pair(r), r["age"], r["field"], r["macula"], r["shift"])


@reads(*_PAIR_KEYS, "from", "to", "lux", "to_lux", "background")
def adaptation(r: Request) -> adapting.Corresponding:
    lux = (check_range(message("label.illuminance"), r[key], 1, 1e5) for key in ("lux", "to_lux"))
    background = check_range(message("label.background"), r["background"], 0.01, 1)
    lights = r.under("from"), r.under("to")
    return adapting.corresponding(_pair(r).first.values, *lights, *lux, background)


@reads()
def grey_drift(_: Request) -> Figure:
    return adapting.grey_drift()
