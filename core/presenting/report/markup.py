"""Build HTML so that text is escaped unless it is known to be markup."""

from __future__ import annotations

import base64
import html
from collections.abc import Iterable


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


def _attributes(attributes: dict[str, str]) -> str:
    return "".join(f' {name.rstrip("_")}="{html.escape(value)}"' for name, value in attributes.items())
