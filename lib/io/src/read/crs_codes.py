#!/usr/bin/env python3
"""Writes crs_codes.hpp beside this script, from PROJ's database: crs_codes.py [/usr/share/proj/proj.db]."""

import math
import re
import sqlite3
import sys
from pathlib import Path

HEAD = """\
// What the coordinates of each EPSG and ESRI system are, deprecated ones included. crs_codes.py writes this file.
//
// The facts are those of the database of PROJ {proj} (MIT licence), which has them from the EPSG Dataset {epsg},
// owned by the IOGP, and from Esri's {esri}.
#pragma once

#include <array>

namespace covrad::io::reading {{

/// From `first` to `last`, both included.
struct CodeRange {{
  int first;
  int last;
}};

/// A geographic system whose longitudes count from this many degrees east of Greenwich.
struct CodeMeridian {{
  int code;
  double degrees;
}};

/// The systems from `first` to `last` have a unit of this many metres.
struct CodeUnit {{
  int first;
  int last;
  double metres;
}};

// clang-format off
"""

TAIL = """\
// clang-format on

}  // namespace covrad::io::reading
"""

# Geodetic systems of the Earth, each with the unit of its first axis.
GEODETIC = """
SELECT crs.auth_name, crs.code, crs.type, unit.name FROM geodetic_crs AS crs
JOIN axis ON (axis.coordinate_system_auth_name, axis.coordinate_system_code, axis.coordinate_system_order)
  = (crs.coordinate_system_auth_name, crs.coordinate_system_code, 1)
JOIN unit_of_measure AS unit ON (unit.auth_name, unit.code) = (axis.uom_auth_name, axis.uom_code)
JOIN geodetic_datum AS datum ON (datum.auth_name, datum.code) = (crs.datum_auth_name, crs.datum_code)
JOIN ellipsoid ON (ellipsoid.auth_name, ellipsoid.code) = (datum.ellipsoid_auth_name, datum.ellipsoid_code)
WHERE crs.auth_name IN ('EPSG', 'ESRI') AND ellipsoid.celestial_body_code = 'EARTH'
"""

# Projected systems, each with the unit of its first axis or else with its definition in WKT.
PROJECTED = """
SELECT crs.auth_name, crs.code, unit.name, unit.conv_factor, crs.text_definition FROM projected_crs AS crs
LEFT JOIN axis ON (axis.coordinate_system_auth_name, axis.coordinate_system_code, axis.coordinate_system_order)
  = (crs.coordinate_system_auth_name, crs.coordinate_system_code, 1)
LEFT JOIN unit_of_measure AS unit ON (unit.auth_name, unit.code) = (axis.uom_auth_name, axis.uom_code)
"""

# Vertical systems and compounds, each with the metres in the unit of its heights.
HEIGHTS = """
WITH own AS (
  SELECT crs.auth_name, crs.code, unit.conv_factor FROM vertical_crs AS crs
  JOIN axis ON (axis.coordinate_system_auth_name, axis.coordinate_system_code)
    = (crs.coordinate_system_auth_name, crs.coordinate_system_code)
  JOIN unit_of_measure AS unit ON (unit.auth_name, unit.code) = (axis.uom_auth_name, axis.uom_code)
  WHERE crs.auth_name IN ('EPSG', 'ESRI'))
SELECT code, conv_factor, NULL FROM own UNION SELECT crs.code, conv_factor, horiz_crs_code FROM compound_crs AS crs
JOIN own ON (own.auth_name, own.code) = (crs.vertical_crs_auth_name, crs.vertical_crs_code)
WHERE crs.auth_name IN ('EPSG', 'ESRI')
"""

# Geographic systems with another meridian than Greenwich, and their compounds.
MERIDIANS = """
WITH own AS (
  SELECT crs.auth_name, crs.code, meridian.longitude, meridian.uom_code FROM geodetic_crs AS crs
  JOIN geodetic_datum AS datum ON (datum.auth_name, datum.code) = (crs.datum_auth_name, crs.datum_code)
  JOIN prime_meridian AS meridian
    ON (meridian.auth_name, meridian.code) = (datum.prime_meridian_auth_name, datum.prime_meridian_code)
  WHERE crs.auth_name IN ('EPSG', 'ESRI') AND meridian.longitude != 0)
SELECT code, longitude, uom_code FROM own UNION SELECT crs.code, longitude, uom_code FROM compound_crs AS crs
JOIN own ON (own.auth_name, own.code) = (crs.horiz_crs_auth_name, crs.horiz_crs_code)
"""

UNIT_KINDS = {"metre": "metre", "meter": "metre", "foot": "foot", "us survey foot": "us_foot", "foot_us": "us_foot"}


