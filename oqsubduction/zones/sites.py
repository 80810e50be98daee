"""Sites at which the jobs compute hazard."""

from dataclasses import dataclass
from pathlib import Path

from oqsubduction.errors import InputError
from oqsubduction.files import read_rows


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
    for row in read_rows(path):
        try:
            given = {
                name: float(row.cells[name])
                for name in ("lon", "lat", "vs30", "z1pt0", "z2pt5")
                if row.cells.get(name)
            }
            backarc = int(row.cells["backarc"]) if row.cells.get("backarc") else None
            sites.append(Site(**given, backarc=backarc))
        except (TypeError, ValueError):
            raise InputError(f"{path}, row {row.number}: give lon and lat as numbers.") from None
    return tuple(sites)
