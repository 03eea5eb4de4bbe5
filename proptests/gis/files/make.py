"""Makes the files of this folder. It needs ogr2ogr (gdal-bin); the tests do not run it."""

import gzip
import shutil
import sqlite3
import subprocess
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
WORK = Path(tempfile.mkdtemp())
OFFICE = "http://schemas.openxmlformats.org/"
RELATIONS = OFFICE + "officeDocument/2006/relationships"
PLACES = "name,pop,WKT\nKöln,2,POINT (24.94 60.17)\nB,0.1,POINT (25.1 60.2)\n"
FEET = "name,WKT\nA,POINT (1000000.1 200000)\nB,POINT (1000006 200008)\n"

Row = list[str | bytes]
"""Text cells, and numbers as the workbook stores them."""

SITES: list[Row] = [
    [],
    ["Sites"],
    [],
    ["name", "lat", "lon"],
    ['Köln, "old"', b"60.170000000000002", b"24.940000000000001"],
    ["two\nlines", b"60.2000000000000028", "25.1"],
]
SHEETS: dict[str, list[Row]] = {
    "Notes": [["Made up"]],
    "2024": [["x", "y"], [b"1", b"2"], [b"1E-3", b"4"]],
    "Broken": [[], [], ["x", "y", "name"], [b"1", b"2", "two\nlines"], [], [b"3", "abc"]],
    "Commas": [["x", "y"], ["2,5", b"1.234"]],
}
ODD_CELLS: dict[str, list[Row]] = {
    "Marked": [["# a note"], ["name", "x", "y"], ["A", b"1", b"2"], ["# 3", b"3", b"4"], ['=""', '=""', '=""']],
    "Unsaved": [["x", "y"], [b"1", b"2"], ["=1+2", "=2+2"]],
}
COMMENT = "<office:annotation><text:p>7</text:p></office:annotation>"
FORMULA = '<table:table-cell table:formula="of:=IF(1>2;1;0)"'
ODS_CELLS: dict[str, list[Row]] = {
    "Merged": [
        ["name", "a", "b", "x", "y", "k"],
        ["A", "a", "b", b"1", b"2", b"9"],
        ["B", '<table:covered-table-cell table:number-columns-repeated="2"/>', b"3", b"4", b"9"],
    ],
    "Texts": [
        ["name", "x", "y"],
        [
            f"<table:table-cell>{COMMENT}<text:p>A<text:s/><text:span>&amp;</text:span>b</text:p></table:table-cell>",
            f'{FORMULA} office:value-type="float" office:value="0"><text:p>-</text:p></table:table-cell>',
            b"2",
        ],
        [f"<table:table-cell><text:p>{text}</text:p></table:table-cell>" for text in "B34"],
        [f"{FORMULA}><text:p/></table:table-cell>"],
    ],
    "Comment": [["x", "y"], [b"1", b"2"], [f"<table:table-cell>{COMMENT}</table:table-cell>", b"4"]],
    "Error": [
        ["x", "y"],
        [b"1", b"2"],
        [f'{FORMULA} office:value-type="float" office:value="0"><text:p>#N/A</text:p></table:table-cell>', b"4"],
    ],
    "Unsaved": [["x", "y"], [b"1", b"2"], [f"{FORMULA}/>", f"{FORMULA}/>"]],
}


def pack(name: str, members: dict[str, str | bytes], method: int = zipfile.ZIP_DEFLATED) -> None:
    with zipfile.ZipFile(HERE / name, "w") as archive:
        for member, content in members.items():
            archive.writestr(zipfile.ZipInfo(member), content, method)


