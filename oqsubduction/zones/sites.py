"""Sites at which the jobs compute hazard."""

from dataclasses import dataclass
from pathlib import Path

from oqsubduction.errors import InputError
from oqsubduction.files import read_table


@dataclass(frozen=True)
class Site:
    """A site. What is None takes the job's reference value, or follows from Vs30."""

    lon: float
    lat: float
    vs30: float | None = None  # m/s
    z1pt0: float | None = None  # m
    z2pt5: float | None = None  # km
    backarc: int | None = None


def read_sites(path: Path) -> tuple[Site, ...]:
    """Read a CSV file with the columns lon, lat and, if wanted, vs30, z1pt0, z2pt5, backarc."""
    sites = []
    table = read_table(path, {"lon", "lat"}.__contains__, "lon, lat")
    for row in table.rows:
        cells = dict(zip(table.columns, row.cells, strict=False))
        try:
            given = {
                name: float(cells[name])
                for name in ("lon", "lat", "vs30", "z1pt0", "z2pt5")
                if cells.get(name)
            }
            backarc = int(cells["backarc"]) if cells.get("backarc") else None
            sites.append(Site(**given, backarc=backarc))
        except (TypeError, ValueError):
            raise InputError(f"{path}, row {row.number}: give lon and lat as numbers.") from None
    return tuple(sites)
