"""The Grids view: Munsell's rings and spokes in each space."""
