"""The Munsell renotation (Newhall, Nickerson & Judd 1943), defined under C/2°.

A colour is H, V, C with the hue number H in (0, 100]: 5R is 5, 5YR is 15, 10RP is 100.
A neutral has C = 0, and its H is 100 and means nothing.
"""