def projected_kind(unit: str | None, definition: str | None) -> str:
    names = [unit] if unit else re.findall(r'UNIT\["([^"]*)"', definition or "")
    return UNIT_KINDS.get(names[-1].lower() if names else "", "other_projected")


def geodetic_kind(crs_type: str, unit: str) -> str:
    if crs_type == "geocentric":
        return "geocentric"
    if unit.startswith("degree"):
        return "degree"
    if unit == "grad":
        return "grad"
    raise ValueError(f"the readers know no unit {unit!r}")


def kinds_by_code(database: sqlite3.Connection) -> dict[int, str]:
    kinds = {(owner, code): geodetic_kind(kind, unit) for owner, code, kind, unit in database.execute(GEODETIC)}
    for owner, code, unit, _, definition in database.execute(PROJECTED):
        kinds[owner, code] = projected_kind(unit, definition)
    compounds = "SELECT auth_name, code, horiz_crs_auth_name, horiz_crs_code FROM compound_crs"
    for owner, code, horizontal_owner, horizontal_code in database.execute(compounds):
        if (horizontal_owner, horizontal_code) in kinds:
            kinds[owner, code] = kinds[horizontal_owner, horizontal_code]
    # Files call Esri's codes EPSG's, and an SRID names no owner. Where both have a code, EPSG's holds.
    return {code: kind for wanted in ("ESRI", "EPSG") for (owner, code), kind in kinds.items() if owner == wanted}


def ranges(codes: set[int]) -> list[tuple[int, int]]:
    firsts = sorted(code for code in codes if code - 1 not in codes)
    lasts = sorted(code for code in codes if code + 1 not in codes)
    return list(zip(firsts, lasts, strict=True))


def table(element: str, name: str, items: list[str]) -> str:
    lines = [" "]
    for item in items:
        if len(f"{lines[-1]} {{{item}}},") > 120:
            lines.append(" ")
        lines[-1] += f" {{{item}}},"
    return "\n".join([f"constexpr std::array<{element}, {len(items)}> {name}{{{{", *lines, "}};\n"])


def array(kind: str, codes: set[int]) -> str:
    return table("CodeRange", f"{kind}_codes", [f"{first}, {last}" for first, last in ranges(codes)])


def unit_table(name: str, metres: dict[int, float]) -> str:
    runs = [(*run, unit) for unit in set(metres.values()) for run in ranges({c for c in metres if metres[c] == unit})]
    return table("CodeUnit", name, [f"{first}, {last}, {unit:.15g}" for first, last, unit in sorted(runs)])


def units(database: sqlite3.Connection, kinds: dict[int, str]) -> list[str]:
    maps = {
        code: metres or float(re.findall(r'UNIT\["[^"]*",([^],]*)', definition)[-1])
        for owner, code, _, metres, definition in database.execute(PROJECTED + "ORDER BY crs.auth_name DESC")
        if owner in ("EPSG", "ESRI")
    }
    # A compound is listed only if its heights need converting.
    heights = {
        code: metres
        for code, metres, horizontal in database.execute(HEIGHTS)
        if horizontal is None or metres != maps.get(horizontal, 1)
    }
    others = {code: maps[code] for code in maps if kinds[code] == "other_projected"}
    return [unit_table("other_projected_units", others), unit_table("height_units", heights)]


def in_degrees(angle: float, unit: int) -> float:
    if unit != 9110:
        return angle * {9102: 1, 9105: 0.9}[unit]
    # Degrees, and then two digits of minutes and the seconds.
    degrees, rest = divmod(round(abs(angle) * 10**8), 10**8)
    return math.copysign(degrees + rest // 10**6 / 60 + rest % 10**6 / 10**4 / 3600, angle)


def meridians(database: sqlite3.Connection) -> str:
    items = [f"{{{code}, {in_degrees(angle, unit):.9f}}}," for code, angle, unit in database.execute(MERIDIANS)]
    lines = ["  " + " ".join(items[first : first + 4]) for first in range(0, len(items), 4)]
    return "\n".join([f"constexpr std::array<CodeMeridian, {len(items)}> code_meridians{{{{", *lines, "}};\n"])


def main() -> None:
    path = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/proj/proj.db")
    database = sqlite3.connect(path.resolve().as_uri() + "?mode=ro", uri=True)
    about = dict(database.execute("SELECT key, value FROM metadata"))
    kinds = kinds_by_code(database)
    arrays = [array(kind, {code for code in kinds if kinds[code] == kind}) for kind in sorted(set(kinds.values()))]
    arrays += units(database, kinds)
    head = HEAD.format(proj=about["PROJ.VERSION"], epsg=about["EPSG.VERSION"], esri=about["ESRI.VERSION"])
    Path(__file__).with_suffix(".hpp").write_text(head + "\n".join([*arrays, meridians(database)]) + TAIL)


if __name__ == "__main__":
    main()
