"""Geometries, degrees and demands."""

import json
from fractions import Fraction

import covrad
import numpy as np
import pytest

shapely = pytest.importorskip("shapely")

CITIES = [[24.94, 60.17], [18.07, 59.33], [24.75, 59.44]]
WORLD = [[-74.0, 40.7], [-58.4, -34.6], [2.35, 48.86], [-122.4, 37.8]]
SHAPES = [
    "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))",
    "POINT (-1 2)",
    "GEOMETRYCOLLECTION (LINESTRING (1 1, 2 3), MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((3 3, 4 3, 3 4, 3 3))), "
    "POLYGON EMPTY, GEOMETRYCOLLECTION (POLYGON ((5 5, 6 5, 5 6, 5 5)), MULTIPOINT (7 7, 8 8)))",
]


def test_geometries_give_the_vertices_that_the_reader_does() -> None:
    table = "wkt,speed\n" + "".join(f'"{shape}",{speed}\n' for speed, shape in enumerate(SHAPES, 1))
    from_file = covrad.center(covrad.read(table.encode(), weight_column="speed", planar=True))
    result = covrad.center(shapely.from_wkt(SHAPES), [1, 2, 3])
    assert len(result.points) == 20
    assert (result.points.tolist(), result.weights.tolist()) == (from_file.points.tolist(), from_file.weights.tolist())
    assert result.exact == from_file.exact
    assert covrad.center(shapely.box(0, 0, 6, 8)).radius == 5
    with pytest.warns(covrad.InputWarning, match="single vertices"):
        covrad.solve(shapely.box(0, 0, 6, 8), [2])


def test_heights_and_missing_geometries() -> None:
    line = shapely.LineString([(0, 0, 0), (0, 6, 8)])
    assert covrad.center(line, dimension=3).radius == 5
    with pytest.warns(covrad.InputWarning, match="dimension=3"):
        assert covrad.center(line).radius == 3
    for bad in (None, shapely.Polygon(), shapely.Point(0, np.inf)):
        with pytest.raises(covrad.InputError, match="row 1: "):
            covrad.center([shapely.box(0, 0, 1, 1), bad])


def test_degrees_are_projected_as_those_of_a_file() -> None:
    instance = covrad.read(json.dumps({"type": "MultiPoint", "coordinates": CITIES}).encode())
    result = covrad.solve(CITIES, [2], lonlat=True)
    assert result.exact == covrad.solve(instance, [2]).exact == covrad.solve(instance.points, [2]).exact
    assert result.geodesic_radius == pytest.approx(result.radius, rel=1e-3)
    assert result.points.tolist() == CITIES
    assert json.loads(result.to_geojson())["features"][-1]["geometry"]["coordinates"] == pytest.approx(
        result.center_lonlat
    )
    with pytest.raises(covrad.InputError, match="^points: row 1: .*latitude"):
        covrad.solve([[0, 0], [0, 91]], lonlat=True)


def test_geodesic() -> None:
    # A quarter of the equator.
    result = covrad.center([[0, 0], [90, 0]], lonlat=True, geodesic=True)
    assert (result.geodesic_status, result.verified) == ("optimal", True)
    assert result.geodesic_radius == pytest.approx(6378137 * np.pi / 4, abs=0.2)
    assert result.center_lonlat == pytest.approx([45, 0], abs=1e-5)

    with pytest.raises(covrad.InputError, match="geodesic=True"):
        covrad.solve(WORLD, [2], lonlat=True)
    result = covrad.solve(WORLD, [2], lonlat=True, geodesic=True)
    assert covrad.verify(result.certificate, WORLD, [2], lonlat=True, geodesic=True, origin=result.origin)
    instance = covrad.read(json.dumps({"points": WORLD}).encode(), lonlat=True, geodesic=True)
    assert covrad.solve(instance.points, [2]).exact == result.exact
    with pytest.raises(covrad.InputError, match="^geodesic=True is for the metric l2"):
        covrad.solve(instance, metric="l1")
    with pytest.raises(covrad.InputError, match="origin="):
        covrad.decide(WORLD, [2], 1e7, lonlat=True, geodesic=True)


def test_a_geographic_crs_is_honoured() -> None:
    geopandas = pytest.importorskip("geopandas")
    frame = geopandas.GeoDataFrame({"people": [6, 9, 4]}, geometry=shapely.points(CITIES), crs=4326)
    expected = covrad.center(CITIES, [6, 9, 4], lonlat=True, multiply=True).radius
    assert covrad.center(frame, weight_column="people", multiply=True).radius == expected
    assert covrad.center(frame.geometry, frame.people, multiply=True).radius == expected
    assert covrad.center(frame.geometry.array, frame.people, multiply=True).radius == expected
    in_grads = geopandas.GeoSeries(shapely.points(np.array(CITIES) / 0.9), crs=4807)
    assert covrad.center(in_grads, [6, 9, 4], multiply=True).radius == pytest.approx(expected)
    assert covrad.center(frame, planar=True).radius == covrad.center(CITIES).radius
    assert covrad.center(frame.to_crs(3035)).origin is None


