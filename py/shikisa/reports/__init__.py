"""Records that each answer one question. The page and the command line show the same ones.

Reports take their input as users give it, as text, and hold words as ``Text``.
"""
