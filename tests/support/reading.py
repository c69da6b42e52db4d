"""Small layers, read as areas or sites."""

from caresites.gis.reading.areas_and_sites import read_areas, read_sites
from caresites.gis.reading.inputs import AreaInput, SiteInput
from caresites.gis.reading.snapshot import LayerSnapshot

from .layers import make_layer
from .monitors import Listener


def areas_of(layer, monitor=None, *, need=True, selection=None, **fields):
    spec = AreaInput(LayerSnapshot.of(layer, selection), **fields)
    return read_areas(spec, monitor or Listener(), need_positions=need)


def sites_of(layer, monitor=None, *, today=None, **fields):
    spec = SiteInput(LayerSnapshot.of(layer), existing_layer=today and LayerSnapshot.of(today), **fields)
    return read_sites(spec, monitor or Listener(), need_positions=True)


def shapes(kind, wkts, crs="EPSG:4326"):
    return make_layer(kind, [{"wkt": wkt, "people": 10} for wkt in wkts], crs, "blocks")


def points(**columns):
    rows = [dict(zip(columns, values)) for values in zip(*columns.values())]
    return make_layer(
        "Point", [{"wkt": f"POINT({n} 50)", **row} for n, row in enumerate(rows)], name="clinics"
    )
