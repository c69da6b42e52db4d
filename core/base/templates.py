"""The two conventions of a template, in any language: its first sentence, and the ids of parameters.

They are applied before the figures are filled in, so no name or number is ever mistaken for either.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from .notice import Notice, Words, merged, tr

# A plain string, such as one that an earlier release stored, has the planner's names in it, in quotes.
_QUOTED = r'"[^"]*"|«[^»]*»'
_ID = r"\b(?!SFCA)[A-Z][A-Z_]{3,}\b"
_MENTION = re.compile(rf"{_QUOTED}|( \()?\b([A-Z][A-Z_]{{2,}})\b(?(1)\))")
_ASIDE = re.compile(rf"({_QUOTED})| \([^()]*{_ID}[^()]*\)")
_FIRST_SENTENCE = re.compile(rf"(?:{_QUOTED}|[^\"«])*?\.(?= [A-ZÀ-ÞŒ{{\"«¿¡])")


def parameters_in(words: Words) -> list[str]:
    """The words in capitals, of which the caller knows which are parameters."""
    return [found[2] for found in _MENTION.finditer(merged(words).template) if found[2]]


def with_labels(words: Words, labels: Mapping[str, str]) -> Notice:
    """For a form that shows `labels` and no ids. An id in brackets is left out, and any other replaced."""

    def reworded(found: re.Match[str]) -> str:
        if found[2] not in labels:
            return found[0]
        return "" if found[1] else in_quotes.replace("{label}", f"{{{found[2]}}}")

    whole, in_quotes = merged(words), tr("“{label}”")
    named = {name: labels[name] for name in parameters_in(whole) if name in labels}
    return replace(
        whole, template=_MENTION.sub(reworded, whole.template), figures={**(whole.figures or {}), **named}
    )


def first_sentence(words: Words) -> Notice:
    whole = merged(words)
    first = _FIRST_SENTENCE.match(whole.template)
    return whole if first is None else replace(whole, template=first[0])


def finding(words: Words) -> Notice | None:
    """The first sentence, for a reader who knows no parameters. None if it cannot do without one."""
    whole = merged(words)
    first = first_sentence(replace(whole, template=_ASIDE.sub(lambda found: found[1] or "", whole.template)))
    return None if re.search(_ID, re.sub(_QUOTED, "", first.template)) else first
