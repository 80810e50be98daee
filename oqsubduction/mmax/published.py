"""Mmax of a segment from the tables of Schäfer & Wenzel (2019)."""

from oqsubduction.zones.schaefer import SchaeferZone, schaefer_zones
from oqsubduction.zones.segment import Range, Segment


def schaefer_range(zone: SchaeferZone) -> Range:
    """Return the low, preferred and high Mmax of one of the paper's zones.

    An unreadable preferred value is replaced by the magnitude expected at 1% in 50 years (Table 6;
    see :func:`stand_ins`), and an unreadable low or high value by the preferred one.
    """
    pref = zone.table4.get("mpref", zone.table6["mexp_1pct"])
    return Range(zone.table4.get("m1", pref), pref, zone.table4.get("m2", pref))


def schaefer_mmax(segment: Segment) -> Range | None:
    """Return the largest values among the paper's zones that match a segment, if any do."""
    ranges = [schaefer_range(schaefer_zones()[name]) for name in segment.schaefer_zones]
    if not ranges:
        return None
    return Range(
        max(r.min for r in ranges), max(r.pref for r in ranges), max(r.max for r in ranges)
    )


def stand_ins(segment: Segment) -> tuple[str, ...]:
    """Return the matching zones whose preferred Mmax comes from Table 6 and not Table 4."""
    return tuple(n for n in segment.schaefer_zones if "mpref" not in schaefer_zones()[n].table4)
