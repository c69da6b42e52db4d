"""Record the settings of a run, so that a report or a copied command can repeat it."""

from __future__ import annotations

import os
from dataclasses import replace

from ..core.base.notice import ENGLISH, Notice, looked_up, say, speaking
from ..core.presenting.recipe import Recipe, RecipeSetting
from ..gis.reading.snapshot import LayerSnapshot, Selection
from .define import Definition
from .rasters import read_raster
from .sources import choice, timetable
from .sources.choice import irrelevant, unused_parameters
from .values import Values


def record(values: Values) -> Recipe:
    """Every input that affects the result, defaults included, so that later defaults change nothing."""
    tool = values.tool
    unused = {*unused_parameters(values), *_absent_fields(values)}
    settings, caveats = [], []
    with speaking(ENGLISH):  # A paper may be in another language than the tool's own labels.
        worded = (*tool.createInstance().definitions(), *choice.definitions(with_service=True))
    english = {each.name(): each for each in worded}
    for own in tool.parameterDefinitions():
        name = own.name()
        definition = english.get(name, own)
        unset = not values.given(name) and own.defaultValue() in (None, "")
        if own.isDestination() or name in unused or unset:
            continue
        if definition.type() == "source":
            layer = values.layer(name)
            source = _source(layer)
            shown = source if source == layer.name else f"{layer.name} ({source})"
            settings.append(RecipeSetting(name, looked_up(definition.description()), source, shown))
            caveats += _caveats(layer)
        elif definition.type() == "raster":
            raster = read_raster(values, name)
            is_file = os.path.exists(raster.path)
            source = raster.path if is_file else raster.name
            shown = f"{raster.name} ({source})" if is_file else source
            settings.append(RecipeSetting(name, looked_up(definition.description()), source, shown))
            caveats += [] if is_file else [_not_a_file(raster.name)]
        else:
            settings.append(_setting(values, definition))
            if definition.type() == "matrix" and any("," in cell for cell in settings[-1].value):
                caveats.append(
                    say("{parameter} holds a comma, so only the Python call repeats it.", parameter=name)
                )
    idle = _without_a_say(values)
    settings = [replace(each, shown="") if each.name in idle else each for each in settings]
    outputs = [
        each.name()
        for each in tool.destinationParameterDefinitions()
        if each.type() == "sink" and each.createByDefault()
    ]
    return Recipe(f"caresites:{tool.name()}", tuple(settings), tuple(outputs), tuple(caveats))


def _without_a_say(values: Values) -> set[str]:
    """Settings that other choices overrule."""
    names = irrelevant(values)
    if values.has("CLIENTS_FORMULA") and values.given("CLIENTS_FORMULA"):
        names.add("POPULATION")
    return names


def _absent_fields(values: Values) -> set[str]:
    """Those left at a default that their layer does not have. To name them would say that they were read."""
    names, idle = set(), {*unused_parameters(values), *irrelevant(values)}
    for each in values.tool.parameterDefinitions():
        name, default = each.name(), each.defaultValue()
        if each.type() == "field" and default and name not in idle and values.text(name) == default:
            parent = each.parentLayerParameterName()
            if not values.given(parent) or values.layer(parent).fields.lookupField(default) < 0:
                names.add(name)
    return names


def _setting(values: Values, definition: Definition) -> RecipeSetting:
    name, label, kind = definition.name(), looked_up(definition.description()), definition.type()
    if kind == "enum" and name != "LANGUAGE":
        return RecipeSetting(
            name, label, values.choice(name), looked_up(definition.options()[values.choice(name)])
        )
    if kind == "boolean":
        return RecipeSetting(
            name, label, values.switch(name), say("Yes") if values.switch(name) else say("No")
        )
    if kind in ("number", "distance"):
        number = values.number(name)
        shown = say("{number:digits10}", number=number)
        return RecipeSetting(name, label, int(number) if number.is_integer() else number, shown)
    if kind == "matrix":
        cells = ["" if cell is None else str(cell) for cell in values.cells(name)]
        return RecipeSetting(name, label, cells, ", ".join(cells))
    text = {"TIMETABLE": timetable.paths_text, "DEPARTURE": timetable.departure_text}.get(name)
    value = text(values) if text else values.text(name)
    return RecipeSetting(name, label, value, value)


def _source(layer: LayerSnapshot) -> str:
    """Only a local file is spelt out, since the address of a database or a service may hold a password."""
    if not _is_local_file(layer):
        return layer.name
    return layer.uri if layer.provider == "ogr" else f"{layer.provider}://{layer.uri}"


def _is_local_file(layer: LayerSnapshot) -> bool:
    return os.path.exists(layer.path)


def _caveats(layer: LayerSnapshot) -> list[Notice]:
    it = {"layer": layer.name}
    found = {
        say(
            '"{layer}" is a temporary layer. Save it to a file to repeat the run elsewhere.', **it
        ): layer.provider == "memory",
        say(
            'Only some features of "{layer}" were used. Export them to repeat the run.', **it
        ): layer.selection != Selection(),
        _not_a_file(layer.name): layer.provider != "memory" and not _is_local_file(layer),
        say(
            '"{layer}" has joined or virtual fields. Export it to repeat the run.', **it
        ): layer.has_extra_fields,
        say(
            'The CRS of "{layer}" was set in QGIS. Export it to repeat the run.', **it
        ): layer.has_assigned_crs,
        say('"{layer}" had unsaved edits. Save them to repeat the run.', **it): layer.has_edits,
    }
    return [caveat for caveat, applies in found.items() if applies]


def _not_a_file(layer: str) -> Notice:
    return say(
        '"{layer}" is not a local file, so only its name is given. Load it under that name to repeat the '
        "run.",
        layer=layer,
    )
