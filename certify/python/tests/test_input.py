"""Every kind of input is converted exactly, or refused with its row."""

import array
import io
import math
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import covrad
import numpy as np
import pytest

TRIANGLE = [[0, 0], [8, 0], [4, 8]]


def sole_point(points: Any, **options: Any) -> list[Fraction]:
    return [coordinate.a for coordinate in covrad.center(points, **options).exact.center]


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("code", ["f2", "f4", "f8", "g", "i1", "i2", "i4", "i8", "u1", "u4", "u8", "O", "U3", "S3"])
def test_every_dtype_and_byte_order(code: str, order: str) -> None:
    result = covrad.center(np.array(TRIANGLE).astype(order + code))
    assert (result.radius, result.center.tolist()) == (5, [4, 3])


def test_every_layout() -> None:
    points = np.array(TRIANGLE, float)
    packed = np.zeros(3, [("flag", "i1"), ("place", "f8", 2)])
    packed["place"] = points
    read_only = points.copy()
    read_only.flags.writeable = False
    layouts: list[Any] = [
        np.asfortranarray(points),
        points[::-1],
        np.repeat(np.repeat(points, 2, 0), 3, 1)[::2, ::3],
        packed["place"],
        read_only,
        points.view(np.matrix),
        np.ma.masked_array(points),
        np.rec.fromarrays(list(points.T)),
        memoryview(points.data),
        list(points),
        (iter(row) for row in TRIANGLE),
        {tuple(row) for row in TRIANGLE},
        [array.array("d", row) for row in TRIANGLE],
    ]
    for layout in layouts:
        assert covrad.center(layout).center.tolist() == [4, 3]
    assert sole_point(np.broadcast_to([1.5, 2], (7, 2))) == [1.5, 2]


@pytest.mark.parametrize(
    ("value", "exact"),
    [
        (0.1, Fraction(0.1)),
        (5e-324, Fraction(1, 2**1074)),
        (np.float32(0.1), Fraction(13421773, 2**27)),
        (np.uint64(2**64 - 1), 2**64 - 1),
        (1 + np.finfo(np.longdouble).eps, 1 + Fraction(1, 2 ** int(np.finfo(np.longdouble).nmant))),
        (2**53 + 1, 2**53 + 1),
        pytest.param(-(10**3999) - 1, -(10**3999) - 1, id="4000 digits"),
        (Fraction(-1, 3), Fraction(-1, 3)),
        (Decimal("0.1"), Fraction(1, 10)),
        (Decimal("1E+30"), 10**30),
        (" 1/7 ", Fraction(1, 7)),
        ("010", 10),
    ],
)
def test_nothing_is_rounded(value: Any, exact: Fraction) -> None:
    assert sole_point([[value, 0.5]]) == [exact, 0.5]
    assert sole_point(np.array([[value]])) == [exact]


@pytest.mark.parametrize(
    "bad",
    [
        *(math.nan, math.inf, np.longdouble("nan"), Decimal("NaN"), Decimal("1e999999999"), None, np.ma.masked, 1j),
        *("", "x", "1/0", "1\0", "\ud800", [1], np.timedelta64(1), pytest.param(10**5000, id="5001 digits")),
    ],
)
def test_a_bad_number_is_refused_with_its_row(bad: Any) -> None:
    with pytest.raises(covrad.InputError, match="points, row 2: "):
        covrad.solve([[0, 0], [1, 1], [2, bad]])
    with pytest.raises(covrad.InputError, match="weights, row 1: "):
        covrad.solve(TRIANGLE, [1, bad])


def test_the_extremes_of_doubles_are_found_to_the_last_bit() -> None:
    ones = 1.5 + np.random.default_rng(1).permutation(64) * 2.0**-52
    for values in (ones, -ones, np.append(ones / 2**70, -ones * 2**70), np.append(ones * 2.0**-1060, 0)):
        assert sole_point(values[:, np.newaxis]) == [(Fraction(values.min()) + Fraction(values.max())) / 2]


