"""SciPy's differential evolution over the center, for `covrad stress -- python3 scipy_heuristic.py`."""

import json
import sys
from collections.abc import Sequence

import numpy as np
from scipy.optimize import differential_evolution

instance = json.load(sys.stdin)
points = np.array(instance["points"], dtype=float)
weights = np.sort(instance["weights"] + [1] * (len(points) - len(instance["weights"])))


def cost(center: Sequence[float]) -> float:
    """Return the radius when the i-th nearest point takes the i-th smallest weight."""
    return float(np.max(np.sort(np.hypot(*(points - center).T)) / weights))


bounds = list(zip(points.min(axis=0), points.max(axis=0), strict=True))
best = differential_evolution(cost, bounds, tol=1e-10, seed=1)
json.dump({"center": best.x.tolist(), "radius": float(best.fun)}, sys.stdout)
