"""The headline figures of a zone's mean model."""

from oqsubduction.model.zone_model import ZoneModel

_NEVER_PER_YR = 1e-9


def zone_summary(model: ZoneModel) -> dict[str, str | float | None]:
    """Return size, budget, return periods, misplaced moment and the engine's rupture count."""
    along = model.along_strike()
    great_per_yr = model.exceedance_per_yr([8, 9])
    years = [1 / rate if rate > _NEVER_PER_YR else None for rate in great_per_yr.tolist()]
    return {
        "zone": model.zone.id,
        "branches": len(model.branches),
        "area_km2": sum(interface.surface.area_km2 for interface in model.central_interfaces),
        "moment_rate_nm_yr": float(along.budget_nm_yr.sum()),
        "m8_years": years[0],
        "m9_years": years[1],
        "misplaced": along.misplaced_moment,
        "ruptures": model.ruptures(),
    }
