"""The part of a catalogue from which slip is summed."""

import math
from collections.abc import Sequence

from oqsubduction.catalogue.completeness import Period, clipped
from oqsubduction.catalogue.coverage import covering_files
from oqsubduction.catalogue.events import Events
from oqsubduction.catalogue.read import Catalogue, CatalogueFile
from oqsubduction.errors import InputError
from oqsubduction.geometry.interface import zone_interfaces
from oqsubduction.mmax.deficit.history import FIRST_YEAR
from oqsubduction.mmax.deficit.sources import DEEPEST_KM
from oqsubduction.zones.segment import Zone

_SMALLEST = 5.5  # the paper's


def slip_record(
    catalogue: Catalogue, start: float = FIRST_YEAR, end: float = math.inf, zone: Zone | None = None
) -> tuple[Events, tuple[Period, ...]]:
    """Return the earthquakes between two decimal years, and the periods that the files cover.

    Years that no file covers are no time without slip, so they are left out of the periods. Give
    the ``zone`` if a file may be of another region: its years then do not count.
    """
    events = catalogue.events
    events = events[~(events.depth_km > DEEPEST_KM)]
    start = max(start, FIRST_YEAR)
    own = covering_files(catalogue, zone_interfaces(zone, "table")) if zone else []
    periods = _watched(own, start, end) or _watched(catalogue.files, start, end)
    events = events[
        (events.magnitude >= _SMALLEST)
        & (events.year >= start)
        & (events.year < (periods[-1].end if periods else start))
    ]
    if not events.has_mechanism.any():
        raise InputError(
            f"No shallow earthquake from M{_SMALLEST} has a focal mechanism in the years chosen, "
            "so there are no stick-slip patches. Give Global CMT, which starts in 1976, with "
            "--catalogue, and check --start and --end."
        )
    return events, periods


def _watched(files: Sequence[CatalogueFile], start: float, end: float) -> tuple[Period, ...]:
    """Return the files' years, from the first shallow earthquake that any of them lists."""
    shallow = (file.listed.year[~(file.listed.depth_km > DEEPEST_KM)] for file in files)
    first = math.floor(min((years.min(initial=3000) for years in shallow), default=3000))
    spans = [Period(f.periods[0].start, f.periods[-1].end, _SMALLEST) for f in files if f.periods]
    spans.append(Period(first, min((span.start for span in spans), default=first), _SMALLEST))
    return clipped(spans, start, end)
