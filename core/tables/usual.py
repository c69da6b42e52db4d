"""Fields that the user may leave unchosen, because they have usual names."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..words import some
from .sheet import Sheet


def chosen_or_usual(sheet: Sheet, chosen: str, usual: Sequence[str], parameter: str) -> int:
    if chosen:
        return sheet.column(chosen, parameter)
    column = sheet.find(*usual)
    if column is None:
        raise InputError(
            f'Set {parameter} to one of the fields of layer "{sheet.name}": {some(sheet.header, 12)}.'
        )
    return column
