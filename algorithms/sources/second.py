"""The parameters of a second way of travelling, whose costs come from a table or from timetables."""

from __future__ import annotations

from ...core.base.errors import InputError
from ...core.base.notice import as_notice, say, tr
from ...core.constraints.declaration import Unit
from ...core.plans.modes import USUAL_NAMES, second_catchment
from ...gis.base import compat
from ...gis.travel.second_mode import SecondInput
from .. import define
from ..define import Definition
from ..values import Values
from . import table, timetable
from .travel import is_walking

SOURCES = ("TIMETABLE", "SECOND_MATRIX")
SETTINGS = {"SECOND_SHARE", "SECOND_CATCHMENT", "FIRST_NAME", "SECOND_NAME"}


def definitions(*, share: bool) -> list[Definition]:
    """`share` is for the models that can plan for both ways. The others only report the second."""
    matrix = define.layer(
        "SECOND_MATRIX",
        tr("Travel table of a second way of travelling"),
        tr("Such as by bus, in place of timetables. It is read like the first table, in the same unit."),
        [compat.ANY_TABLE],
        optional=True,
    )
    shares = define.expression(
        "SECOND_SHARE",
        tr("Share who travel the second way"),
        tr(
            'From 0 to 1, such as 0.2 or "no_car" / "households". The plan is then made for both ways. Empty '
            "plans for the first way, and still shows the second."
        ),
        "DEMAND",
    )
    return define.advanced(
        *timetable.definitions(),
        matrix,
        *[shares] * share,
        define.number(
            "SECOND_CATCHMENT",
            tr("Catchment of the second way"),
            tr("Empty is twice the catchment."),
            None,
            optional=True,
            unit=Unit.TRAVEL,
        ),
        define.text("FIRST_NAME", tr("Name of the first way"), tr('Empty is "car", or "walking" on foot.')),
        define.text("SECOND_NAME", tr("Name of the second way"), tr('Empty is "public transport".')),
    )


def is_given(values: Values) -> bool:
    return values.has("SECOND_MATRIX") and bool(values.given("SECOND_MATRIX") or timetable.paths(values))


def read(values: Values, *, from_table: bool) -> SecondInput | None:
    """`from_table` says that the first way's costs are, so that nothing tells how it travels."""
    if not is_given(values):
        if values.has("SECOND_SHARE") and values.given("SECOND_SHARE"):
            raise InputError(
                say(
                    "A share of clients travel a second way (SECOND_SHARE), but its trips are not given. "
                    "Choose timetables (TIMETABLE) or a travel table (SECOND_MATRIX), or clear the share."
                )
            )
        return None
    source = timetable.read(values)
    if source and values.given("SECOND_MATRIX"):
        raise InputError(
            say(
                "The second way of travelling has both timetables (TIMETABLE) and a travel table "
                "(SECOND_MATRIX). Clear one of them."
            )
        )
    first, second = (values.text(name).strip() for name in ("FIRST_NAME", "SECOND_NAME"))
    usual = say("walking") if is_walking(values) and not from_table else USUAL_NAMES[0]
    catchment = values.number("CATCHMENT")
    return SecondInput(
        source or table.read(values, "SECOND_MATRIX"),
        (as_notice(first or usual), as_notice(second or USUAL_NAMES[1])),
        second_catchment(values.optional_number("SECOND_CATCHMENT"), catchment),
        None if values.has("TRIP_CAP") and values.given("TRIP_CAP") else catchment,
    )
