"""The four pieces of work. This file runs under Pyodide too, so it imports no peer."""

import numpy as np

import shikisa
from shikisa.munsell.lattice import real_colours

WHITE = shikisa.white_point()


def to_munsell(rgb):
    return shikisa.XYZ_to_munsell(shikisa.sRGB_to_XYZ(rgb, WHITE))


def screen_colours(count):
    return np.random.default_rng(0).integers(256, size=(count, 3)) / 255


def lab_pairs(count):
    return np.random.default_rng(0).uniform([0, -100, -100], [100, 100, 100], (2, count, 3))


def works(times=1):
    rgb, pairs = screen_colours(100_000 * times), lab_pairs(1_000_000 * times)
    hvc = np.tile(real_colours(), (times, 1))
    return {
        "100,000 sRGB to Munsell": lambda: to_munsell(rgb),
        "1,000,000 CIEDE2000": lambda: shikisa.delta_e(*pairs, "ciede2000"),
        "1,000,000 NCDF": lambda: shikisa.delta_e(*pairs, "ncdf"),
        "2,734 bounded spectra": lambda: shikisa.munsell_to_spectrum(hvc),
    }
