from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsFields, QgsVectorLayer

from caresites.core.base.errors import Cancelled
from caresites.core.base.monitor import Monitor
from caresites.core.plans.study import Column
from caresites.gis.base import compat
from caresites.gis.base.table import FeatureRows, Table
from caresites.gis.outputs.writing.files import staged_files
from caresites.gis.outputs.writing.targets import Target
from caresites.tests.support.layers import records
from caresites.tests.support.monitors import Impatient

COPIES = 1_001  # more than one chunk
TABLE = Table(
    "costs",
    [
        Column("fid", "", ["007", 'say "é"', "a,b;c", "two\nlines", None, "-1.5"] * COPIES),
        Column("cost", "", np.tile([0.0, 12.0, 1234.0123456789, np.nan, np.inf, -2e-7], COPIES)),
        Column("whole", "", np.tile([0, 1, -2, 3, 4, 2**40], COPIES)),
        Column("flag", "", np.tile([True, False], 3 * COPIES)),
    ],
)


def written(table, path, monitor=None):
    with staged_files() as files:
        files.add_table(Target("OUTPUT", path, 'it\'s a "table"'), table, monitor or Monitor())
    return QgsVectorLayer(str(path))


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_a_table_reads_back_as_if_qgis_had_written_each_feature(tmp_path, suffix):
    blank = FeatureRows(QgsFields(), compat.WKB_NONE, TABLE.crs, [QgsFeature()] * len(TABLE))
    in_bulk = written(TABLE, tmp_path / f"bulk.{suffix}")
    one_by_one = written(replace(TABLE, rows=blank), tmp_path / f"features.{suffix}")
    assert in_bulk.featureCount() == len(TABLE)
    assert records(in_bulk) == records(one_by_one)
    assert records(in_bulk)[2]["cost"] == 1234.0123456789


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_a_cancelled_write_leaves_no_file(tmp_path, suffix):
    with pytest.raises(Cancelled):
        written(
            Table("long", [Column("cost", "", np.zeros(50_000))]), tmp_path / f"a.{suffix}", Impatient(0.6)
        )
    assert not list(tmp_path.iterdir())


def test_a_formula_that_many_rows_repeat_is_disarmed_and_counted_in_each(tmp_path):
    monitor = Monitor()
    layer = written(Table("costs", [Column("site", "", ["=1+1", "b"] * 300)]), tmp_path / "a.csv", monitor)
    assert [row["site"] for row in records(layer)] == ["'=1+1", "b"] * 300
    assert "300 values" in monitor.notices[0].message
