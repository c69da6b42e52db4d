"""What can be told about the settings at once, while the planner types. A run checks everything again."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from qgis.core import QgsExpression, QgsMapLayer, QgsProject, QgsVectorLayer

from ...algorithms.define import Definition
from ...algorithms.inputs import read_site_input
from ...algorithms.plan_tool import PlanTool
from ...algorithms.sources import service
from ...algorithms.sources.choice import OFF_THE_ROAD, TABLE
from ...core.base.errors import CareSitesError
from ...core.base.monitor import Monitor
from ...core.base.notice import areas, clients, tr
from ...core.inputs.tables.codes import is_negative_code
from ...core.travel.roads.attributes import class_speeds
from ...gis.base import compat
from ...gis.base.table import FeatureRows
from ...gis.reading.areas_and_sites import read_sites
from ...gis.reading.expressions import matching
from ...gis.reading.snapshot import LayerSnapshot
from ..job import Job
from ..look import Tone
from ..names import qgis_name
from ..settings import Settings, in_form_words, named_parameters
from ..stamps import QUICK_FEATURES, keeps_to_its_row, stamp
from .guess import identifies
from .outline import CHANGE, change_definition, picks_sites
from .questions import Question

_MOST_SITES_TO_MATCH = 10_000
_MOST_REMEMBERED = 64
# QGIS adds up a field by itself, which takes about a second for this many.
_MOST_AREAS_TO_ADD = 1_000_000
_OF_TODAY = ("SITES_FILTER", "SITES", "EXISTING", "EXISTING_SITES", "SITE_NAME", "REPEATED_SITES")

T = TypeVar("T")


@dataclass(frozen=True)
class Remark:
    """A line under a field. `missing` marks a blank, which is no mistake until a plan is asked for."""

    text: str
    tone: Tone = Tone.MUTED
    missing: bool = False
    matches: int | None = None

    @property
    def blocks(self) -> bool:
        return self.tone is Tone.ERROR


class Checker:
    """Remembers what it found in a layer for as long as the layer is unchanged."""

    def __init__(self) -> None:
        self._known: dict[tuple[object, ...], Any] = {}

    def sites_today(self, settings: Settings, tool: PlanTool) -> int | None:
        """Counted as a run counts them. None if they are not given, or cannot be read."""
        given = {name: settings.parameters[name] for name in _OF_TODAY if name in settings.parameters}
        layers = [_layer_of(settings, name) for name in ("SITES", "EXISTING_SITES") if name in given]
        if "SITES" not in given or given.keys().isdisjoint({"EXISTING", "EXISTING_SITES"}) or None in layers:
            return None

        def counted() -> int | None:
            try:
                spec = read_site_input(Settings(settings.tool, given).values(tool))
                existing = read_sites(spec, Monitor(), need_positions=False).existing
            except CareSitesError:
                return None
            return None if existing is None else int(existing.sum())

        return self._remembered(tuple(given.items()), layers, counted)

    def _remembered(self, key: tuple[object, ...], layers: list[QgsVectorLayer], find: Callable[[], T]) -> T:
        states = [(stamp(layer), frozenset(layer.selectedFeatureIds())) for layer in layers]
        key = (*key, *states, repr(QgsProject.instance().customVariables()))
        if key not in self._known:
            if len(self._known) > _MOST_REMEMBERED:
                self._known.clear()
            self._known[key] = find()
        return cast(T, self._known[key])

    def remarks(self, settings: Settings, tool: PlanTool, shown: list[str]) -> dict[str, Remark]:
        found = {name: self._remark(tool.parameterDefinition(name), settings, tool) for name in shown}
        remarks = {name: remark for name, remark in found.items() if remark is not None}
        if "FACILITIES" in shown and "FACILITIES" not in remarks:
            remarks.update(_number_of_sites(settings, remarks))
        refusals = _refusals(settings, tool, shown)
        return {**refusals, **{n: r for n, r in remarks.items() if r.blocks or n not in refusals}}

    def _remark(self, definition: Definition, settings: Settings, tool: PlanTool) -> Remark | None:
        name, kind = definition.name(), definition.type()
        value = settings.parameters.get(name)
        if kind == "matrix":
            usual = Remark(tr('Blank is the default speed. "closed" leaves a class out.'))
            return _refusal(lambda: class_speeds(value or []), tool) or usual
        if value is None:
            return _blank(definition, settings)
        if kind == "number":
            return number_remark(definition, value)
        if kind in ("source", "raster"):
            return _layer(_layer_of(settings, name))
        if picks_sites(definition) and name != "EXISTING" and "EXISTING_SITES" in settings.parameters:
            return None  # it applies to both layers, which only a run puts together
        if any(map(settings.parameters.get, _READ_OTHERWISE.get(name, ()))):
            return None
        check = _matches if picks_sites(definition) else _FIELD_CHECKS.get(name)
        layer = None if check is None else _layer_of(settings, definition.dependsOnOtherParameters()[0])
        most = _MOST_AREAS_TO_ADD if check is _clients else QUICK_FEATURES
        if check is None or layer is None or not 0 < layer.featureCount() <= most:
            return None
        return self._remembered((name, value), [layer], lambda: check(layer, value))


def _layer_of(settings: Settings, name: str) -> QgsVectorLayer | None:
    return QgsProject.instance().mapLayer(settings.parameters.get(name, ""))


def _blank(definition: Definition, settings: Settings) -> Remark | None:
    source, name = settings.parameters.get("COST_SOURCE"), definition.name()
    if name in ("DEMAND_ID", "SITE_ID") and (source == TABLE or "SECOND_MATRIX" in settings.parameters):
        return Remark(
            tr("Choose the ids that the travel table uses, unless they are feature ids."), Tone.WARNING
        )
    if name == "PRIORITY_SCALE":
        return Remark(tr("Say which end of the field is deprived."), Tone.ERROR, True)
    needed = not definition.checkValueIsAcceptable(None) and compat.plain(definition.defaultValue()) is None
    instead = {"POPULATION": ("CLIENTS_FORMULA",), "NETWORK": OFF_THE_ROAD}.get(name)
    if instead is not None:
        needed = settings.parameters.keys().isdisjoint(instead)
    if name == "FACILITIES" and settings.tool == "locate":
        needed = settings.parameters.keys().isdisjoint({"BUDGET", "TARGET_COVERAGE"})
    if not needed and name != "MATRIX":
        return None
    if name == "NETWORK":
        return Remark(
            tr("Choose a road layer, or work out travel from a travel table or straight lines."),
            Tone.ERROR,
            True,
        )
    asks = {"source": tr("Choose a layer."), "field": tr("Choose a field.")}
    return Remark(asks.get(definition.type(), tr("Enter a number.")), Tone.ERROR, True)


def number_remark(definition: Definition, value: float) -> Remark | None:
    if math.isnan(value):
        return Remark(
            tr("Enter a number, written like {large} or {small}.", large=4000, small=2.5), Tone.ERROR
        )
    if definition.dataType() == compat.INTEGER and value != int(value):
        return Remark(tr("Enter a whole number."), Tone.ERROR)
    if value < definition.minimum():
        return Remark(tr("Enter {least} or more.", least=definition.minimum()), Tone.ERROR)
    if value > definition.maximum():
        return Remark(tr("Enter {most} or less.", most=definition.maximum()), Tone.ERROR)
    return None


def _layer(layer: QgsMapLayer | None) -> Remark | None:
    if layer is None or not layer.isValid():
        return Remark(tr("This layer's data cannot be found. Repair it, or choose another."), Tone.ERROR)
    if not isinstance(layer, QgsVectorLayer):
        return None
    if layer.featureCount() == 0:
        return Remark(tr("This layer is empty. Check its filter, or choose another."), Tone.ERROR)
    if layer.isSpatial() and not layer.crs().isValid():
        return Remark(tr("This layer has no CRS. Set one in its properties."), Tone.WARNING)
    if layer.subsetString():
        return Remark(tr("Its filter leaves {n} row.", "Its filter leaves {n} rows.", n=layer.featureCount()))
    return None


def _clients(layer: QgsVectorLayer, field: str) -> Remark | None:
    """`field` may be a formula, of which only a run names the faults."""
    is_field = field in layer.fields().names()
    if is_field and not layer.fields().field(field).isNumeric():
        return Remark(tr("This field holds text, which will be read as numbers."))
    kinds = [qgis_name(f"Qgis.Aggregate.{each}", f"QgsAggregateCalculator.{each}") for each in ("Sum", "Min")]
    if None in kinds or not (is_field or _is_plain(field, layer)):
        return None
    total, least = (compat.plain(layer.aggregate(kind, field)[0]) or 0 for kind in kinds)
    if not is_field and (least < 0 or not total > 0):
        return None
    if is_negative_code(least):
        return Remark(tr("This field holds codes for no value, which will count as zero."))
    if least < 0:
        return Remark(tr("This field holds negative numbers. Correct them, or choose another."), Tone.ERROR)
    if not total > 0:
        return Remark(tr("Every value is zero or blank. Choose another field."), Tone.ERROR)
    return Remark(tr("{clients} in {areas}", clients=clients(total), areas=areas(layer.featureCount())))


def _is_plain(formula: str, layer: QgsVectorLayer) -> bool:
    """Whether QGIS adds it up as a run does: over numeric fields with no codes for no value in them."""
    names, fields = QgsExpression(formula).referencedColumns(), layer.fields()
    found = [fields.lookupField(name) for name in names]
    return keeps_to_its_row(formula) and all(
        at >= 0 and fields.at(at).isNumeric() and (compat.plain(layer.minimumValue(at)) or 0) >= 0
        for at in found
    )


def _ids(layer: QgsVectorLayer, field: str) -> Remark | None:
    if identifies(layer, field):
        return None
    return Remark(tr("Some values are blank or repeated. Choose another field, or none."), Tone.ERROR)


_FIELD_CHECKS = {"POPULATION": _clients, "CLIENTS_FORMULA": _clients, "DEMAND_ID": _ids, "SITE_ID": _ids}
# With any of these the run reads a field otherwise than the layer shows it, and checks it by itself.
_READ_OTHERWISE = {
    "POPULATION": ("DEMAND_FILTER", "NO_DATA", "CLIENTS_FORMULA"),
    "CLIENTS_FORMULA": ("DEMAND_FILTER", "NO_DATA"),
    "DEMAND_ID": ("DEMAND_FILTER", "REPEATED_AREAS"),
    "SITE_ID": ("SITES_FILTER",),
}


def _matches(layer: QgsVectorLayer, text: str) -> Remark | None:
    if layer.featureCount() > _MOST_SITES_TO_MATCH or "@site_id" in text:  # ids are known only in a run
        return None
    rows = FeatureRows(layer.fields(), layer.wkbType(), layer.crs(), list(layer.getFeatures()))
    ids = [str(feature.id()) for feature in rows.features]
    try:
        found = int(matching(text, tr("these sites"), LayerSnapshot.of(layer), rows, ids, Monitor()).sum())
    except CareSitesError as error:
        # It may name a field that only the layer of today's sites has, so the run decides.
        return Remark(str(error), Tone.WARNING)
    if not found:
        return Remark(tr("This matches no site."), Tone.WARNING, matches=0)
    return Remark(
        tr("{found:count} of {n} site", "{found:count} of {n} sites", found=found, n=len(ids)), matches=found
    )


def _site_count(settings: Settings) -> int | None:
    layers = [_layer_of(settings, name) for name in ("SITES", "EXISTING_SITES")]
    sizes = [layer.featureCount() for layer in layers if layer is not None]
    return None if layers[0] is None or min(sizes) < 0 else int(sum(sizes)) + len(settings.trial_sites)


def _number_of_sites(settings: Settings, remarks: dict[str, Remark]) -> dict[str, Remark]:
    sites, wanted = _site_count(settings), settings.parameters.get("FACILITIES")
    if wanted is None or sites is None:
        return {}
    if wanted > sites:
        text = tr(
            "There is only {n} site to choose from.", "There are only {n} sites to choose from.", n=sites
        )
        return {"FACILITIES": Remark(text, Tone.ERROR)}
    required = (remarks["REQUIRED"].matches or 0) if "REQUIRED" in remarks else 0
    if wanted < required - len(settings.ruled_out):
        text = tr("Enter {n} or more, since the sites that must be open count too.", n=required)
        return {"FACILITIES": Remark(text, Tone.ERROR)}
    return {}


def rule_remarks(settings: Settings, added: list[str]) -> dict[str, Remark]:
    """A rule that is left blank, or that lost its sites with their layer, must not lapse in silence."""
    blank = Remark(tr("Fill this in, or remove the rule."), Tone.ERROR, True)
    return {name: blank for name in added if name not in settings.parameters}


def job_remarks(
    settings: Settings, tool: PlanTool, question: Question, job: Job, change: float | None
) -> dict[str, Remark]:
    if not job.changes_today:
        return {}
    if tool.parameterDefinition("MAX_CLOSURES") is None or "FACILITIES" in question.ignored:
        text = tr("This aim chooses all its sites anew. Plan from scratch, or choose another aim.")
        return {CHANGE: Remark(text, Tone.ERROR)}
    remarks, today = {}, settings.sites_today
    if not today:
        text = tr("Say which sites are open today, or plan from scratch.")
        if today is None and "EXISTING" in settings.parameters:
            text = tr("The sites open today cannot be read with this. Correct it.")
        remarks["EXISTING"] = Remark(text, Tone.ERROR, "EXISTING" not in settings.parameters)
    if change is None:
        return {**remarks, CHANGE: Remark(tr("Enter a number."), Tone.ERROR, True)}
    remark = number_remark(change_definition(), change) or _beyond_the_sites(settings, job, change)
    return remarks if remark is None else {**remarks, CHANGE: remark}


def _beyond_the_sites(settings: Settings, job: Job, change: float) -> Remark | None:
    today, sites = settings.sites_today, _site_count(settings)
    if not today:
        return None
    if job is Job.CLOSE:
        text = tr(
            "Today's only site must stay open.", "At least one of today's {n} sites must stay open.", n=today
        )
        return Remark(text, Tone.ERROR) if change >= today else None
    if sites == today:
        text = tr(
            "Every site is open today. Choose a layer with candidates, or have some suggested, in step 2."
        )
        return Remark(text, Tone.ERROR)
    if job is Job.ADD and sites is not None and change > sites - today:
        text = tr("Only {n} site can be added.", "Only {n} sites can be added.", n=sites - today)
        return Remark(text, Tone.ERROR)
    return None


def _refusals(settings: Settings, tool: PlanTool, shown: list[str]) -> dict[str, Remark]:
    """The model's and the service's own objections, under the first field that each names."""
    readers: list[Callable[[Any], object]] = [tool.read_model]
    if settings.uses_service:
        readers.append(service.read)
    # Reading a key would ask for the master password.
    values = settings.with_parameters(SERVICE_AUTH=None).values(tool)
    found = {}
    for read in readers:
        try:
            read(values)
        except CareSitesError as error:
            for name in [name for name in named_parameters(error.notice, tool.name()) if name in shown][:1]:
                blank = name not in settings.parameters or (name == "SERVICE" and not values.choice(name))
                found[name] = Remark(in_form_words(error.notice, tool.name()), Tone.ERROR, blank)
    return found


def _refusal(attempt: Callable[[], object], tool: PlanTool) -> Remark | None:
    try:
        attempt()
    except CareSitesError as error:
        return Remark(in_form_words(error.notice, tool.name()), Tone.ERROR)
    return None
