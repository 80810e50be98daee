"""The part of a catalogue from which slip is summed."""

import math

from oqsubduction.catalogue.completeness import Period, clipped
from oqsubduction.catalogue.events import Events
from oqsubduction.catalogue.read import Catalogue
from oqsubduction.errors import InputError
from oqsubduction.mmax.deficit.history import FIRST_YEAR
from oqsubduction.mmax.deficit.sources import DEEPEST_KM

_SMALLEST = 5.5  # the paper's


def slip_record(
    catalogue: Catalogue, start: float = FIRST_YEAR, end: float = math.inf
) -> tuple[Events, tuple[Period, ...]]:
    """Return the earthquakes between two decimal years, and the periods that the files cover.

    Years that no file covers are no time without slip, so they are left out of the periods.
    """
    events = catalogue.events
    events = events[~(events.depth_km > DEEPEST_KM)]
    first = math.floor(events.year.min(initial=3000))
    spans = [
        Period(file.periods[0].start, file.periods[-1].end, _SMALLEST)
        for file in catalogue.files
        if file.periods
    ]
    spans.append(Period(first, min((span.start for span in spans), default=first), _SMALLEST))
    start = max(start, FIRST_YEAR)
    periods = clipped(spans, start, end)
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
