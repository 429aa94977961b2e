"""A formula's title as words that can be translated."""

from shikisa.text import Words, message

# Symbols such as kL=2 are the same in every language. These options are English words.
_WORDED = {"chroma=mean": "mean", "chroma=geometric": "geometric", "textiles": "textiles"}


def title_in_words(title: str) -> Words:
    """Word a title such as "CIE94 (chroma=mean)". Exports and JSON keep the title as it is."""
    label, _, listed = title.removesuffix(")").rpartition(" (")
    options = tuple(_option_in_words(option) for option in listed.split(", "))
    if not label or all(isinstance(option, str) for option in options):
        return title
    return message("titled.options", formula=label, options=options)


def _option_in_words(option: str) -> Words:
    if option.startswith("power="):
        return message("titled.power", power=option.removeprefix("power="))
    return message(f"titled.{_WORDED[option]}") if option in _WORDED else option
