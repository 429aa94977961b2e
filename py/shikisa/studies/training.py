"""Which published formulas were fitted to which data. docs/studies.md gives the grounds."""

_RIT_DUPONT = ("rit-dupont", "rit-dupont-4", "rit-dupont-5", "combvd-rit")
_COMBVD = (*_RIT_DUPONT, "witt-red", "combvd", "combvd-bfd", "combvd-leeds", "combvd-witt")

# The sets that hold some of each formula's training data.
TRAINING_SETS = {
    "ciede2000": _COMBVD,
    "cam16-ucs": (*_COMBVD, "osa", "renotation"),
    "mlab": ("ratio-scaling",),
    "ncdf-uniform": ("renotation",),
    **dict.fromkeys(("cie94", "cie94-mean"), (*_RIT_DUPONT, "combvd")),
    **dict.fromkeys(("ncdf", "ncdf-1", "ncdf-2"), ("ratio-scaling", "renotation")),
}
