"""Colour-difference formulas. ``formulas.py`` lists them; each family has a file."""
