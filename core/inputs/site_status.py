"""Facility lists keep the sites that have closed, and those that are not built yet."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection
from datetime import date

import numpy as np

from ..base.arrays import Mask
from ..base.monitor import Monitor
from ..base.notice import Remedy, quoted, say
from .places import Places
from .row_filters import without
from .tables.sheet import Sheet, name_words

_WORKING = (
    r"(?:functional|functioning|operational|operating|operative|working|active|open|in use|in service"
    r"|fonctionnel\w*|operationnel\w*|operativ[oa]|funciona\w*|acti(?:f|vo|va)|ativ[oa]|aktiv|ouverte?"
    r"|abiert[oa]|abert[oa])"
)
_CLOSED = re.compile(
    rf"\b(?:(?:non|not|no|nao|nicht|in|un|no longer|not yet) ?{_WORKING}|closed|shut|disused|abandoned"
    r"|destroyed|demolished|defunct|dormant"
    r"|decommissioned|deregistered|terminated|suspended|ceased|out of (?:service|use)|fully damaged|fermee?"
    r"|detruite?|hors service"
    r"|cerrad[oa]|clausurad[oa]|de baja|baja$|fuera de (?:servicio|operacion)|fechad[oa]|desativad[oa]"
    r"|encerrad[oa]|geschlossen|gesloten|chius[oa])\b"
)
_NOT_YET = re.compile(
    r"\b(planned|pending|(under|en|em|in) constru\w+|not built|planifiee?|en projet|geplant|im bau)\b"
)
_OF_STATUS = re.compile(
    rf"\b(status|statut|estatus|estado|etat|state|stato|situa\w+|condition|operation\w*|f[ou]nction\w*"
    rf"|{_WORKING}|remarks?|notes?|comments?|name|nom|nombre)\b"
)
# Hours of opening, and the state of equipment, say nothing of the site itself.
_OF_OTHER = re.compile(
    r"\b(hours?|24|(mon|tues|wednes|thurs|fri|satur|sun)days?|weekends?|nights?|holidays?|water|power|fridge"
    r"|ambulance|road|lab)\b"
)
_ON_SOME_DAYS = re.compile(r"\bclosed (on|at|for|from|mon|tue|wed|thu|fri|sat|sun|week)")
_FLAG = r"(is |currently |facility )?{}( status| now| today| flag)?"
_CLOSING_DATE = re.compile(
    r"(clos\w+|end|fermeture|cierre) ?(date|year|on)|(date|year|fecha) (of |de )?(clos\w+|fermeture|cierre"
    r"|baja)"
)
_YES, _NO = (
    {"yes", "y", "true", "t", "1", "oui", "si", "sim", "ja"},
    {"no", "n", "false", "f", "0", "non", "nao", "nein"},
)


def report_closed(
    sheet: Sheet,
    sites: Places,
    as_open: Mask,
    in_play: Mask,
    heeded: Collection[int | None],
    monitor: Monitor,
) -> None:
    """`as_open` count as open today. In `heeded` columns, the planner has chosen the candidates."""
    for column, title in enumerate(sheet.header):
        words = _bare(" ".join(name_words(title)))
        tests = [] if _OF_OTHER.search(words) else _tests(words)
        if not tests:
            continue
        labels = sheet.labels(column, monitor)
        found = np.zeros(len(sheet), dtype=bool)
        for test, for_candidates in tests:
            marked = np.array([bool(test(_bare(each))) for each in labels.distinct])[labels.codes]
            found |= marked & (in_play if for_candidates and column not in heeded else as_open)
        if rows := np.flatnonzero(found).tolist():
            monitor.warn(
                "closed_sites",
                say(
                    'Layer "{layer}": {n} site seems closed or not working, since its field "{field}" says '
                    "{values}. It was counted like the others. Leave it out with the filter of sites "
                    "(SITES_FILTER).",
                    'Layer "{layer}": {n} sites seem closed or not working, since their field "{field}" '
                    "says {values}. They were counted like the others. Leave them out with the filter of "
                    "sites (SITES_FILTER).",
                    layer=sheet.name,
                    n=len(rows),
                    field=title,
                    values=quoted(list(dict.fromkeys(labels.distinct[labels.codes[row]] for row in rows)), 4),
                ).offering(
                    Remedy(say("Leave out the closed sites"), {"SITES_FILTER": without(sheet, column, rows)})
                ),
                sites.culprits(rows, say("Seems closed or not working")),
            )
            return


def _tests(title: str) -> list[tuple[Callable[[str], object], bool]]:
    """What marks a site in a field of this title, and whether that matters for a mere candidate too."""
    tests: list[tuple[Callable[[str], object], bool]] = []
    if _CLOSING_DATE.fullmatch(title):
        tests.append((_is_past, True))
    if re.fullmatch(_FLAG.format(_WORKING), title):
        tests.append((_NO.__contains__, False))
    elif _CLOSED.fullmatch(title.removeprefix("is ")):
        tests.append((_YES.__contains__, True))
    if _OF_STATUS.search(title):
        tests.append((lambda text: _CLOSED.search(text) and not _ON_SOME_DAYS.search(text), True))
        if not re.search(r"\b(name|nom|nombre)\b", title):
            tests.append((_NOT_YET.search, False))
        else:  # Baja California and Cerrado are places
            tests[-1] = (re.compile(r"\b(closed|fermee?|disused|defunct)$|^closed\b").search, True)
    return tests


def _bare(text: str) -> str:
    return " ".join(
        re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text.lower())))
    )


def _is_past(text: str) -> bool:
    year = re.search(r"(?<!\d)(?:19[5-9]|2\d\d)\d", text)
    return year is not None and int(year[0]) <= date.today().year
