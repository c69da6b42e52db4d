"""Any table, read: its columns as numbers or ids, with messages that name the layer, field and row."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.errors import InputError
from ...base.monitor import Culprit, Monitor
from ...base.notice import Words, quoted, say
from ...base.words import count, some
from .cells import Cells
from .ids import Labels, id_text
from .numbers import UnreadableError, parse_numbers

SHAPEFILE_NAME_LENGTH = 10
# What QGIS calls the columns of a file whose header it did not find.
POSITIONAL_NAME = re.compile(r"field_?([1-9]\d*)", re.IGNORECASE)


@lru_cache(maxsize=20_000)
def name_key(name: str) -> str:
    """A column name without its case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", id_text(name).casefold())


def no_field_error(layer: str, name: str, parameter: str, fields: Sequence[str]) -> InputError:
    return InputError(
        say(
            'Layer "{layer}" has no field "{field}". Set {parameter} to one of its fields: {fields}.',
            layer=layer,
            field=name,
            parameter=parameter,
            fields=quoted(fields, 12),
        )
    )


@dataclass(frozen=True, eq=False)
class Sheet:
    """`cells` gives a column by its index. `row_numbers` are what the user sees: rows or feature ids.

    `usual_decimal` is the decimal mark that the file's separator suggests. `aliases` are the names
    that QGIS shows for the columns of a file that it misreads.
    """

    name: str
    header: tuple[str, ...]
    cells: Callable[[int], Cells]
    row_numbers: Ints
    row_word: str = "row"
    usual_decimal: str = ""
    aliases: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.row_numbers)

    def find(self, *names: str) -> int | None:
        """The column of the first of these names that there is, whatever its case and spacing."""
        keys = [name_key(title) for title in self.header]
        for name in filter(None, names):
            for titles, wanted in (
                (self.header, name),
                (keys, name_key(name) or name),
                ([title.lower() for title in self.header], name[:SHAPEFILE_NAME_LENGTH].lower()),
            ):
                found = [index for index, title in enumerate(titles) if title == wanted]
                if len(found) > 1:
                    raise InputError(
                        f'Layer "{self.name}" has {len(found)} fields called "{name}". Rename all but one.'
                    )
                if found:
                    return found[0]
        return None

    def column(self, name: str, parameter: str) -> int:
        """The column that the user chose with `parameter`, or an error that lists the fields."""
        index = self.find(name)
        if index is not None:
            return index
        if name in self.aliases:
            return self.aliases.index(name)
        position = POSITIONAL_NAME.fullmatch(name) if self.row_word == "row" else None
        if position and int(position[1]) <= len(self.header):
            return int(position[1]) - 1
        raise no_field_error(self.name, name, parameter, self.header)

    def chosen_or_usual(self, chosen: str, usual: Sequence[str], parameter: str) -> int:
        """The column of a field that the user may leave unchosen, because it has usual names."""
        index = self.column(chosen, parameter) if chosen else self.find(*usual)
        if index is None:
            raise InputError(
                f'Set {parameter} to one of the fields of layer "{self.name}": {some(self.header, 12)}.'
            )
        return index

    def row_name(self, row: int) -> str:
        return f"{self.row_word} {self.row_numbers[row]}"

    def where(self, column: int, row: int) -> str:
        return f'Layer "{self.name}", field "{self.header[column]}", {self.row_name(row)}'

    def culprits(self, rows: Iterable[int], ids: Iterable[str], reason: Words) -> tuple[Culprit, ...]:
        return tuple(
            Culprit(self.name, int(self.row_numbers[row]), text, reason) for row, text in zip(rows, ids)
        )

    def texts(self, column: int) -> list[str]:
        """Trimmed text, and empty for no value."""
        return [id_text(cell) for cell in self.cells(column)]

    def labels(self, column: int, monitor: Monitor) -> Labels:
        """A column of ids that may repeat."""
        return Labels.of(self.cells(column).lists(), monitor)

    def unique_ids(self, column: int, parameter: str, advice: str = "") -> tuple[str, ...]:
        """`advice` is a further remedy for a duplicate."""
        ids = self.texts(column)
        remedy = f"Give each row its own id, or set {parameter} to another field."
        if "" in ids:
            blanks = count(ids.count(""), "row")
            raise InputError(
                f"{self.where(column, ids.index(''))}: the id is blank ({blanks} in all). {remedy}"
            )
        first_rows: dict[str, int] = {}
        for row, text in enumerate(ids):
            if first_rows.setdefault(text, row) != row:
                raise InputError(
                    f'{self.where(column, row)}: the id "{text}" is a duplicate of the one in '
                    f"{self.row_name(first_rows[text])} ({count(len(ids) - len(set(ids)), 'repeat')} in "
                    f"all). {remedy} {advice}".rstrip()
                )
        return tuple(ids)

    def numbers(
        self,
        column: int,
        monitor: Monitor,
        *,
        counts: bool = False,
        signed: bool = False,
        marks: re.Pattern[str] | None = None,
    ) -> Floats:
        """Finite numbers, with NaN for a blank or a suppression mark.

        `counts` is for people or visits, where "1,234" is more than a thousand. Negative values are
        errors unless `signed`. `marks` beside a number are ignored, such as the flag in "1234 e".
        """
        values = self.number_columns([column], monitor, counts=counts, signed=signed, marks=marks)
        infinite = np.flatnonzero(np.isinf(values))
        if len(infinite):
            raise InputError(
                f"{self.where(column, infinite[0])}: the value is infinite. Correct it, or leave it blank."
            )
        return values

    def number_columns(
        self,
        columns: Sequence[int],
        monitor: Monitor,
        *,
        counts: bool = False,
        signed: bool = False,
        marks: re.Pattern[str] | None = None,
    ) -> Floats:
        """Columns that share one way of writing numbers, one below the other. Infinity is allowed."""
        cells = Cells.chained(map(self.cells, columns))

        quote = partial(self._quote, columns)

        try:
            numbers = parse_numbers(
                cells, monitor, counts=counts, usual_decimal=self.usual_decimal, marks=marks
            )
        except UnreadableError as error:
            other = error.other_row
            beside = (
                ""
                if other is None
                else f', unlike "{cells.at(other)}" in {self.row_name(other % len(self))},'
            )
            raise InputError(f"{quote(error.row)}{beside} {error.problem}.") from None
        if numbers.assumed_row is not None:
            monitor.warn(
                "number_format",
                f"{quote(numbers.assumed_row)} was read as {numbers.values[numbers.assumed_row]:g}, and the "
                "other values likewise. If that is wrong, store them as numbers, not as text.",
            )
        if numbers.marked_row is not None:
            monitor.info(
                f"{quote(numbers.marked_row)} was read as {numbers.values[numbers.marked_row]:.12g}. Such "
                "marks beside a number were ignored."
            )
        if not signed:
            self.refuse_negatives(columns, numbers.values)
        return numbers.values

    def refuse_negatives(self, columns: Sequence[int], values: Floats, parameter: str = "") -> None:
        """`parameter` is the one that lists codes for no value, if these columns have one."""
        negative = np.flatnonzero(values < 0)
        if len(negative):
            raise InputError(
                f"{self._quote(columns, int(negative[0]))} is negative ({count(len(negative), 'value')} in "
                f"all). Correct it, or leave it blank{parameter and f' or enter it in {parameter}'} if it "
                "stands for no value."
            )

    def only(self, rows: Ints) -> Sheet:
        """The sheet of these rows."""

        def cells(column: int) -> Cells:
            whole = list(self.cells(column))
            return Cells([whole[row] for row in rows.tolist()])

        return replace(self, cells=cells, row_numbers=self.row_numbers[rows])

    def _quote(self, columns: Sequence[int], index: int) -> str:
        column, row = columns[index // len(self)], index % len(self)
        return f'{self.where(column, row)}: "{id_text(self.cells(column).at(row))[:60]}"'
