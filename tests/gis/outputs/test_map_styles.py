from qgis.core import QgsExpression, QgsExpressionContextUtils, QgsRenderContext

from caresites.core.presenting import palette
from caresites.gis.outputs.styles.areas import style_access_change
from caresites.tests.support.cases import run_case
from caresites.tests.support.layers import records, run
from caresites.tests.support.plans import example_parameters


def colours(layer):
    """What each feature is drawn in: None if it is not drawn."""
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        symbols = renderer.symbolsForFeature(feature, context)
        drawn.append(symbols[0].color().name() if symbols else None)
    renderer.stopRender(context)
    return drawn


def test_an_area_that_loses_most_of_the_little_it_has_is_drawn_as_a_loser(tmp_path):
    areas = run_case("change_map_neutral", tmp_path).results["OUTPUT_AREAS"]
    style_access_change(areas)
    assert (
        dict(zip((row["area_id"] for row in records(areas)), colours(areas)))["edge"] == palette.LOSS_RAMP[-1]
    )


def test_only_each_areas_largest_flow_is_drawn_at_first():
    flows = run("locate", **example_parameters(FACILITIES=2), OUTPUT_FLOWS="memory:")["OUTPUT_FLOWS"]
    drawn = [
        (row["area_id"], row["site_id"]) for row, colour in zip(records(flows), colours(flows)) if colour
    ]
    assert drawn == list(zip("234567", "bbbcbc"))


def test_a_closed_site_is_named_on_the_map():
    parameters = example_parameters(FACILITIES=2, EXISTING="code < 'c'")
    closed = run("locate", **parameters, OUTPUT_CLOSED="memory:")["OUTPUT_CLOSED"]
    context = closed.createExpressionContext()
    context.setFeature(next(closed.getFeatures()))
    assert closed.labelsEnabled()
    assert QgsExpression(closed.labeling().settings().fieldName).evaluate(context) == "Clinic A (closes)"
