"""The public interface as plain data. It imports only QGIS and the API, so it can describe any release."""

import dataclasses
import inspect

from qgis.core import QgsApplication

from caresites import api

_OPTIONAL = 8  # the flag's value in every QGIS


def _parameter(definition):
    stored = definition.toVariantMap()
    default = definition.defaultValue()
    described = {
        "type": definition.type(),
        "optional": bool(int(stored["flags"]) & _OPTIONAL),
        "default": default if isinstance(default, (bool, int, float, str)) else None,
    }
    if definition.type() == "enum":
        described["options"] = definition.options()
    if definition.type() == "number":
        described["whole"] = int(stored["data_type"]) == 0
        described["range"] = [max(definition.minimum(), -1e15), min(definition.maximum(), 1e15)]
    if definition.isDestination():
        described["made_by_default"] = definition.createByDefault()
    return described


def describe_tools():
    return {
        tool.name(): {
            "parameters": {each.name(): _parameter(each) for each in tool.parameterDefinitions()},
            "outputs": {each.name(): each.type() for each in tool.outputDefinitions()},
        }
        for tool in QgsApplication.processingRegistry().providerById("caresites").algorithms()
    }


def describe_api():
    """Each function's arguments in order, with how they are passed and their defaults."""
    arguments = {
        name: [
            [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
            for each in inspect.signature(getattr(api, name)).parameters.values()
        ]
        for name in ("evaluate", "locate")
    }
    return {"names": api.__all__, "plan": [each.name for each in dataclasses.fields(api.Plan)], **arguments}