def test_bad_arrays_are_refused_with_their_row() -> None:
    points = np.zeros((100_000, 2))
    points[70_000, 1] = np.nan
    for bad in (points, points.astype(">f4"), np.ma.masked_invalid(points)):
        with pytest.raises(ValueError, match="row 70000: "):
            covrad.solve(bad)
    with pytest.raises(covrad.InputError, match="row 1: a value is masked"):
        covrad.solve(list(np.ma.masked_equal(TRIANGLE, 8)))
    with pytest.raises(covrad.InputError, match="weights, row 1: 0 is not positive"):
        covrad.solve(TRIANGLE, [1, 0])


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([], "no points"),
        (np.zeros((0, 2)), "no points"),
        ([[0, 0], [1, 1], [2]], "row 2: its length is 1"),
        ([[0, 0], 5], "row 1: 5 is not a list"),
        (["12", "34"], "row 0: '12' is not a list"),
        ([[]], "row 0 has 0"),
        (np.zeros(3), r"not \(3,\)"),
        (np.zeros((2, 2, 2)), r"not \(2, 2, 2\)"),
        (np.zeros((2, 100)), "row 0 has 100"),
        (np.zeros((2, 2), complex), "not a real number"),
        (np.zeros((2, 2), "M8[ns]"), "not a real number"),
        (np.broadcast_to(0.0, (10**9, 2)), "more than 100000000 rows"),
        ({"x": [1], "y": [2]}, "rows of numbers"),
        (None, "rows of numbers"),
        ("sites.csv", "covrad.read"),
    ],
)
def test_wrong_shapes(points: Any, message: str) -> None:
    with pytest.raises(covrad.InputError, match=message):
        covrad.solve(points)


@pytest.mark.parametrize(
    "options",
    [
        *({"metric": name} for name in ("l0.5", "euclid", "polytope", 2)),
        {"ball": [[1, 1], [2, 1], [1, 2]]},
        {"ball": [[1], [-1]]},
        {"ball": [[1, 0], [-1, 1], [-1, -1]], "metric": "l1"},
        {"weights": [1, 1, 1, 1]},
        {"weights": 2},
        {"weights": [[1]]},
        {"weights": [1], "present": True},
        {"default_weight": 0},
        {"gap": -1},
        {"time_limit": math.nan},
        {"threads": -1},
        {"algorithm": "sweep"},
        {"dimension": 3},
        {"geodesic": True},
        {"lonlat": True, "origin": (0, 100)},
        {"weight_column": "w"},
    ],
    ids=str,
)
def test_bad_options(options: dict[str, Any]) -> None:
    with pytest.raises(covrad.InputError):
        covrad.solve(TRIANGLE, **options)


def test_a_misspelt_keyword_is_not_ignored() -> None:
    with pytest.raises(TypeError, match="metrc"):
        covrad.solve(TRIANGLE, metrc="l1")  # type: ignore[call-arg]
    with pytest.raises(TypeError, match="colums"):
        covrad.read(b"0,0", colums=[1])  # type: ignore[call-arg]


def test_a_frame_keeps_each_column_exact() -> None:
    pandas = pytest.importorskip("pandas")
    assert sole_point(pandas.DataFrame({"x": [2**53 + 1], "y": [0.5]})) == [2**53 + 1, 0.5]
    frame = pandas.DataFrame({"name": ["a", "b"], "x": [0, 9], "y": pandas.array([0, 0], "Int64"), "speed": [1, 2]})
    frame.index = [7, 3]
    assert covrad.center(frame, columns=["x", "y"], weight_column="speed").radius == 3
    assert covrad.center(frame.drop(columns="name"), weight_column="speed").center.tolist() == [3, 0]
    assert covrad.center(frame[["x", "y"]], frame.speed).radius == 3
    with pytest.raises(covrad.InputError, match="row 0: .* column 'name'"):
        covrad.center(frame)
    frame.loc[3, "y"] = pandas.NA
    with pytest.raises(covrad.InputError, match="row 1: "):
        covrad.center(frame[["x", "y"]])
    with pytest.warns(covrad.InputWarning, match="lonlat=True"):
        covrad.center(pandas.DataFrame({"lat": [60], "lon": [25]}))


