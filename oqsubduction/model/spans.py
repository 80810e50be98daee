"""Spans: a segment or a whole margin, with its loading and its windows, shared by all branches."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from oqsubduction.errors import InputError
from oqsubduction.geometry.interface import Interface
from oqsubduction.geometry.mesh import AREA_TOLERANCE
from oqsubduction.geometry.pieces import Cutter
from oqsubduction.geometry.surface import Surface
from oqsubduction.rates.balance import Target, target_of
from oqsubduction.rates.budget import Loading, segment_loading
from oqsubduction.rates.scaling import SCALING_RELATIONS
from oqsubduction.rates.windows import Band, balanced_bands, uniform_bands
from oqsubduction.settings import Settings
from oqsubduction.sphere import Floats

_ROUGH_TOLERANCE = 0.25
_STRIPS_PER_BIN = 3  # the bins along a trench are about 30 km long


@dataclass(frozen=True, eq=False)
class Span:
    """A surface on which ruptures float, at one depth level."""

    id: str  # a segment's id, or "whole"
    depth: str
    surface: Surface
    loadings: tuple[Loading, ...]
    edges_km: Floats  # of its bins along the trench
    bands: tuple[Band, ...]
    rough: bool  # whether the mesh is too coarse to keep its area
    _targets: dict[tuple[float, ...], Target] = field(default_factory=dict)

    def budget_nm_yr(self, couplings: Sequence[float]) -> Floats:
        """Return the moment rate in each bin, for the coupling of each segment."""
        return _budget_nm_yr(self.loadings, couplings)

    def target(self, couplings: Sequence[float]) -> Target:
        """Return the shape of that budget, which must not be zero."""
        key = tuple(round(coupling / max(couplings), 12) for coupling in couplings)
        if key not in self._targets:
            self._targets[key] = target_of(self.budget_nm_yr(key), self.edges_km)
        return self._targets[key]


def zone_loadings(interfaces: Sequence[Interface], settings: Settings) -> tuple[Loading, ...]:
    """Return the loading of every segment of a zone."""
    return tuple(
        segment_loading(interface, segment, settings.rigidity_gpa, settings.max_obliquity_deg)
        for interface in interfaces
        for segment in interface.segments
    )


def bin_edges_km(loadings: Sequence[Loading]) -> Floats:
    """Return the edges of the bins along these segments. No bin crosses a boundary."""
    starts = [loading.edges_km[_first_strips(loading)] for loading in loadings]
    return np.concatenate([*starts, loadings[-1].edges_km[-1:]])


def make_span(
    span_id: str,
    depth: str,
    interfaces: Sequence[Interface],
    loadings: Sequence[Loading],
    magnitudes: Floats,
    settings: Settings,
) -> Span:
    """Return the span of some neighbouring segments, with windows for the given magnitude bins."""
    edges_km = bin_edges_km(loadings)
    interface = next(i for i in interfaces if loadings[0].segment in i.segments)
    surface = interface.surface.cut(edges_km[0], edges_km[-1])
    joints_km = [float(loading.edges_km[0]) for loading in loadings[1:]]
    relation = SCALING_RELATIONS[settings.scaling_relation]
    # Blocks follow the loading alone, so windows do not depend on coupling.
    locked = _budget_nm_yr(loadings, [1.0] * len(loadings))
    # A fault only a few cells large may have no true mesh. Its rates are right all the same.
    for tolerance in (AREA_TOLERANCE, _ROUGH_TOLERANCE):
        cutter = Cutter(surface, settings.mesh_spacing_km, joints_km, tolerance)
        try:
            if settings.along_strike == "uniform":
                bands = uniform_bands(cutter, magnitudes, relation, edges_km)
            else:
                bands = balanced_bands(cutter, magnitudes, relation, edges_km, locked)
        except InputError as error:
            problem = f"{loadings[0].segment.name}: {error}"
            continue
        rough = tolerance > AREA_TOLERANCE
        return Span(span_id, depth, surface, tuple(loadings), edges_km, bands, rough)
    raise InputError(problem)


def _budget_nm_yr(loadings: Sequence[Loading], couplings: Sequence[float]) -> Floats:
    return np.concatenate(
        [
            coupling * np.add.reduceat(loading.locked_nm_yr, _first_strips(loading))
            for loading, coupling in zip(loadings, couplings, strict=True)
        ]
    )


def _first_strips(loading: Loading) -> list[int]:
    strips = len(loading.area_km2)
    bins = max(1, round(strips / _STRIPS_PER_BIN))
    return [index * strips // bins for index in range(bins)]
