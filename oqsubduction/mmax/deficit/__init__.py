"""Mmax from the extent of slip deficit (Ikuta et al. 2015)."""

from oqsubduction.mmax.evidence import shipped, shipped_estimates
from oqsubduction.settings import Settings
from oqsubduction.zones.segment import Range, Zone


def zone_estimates(zone: Zone, settings: Settings) -> dict[str, Range | None]:
    """Return each segment's largest reliable magnitude, from the results that ship."""
    return shipped_estimates("deficit", shipped()["deficit"], zone, settings)
