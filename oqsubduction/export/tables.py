"""The tables that account for a model: budgets, branches, rates and their place along strike."""

from collections.abc import Collection, Iterator

import numpy as np

from oqsubduction.export import layout
from oqsubduction.export.records import Record
from oqsubduction.model.branches import Branch
from oqsubduction.model.build import Model
from oqsubduction.model.zone_model import ZoneModel
from oqsubduction.rates.balance import MAGNITUDE_CLASSES
from oqsubduction.rates.budget import Loading
from oqsubduction.rates.mfd import exceedance_rate
from oqsubduction.sphere import interpolated, lon_lat

RATE_COLUMNS = ("zone", "branch", "magnitude", "rate_per_yr")


def budget_records(model: ZoneModel, written: Collection[Branch]) -> Iterator[Record]:
    """Yield a row for each branch and segment. ``written`` are the branches that have a file.

    A whole margin's moment and rates are shared among its segments by their budgets.
    """
    measures = {
        loading: _measures(loading, span.depth) for span in model.spans for loading in span.loadings
    }
    great = {
        part: exceedance_rate(placed.budget_nm_yr.sum(), part.distribution, [8, 9]).tolist()
        for part, placed in model.placed.items()
    }
    for branch in model.branches:
        weight, levels = branch.weight, branch.choices[0].levels
        for part in branch.parts:
            placed = model.placed[part]
            total_nm_yr, written_nm_yr = placed.budget_nm_yr.sum(), placed.rates.written_nm_yr
            for loading, coupling in zip(placed.span.loadings, part.couplings, strict=True):
                budget_nm_yr = loading.budget_nm_yr(coupling)
                share = float(budget_nm_yr / total_nm_yr) if total_nm_yr else 0.0
                yield {
                    "zone": model.zone.id,
                    "branch": branch.name,
                    "segment": loading.segment.id,
                    "weight": weight,
                    "segmentation": levels["segmentation"],
                    "depth": part.depth,
                    "coupling": coupling,
                    "mfd": part.distribution.kind,
                    "b": part.distribution.b,
                    "mmax": part.distribution.mmax,
                    "mmax_source": levels["mmax_source"],
                    **measures[loading],
                    "moment_budget_nm_yr": budget_nm_yr,
                    "moment_written_nm_yr": share * written_nm_yr,
                    "moment_below_nm_yr": share * placed.rates.below_nm_yr,
                    "rate_m8_per_yr": share * great[part][0],
                    "rate_m9_per_yr": share * great[part][1],
                    "file": layout.source_file(model.zone.id, branch.name)
                    if branch in written
                    else "",
                }


def _measures(loading: Loading, depth: str) -> Record:
    area_km2 = float(loading.area_km2.sum())
    return {
        "area_km2": round(area_km2, 1),
        "length_km": round(loading.length_km, 1),
        "width_km": round(area_km2 / loading.length_km, 1),
        "table_width_km": round(loading.segment.table_width_km(depth), 1),
        "slab2_share": round(loading.measured_share, 3),
        "slip_mm_yr": round(loading.mean_slip_mm_yr, 3),
        "motion_kept": round(loading.motion_kept, 3),
    }


def branch_records(model: ZoneModel) -> Iterator[Record]:
    """Yield every combination of levels, with the branch that it was merged into."""
    for branch in model.branches:
        for choice in branch.choices:
            yield {
                "zone": model.zone.id,
                "branch": branch.name,
                **choice.levels,
                "weight": choice.weight,
            }


def path_records(model: Model) -> Iterator[Record]:
    """Yield the branch that each path of the tree takes in each zone."""
    for path in model.paths:
        for zone, branch in zip(model.zones, path.branches, strict=True):
            yield {
                "path": path.id,
                "weight": path.weight,
                "zone": zone.zone.id,
                "branch": branch.name,
            }


def rate_records(model: ZoneModel) -> Iterator[Record]:
    """Yield the zone's yearly rate in each magnitude bin, for the mean and for every branch."""
    for branch in (None, *model.branches):
        name = branch.name if branch else layout.MEAN
        for row in zip(model.magnitudes.tolist(), model.rates_per_yr(branch).tolist(), strict=True):
            if row[1]:
                yield dict(zip(RATE_COLUMNS, (model.zone.id, name, *row), strict=True))


def along_strike_records(model: ZoneModel) -> Iterator[Record]:
    """Yield the mean model's budget and release in bins of about 30 km along the trench."""
    along = model.along_strike()
    columns = {
        "budget_nm_yr": along.budget_nm_yr,
        "release_nm_yr": along.release_nm_yr,
        "below_nm_yr": along.below_nm_yr,
    } | {
        f"rate_{name}_per_yr": along.rate_between(*ends) for name, ends in MAGNITUDE_CLASSES.items()
    }
    centres_km = (along.edges_km[:-1] + along.edges_km[1:]) / 2
    for interface in model.central_interfaces:
        trench = interface.trench
        lon, lat = lon_lat(interpolated(centres_km, trench.distance_km, trench.points))
        measured = np.interp(centres_km, trench.distance_km, interface.measured) > 0.5
        for segment in interface.segments:
            ends_km = trench.distance_km[interface.stations(segment)][[0, -1]]
            for i in range(*np.searchsorted(centres_km, ends_km)):
                yield {
                    "zone": model.zone.id,
                    "segment": segment.id,
                    "start_km": round(along.edges_km[i], 2),
                    "end_km": round(along.edges_km[i + 1], 2),
                    "lon": round(lon[i], 3),
                    "lat": round(lat[i], 3),
                    "geometry": "slab2" if measured[i] else "table",
                    **{name: values[i] for name, values in columns.items()},
                }
