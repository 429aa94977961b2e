"""How the file was read, and which parts of that were assumed."""

from dataclasses import dataclass
from typing import Any

from shikisa.files.colours.samples import Samples
from shikisa.files.readings import Choice, Fact
from shikisa.text import Text, Words, message, quote


@dataclass(frozen=True)
class Finding:
    label: Text
    value: Words
    origin: Text | None = None
    assumed: bool = False

    @property
    def words(self) -> Text:
        """On one line, for a terminal or a notebook."""
        value = self.value
        if self.origin:
            value = message("words.bracketed", first=value, second=self.origin)
        return message("place.reason", place=self.label, reason=value)


@dataclass(frozen=True)
class Understood:
    findings: list[Finding]
    choices: list[Choice]
    notes: list[Text]


def _finding(name: str, fact: Fact[Any], value: Words) -> Finding:
    is_unsure = fact.origin in ("assumed", "default")
    return Finding(message(f"label.{name}"), value, message(f"origin.{fact.origin}"), is_unsure)


def understood(samples: Samples) -> Understood:
    readings, conditions = samples.readings, samples.conditions
    findings = [
        Finding(message("label.format"), tuple(filter(None, (readings.format, readings.encoding)))),
        Finding(message("label.colours"), tuple(readings.sources)),
    ]
    if readings.pair is not None:
        findings.append(Finding(message("field.standard"), tuple(readings.pair.sources)))
    for column in readings.columns:
        if column.role == "name" and column.heading:
            findings.append(Finding(message("label.names"), quote(column.heading, 24)))
    for name, facts in (("quantity", samples.quantity_facts), ("scale", samples.scale_facts)):
        findings += (_finding(name, fact, message(f"{name}.{fact.value}")) for fact in facts)
    if modes := tuple(quote(mode, 12) for mode in dict.fromkeys(readings.modes) if mode):
        findings.append(Finding(message("label.modes"), modes[:8]))
    findings.append(_finding("illuminant", conditions.illuminant, conditions.viewing.illuminant))
    findings.append(_finding("observer", conditions.observer, f"{conditions.observer.value}°"))
    target = str(conditions.viewing)
    sources = sorted(map(str, samples.colours.converted_from))
    converted = [message("note.converted", source=source, target=target) for source in sources]
    return Understood(findings, readings.choices, [*samples.notes, *converted])
