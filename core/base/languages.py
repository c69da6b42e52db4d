"""The languages that CareSites speaks, read from Qt's .ts files as they are, with no Qt and no compiling."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Callable
from xml.parsers import expat

from .notice import ENGLISH, Language

FOLDER = Path(__file__).resolve().parents[2] / "i18n"
# A template, and its plural or "".
Key = tuple[str, str]
_GAP = "\N{NO-BREAK SPACE}"  # more fonts have it than the narrow one


@dataclass(frozen=True)
class Tongue:
    """`form` is the number of the plural form that a count takes, in Qt's order for the language."""

    name: str
    marks: Language = ENGLISH
    form: Callable[[int], int] = lambda n: int(n != 1)


_COMMA = replace(ENGLISH, decimal_mark=",", group_mark=_GAP, percent_sign=f"{_GAP}%")
TONGUES = {
    "en": Tongue("English"),
    "fr": Tongue("Français", replace(_COMMA, semicolon=f"{_GAP};"), lambda n: int(abs(n) > 1)),
    "es": Tongue("Español", _COMMA),
}


def file_of(code: str) -> Path:
    return FOLDER / f"caresites_{code}.ts"


def read_translations(path: Path) -> dict[Key, tuple[str, ...]]:
    """The finished ones, each with its plural forms. A message's comment is its English plural."""
    found: dict[Key, tuple[str, ...]] = {}
    texts: dict[str, list[str]] = {}
    pieces: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        pieces.clear()
        if tag == "message":
            texts.clear()
        elif tag == "translation" and "type" in attributes:
            texts["unfinished"] = []

    def end(tag: str) -> None:
        texts.setdefault(tag, []).append("".join(pieces))
        if tag == "message" and "unfinished" not in texts:
            forms = texts.get("numerusform") or texts["translation"]
            if all(forms):
                found[texts["source"][0], "".join(texts.get("comment", ()))] = tuple(forms)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = pieces.append
    parser.Parse(path.read_bytes(), True)
    return found


def with_translations(code: str, known: dict[Key, tuple[str, ...]]) -> Language:
    """What is not `known` stays English."""
    tongue = TONGUES[code]

    def translate(template: str, plural: str, n: int) -> str:
        forms = known.get((template, plural))
        return forms[tongue.form(n) if plural else 0] if forms else ENGLISH.translate(template, plural, n)

    return replace(tongue.marks, code=code, translate=translate)


@cache
def language(code: str) -> Language:
    """For a code such as "fr" or "fr_CA". Any language that CareSites lacks is English."""
    code = code[:2].lower()
    if code == "en" or code not in TONGUES:
        return ENGLISH
    return with_translations(code, read_translations(file_of(code)))
