"""Turning a zone and its settings into branches, and those into rates on windows."""

from collections import Counter
from collections.abc import Iterable, Mapping

from oqsubduction.catalogue.history import History
from oqsubduction.catalogue.observed import zone_histories
from oqsubduction.catalogue.read import Catalogue
from oqsubduction.geometry.interface import zone_interfaces
from oqsubduction.mmax.historical import historical_mmax
from oqsubduction.mmax.sources import zone_mmax
from oqsubduction.model.branches import (
    level_weights,
    merged_branches,
    prior_choices,
    uses_catalogue,
)
from oqsubduction.model.choices import Choice
from oqsubduction.model.parts import Part, ZoneFacts
from oqsubduction.model.spans import Span, bin_edges_km, make_span, zone_loadings
from oqsubduction.model.updating import updated_choices
from oqsubduction.model.zone_model import Placed, ZoneModel
from oqsubduction.rates.balance import fitted_shares, shares_by_budget
from oqsubduction.rates.mfd import Bins
from oqsubduction.rates.moment import moment_nm
from oqsubduction.settings import CatalogueSettings, Settings
from oqsubduction.zones.segment import Segment, Zone


def build_zone(zone: Zone, settings: Settings, catalogue: Catalogue | None = None) -> ZoneModel:
    """Return the model of one zone. Without a catalogue, the shipped counts serve."""
    bins, weights = Bins(settings.min_magnitude, settings.bin_width), level_weights(zone, settings)
    interfaces = {d: zone_interfaces(zone, settings.geometry, d) for d in weights["depth"]}
    histories: Mapping[str, History] = {}
    if uses_catalogue(settings):
        central = interfaces.get("pref") or zone_interfaces(zone, settings.geometry)
        years = settings.catalogue
        histories = zone_histories(zone, catalogue, years.start, years.end, central)
        if catalogue is None:
            histories = {s.id: _with_historical(histories[s.id], s, years) for s in zone.segments}
    facts = ZoneFacts(
        zone,
        settings,
        {source: zone_mmax(zone, source, settings) for source in weights["mmax_source"]},
        {depth: zone_loadings(each, settings) for depth, each in interfaces.items()},
        histories,
    )
    if settings.tree.weights == "updated":
        choices, updated = updated_choices(facts, weights)
    else:
        choices, updated = prior_choices(facts, weights), ()
    branches = merged_branches(choices, weights)
    parts = list(dict.fromkeys(part for branch in branches for part in branch.parts))
    spans = {
        (span_id, depth): make_span(
            span_id,
            depth,
            interfaces[depth],
            facts.loadings_of(span_id, depth),
            bins.centres(bins.count(mmax)),
            settings,
        )
        for (span_id, depth), mmax in _largest_mmax(parts).items()
    }
    placed = {part: _place(part, spans[part.span, part.depth], bins, settings) for part in parts}
    edges_km = bin_edges_km(facts.loadings[parts[0].depth])
    return ZoneModel(
        zone,
        bins,
        branches,
        interfaces,
        edges_km,
        placed,
        facts.histories,
        updated,
        _fallbacks(choices),
    )


def _with_historical(history: History, segment: Segment, years: CatalogueSettings) -> History:
    """Add to shipped counts the largest known earthquake, which may predate any catalogue."""
    known = historical_mmax(segment, years.end)
    if known and history.periods and known.year >= (years.start or known.year):
        return history.with_known(known.year, known.magnitude)
    return history


def _fallbacks(choices: Iterable[tuple[tuple[Part, ...], Choice]]) -> dict[tuple[str, str], float]:
    totals: Counter[tuple[str, str]] = Counter()
    for parts, choice in choices:
        for part in parts:
            totals.update({(part.span, kind): choice.weight for kind in {"", part.fallback}})
    return {(span, kind): w / totals[span, ""] for (span, kind), w in totals.items() if kind}


def _largest_mmax(parts: Iterable[Part]) -> dict[tuple[str, str], float]:
    largest: dict[tuple[str, str], float] = {}
    for part in parts:
        key = (part.span, part.depth)
        largest[key] = max(largest.get(key, 0.0), part.distribution.mmax)
    return largest


def _place(part: Part, span: Span, bins: Bins, settings: Settings) -> Placed:
    budget_nm_yr = span.budget_nm_yr(part.couplings)
    rates = part.rates(float(budget_nm_yr.sum()), bins)
    spread = span.budget_nm_yr(part.implied or part.couplings)
    spread /= spread.sum() or 1.0
    bands = [band for band in span.bands if rates.per_yr[band.bins].any()]
    if not bands:
        return Placed(span, budget_nm_yr, spread, rates, {})
    target = span.target(part.implied or part.couplings)
    if settings.along_strike == "uniform":
        shares = [shares_by_budget(band, target, span.edges_km) for band in bands]
    else:
        moments = rates.per_yr * moment_nm(rates.magnitudes)
        shares = fitted_shares(bands, rates.magnitudes, moments, target)
    return Placed(span, budget_nm_yr, spread, rates, dict(zip(bands, shares, strict=True)))