def xlsx(name: str, sheets: dict[str, list[Row]]) -> None:
    def cell(place: str, value: str | bytes) -> str:
        if isinstance(value, str) and value.startswith("="):
            kind = ' t="str"' if value == '=""' else ""
            return f'<c r="{place}"{kind}><f>{value[1:]}</f><v/></c>'
        if isinstance(value, bytes):
            return f'<c r="{place}"><v>{value.decode()}</v></c>'
        return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'

    main = f'xmlns="{OFFICE}spreadsheetml/2006/main" xmlns:r="{RELATIONS}"'
    members: dict[str, str | bytes] = {}
    listed = related = ""
    for i, (title, rows) in enumerate(sheets.items(), 1):
        listed += f'<sheet name="{title}" sheetId="{i}" r:id="r{i}"/>'
        related += f'<Relationship Id="r{i}" Type="{RELATIONS}/worksheet" Target="worksheets/sheet{i}.xml"/>'
        data = "".join(
            f'<row r="{n}">' + "".join(cell(f"{'ABC'[j]}{n}", value) for j, value in enumerate(row)) + "</row>"
            for n, row in enumerate(rows, 1)
            if row
        )
        members[f"xl/worksheets/sheet{i}.xml"] = f"<worksheet {main}><sheetData>{data}</sheetData></worksheet>"
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    types = "".join(f'<Override PartName="/{part}" ContentType="{kind}"/>' for part in members)
    members["[Content_Types].xml"] = f"<Types>{types}</Types>"
    members["xl/workbook.xml"] = f"<workbook {main}><sheets>{listed}</sheets></workbook>"
    members["xl/_rels/workbook.xml.rels"] = f"<Relationships>{related}</Relationships>"
    pack(name, members)


