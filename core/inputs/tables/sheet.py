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
from ...base.notice import Notice, Remedy, Words, quoted, say, sentences, tr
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


def name_words(name: str) -> list[str]:
    """The words and numbers of a column's name, as in "closedDate" or "_gps_latitude"."""
    return re.findall(
        r"[^\W\d_]+|\d+",
        re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", id_text(name)).casefold(),
    )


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
    that QGIS shows for the columns of a file that it misreads. `no_data` are the codes for no value that
    the user named, and `kept_by` is the filter that chose the rows.
    """

    name: str
    header: tuple[str, ...]
    cells: Callable[[int], Cells]
    row_numbers: Ints
    row_word: str = "row"
    usual_decimal: str = ""
    aliases: tuple[str, ...] = ()
    no_data: tuple[float, ...] | None = None
    kept_by: str = ""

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
                        say(
                            'Layer "{layer}" has {count} fields called "{field}". Rename all but one.',
                            layer=self.name,
                            count=len(found),
                            field=name,
                        )
                    )
                if found:
                    return found[0]
        return None

    def shortened(self, name: str) -> list[int]:
        """The columns that may be this one in a shapefile, such as Destinatio and Destinat_1."""
        titles, short = [title.lower() for title in self.header], name[:SHAPEFILE_NAME_LENGTH].lower()
        if (
            len(name) <= SHAPEFILE_NAME_LENGTH
            or short not in titles
            or name_key(name) in map(name_key, titles)
        ):
            return []
        numbered = re.compile(rf"{re.escape(short[:-2])}(_\d|\d\d)")
        return [index for index, title in enumerate(titles) if title == short or numbered.fullmatch(title)]

    def column(self, name: str, parameter: str) -> int:
        """The column that the user chose with `parameter`, or an error that lists the fields."""
        index, short = self.find(name), [self.header[each] for each in self.shortened(name)]
        if len(short) > 1:
            raise InputError(
                say(
                    'Layer "{layer}" has shortened field names, and "{field}" may be any of {fields}. Set '
                    "{parameter} to the right one.",
                    layer=self.name,
                    field=name,
                    fields=quoted(short),
                    parameter=parameter,
                ).offering(*(Remedy(say('Use "{field}"', field=each), {parameter: each}) for each in short))
            )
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
                say(
                    'Set {parameter} to one of the fields of layer "{layer}": {fields}.',
                    parameter=parameter,
                    layer=self.name,
                    fields=quoted(self.header, 12),
                )
            )
        return index

    def row_name(self, row: int) -> Notice:
        number = str(self.row_numbers[row])
        names = {
            "feature": say("feature {number}", number=number),
            "line": say("line {number}", number=number),
        }
        return names.get(self.row_word) or say("row {number}", number=number)

    def subject(self, column: int) -> Notice:
        return say('Layer "{layer}", field "{field}"', layer=self.name, field=self.header[column])

    def where(self, column: int, row: int) -> Notice:
        return say("{field}, {row}", field=self.subject(column), row=self.row_name(row))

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

    def unique_ids(self, column: int, parameter: str, advice: Notice | None = None) -> tuple[str, ...]:
        """`advice` is a further remedy for a duplicate."""
        ids = self.texts(column)
        remedy = say("Give each row its own id, or set {parameter} to another field.", parameter=parameter)
        if "" in ids:
            fault = say(
                "{place}: the id is blank ({n} row in all).",
                "{place}: the id is blank ({n} rows in all).",
                place=self.where(column, ids.index("")),
                n=ids.count(""),
            )
            raise InputError(sentences(fault, remedy))
        first_rows: dict[str, int] = {}
        for row, text in enumerate(ids):
            if first_rows.setdefault(text, row) != row:
                fault = say(
                    '{place}: the id "{id}" is a duplicate of the one in {row} ({n} repeat in all).',
                    '{place}: the id "{id}" is a duplicate of the one in {row} ({n} repeats in all).',
                    place=self.where(column, row),
                    id=text,
                    row=self.row_name(first_rows[text]),
                    n=len(ids) - len(set(ids)),
                )
                raise InputError(
                    sentences(fault, remedy, advice).offering(*(advice.remedies if advice else ()))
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
                say(
                    "{place}: the value is infinite. Correct it, or leave it blank.",
                    place=self.where(column, infinite[0]),
                )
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
        quote = partial(self.quote, columns)
        try:
            numbers = parse_numbers(
                cells, monitor, counts=counts, usual_decimal=self.usual_decimal, marks=marks
            )
        except UnreadableError as error:
            cell, other = quote(error.row), error.other_row
            if other is not None:
                notice = say(
                    '{cell}, unlike "{other}" in {row}, uses another decimal mark. Write the whole field '
                    "with a decimal point or with a decimal comma.",
                    cell=cell,
                    other=str(cells.at(other)),
                    row=self.row_name(other % len(self)),
                )
            elif error.mark:
                notice = say(
                    '{cell} is ambiguous: the "{mark}" may mark thousands or decimals. Remove the thousands '
                    "marks from the field, or add a 0 after the decimals of this value.",
                    cell=cell,
                    mark=error.mark,
                )
            else:
                notice = say("{cell} is not a number. Correct it, or leave it blank.", cell=cell)
            raise InputError(notice) from None
        if (row := numbers.assumed_row) is not None:
            monitor.warn(
                "number_format",
                say(
                    "{cell} was read as {value:.12g}, and the other values likewise. If that is wrong, "
                    "store them as numbers, not as text.",
                    cell=quote(row),
                    value=numbers.values[row],
                ),
            )
        if (row := numbers.marked_row) is not None:
            monitor.info(
                tr(
                    "{cell} was read as {value:.12g}. Such marks beside a number were ignored.",
                    cell=quote(row),
                    value=numbers.values[row],
                )
            )
        if not signed:
            self.refuse_negatives(columns, numbers.values)
        return numbers.values

    def refuse_negatives(self, columns: Sequence[int], values: Floats, parameter: str = "") -> None:
        """`parameter` is the one that lists codes for no value, if these columns have one."""
        negative = np.flatnonzero(values < 0)
        if len(negative):
            fault = say(
                "{cell} is negative ({n} value in all).",
                "{cell} is negative ({n} values in all).",
                cell=self.quote(columns, int(negative[0])),
                n=len(negative),
            )
            if not parameter:
                raise InputError(
                    sentences(fault, say("Correct it, or leave it blank if it stands for no value."))
                )
            remedy = say(
                "Correct it, or leave it blank or enter it in {parameter} if it stands for no value.",
                parameter=parameter,
            )
            raise InputError(sentences(fault, remedy))

    def only(self, rows: Ints) -> Sheet:
        """The sheet of these rows."""

        def cells(column: int) -> Cells:
            whole = list(self.cells(column))
            return Cells([whole[row] for row in rows.tolist()])

        return replace(self, cells=cells, row_numbers=self.row_numbers[rows])

    def quote(self, columns: Sequence[int], index: int) -> Notice:
        """One of the cells of these columns, which count one below the other."""
        column, row = columns[index // len(self)], index % len(self)
        return say(
            '{place}: "{text}"', place=self.where(column, row), text=id_text(self.cells(column).at(row))[:60]
        )
