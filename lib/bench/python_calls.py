"""Prints the median time of one use of the Python package, or of Shapely, on arrays that are ready.

python_calls.py center|shapely|solve REPEAT POINTS WEIGHTS
python_calls.py loop REPEAT COUNT K random|short
"""

import statistics
import sys
import timeit
from collections.abc import Callable

import covrad
import numpy as np
import shapely


def radius_of(result: covrad.Result, verified: bool = True) -> float:
    if (result.status, result.verified) != ("optimal", verified):
        sys.exit(f"unexpected: {result}")
    return result.radius


def prepared(call: str, arguments: list[str]) -> Callable[[], object]:
    if call == "loop":
        draws = np.random.default_rng(1)
        count, k = int(arguments[0]), int(arguments[1])
        cases = [(1000 * draws.random((20, 2)), 0.5 + 1.5 * draws.random(k)) for _ in range(count)]
        if arguments[2] == "short":
            cases = [(points, np.round(4 * weights) / 4) for points, weights in cases]
        return lambda: [radius_of(covrad.solve(points, weights)) for points, weights in cases]
    instance = covrad.read(arguments[0], weights_file=arguments[1])
    points, weights = np.array(instance.points), np.array(instance.weights)
    if call == "solve":
        return lambda: radius_of(covrad.solve(points, weights))
    if call == "center":
        return lambda: radius_of(covrad.center(points, verify=False), verified=False)
    geometry = shapely.multipoints(points)
    return lambda: shapely.minimum_bounding_radius(geometry)


if __name__ == "__main__":
    print(statistics.median(timeit.repeat(prepared(sys.argv[1], sys.argv[3:]), number=1, repeat=int(sys.argv[2]))))