def ods(name: str, sheets: dict[str, list[Row]]) -> None:
    def cell(value: str | bytes) -> str:
        if isinstance(value, bytes):
            return f'<table:table-cell office:value-type="float" office:value="{value.decode()}"/>'
        formula = 'table:formula="of:=VLOOKUP(1;[.A9];1)" office:value-type="string"'
        return f"<table:table-cell {formula}><text:p>{value}</text:p></table:table-cell>"

    def cells(row: Row) -> str:
        written = (value if isinstance(value, str) and value.startswith("<") else cell(value) for value in row)
        return "".join(written) or "<table:table-cell/>"

    tables = "".join(
        f'<table:table table:name="{title}">'
        + "".join(f"<table:table-row>{cells(row)}</table:table-row>" for row in rows)
        + '<table:table-row table:number-rows-repeated="65000"><table:table-cell/></table:table-row></table:table>'
        for title, rows in sheets.items()
    )
    spaces = " ".join(f'xmlns:{s}="urn:oasis:names:tc:opendocument:xmlns:{s}:1.0"' for s in ("office", "table", "text"))
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    content = f"<office:document-content {spaces}>{body}</office:document-content>"
    pack(name, {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def convert(target: str, layer: str, table: str, *options: str) -> Path:
    (WORK / "in.csv").write_text(table)
    reading = ["-oo", "KEEP_GEOM_COLUMNS=NO", "-oo", "AUTODETECT_TYPE=YES"]
    adding = ["-update"] if (WORK / target).exists() else []
    subprocess.run(["ogr2ogr", *adding, target, "in.csv", "-nln", layer, *reading, *options], cwd=WORK, check=True)
    return WORK / target


def keep_database(name: str, path: Path, script: str) -> None:
    database = sqlite3.connect(path)
    database.executescript(script)
    database.close()
    (HERE / name).write_bytes(gzip.compress(path.read_bytes(), mtime=0))


def main() -> None:
    for write, extension in ((xlsx, "xlsx"), (ods, "ods")):
        write(f"sites.{extension}", {"Notes": [["Made up"]], "Sites": SITES})
        write(f"sheets.{extension}", SHEETS)
    xlsx("cells.xlsx", ODD_CELLS)
    ods("cells.ods", ODS_CELLS)

    convert("places.shp", "places", PLACES, "-a_srs", "EPSG:4326", "-lco", "ENCODING=UTF-8", "-lco", "RESIZE=YES")
    convert("feet.shp", "feet", FEET, "-a_srs", "EPSG:2263")
    for part in WORK.glob("places.*"):
        shutil.copy(part, HERE)
    feet: dict[str, str | bytes] = {f"in/feet{part.suffix.upper()}": part.read_bytes() for part in WORK.glob("feet.*")}
    pack("feet.zip", feet | {"__MACOSX/in/._feet.shp": "junk"}, zipfile.ZIP_STORED)
    kml = "<kml><Placemark><Point><coordinates>1,2</coordinates></Point></Placemark></kml>"
    pack("place.kmz", {"doc.kml": kml, "files/icon.png": "junk"})
    pack("twins.kmz", {"._doc.kml": "junk", "doc.kml": kml})
    pack("odd-names.zip", {"../../up.kml": kml, "/vsicurl/a}/b.kml": kml})

    for layer, table, system in (
        ("places", PLACES, "EPSG:4326"),
        ("mercator", FEET, "EPSG:3857"),
        ("grads", "WKT,a\nPOINT (10 50),1\n", "EPSG:4807"),
        ("space", "WKT,a\nPOINT Z (1 2 3),1\n", "EPSG:4978"),
        ("unknown", "WKT,a\nPOINT (1 2),1\n", "None"),
        ("gaps", "WKT,a\nPOINT (1 2),1\n,2\nPOINT (3 4),3\n", "EPSG:3067"),
        ("shapes", 'WKT,name\n"MULTIPOLYGON (((0 0,6 0,6 8,0 0)))",A\n"COMPOUNDCURVE ((1 1,2 2))",B\n', "EPSG:3067"),
        ("arcs", 'WKT,a\n"CIRCULARSTRING (0 0,1 1,2 0)",1\n', "EPSG:3067"),
    ):
        path = convert("layers.gpkg", layer, table, "-a_srs", system, "-lco", "SPATIAL_INDEX=NO")
    keep_database("layers.gpkg.gz", path, "PRAGMA page_size=512; VACUUM; PRAGMA journal_mode=WAL")

    for layer, system in (("mixed", "EPSG:2263+5703"), ("degrees", "EPSG:4269+8228"), ("feet", "EPSG:2263+6360")):
        convert("heights.gpkg", layer, "WKT,a\nPOINT Z (1 2 1200),1\n", "-a_srs", system, "-lco", "SPATIAL_INDEX=NO")
    path = convert("heights.gpkg", "attributes", "x,y\n1,2\n")
    keep_database("heights.gpkg.gz", path, "PRAGMA page_size=512; VACUUM")

    table = "WKT,good,comma,half\nPOINT (1 2),0.5,0.5,1\nPOINT (3 4),2,2,2\n"
    path = convert("mistyped.gpkg", "t", table, "-a_srs", "EPSG:3067", "-lco", "SPATIAL_INDEX=NO")
    script = "UPDATE t SET comma = '1,5', half = 2.5 WHERE fid = 2; PRAGMA page_size=512; VACUUM"
    keep_database("mistyped.gpkg.gz", path, script)

    # Each layer would read secret.csv, if SpatiaLite's modules and functions were there.
    path = convert("outside.gpkg", "t", PLACES, "-a_srs", "EPSG:4326", "-lco", "SPATIAL_INDEX=NO")
    script = """
        CREATE VIEW v AS SELECT fid, geom, CAST(BlobFromFile('secret.csv') AS TEXT) AS name FROM t;
        CREATE VIEW w AS SELECT fid, geom, secret AS name FROM t, text;
        INSERT INTO gpkg_contents (table_name, data_type, srs_id)
          VALUES ('v', 'features', 4326), ('w', 'features', 4326), ('text', 'attributes', NULL);
        INSERT INTO gpkg_geometry_columns VALUES ('v', 'geom', 'POINT', 4326, 0, 0), ('w', 'geom', 'POINT', 4326, 0, 0);
        PRAGMA page_size=512; VACUUM; PRAGMA writable_schema=ON;
        INSERT INTO sqlite_master VALUES ('table', 'text', 'text', 0,
          'CREATE VIRTUAL TABLE text USING VirtualText(''secret.csv'', ''UTF-8'', 1, POINT, DOUBLEQUOTE, '','')');
    """
    keep_database("outside.gpkg.gz", path, script)
    shutil.rmtree(WORK)


if __name__ == "__main__":
    main()
