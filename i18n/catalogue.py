"""Writes Qt's .ts files, and finds what would go wrong with a translation."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from ..core.base.languages import Key
from ..core.base.notice import ENGLISH, Notice, speaking
from ..core.base.templates import finding, first_sentence, with_labels
from .sources import Message

_ID = re.compile(r"\b[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+\b|\b[A-Z]{4,}\b|\bcaresites:\w+")
_TAG = re.compile(r"</?(?:a|b|i|p|br|ul|li|code)\b[^>]*>|\(\*\.[\w *.]+\)")


def entries(path: Path) -> dict[Key, ElementTree.Element]:
    """Every translation, finished or not."""
    found = ElementTree.parse(path).iter("message") if path.exists() else ()  # noqa: S314
    return {(each.findtext("source", ""), each.findtext("comment", "")): each for each in found}


def hint(message: Message) -> str:
    figures = [f"{{{name}}} is {code}" for name, code in message.figures.items()]
    return "; ".join([*list(dict.fromkeys(message.places))[:3], *figures])


def update(path: Path, code: str, messages: Mapping[Key, Message], new: Mapping[Key, Sequence[str]]) -> None:
    """Keeps a translator's drafts and comments too. Each source file is a context, with no line numbers."""
    old, root = entries(path), ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    for file, keys in groupby(messages, lambda key: messages[key].places[0].split()[0]):
        context = _add(root, "context")
        _add(context, "name", file)
        for key in keys:
            message = _add(context, "message", **({"numerus": "yes"} if key[1] else {}))
            _add(message, "source", key[0])
            if key[1]:
                _add(message, "comment", key[1])
            _add(message, "extracomment", hint(messages[key]))
            if key in old and key not in new:
                message.extend(each for each in old[key] if each.tag in ("translatorcomment", "translation"))
                continue
            forms = new.get(key, ("", ""))
            state = {} if key in new else {"type": "unfinished"}
            translation = _add(message, "translation", "" if key[1] else forms[0], **state)
            for form in forms if key[1] else ():
                _add(translation, "numerusform", form)
    ElementTree.indent(root, " ")
    text = ElementTree.tostring(root, "unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n'.encode())


def _add(parent: ElementTree.Element, tag: str, text: str = "", **attributes: str) -> ElementTree.Element:
    child = ElementTree.SubElement(parent, tag, attributes)
    child.text = text
    return child


def faults(key: Key, forms: Sequence[str]) -> Iterator[str]:
    """Where a translation would fail, or would be shortened otherwise than its English."""
    english = [each for each in key if each]
    if len(forms) != len(english) or not all(forms):
        yield f"It needs {len(english)} form(s)."
        return
    for source, form in zip(english, forms):
        try:
            found = _traits(form)
        except ValueError as error:
            yield f"Its braces are wrong: {error}."
            continue
        for trait, wanted in _traits(source).items():
            # In French the singular also stands for 0, so it may need the count that English leaves out.
            if found[trait] != wanted and not (key[1] and found[trait] == _traits(key[1])[trait]):
                yield f"Its {trait} must be {wanted}, not {found[trait]}."


def _traits(template: str) -> dict[str, object]:
    if template.isalpha():  # a word on its own is no id, even in capitals
        template = template.lower()
    fields = _fields(template)
    # Braces are written out, so that the conventions see them as they would in a message.
    words = Notice(
        "", template, (), {name: f"<{field}>" for field in fields for name in [field.split(":")[0]]}
    )
    with speaking(ENGLISH):
        first, found = first_sentence(words), finding(words)
        without_ids = with_labels(words, dict.fromkeys(_ID.findall(template), ""))
        is_sentence = template.rstrip().endswith(".")
        return {
            "placeholders": fields,
            "parameter ids": sorted(_ID.findall(template)),
            "ids without brackets of their own": sorted(_ID.findall(without_ids.template)),
            "ids in quotes": sorted(_ID.findall(re.sub(r"\{[^{}]*\}", "", without_ids.template))),
            "first sentence's placeholders": sorted(
                set(re.findall(r"<(\w+)[^>]*>", re.sub(_TAG, "", str(first))))
            )
            if is_sentence
            else None,
            "number of ids in the first sentence": len(_ID.findall(first.template)),
            "first sentence's being fit for a paper (no id outside brackets)": found is not None,
            "final full stop": is_sentence,
            "tags and file patterns": dict(Counter(_TAG.findall(template))),
        }


def _fields(template: str) -> list[str]:
    parts = list(Formatter().parse(template))
    if any(name == "" or conversion for _, name, _, conversion in parts):
        raise ValueError("a placeholder needs a plain name")
    # Only the translator knows whether a figure begins its sentence.
    return sorted(
        {name if form in ("", "upper", "lower") else f"{name}:{form}" for _, name, form, _ in parts if name}
    )
