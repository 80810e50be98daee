"""Which of a catalogue's files speak for a zone. A regional file says nothing of other regions."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from oqsubduction.catalogue.completeness import Period, clipped, threshold
from oqsubduction.catalogue.interface import is_near
from oqsubduction.catalogue.read import Catalogue, CatalogueFile
from oqsubduction.geometry.interface import Interface

COVERED_KM = 1000.0  # a file with nothing this near a zone is of another region


def covering_files(catalogue: Catalogue, interfaces: Sequence[Interface]) -> list[CatalogueFile]:
    """Return the files that list any earthquake near a zone."""
    return [
        file
        for file in catalogue.files
        if any(is_near(file.listed, each.surface, COVERED_KM).any() for each in interfaces)
    ]


def on_common_years(catalogue: Catalogue, zones: Iterable[Sequence[Interface]]) -> Catalogue:
    """Return a catalogue that is complete only where it is so for every zone that it covers."""
    covering = filter(None, (covering_files(catalogue, interfaces) for interfaces in zones))
    by_zone = [[period for file in files for period in file.periods] for files in covering]
    cuts = sorted({year for periods in by_zone for p in periods for year in (p.start, p.end)})
    common = (
        Period(start, end, max(float(threshold(periods, start)) for periods in by_zone))
        for start, end in pairwise(cuts)
    )
    periods = clipped(common, -math.inf, math.inf)
    if not by_zone or periods == catalogue.periods:
        return catalogue
    return replace(catalogue, files=tuple(replace(f, periods=periods) for f in catalogue.files))
