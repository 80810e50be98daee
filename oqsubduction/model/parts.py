"""Parts: what one choice of levels makes of a segment or a whole margin."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from numpy.typing import ArrayLike

from oqsubduction.catalogue.corner import MAX_B, catalogue_curve
from oqsubduction.catalogue.fit import MIN_EVENTS, GutenbergRichter, bootstrapped_levels
from oqsubduction.catalogue.history import History, pooled
from oqsubduction.model.published_rates import on_lone_segment, published_curves
from oqsubduction.rates.budget import Loading
from oqsubduction.rates.mfd import (
    BinnedRates,
    Bins,
    Curve,
    Distribution,
    balanced_rates,
    curve_rates,
    exceedance_rate,
)
from oqsubduction.settings import Settings
from oqsubduction.sphere import Floats
from oqsubduction.zones.segment import WHOLE, Range, Segment, Zone

Levels = Mapping[str, str]  # a level of each branch set

SLIP, CATALOGUE, SCHAEFER = "slip", "catalogue", "schaefer"
FEW_EVENTS, STEEP, B_RAISED, SPENT, UNMATCHED = (
    "few-events",
    "steep-b",
    "b-raised",
    "budget-spent",
    "no-published-rates",
)
FALLBACKS = {
    FEW_EVENTS: f"fewer than {MIN_EVENTS} interface earthquakes are counted, so the rates are "
    "those of the slip branch",
    STEEP: f"the catalogue's b is {MAX_B} or more, for which no corner exists, so the rates are "
    "those of the slip branch",
    B_RAISED: "the catalogue's line already spends the budget, so its b is raised until the "
    "largest earthquake fits in",
    SPENT: "the catalogue overspends the budget at any b, so the slip branch's rates are used",
    UNMATCHED: "Schäfer & Wenzel's Table 6 gives it no rates, so they are those of the slip branch",
}


@dataclass(frozen=True)
class Part:
    """A stretch on which ruptures float, with the values that a branch gives it."""

    span: str  # a segment's id, or "whole"
    depth: str
    couplings: tuple[float, ...]  # of each segment under it
    distribution: Distribution  # of the curve with the largest Mmax, if there are several
    curves: tuple[Curve, ...] = ()  # their sum replaces the rates that spend the budget
    implied: tuple[float, ...] = ()  # couplings by which to place them, if not ``couplings``
    basis: str = field(default=SLIP, compare=False)  # the level of tree.rates that it follows
    fallback: str = field(default="", compare=False)  # one of FALLBACKS

    def rates(self, budget_nm_yr: float, bins: Bins) -> BinnedRates:
        """Return its rates in the bins that are written."""
        if self.curves:
            return curve_rates(self.curves, bins)
        return balanced_rates(budget_nm_yr, self.distribution, bins)

    def exceedance_per_yr(self, budget_nm_yr: float, magnitude: ArrayLike) -> Floats:
        """Return its yearly rate at or above each magnitude, on the continuous curve."""
        if not self.curves:
            return exceedance_rate(budget_nm_yr, self.distribution, magnitude)
        first, *others = (curve.exceedance_per_yr(magnitude) for curve in self.curves)
        return sum(others, first)


@dataclass(frozen=True, eq=False)
class ZoneFacts:
    """All that a zone's parts are made from."""

    zone: Zone
    settings: Settings
    mmax: Mapping[str, Mapping[str, Range]]  # by source and span
    loadings: Mapping[str, Sequence[Loading]]  # by depth level
    histories: Mapping[str, History]  # by segment; empty if no branch needs them

    def spans(self, segmentation: str) -> list[str]:
        """Return the ids of the spans under a level of ``tree.segmentation``."""
        return [WHOLE] if segmentation == WHOLE else [s.id for s in self.zone.segments]

    def loadings_of(self, span: str, depth: str) -> list[Loading]:
        """Return the loading of each segment under a span."""
        return [each for each in self.loadings[depth] if span in (WHOLE, each.segment.id)]

    def history(self, span: str) -> History:
        """Return the earthquakes of a span."""
        return pooled(self.histories.values()) if span == WHOLE else self.histories[span]

    @cached_property
    def lines(self) -> Mapping[str, Mapping[str, GutenbergRichter] | None]:
        """The catalogue's lines by span and level of b."""
        spans = [*self.histories, WHOLE]
        return {span: bootstrapped_levels(self.history(span), self.settings.seed) for span in spans}

    def part(self, span: str, levels: Levels) -> Part:
        """Return what some levels make of a span."""
        segments = [s for s in self.zone.segments if span in (WHOLE, s.id)]
        b = self.zone.whole.b if span == WHOLE and self.zone.whole else segments[0].b
        mmax = self.mmax[levels["mmax_source"]][span].at(levels["mmax"])
        part = Part(
            span,
            levels["depth"],
            tuple(segment.coupling.at(levels["coupling"]) for segment in segments),
            Distribution(levels["mfd"], b.at(levels["b"]), mmax, self.settings.corner_offset),
        )
        if levels["rates"] == CATALOGUE:
            return self._from_catalogue(part, levels["b"])
        return self._from_table6(part, segments) if levels["rates"] == SCHAEFER else part

    def _from_catalogue(self, part: Part, b_level: str) -> Part:
        if (lines := self.lines[part.span]) is None:
            return replace(part, fallback=FEW_EVENTS)
        line = lines[b_level]
        if line.b >= MAX_B:
            return replace(part, fallback=STEEP)
        pairs = zip(self.loadings_of(part.span, part.depth), part.couplings, strict=True)
        budget_nm_yr = sum(loading.budget_nm_yr(coupling) for loading, coupling in pairs)
        largest = max(cell.largest for cell in self.history(part.span).cells if cell.complete)
        curve = catalogue_curve(line, budget_nm_yr, part.distribution.mmax, largest)
        if curve is None:
            return replace(part, fallback=SPENT)
        fallback = B_RAISED if curve.distribution.b > line.b + 1e-6 else ""
        shape = curve.distribution
        return replace(
            part, distribution=shape, curves=(curve,), basis=CATALOGUE, fallback=fallback
        )

    def _from_table6(self, part: Part, segments: Sequence[Segment]) -> Part:
        """Published rates do not vary with the levels: the heaviest coupling gives their budget."""
        weights = self.settings.tree.coupling
        level = max(weights, key=weights.__getitem__)
        budgets = {
            each.segment.id: each.budget_nm_yr(each.segment.coupling.at(level))
            for each in self.loadings[part.depth]
        }
        published = published_curves(self.zone, budgets)
        if not any(published[segment.id] for segment in segments):
            return replace(part, fallback=UNMATCHED)
        curves: list[Curve] = []
        couplings, implied = [], []
        for loading, coupling in zip(
            self.loadings_of(part.span, part.depth), part.couplings, strict=True
        ):
            segment, locked_nm_yr = loading.segment, loading.budget_nm_yr(1.0)
            if own := published[segment.id]:
                own = own if part.span == WHOLE else tuple(on_lone_segment(c, segment) for c in own)
                rates = curve_rates(own, Bins(self.settings.min_magnitude, self.settings.bin_width))
                couplings.append(segment.coupling.at(level))
                implied.append((rates.written_nm_yr + rates.below_nm_yr) / locked_nm_yr)
            else:
                rate = float(exceedance_rate(coupling * locked_nm_yr, part.distribution, 0.0))
                own = (Curve.through(part.distribution, 0.0, rate),) if rate else ()
                couplings.append(coupling)
                implied.append(coupling)
            curves += own
        return Part(
            part.span,
            part.depth,
            tuple(couplings),
            max((curve.distribution for curve in curves), key=lambda shape: shape.mmax),
            tuple(curves),
            tuple(implied),
            SCHAEFER,
            "" if all(published[segment.id] for segment in segments) else UNMATCHED,
        )
