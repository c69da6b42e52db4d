"""Build HTML so that text is escaped unless it is known to be markup."""

from __future__ import annotations

import base64
import html
from collections.abc import Iterable, Sequence


class Markup(str):
    """Text that is already HTML."""


def join(parts: Iterable[str]) -> Markup:
    return Markup("".join(part if isinstance(part, Markup) else html.escape(part) for part in parts))


def tag(name: str, *children: str, **attributes: str) -> Markup:
    """An element. Write `class_` for the class attribute."""
    return Markup(f"<{name}{_attributes(attributes)}>{join(children)}</{name}>")


def image(png: bytes, description: str) -> Markup:
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    return Markup(f"<img{_attributes({'src': source, 'alt': description})}>")


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int = 1) -> Markup:
    """The first `text_columns` hold words, and the rest numbers."""

    def row(cell: str, values: Sequence[str]) -> Markup:
        return tag(
            "tr",
            *(tag(cell, v, class_="n") if i >= text_columns else tag(cell, v) for i, v in enumerate(values)),
        )

    return tag(
        "table", tag("thead", row("th", headings)), tag("tbody", *(row("td", values) for values in rows))
    )


def section(title: str, *children: str) -> Markup:
    return tag("section", tag("h2", title), *children)


def note(text: str) -> Markup:
    return tag("p", text, class_="note")


def _attributes(attributes: dict[str, str]) -> str:
    return "".join(f' {name.rstrip("_")}="{html.escape(value)}"' for name, value in attributes.items())
