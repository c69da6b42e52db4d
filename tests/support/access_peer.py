"""Runs in the venv of the `access` package: prints its 2SFCA measures for the San Francisco tables."""

import json
import sys


def measures(areas_csv, costs_csv, sizes, catchment, sigmas):
    import pandas as pd
    from access import Access, weights

    areas = pd.read_csv(areas_csv, dtype={"NAME": str}).astype({"POP2000": float})
    costs = pd.read_csv(costs_csv, dtype={"DestinationName": str})
    model = Access(
        demand_df=areas,
        demand_index="NAME",
        demand_value="POP2000",
        supply_df=pd.DataFrame({"site": list(sizes), "size": list(sizes.values())}),
        supply_index="site",
        supply_value="size",
        cost_df=costs,
        cost_origin="DestinationName",
        cost_dest="name",
        cost_name="distance",
    )
    found = {"plain": model.two_stage_fca(name="plain", max_cost=catchment)}
    for sigma in sigmas:
        decay = weights.gaussian(sigma)
        found[sigma] = model.enhanced_two_stage_fca(name=f"g{sigma}", max_cost=catchment, weight_fn=decay)
    # The package leaves an area that reaches nothing blank.
    return {name: table.iloc[:, 0].fillna(0).to_dict() for name, table in found.items()}


if __name__ == "__main__":
    print(json.dumps(measures(**json.loads(sys.argv[1]))))
