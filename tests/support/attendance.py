"""Generated attendance records."""

import numpy as np


def simulated_visits(rng, costs, sizes, decay, catchment=np.inf, habits=0.0, clients=60):
    """Visits by area and site under the Huff model.

    With `habits`, the clients of an area tend to go together: its shares are drawn around the
    model's, and two of its visits have this correlation.
    """
    pulls = (costs <= catchment) * sizes * np.maximum(costs, 1) ** -decay
    pulls = pulls + (pulls.sum(axis=1, keepdims=True) == 0)
    shares = pulls / pulls.sum(axis=1, keepdims=True)
    if habits:
        shares = np.array([rng.dirichlet(row * (1 / habits - 1)) for row in shares])
    return np.array(list(map(rng.multinomial, clients * (costs <= catchment).any(axis=1), shares)))