def test_demands_multiply_exactly() -> None:
    result = covrad.center([[0, 0], [10, 0]], [9000, 1000], multiply=True)
    assert (result.radius, result.center.tolist(), result.weights.tolist()) == (9000, [1, 0], [9000, 1000])
    result = covrad.solve([[0, 0], [4, 0], [10, 0]], [30], multiply=True, default_weight=3)
    assert result.exact.radius_squared == Fraction(180, 11) ** 2 and result.assignment == {1: Fraction(30)}
    assert result.weights.tolist() == [3, 30, 3]
    instance = covrad.read(b'{"points": [[0, 0], [10, 0]], "weights": [9, 1]}')
    assert (covrad.center(instance).radius, covrad.center(instance, multiply=True).radius) == (1, 9)


@pytest.mark.filterwarnings("ignore:points of weight 0")
def test_indices_count_the_points_of_no_demand() -> None:
    points, demands = [[500, 500], [0, 0], [10, 0]], [0, 9, 1]
    with pytest.warns(covrad.InputWarning, match="row 0"):
        result = covrad.center(points, demands, multiply=True)
    assert (result.radius, result.determinators.tolist(), result.weights.tolist()) == (9, [1, 2], demands)
    assert covrad.verify(result.certificate, points, demands, multiply=True)
    for assignment in (result.weights, result.assignment):
        report = covrad.audit(
            points, demands, multiply=True, fixed_weights=True, radius=9, center=[0, 0], assignment=assignment
        )
        assert (report.verdict, report.findings[0].points) == ("infeasible", (2,))
        assert "points[2]" in report.findings[0].message
    assert covrad.center([[170, 0], *CITIES], [0, 1, 1, 1], multiply=True, lonlat=True).determinators.tolist() == [1, 2]


@pytest.mark.filterwarnings("ignore:points of weight 0")
@pytest.mark.parametrize(
    ("distance", "radius"),
    [('"metric": "l1"', 7), ('"metric": "linf"', 4), ('"ball": [[2,0], [0,2], [-2,0], [0,-2]]', 3.5)],
)
def test_a_file_keeps_its_distance_when_points_are_left_out(distance: str, radius: float) -> None:
    instance = covrad.read(f'{{"points": [[50, 50], [0, 0], [6, 8]], {distance}}}'.encode())
    assert covrad.center(instance, [0, 1, 1], multiply=True).radius == radius


def test_messages_name_the_row_of_a_geometry_and_not_its_vertex() -> None:
    shapes = [shapely.box(0, 0, 1, 1), shapely.Point(9, 99)]
    with pytest.raises(covrad.InputError, match="weights, row 1: 0 is not positive"):
        covrad.center(shapes, [1, 0])
    with pytest.warns(covrad.InputWarning, match="the first in row 1$"):
        covrad.center(shapes, [1, 0], multiply=True)
    with pytest.raises(covrad.InputError, match="row 1: .*latitude"):
        covrad.center(shapes, lonlat=True)


def test_a_crs_that_would_mislead() -> None:
    geopandas = pytest.importorskip("geopandas")
    line = shapely.points([[0, 0], [6, 8]])
    for crs, cause in (("ESRI:104905", "not one of the Earth"), (4978, "geocentric")):
        with pytest.raises(covrad.InputError, match=cause):
            covrad.center(geopandas.GeoSeries(line, crs=crs))
    for code in (3857, 3395):
        with pytest.warns(covrad.InputWarning, match="Mercator"):
            covrad.center(geopandas.GeoSeries(line, crs=code))
    assert covrad.center(geopandas.GeoSeries(line, crs=32635)).radius == 5
    for crs in ("ESRI:104905", 4978, 3857, 4807):
        assert covrad.center(geopandas.GeoSeries(line, crs=crs), planar=True).radius == 5


def test_a_claimed_center_in_degrees_gets_a_warning() -> None:
    best = covrad.center(CITIES, lonlat=True)
    assert covrad.audit(CITIES, lonlat=True, center=best.center)
    with pytest.warns(covrad.InputWarning, match="seems to be in degrees"):
        assert not covrad.audit(CITIES, lonlat=True, center=best.center_lonlat)


def test_a_place_may_be_a_shapely_point() -> None:
    place = shapely.Point(24, 60)
    assert covrad.center(CITIES, lonlat=True, origin=place).origin == (24, 60)
    [closest] = covrad.centers([[0, 0], [10, 0]], [3], closest_to=shapely.Point(9, 1))
    assert closest.center.tolist() == [7.5, 0]
