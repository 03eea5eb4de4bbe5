"""The vertices of Shapely's geometries, and the coordinate systems of GeoPandas. The caller has imported those."""

import math
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError, warn
from ._numbers import Floats, Indices

_EARTH_RADIUS = 6_378_137
# Not the transverse and the oblique ones, which serve narrow zones.
_MERCATOR = re.compile(r'METHOD\["(Popular Visualisation Pseudo )?Mercator')


def geometries(points: Any) -> NDArray[np.object_] | None:
    """One geometry for each row, or None if these are not geometries."""
    import shapely

    if isinstance(points, shapely.Geometry):
        return np.array([points], dtype=object)
    if hasattr(type(points), "crs"):
        return np.asarray(getattr(points, "geometry", points), dtype=object)
    is_list = isinstance(points, list) or (getattr(points, "ndim", 0) == 1 and points.dtype == object)
    if is_list and isinstance(next((row for row in points if row is not None), None), shapely.Geometry):
        return np.fromiter(points, dtype=object)
    return None


def vertices(shapes: NDArray[np.object_], name: str, dimension: int | None) -> tuple[Floats, Indices]:
    """The vertices in their order, without the closing one of each ring, and the row of each."""
    import shapely

    if dimension not in (None, 2, 3):
        raise InputError(f"geometries have the dimension 2 or 3, not {dimension}")
    _refuse_rows(~shapely.is_geometry(shapes), name, "there is no geometry")
    _refuse_rows(shapely.is_empty(shapes), name, "the geometry is empty")
    if dimension is None and shapely.has_z(shapes).any():
        warn([f"{name}: the geometries' z is ignored; to use it, say dimension=3"])
    coordinates, owners = shapely.get_coordinates(shapes, include_z=dimension == 3, return_index=True)
    is_finite = np.isfinite(coordinates).all(axis=1)
    if not is_finite.all():
        raise InputError(f"{name}, row {owners[np.argmin(is_finite)]}: a coordinate is missing, infinite or NaN")
    closing = _closing_vertices(shapes)
    return np.delete(coordinates, closing, axis=0), np.delete(owners, closing).astype(np.int64)


def _refuse_rows(is_bad: NDArray[np.bool_], name: str, cause: str) -> None:
    if is_bad.any():
        raise InputError(f"{name}, row {np.argmax(is_bad)}: {cause}")


def _closing_vertices(shapes: NDArray[np.object_]) -> Indices:
    """The places, among all the coordinates, where a ring ends."""
    import shapely

    kind = shapely.GeometryType
    found = [np.empty(0, np.int64)]
    ends = np.cumsum(shapely.get_num_coordinates(shapes), dtype=np.int64)
    # Each round takes collections apart into their members, and polygons into their rings.
    while len(shapes):
        kinds = shapely.get_type_id(shapes)
        found.append(ends[(kinds == kind.LINEARRING) & ~shapely.is_empty(shapes)] - 1)
        has_rings = np.isin(kinds, (kind.POLYGON, kind.MULTIPOLYGON, kind.GEOMETRYCOLLECTION))
        shapes, ends, is_polygon = shapes[has_rings], ends[has_rings], kinds[has_rings] == kind.POLYGON
        rings, of_rings = shapely.get_rings(shapes[is_polygon], return_index=True)
        members, of_members = shapely.get_parts(shapes[~is_polygon], return_index=True)
        shapes = np.concatenate([rings, members])
        ends = np.concatenate([_ends(rings, of_rings, ends[is_polygon]), _ends(members, of_members, ends[~is_polygon])])
    return np.concatenate(found)


def _ends(parts: NDArray[np.object_], wholes: Indices, ends_of_wholes: Indices) -> Indices:
    """A part ends before its whole does by the size of the parts that follow it."""
    import shapely

    totals = np.cumsum(shapely.get_num_coordinates(parts), dtype=np.int64)
    last_parts = np.searchsorted(wholes, wholes, side="right") - 1
    return ends_of_wholes[wholes] - (totals[last_parts] - totals)


def apply_system(system: Any, coordinates: Floats, planar: bool) -> tuple[bool | None, str]:
    """Whether a pyproj CRS is geographic, and otherwise its unit. Angles are converted to degrees, in place."""
    if system is None:
        return None, ""
    axis = system.axis_info[0] if system.axis_info else None
    if system.is_geocentric and coordinates.shape[1] != 3 and not planar:
        raise InputError("the CRS is geocentric, which needs dimension=3")
    if not system.is_geographic:
        if not planar and _MERCATOR.search(system.to_wkt()):
            warn(["the CRS is Mercator's, whose distances are not the ground's; use to_crs(4326), or say planar=True"])
        return False, "" if axis is None else {"metre": "m"}.get(axis.unit_name, axis.unit_name)
    if planar:
        return False, ""
    if not math.isclose(system.ellipsoid.semi_major_metre, _EARTH_RADIUS, rel_tol=0.01):
        raise InputError("the CRS is not one of the Earth; to take its coordinates as they are, say planar=True")
    if axis is not None and not math.isclose(degrees := math.degrees(axis.unit_conversion_factor), 1):
        coordinates[:, :2] *= degrees
    return True, ""
