"""Colours as people type them: Munsell, CIELAB and the other spaces, CSS, and mixes."""
