"""The section on distances on the Earth: public files that span continents, and made-up points in degrees."""

import json
import random
from dataclasses import dataclass
from pathlib import Path

from measure import RunError
from sections import MILLION, Sections

# Each file's least geodesic radius in metres, from a direct search with PROJ's geodesics.
EARTH_RADII = {
    "ulysses22.tsp": 1_395_608.5,
    "national_parks.geojson": 2_334_346.7,
    "gr137.tsp": 7_813_080.2,
    "airports.csv": 8_749_205.9,
    "gr229.tsp": 11_349_528.8,
}
EARTH_TOLERANCE = 1e-6
EARTH_SECONDS = 2
CONTINENT = "continent"


@dataclass
class Earth:
    sections: Sections
    data: Path | None

    def tables(self) -> None:
        columns = ["Points", "Options", "Solve, s", "Geodesic radius, m", "Geodesic status"]
        self.sections.report.table("On the Earth", columns)
        missing = []
        for name, radius in EARTH_RADII.items():
            if not self.sections.selected(name):
                continue
            if self.data and (self.data / name).is_file():
                self.row(name, self.data / name, ["--geodesic"], radius)
            else:
                missing.append(name)
        if self.sections.selected(CONTINENT):
            n = max(round(MILLION * self.sections.scale), 2)
            points = self.continent(n)
            for options in ([], ["--geodesic"], ["--geodesic", "--weights", "0.5"]):
                self.row(f"{CONTINENT}, n = {n:,}", points, options, None)
        if missing:
            print(f"\nLeft out, for want of a --tsplib folder that has them: {', '.join(missing)}.")

    def continent(self, n: int) -> Path:
        """Points spread evenly over a box of the size of Europe."""
        draw = random.Random(1)
        path = self.sections.bench.scratch / "continent.csv"
        rows = (f"{draw.uniform(-10, 30):.6f},{draw.uniform(35, 60):.6f}\n" for _ in range(n))
        path.write_text("lon,lat\n" + "".join(rows))
        return path

    def row(self, name: str, points: Path, options: list[str], known: float | None) -> None:
        bench, report = self.sections.bench, self.sections.report
        with report.row(name, f"`{' '.join(options)}`" if options else "") as cells:
            cost = bench.median([bench.covrad, "solve", points, *options, "--json"])
            answer = json.loads(bench.output.read_text())
            radius = answer["geodesic_radius"]
            if known and not abs(radius / known - 1) <= EARTH_TOLERANCE:
                raise RunError(f"the radius is {radius}, not {known}")
            cells += [report.at_most(cost.seconds, EARTH_SECONDS if known else None), f"{radius:,.1f}"]
            cells.append(answer.get("geodesic_status", ""))
