"""What the source says to a planner: the templates of `say` and `tr`, and any sentence that lacks them."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..core.base.languages import Key
from ..core.base.notice import UNITS

ROOT = Path(__file__).resolve().parents[1]
# The NumPy API stays English.
_FOLDERS = ("core", "gis", "algorithms", "ui")
# These hold words that are looked for in the planner's data, or the markup of a file.
_NOT_SPOKEN = (
    *(
        "core/travel/roads/class_names.py",
        "core/travel/roads/osm_access.py",
        "core/travel/roads/osm_speeds.py",
    ),
    *(
        "core/sample/names.py",
        "core/base/notice.py",
        "core/base/languages.py",
        "algorithms/checking/case.py",
    ),
    "algorithms/checking/steps.py",  # runs in a bare process, and its findings are for a bug report
)
EXEMPTION = "# untranslated"
_PROSE = re.compile(r"\b[A-Za-z][a-z']+[,.:;]? [a-z]+\b|\b[a-z]{2,} \{\}|\{\},? [a-z]{2,}|^[A-Z][a-z]+ \{\}")
_CODE = re.compile(
    r"<\w+ [\w:]+=|\w: ?[\w#{][^;]*;\s*[\w}]+[-:\s]|@layer|\$geometry|\(\?:|xmlns|<\?xml|\w=\""
)
_MATPLOTLIB = re.compile(r"(upper|lower) (left|center|right)|offset points")
_BARE = re.compile(r"(\{[^{}]*\}|\d+)?\.?")
_FOR_PROGRAMMERS = ("ValueError", "TypeError", "KeyError", "RuntimeError", "AttributeError", "compile")


@dataclass
class Message:
    """`places` are files with their functions, and `figures` the code behind each placeholder."""

    places: list[str] = field(default_factory=list)
    figures: dict[str, str] = field(default_factory=dict)


def source_files() -> list[Path]:
    return [*(path for each in _FOLDERS for path in sorted((ROOT / each).rglob("*.py"))), ROOT / "plugin.py"]


def messages() -> dict[Key, Message]:
    """In the order of the source. A lone placeholder needs no translation."""
    found: dict[Key, Message] = {}
    for path in source_files():
        for node, scope in _nodes(ast.parse(path.read_text(encoding="utf-8"))):
            texts = (
                [each.value for each in node.args if isinstance(each, ast.Constant)]
                if _is_marked(node)
                else []
            )
            if texts and not _BARE.fullmatch(texts[0]):
                message = found.setdefault((texts[0], "".join(texts[1:])), Message())
                message.places.append(f"{path.relative_to(ROOT).as_posix()} {scope}".strip())
                for each in node.keywords:
                    if each.arg and (code := ast.unparse(each.value)) != each.arg:
                        message.figures.setdefault(each.arg, code[:80])
    return found


def unmarked(source: str) -> Iterator[tuple[int, str]]:
    """The line and text of each sentence that no translator would see."""
    lines = source.splitlines()
    for node, _ in _nodes(ast.parse(source)):
        if EXEMPTION in lines[getattr(node, "lineno", 1) - 1]:
            continue
        if _is_marked(node):
            yield from (
                (node.lineno, ast.unparse(each)) for each in node.args if not isinstance(each, ast.Constant)
            )
        elif isinstance(node, (ast.JoinedStr, ast.Constant)):
            parts = node.values if isinstance(node, ast.JoinedStr) else [node]
            text = "".join(str(each.value) if isinstance(each, ast.Constant) else "{}" for each in parts)
            is_pattern = re.match(r"rf?['\"]", lines[node.lineno - 1][node.col_offset :])
            is_known = _MATPLOTLIB.fullmatch(text) or text in (each.template for each in UNITS)
            if _PROSE.search(text) and not _CODE.search(text) and not (is_pattern or is_known):
                yield node.lineno, text


def all_unmarked() -> list[str]:
    return [
        f"{name}:{line}: {text}"
        for path in source_files()
        if (name := path.relative_to(ROOT).as_posix()) not in _NOT_SPOKEN
        for line, text in unmarked(path.read_text(encoding="utf-8"))
    ]


def _is_marked(node: ast.AST) -> bool:
    return (
        isinstance(node, ast.Call)
        and _called(node) in ("say", "tr")
        and not (isinstance(node.func, ast.Attribute) and getattr(node.func.value, "id", "") != "notice")
    )


def _called(call: ast.Call) -> str:
    return getattr(call.func, "id", "") or getattr(call.func, "attr", "")


def _nodes(node: ast.AST, scope: str = "") -> Iterator[tuple[ast.AST, str]]:
    """Without docstrings, errors for programmers, templates, and the text between an f-string's fields."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Call) and _called(node) in _FOR_PROGRAMMERS:
        return
    yield node, scope
    if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
        scope = f"{scope}.{node.name}".lstrip(".")
    for child in ast.iter_child_nodes(node):
        if not (isinstance(child, ast.Constant) and (isinstance(node, ast.JoinedStr) or _is_marked(node))):
            yield from _nodes(child, scope)
