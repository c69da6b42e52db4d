"""What a planner reads, kept as a template and its figures until it is shown.

    monitor.warn("far_from_road", say("{n} area is over {limit} m from a road (MAX_SNAP).",
                                      "{n} areas are over {limit} m from a road (MAX_SNAP).",
                                      n=len(rows), limit=max_snap_m), culprits)
    raise InputError(say('"{layer}" has no field "{field}".', layer=layer, field=name))
    button.setText(tr("Open {site}", site=name))

`say` gives a `Notice`, which `str` puts into words. `tr` gives the words at once, for a label that is neither
kept nor passed on. Code reads a notice's `kind`, `figures` and `remedies`, and never its words.

A template is a string literal at the call, so that a script can extract it, and it is a whole sentence: write
a second template rather than pass half a sentence as a figure. With two templates, the figure `n` chooses.
Name a parameter in brackets, as above, so that the dialog and the report can word it in their own way.

| A figure that is | is written | or, with a format |
|---|---|---|
| a number | 1,200 or 0.3333 | `{x:count}`, `{x:amount}`, `{x:share}`, `{x:percent}`, `{x:,.1f}` and so on |
| a string | as it is, being the planner's own | |
| a notice | in words, such as `sites(3)` for a second count, or `quoted(names)` | |
| a list of these | with commas | `{x:and}`, `{x:or}`, `{x:;}`, or `{x:sentences}` with spaces |

`sentences(first, second)` joins whole sentences, and `say(...).offering(Remedy(label, {"CATCHMENT": 30}))`
adds what the dialog may offer as a button. A plain string is accepted wherever the type is `Words`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from string import Formatter
from typing import Any, Callable, Union

import numpy as np

from .words import NUMBER_FORMATS

Words = Union[str, "Notice"]


@dataclass(frozen=True)
class Culprit:
    """One feature or row behind a notice. Its position is in WGS 84, and NaN when unknown."""

    layer: str
    feature_id: int
    identifier: str
    reason: Words
    clients: float = 0.0
    lon: float = math.nan
    lat: float = math.nan


@dataclass(frozen=True)
class Remedy:
    """`parameters` are values for the tool that was run, and `label` says in words what they ask."""

    label: Words
    parameters: Mapping[str, Any] = field(hash=False)


@dataclass(frozen=True)
class Notice:
    """A warning, a refusal, a finding or a part of one. `kind` is a stable key such as "far_from_road".

    Without `figures`, the template is finished text. The culprits become rows of the problems output. The
    remedies are alternatives, the best first.
    """

    kind: str
    template: str
    culprits: tuple[Culprit, ...] = ()
    figures: Mapping[str, Any] | None = field(default=None, hash=False)
    plural: str = ""
    remedies: tuple[Remedy, ...] = ()

    @property
    def message(self) -> str:
        return written(self)

    def __str__(self) -> str:
        return written(self)

    def offering(self, *remedies: Remedy) -> Notice:
        return replace(self, remedies=remedies)

    def of_kind(self, kind: str, culprits: tuple[Culprit, ...] = ()) -> Notice:
        return replace(self, kind=kind, culprits=culprits or self.culprits)


def say(template: str, plural: str = "", /, **figures: Any) -> Notice:
    return Notice("", template, (), {name: _plain(each) for name, each in figures.items()}, plural)


def tr(template: str, plural: str = "", /, **figures: Any) -> str:
    """Without figures, any placeholders are left as they are."""
    return (
        written(say(template, plural, **figures)) if figures else _language.get().translate(template, "", 1)
    )


def as_notice(words: Words) -> Notice:
    return words if isinstance(words, Notice) else Notice("", words)


def sentences(*parts: Words | None) -> Notice:
    """Those that are empty are left out."""
    return say("{parts:sentences}", parts=[each for each in parts if each])


def quoted(names: Sequence[str], most: int = 5) -> Notice:
    """The first few names in quotes, and how many more there are."""
    shown = [say('"{name}"', name=str(each)) for each in names[:most]]
    if len(names) <= most:
        return say("{names}", names=shown)
    return say("{names} and {n} more", "{names} and {n} more", names=shown, n=len(names) - most)


def sites(n: float) -> Notice:
    return say("{n} site", "{n} sites", n=n)


def areas(n: float) -> Notice:
    return say("{n} area", "{n} areas", n=n)


def clients(n: float) -> Notice:
    return say("{n} client", "{n} clients", n=n)


def _in_english(template: str, plural: str, n: int) -> str:
    return plural if plural and n != 1 else template


@dataclass(frozen=True)
class Language:
    """`translate` takes a template, its plural or "", and the count that chooses between them."""

    translate: Callable[[str, str, int], str] = _in_english
    decimal_mark: str = "."
    group_mark: str = ","


_ENGLISH = Language()
_language = ContextVar("language", default=_ENGLISH)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Words made within, on this thread, are in this language."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


def written(value: Any, form: str = "") -> str:
    """Any figure in words, in one of the formats of a template."""
    language = _language.get()
    if isinstance(value, str):
        return value
    if isinstance(value, Notice):
        if value.figures is None:
            return value.template
        n = round(value.figures["n"]) if value.plural else 1
        parts = []
        for text, name, spec, _ in Formatter().parse(language.translate(value.template, value.plural, n)):
            own = spec or ("count" if name == "n" else "")
            parts += [text, written(value.figures[name], own) if name else ""]
        return "".join(parts)
    if isinstance(value, (tuple, list)):
        return _listed([written(each) for each in value], form)
    if not isinstance(value, (int, float, np.number)):
        return str(value)
    text = NUMBER_FORMATS[form](value) if form in NUMBER_FORMATS else format(value, form)
    return text.translate({ord("."): language.decimal_mark, ord(","): language.group_mark})


def _listed(items: list[str], form: str) -> str:
    if len(items) > 1 and form == "and":
        return tr("{others} and {last}", others=items[:-1], last=items[-1])
    if len(items) > 1 and form == "or":
        return tr("{others} or {last}", others=items[:-1], last=items[-1])
    return {"sentences": " ", ";": "; "}.get(form, ", ").join(items)


def _plain(figure: Any) -> Any:
    """A number, a string, a notice or a tuple of these, so that it can be compared and stored."""
    if isinstance(figure, (np.generic, np.ndarray)):
        figure = figure.tolist()
    if isinstance(figure, (str, int, float, Notice)):
        return figure
    return tuple(map(_plain, figure)) if isinstance(figure, Iterable) else str(figure)
