"""The branches of one zone: every combination of levels, with those that come out alike merged."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product

from oqsubduction.mmax.sources import zone_mmax
from oqsubduction.rates.mfd import Distribution
from oqsubduction.settings import BRANCH_SETS, Settings
from oqsubduction.zones.segment import WHOLE, Range, Zone

_NAMED_BY_LEVEL_ALONE = ("segmentation", "mmax_source", "mfd")


@dataclass(frozen=True)
class Part:
    """A stretch on which ruptures float, with the values that a branch gives it."""

    span: str  # a segment's id, or "whole"
    depth: str
    couplings: tuple[float, ...]  # of each segment under it
    distribution: Distribution


@dataclass(frozen=True)
class Choice:
    """One level from each branch set, and its weight."""

    levels: Mapping[str, str]
    weight: float


@dataclass(frozen=True, eq=False)
class Branch:
    """One model of a zone. It is named after the first of the choices that lead to it."""

    name: str
    parts: tuple[Part, ...]
    choices: tuple[Choice, ...]  # heaviest first

    @property
    def weight(self) -> float:
        """The summed weight of its choices."""
        return math.fsum(choice.weight for choice in self.choices)


def level_weights(zone: Zone, settings: Settings) -> dict[str, dict[str, float]]:
    """Return the levels of each branch set that have weight in a zone."""
    weights = {name: settings.tree.levels(name) for name in BRANCH_SETS}
    if not zone.can_rupture_whole:
        weights["segmentation"] = {"segmented": 1.0}
    return weights


def zone_branches(zone: Zone, settings: Settings) -> tuple[Branch, ...]:
    """Return a zone's branches. Their weights add to 1."""
    weights = level_weights(zone, settings)
    mmax = {source: zone_mmax(zone, source, settings) for source in weights["mmax_source"]}
    merged: dict[tuple[Part, ...], list[Choice]] = {}
    for picks in product(*(levels.items() for levels in weights.values())):
        levels = {name: level for name, (level, _) in zip(weights, picks, strict=True)}
        parts = _parts(zone, levels, mmax[levels["mmax_source"]], settings)
        merged.setdefault(parts, []).append(Choice(levels, math.prod(w for _, w in picks)))
    named = [name for name, levels in weights.items() if len(levels) > 1] or ["segmentation"]
    branches = []
    for parts, choices in merged.items():
        choices.sort(key=lambda choice: -choice.weight)
        branches.append(Branch(_name(choices[0].levels, named), parts, tuple(choices)))
    return tuple(branches)


def _parts(
    zone: Zone, levels: Mapping[str, str], mmax: Mapping[str, Range], settings: Settings
) -> tuple[Part, ...]:
    if levels["segmentation"] == WHOLE and zone.whole:
        spans = [(WHOLE, zone.segments, zone.whole.b)]
    else:
        spans = [(segment.id, (segment,), segment.b) for segment in zone.segments]
    return tuple(
        Part(
            span,
            levels["depth"],
            tuple(segment.coupling.at(levels["coupling"]) for segment in segments),
            Distribution(
                levels["mfd"],
                b.at(levels["b"]),
                mmax[span].at(levels["mmax"]),
                settings.corner_offset,
            ),
        )
        for span, segments, b in spans
    )


def _name(levels: Mapping[str, str], named: list[str]) -> str:
    return "_".join(
        levels[name] if name in _NAMED_BY_LEVEL_ALONE else f"{name}-{levels[name]}"
        for name in named
    )
