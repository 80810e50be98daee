"""Mmax from the forest of forerunning earthquakes (Kambala & Senatorski)."""

from oqsubduction.errors import InputError
from oqsubduction.mmax.evidence import own_values_remedy, shipped, shipped_estimates
from oqsubduction.settings import Settings
from oqsubduction.zones.segment import Range, Zone


def zone_estimates(zone: Zone, settings: Settings) -> dict[str, Range | None]:
    """Return the largest magnitude that joins neighbouring roots, from the results that ship."""
    closeness = settings.forerunners.closeness
    by_closeness = {float(key): values for key, values in shipped()["forerunners"].items()}
    if closeness not in by_closeness:
        raise InputError(
            f"forerunners.closeness = {closeness}: tree.mmax_source=forerunners has magnitudes "
            f"for {', '.join(shipped()['forerunners'])}. Choose one of those, or "
            + own_values_remedy("forerunners", f"--closeness {closeness}")
        )
    return shipped_estimates("forerunners", by_closeness[closeness], zone, settings)
