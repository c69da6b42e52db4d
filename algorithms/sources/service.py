"""The parameters of travel costs from a routing service."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterAuthConfig
from qgis.PyQt.QtCore import QStandardPaths

from ...core.base.errors import InputError
from ...core.base.notice import say
from ...core.travel.routing.contract import Travel
from ...core.travel.routing.services import SERVICES
from ...core.travel.routing.settings import ServiceSettings
from ...core.travel.routing.source import ServiceCosts
from ...gis.base.assets import tr
from ...gis.travel.routing.key import read_key
from ...gis.travel.routing.transport import QgisTransport
from .. import define
from ..define import Definition
from ..values import Values
from .travel import is_fastest, is_walking, speed_parameter


def definitions() -> list[Definition]:
    return [
        define.choice(
            "SERVICE",
            tr("Routing service"),
            tr(
                "The kind of server that is asked for trips. It receives the positions of the areas "
                "and sites. Google bills every pair, and its terms restrict storing its results and showing "
                "them on maps other than Google's."
            ),
            [tr("None chosen"), *(service.name for service in SERVICES)],
        ),
        define.text(
            "SERVICE_URL",
            tr("Address of the service"),
            tr("For example http://127.0.0.1:5000. Nothing is sent without an address. Put no key in it."),
        ),
        define.described(
            QgsProcessingParameterAuthConfig("SERVICE_AUTH", tr("Key for the service"), optional=True),
            tr(
                "An entry in QGIS's authentication manager. For openrouteservice and Google, make a Basic "
                "entry with any user name, and the key as its password."
            ),
        ),
        define.integer(
            "MAX_ELEMENTS",
            tr("Most pairs to ask the service for"),
            tr(
                "The cap on billable elements (one for each origin and destination pair), retries included. "
                "A run that needs more says how many, and sends nothing. With 0 you get only that estimate."
            ),
            10_000,
        ),
        *define.advanced(
            define.integer(
                "SERVICE_PAIRS",
                tr("Pairs in one request"),
                tr("The server's limit. Leave it empty for the service's usual one."),
                None,
                minimum=1,
                optional=True,
            ),
            define.number(
                "SERVICE_RATE",
                tr("Requests a minute"),
                tr("Leave it empty for the service's usual pace. 0 sends requests without a pause."),
                None,
                optional=True,
            ),
            define.number(
                "SERVICE_TOP_SPEED",
                tr("Top speed (km/h)"),
                tr(
                    "Pairs that are beyond the cut-off even in a straight line at this speed are not asked "
                    "for. Leave it empty for 140 km/h driving and 7 km/h walking."
                ),
                None,
                minimum=1,
                optional=True,
            ),
            define.switch(
                "SERVICE_RESUME",
                tr("Reuse the service's answers of the last 7 days"),
                tr(
                    "Lets an interrupted run go on where it stopped. Turn it off to ask afresh, as after a "
                    "change to the server's map. Google's answers are never kept."
                ),
                True,
            ),
        ),
    ]


def read(values: Values) -> ServiceCosts:
    """The source's `estimate` tells what a run would send, without sending anything."""
    settings = _settings(values)
    key = read_key(values.text("SERVICE_AUTH").strip(), settings.service.key_header)
    cache = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation)
    return ServiceCosts(
        settings,
        QgisTransport(settings.address, key),
        Path(cache) / "caresites" / "routing",
        values.switch("SERVICE_RESUME"),
    )


def _settings(values: Values) -> ServiceSettings:
    chosen = values.choice("SERVICE")
    if not chosen:
        raise InputError(
            say("Choose a service for {parameter}. Nothing was sent.", parameter=values.label("SERVICE"))
        )
    access_kmh = values.optional_number("ACCESS_SPEED")
    if access_kmh is None:
        access_kmh = values.number(speed_parameter(values))
    return ServiceSettings(
        service=SERVICES[chosen - 1],
        address=values.text("SERVICE_URL").strip().rstrip("/"),
        max_elements=values.integer("MAX_ELEMENTS"),
        travel=Travel(fastest=is_fastest(values), walking=is_walking(values)),
        max_snap_m=values.number("MAX_SNAP"),
        access_kmh=access_kmh,
        pairs_a_request=values.optional_integer("SERVICE_PAIRS"),
        requests_a_minute=values.optional_number("SERVICE_RATE"),
        top_kmh=values.optional_number("SERVICE_TOP_SPEED"),
        has_key=values.given("SERVICE_AUTH"),
    )
