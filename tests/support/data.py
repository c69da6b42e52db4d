"""The real data sets, which live outside the repository."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def data_folder():
    return Path(os.environ.get("CARESITES_DATA") or ROOT.parent / "shared" / "data")


def real_data(relative):
    """The path of a data file. Without it the test is skipped, or fails under CI."""
    path = data_folder() / relative
    if not path.exists():
        reason = f"{path} is missing; set CARESITES_DATA to the folder of real data"
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return path


def real_layer(region, layer):
    """The source string of a layer in a region's GeoPackage."""
    return f"{real_data(f'{region}/{region}.gpkg')}|layername={layer}"