def test_a_file_stays_exact_through_its_arrays(tmp_path: Path) -> None:
    path = tmp_path / "pöints.csv"
    path.write_text("name,x,y,speed\nä,0.1,0,0.1\nb,0.4,0,0.2\n", "utf-8")
    instance = covrad.read(path, weight_column="speed")
    assert (instance.points.tolist(), instance.labels, instance.format) == ([[0.1, 0], [0.4, 0]], ["ä", "b"], "table")
    assert covrad.center(instance).exact.radius_squared == 1
    assert covrad.center(instance.points, instance.weights).exact.radius_squared == 1
    assert covrad.center(instance.points).exact.radius_squared == Fraction(9, 400)
    assert covrad.center(instance.points[::-1]).exact.radius_squared == (Fraction(0.4) - Fraction(0.1)) ** 2 / 4
    assert type(instance.points + 1) is np.ndarray and isinstance(instance.points.max(), float)
    with pytest.raises(ValueError, match="WRITEABLE"):
        instance.points.flags.writeable = True


def test_reading_from_memory_and_with_a_weights_file(tmp_path: Path) -> None:
    (weights := tmp_path / "weights.txt").write_text("2x0.5\n")
    sources: list[Any] = [b"0,0\n4,0\n", io.BytesIO(b"0,0\n4,0\n"), io.StringIO("0,0\n4,0\n")]
    sources += [bytearray(sources[0]), memoryview(sources[0])]
    for source in sources:
        assert covrad.solve(covrad.read(source, weights_file=weights)).radius == 4


def test_the_readers_speak_of_keywords_and_warn_the_caller() -> None:
    with pytest.warns(covrad.InputWarning, match="dimension=3") as caught:
        covrad.read(b"x,y,z\n0,0,1\n")
    assert caught[0].filename == __file__
    with pytest.raises(covrad.InputError, match="3.*skip_empty=True"):
        covrad.read(b"name,x,y\na,0,0\nb,,\nc,1,1\n")
    with pytest.warns(covrad.InputWarning, match="left out"):
        assert covrad.read(b"name,x,y\na,0,0\nb,,\nc,1,1\n", skip_empty=True).numbers.tolist() == [1, 3]
    with pytest.raises(covrad.InputError, match="missing.csv"):
        covrad.read("missing.csv")


def test_the_names_of_columns_are_heeded() -> None:
    places = np.array([(60.17, 24.94), (59.33, 18.07)], [("Lat", float), ("Lon", float)])
    with pytest.raises(covrad.InputError, match="longitude and then the latitude"):
        covrad.center(places, lonlat=True)
    assert covrad.center(places[["Lon", "Lat"]], lonlat=True).points[0].tolist() == [24.94, 60.17]

    robots = np.array([(0, 0, 1), (6, 0, 9)], [("x", int), ("y", int), ("speed", int)])
    with pytest.warns(covrad.InputWarning, match="'speed'.* count as coordinates"):
        assert covrad.center(robots).radius == 5
    assert covrad.center(robots, dimension=3).radius == 5
    frame = pytest.importorskip("pandas").DataFrame(robots)
    for points in (frame, frame[["x", "y"]].itertuples()):
        with pytest.warns(covrad.InputWarning, match="count as coordinates"):
            covrad.center(points)
    assert covrad.center(frame, columns=["x", "y"]).radius == 3


def test_weights_pair_with_points_by_position() -> None:
    with pytest.raises(covrad.InputError, match="a set has no order"):
        covrad.center(TRIANGLE, {3, 2, 1})
    with pytest.raises(covrad.InputError, match="a set has no order"):
        covrad.center({(0, 0), (2, 0)}, [1, 3])
    assert covrad.center({(0, 0), (2, 0)}).radius == 1

    frame = pytest.importorskip("pandas").DataFrame({"x": [0, 4], "speed": [3, 1]}, index=["a", "b"])
    assert covrad.center(frame[["x"]], frame.speed).center.tolist() == [3]
    with pytest.warns(covrad.InputWarning, match="weights: the index is in another order"):
        assert covrad.center(frame[["x"]], frame.speed.sort_values()).center.tolist() == [1]
    with pytest.warns(covrad.InputWarning, match="assignment: the index is in another order"):
        covrad.audit(frame[["x"]], [1, 3], assignment=frame.speed.sort_values())


def test_exact_values_compare_with_decimals() -> None:
    square = covrad.center([[Decimal("0.1")], [Decimal("0.3")]]).exact.radius_squared
    assert square == Decimal("0.01") and square != Decimal("NaN")
    assert Decimal("0.00999999999999999999999") < square < Decimal("Infinity")
