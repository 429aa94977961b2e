"""Files in and out: bytes become ``Samples``, and results become bytes.

A format's reader fills ``Contents`` with what the file says. ``colours`` then settles the quantity,
scale and condition of those numbers, and makes the samples.
"""
