"""The Devon case, as the parameters of a tool."""

from .data import real_data, real_layer

TODAY = "existing = 1"


def devon(**changes):
    return {
        "DEMAND": real_layer("devon", "areas"),
        "DEMAND_ID": "name",
        "POPULATION": "all_50_84",
        "SITES": real_layer("devon", "sites"),
        "SITE_ID": "name",
        "SITE_NAME": "name",
        "EXISTING": TODAY,
        "COST_SOURCE": 1,
        "MATRIX": str(real_data("devon/car_minutes.csv")),
        **changes,
    }
