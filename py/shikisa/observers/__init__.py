"""Metamerism: how a match changes with the observer, their age and the light.

The methods follow Nakano, and chapter 4.4 of Komatsubara. docs/observers.md describes them.
"""

from shikisa.observers.adaptation import corresponding_colour
from shikisa.observers.deviate import age_index, observer_index
from shikisa.observers.dichromats import simulate_dichromat
from shikisa.observers.illuminant import illuminant_index
from shikisa.observers.individual import cone_fundamentals, individual_mismatch, rayleigh_match
from shikisa.observers.lens import lens_density, uv_at_age
from shikisa.observers.metamers import make_metamer, white_metamers

__all__ = [
    "age_index",
    "cone_fundamentals",
    "corresponding_colour",
    "illuminant_index",
    "individual_mismatch",
    "lens_density",
    "make_metamer",
    "observer_index",
    "rayleigh_match",
    "simulate_dichromat",
    "uv_at_age",
    "white_metamers",
]
