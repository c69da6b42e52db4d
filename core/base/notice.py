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
A message's first sentence says what was found, and a board paper prints no more. Name a parameter by its id
in brackets, as above, so that the dialog and the papers can leave it out. Pass numbers, not their text.

| A figure that is | is written | or, with a format |
|---|---|---|
| a number | 1,200 or 0.3333 | `{x:count}`, `amount`, `share`, `percent`, `digits6`, or Python's `,.1f` |
| a string | as it is, being the planner's own, unless it is called `unit` or `parameter` | |
| a notice | in words, such as `sites(3)` or `quoted(names)` | `{x:upper}` or `lower`, for its first letter |
| a list of these | with commas | `{x:and}`, `or`, `,and`, `,or`, `;`, or `sentences` with spaces |

`sentences(first, second)` joins whole sentences, and `say(...).offering(Remedy(label, {"CATCHMENT": 30}))`
adds what the dialog may offer as a button. A plain string is accepted wherever the type is `Words`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from numbers import Real
from string import Formatter
from typing import Any, Callable, Union

from .words import in_english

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

    def __bool__(self) -> bool:
        """False if it joins no sentences, as a string is if it is empty."""
        return bool(self.template) and self.figures != {"parts": ()}

    def offering(self, *remedies: Remedy) -> Notice:
        return replace(self, remedies=remedies)

    def of_kind(self, kind: str, culprits: tuple[Culprit, ...] = ()) -> Notice:
        return replace(self, kind=kind, culprits=culprits or self.culprits)


def say(template: str, plural: str = "", /, **figures: Any) -> Notice:
    return Notice("", template, (), {name: _plain(each) for name, each in figures.items()}, plural)


def tr(template: str, plural: str = "", /, **figures: Any) -> str:
    """Without figures, any placeholders are left as they are."""
    return written(say(template, plural, **figures)) if figures else spoken().translate(template, "", 1)


def looked_up(english: str) -> Notice:
    """For text that `tr` made in English from a template without figures, such as a parameter's label."""
    return Notice("", _literal(english), (), {})


class Name(str):
    """A name that CareSites gives among the planner's own. It compares as English; `str` translates it."""

    words: Notice

    @classmethod
    def of(cls, words: Notice) -> Name:
        with speaking(ENGLISH):
            name = cls(words)
        name.words = words
        return name

    def __str__(self) -> str:
        return written(self.words)


def as_notice(words: Words) -> Notice:
    return words if isinstance(words, Notice) else Notice("", words)


def sentences(*parts: Words | None) -> Notice:
    """Those that are empty are left out."""
    return say("{parts:sentences}", parts=[as_notice(each) for each in parts if each])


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


def trip(cost: float, unit: Words) -> Notice:
    """Such as "23.4 minutes"."""
    return (
        say("{cost:amount} {unit}", cost=cost, unit=unit)
        if unit and math.isfinite(cost)
        else say("{cost:amount}", cost=cost)
    )


def _untranslated(template: str, plural: str, n: int) -> str:
    return plural if plural and n != 1 else template


@dataclass(frozen=True)
class Language:
    """`translate` takes a template, its plural or "", and the count that chooses between them."""

    translate: Callable[[str, str, int], str] = _untranslated
    decimal_mark: str = "."
    group_mark: str = ","
    percent_sign: str = "%"
    code: str = "en"
    semicolon: str = ";"


ENGLISH = Language()
_language: ContextVar[Language | None] = ContextVar("language", default=None)
_usual: list[Callable[[], Language]] = [lambda: ENGLISH]


def speak_usually(language: Callable[[], Language]) -> None:
    """Sets the language of every thread, wherever `speaking` chooses no other."""
    _usual[0] = language


def spoken() -> Language:
    return _language.get() or _usual[0]()


@contextmanager
def speaking(language: Language | None = None, **changes: Any) -> Iterator[None]:
    """Words made within, on this thread, are in this language, or in the present one with `changes`."""
    token = _language.set(replace(language or spoken(), **changes))
    try:
        yield
    finally:
        _language.reset(token)


def written(value: Any, form: str = "") -> str:
    """Any figure in words, in one of the formats of a template."""
    if isinstance(value, str):
        return value
    if isinstance(value, (int, float, Real)):
        language = spoken()
        marks = {
            ord("."): language.decimal_mark,
            ord(","): language.group_mark,
            ord("%"): language.percent_sign,
        }
        return in_english(value if isinstance(value, int) else float(value), form).translate(marks)
    if not isinstance(value, (Notice, tuple, list)):
        return str(value)
    figures: dict[str, Any] = {}
    parts = Formatter().parse(_merged(value, form, figures))
    return "".join(
        text + (written(figures[name], spec or "") if name else "") for text, name, spec, _ in parts
    )


def merged(words: Words) -> Notice:
    """The same words from a single template, in the present language, with only names and numbers to fill in.

    So a front end can apply the conventions of a template without touching the planner's own text.
    """
    figures: dict[str, Any] = {}
    return Notice("", _merged(as_notice(words), "", figures), (), figures)


def _merged(value: Any, form: str, figures: dict[str, Any]) -> str:
    if isinstance(value, (tuple, list)):
        return _listed(value, form, figures)
    if not isinstance(value, Notice):
        name = f"f{len(figures)}"
        figures[name] = value
        return f"{{{name}:{form}}}"
    text = (
        _literal(value.template) if value.figures is None else "".join(_parts(value, value.figures, figures))
    )
    return {"upper": text[:1].upper(), "lower": text[:1].lower()}.get(form, text[:1]) + text[1:]


def _parts(notice: Notice, own: Mapping[str, Any], figures: dict[str, Any]) -> Iterator[str]:
    translate, n = spoken().translate, round(own["n"]) if notice.plural else 1
    for text, name, spec, _ in Formatter().parse(translate(notice.template, notice.plural, n)):
        yield _literal(text)
        if not name:
            continue
        figure = own[name]
        if isinstance(figure, str) and name == "unit":
            figure = translate(figure, "", 1)
        elif isinstance(figure, str) and name == "parameter":
            figure = as_notice(figure)
        yield _merged(figure, spec or ("count" if name == "n" else ""), figures)


def _literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


def _listed(items: Sequence[Any], form: str, figures: dict[str, Any]) -> str:
    if len(items) < 2 or form not in ("and", "or", ",and", ",or"):
        gap = {"sentences": " ", ";": f"{spoken().semicolon} "}.get(form, ", ")
        return gap.join(_merged(each, "", figures) for each in items)
    others, last = items[:-1], items[-1]
    joined = {
        "and": say("{others} and {last}", others=others, last=last),
        "or": say("{others} or {last}", others=others, last=last),
        ",and": say("{others}, and {last}", others=others, last=last),
        ",or": say("{others}, or {last}", others=others, last=last),
    }
    return _merged(joined[form], "", figures)


def _plain(figure: Any) -> Any:
    """A number, a string, a notice or a tuple of these, so that it can be compared and stored."""
    if hasattr(figure, "tolist"):  # NumPy's. The plugin loads this file before it knows that NumPy works.
        figure = figure.tolist()
    if isinstance(figure, Name):
        return figure.words
    if isinstance(figure, (str, int, float, Notice)):
        return figure
    return tuple(map(_plain, figure)) if isinstance(figure, Iterable) else str(figure)


# A figure called `unit` is translated if it is one of these. They are stored and compared in English.
UNITS = (
    *(say("minutes"), say("hours"), say("seconds"), say("km"), say("metres"), say("miles")),
    *(say("cost units"), say("seconds or metres")),
)
