"""Instances from files."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import cached_property
from typing import IO, Literal, TypeAlias, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._errors import InputError, refuse_unknown, warn
from ._numbers import Floats, Indices, coordinates_of, read_array, to_count, to_floats, to_numbers
from ._threads import usable_threads

Path: TypeAlias = str | os.PathLike[str] | os.PathLike[bytes]
Contents: TypeAlias = bytes | bytearray | memoryview


class ReadOptions(TypedDict, total=False):
    """The command's options of the same names. A column or a layer is a name, or a number from 1."""

    x_column: str | int | None
    y_column: str | int | None
    columns: Sequence[str | int] | None
    label_column: str | int | None
    weight_column: str | int | None
    weights_file: Path | None
    weights_file_column: str | int | None
    dimension: int | None
    planar: bool
    lonlat: bool
    geodesic: bool
    origin: ArrayLike | None
    multiply: bool
    skip_empty: bool
    layer: str | int | None
    sheet: str | int | None
    decimal: Literal["point", "comma"] | None
    weights_decimal: Literal["point", "comma"] | None
    delimiter: str | None
    encoding: str | None
    skip_lines: int | None
    threads: int


class Instance:
    """What `read` found. Every question takes it in place of the points, with its weights and its ball."""

    def __init__(self, file: _native.File, geodesic: bool, has_origin: bool) -> None:
        self._file = file
        self._geodesic = geodesic
        self._has_origin = has_origin
        #: Such as `table` or `GeoJSON`.
        self.format: str = file.format
        #: The column of the points' present weights, if one was read.
        self.weight_column: str | None = file.weight_column or None

    @cached_property
    def points(self) -> Floats:
        """Of the shape (n, d), and in metres if the file has degrees. covrad takes this array at its exact values."""
        # A twin, since a reference to this object would be a cycle, and keep the memory until a collection.
        return read_array(to_floats(self._file.points()), Instance(self._file, self._geodesic, self._has_origin))

    @cached_property
    def weights(self) -> Floats:
        """The file's own, if any. covrad takes this array at its exact values."""
        weights = self._file.weights()
        return read_array(weights.floats(), weights)

    @cached_property
    def lonlat(self) -> Floats | None:
        """The longitudes and latitudes, if the file has degrees."""
        return to_floats(self._file.lonlat()) if self._file.projection else None

    @cached_property
    def labels(self) -> list[str] | None:
        return self._file.labels or None

    @cached_property
    def numbers(self) -> Indices:
        """The command's number for each point. They count from 1, and skip the points that were left out."""
        return np.array(self._file.numbers or range(1, self._file.size + 1), dtype=np.int64)

    @property
    def unit(self) -> str | None:
        return self._file.unit or None

    def __repr__(self) -> str:
        file = self._file
        return f"<Instance from {self.format}: n={file.size}, d={file.dimension}, k={file.weight_count}>"


def to_lonlat(place: object, name: str) -> tuple[float, float]:
    degrees = to_numbers(coordinates_of(place), name).floats()
    if len(degrees) != 2:
        raise InputError(f"{name} must be a longitude and a latitude")
    return float(degrees[0]), float(degrees[1])


def _library_option(name: str, value: object) -> object:
    if name in ("planar", "lonlat", "geodesic", "multiply", "skip_empty"):
        return bool(value)
    if name in ("dimension", "skip_lines"):
        return to_count(value, name, 0, _native.MAX_POINTS)  # type: ignore[arg-type]
    if name == "origin":
        return to_lonlat(value, name)
    if name == "columns":
        return value.split(",") if isinstance(value, str) else [str(column) for column in value]  # type: ignore[attr-defined]
    if name.endswith("decimal") and value not in ("point", "comma"):
        raise InputError(f"{name} must be 'point' or 'comma'")
    return str(value).encode(errors="backslashreplace").decode()


def library_options(options: ReadOptions) -> dict[str, object]:
    for one, other in (("planar", "lonlat"), ("layer", "sheet"), ("weight_column", "weights_file")):
        if options.get(one) and options.get(other):
            raise InputError(f"{one}= and {other}= exclude each other")
    converted = {
        "layer" if name == "sheet" else name: _library_option(name, value)
        for name, value in options.items()
        if value is not None and value is not False
    }
    return converted | {"threads": usable_threads(options.get("threads", 0))}


def _encoded(path: Path) -> bytes:
    if b"\0" in (encoded := os.fsencode(path)):
        raise InputError("a path has a null character")
    return encoded


def read(source: Path | Contents | IO[bytes] | IO[str], **options: Unpack[ReadOptions]) -> Instance:
    """Read any file that the command reads: from a path, from an open file, or from its contents as `bytes`.

    Numbers are read exactly, and degrees are projected to metres. What the command would warn of is an InputWarning.
    """
    refuse_unknown(options, ReadOptions.__optional_keys__)
    reading = library_options(options)
    if isinstance(source, str | os.PathLike):
        file = _native.read_instance(_encoded(source), reading)
    else:
        contents = bytes(source) if isinstance(source, Contents) else source.read()
        if isinstance(contents, str):
            contents, reading["encoding"] = contents.encode(errors="surrogateescape"), "UTF-8"
        file = _native.parse_instance(contents, "the data", reading)
    warn(file.warnings)
    if (weights_file := options.get("weights_file")) is not None:
        weights, warnings = _native.read_weights(_encoded(weights_file), reading)
        warn(warnings + ["the file's own weights are replaced by those of weights_file="] * (file.weight_count > 0))
        file.set_weights(weights)
        file.validate()
    elif options.get("weights_file_column") is not None:
        raise InputError("weights_file_column= needs weights_file=")
    return Instance(file, bool(options.get("geodesic")), options.get("origin") is not None)
