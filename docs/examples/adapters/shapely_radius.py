"""Shapely's bounding radius, for `covrad stress --no-weights -- python3 shapely_radius.py`."""

import json
import sys

import shapely

points = shapely.MultiPoint(json.load(sys.stdin)["points"])
json.dump({"radius": float(shapely.minimum_bounding_radius(points))}, sys.stdout)
