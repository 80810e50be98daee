"""The paths of the logic tree: one branch of every zone, enumerated or sampled."""

import math
import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from oqsubduction.constants import MAX_BRANCHES
from oqsubduction.model.branches import Branch, level_weights
from oqsubduction.model.zone_model import ZoneModel
from oqsubduction.settings import Settings

_MAX_ID_LENGTH = 75  # the engine's limit


@dataclass(frozen=True, eq=False)
class TreePath:
    """One source model of the tree."""

    id: str
    weight: float
    branches: tuple[Branch, ...]  # one for each zone


def is_enumerated(zones: Sequence[ZoneModel]) -> bool:
    """Whether every combination of the zones' branches fits in one branch set."""
    return math.prod(len(zone.branches) for zone in zones) <= MAX_BRANCHES


def tree_paths(zones: Sequence[ZoneModel], settings: Settings) -> tuple[TreePath, ...]:
    """Return all paths if the engine can take them, or else Latin-hypercube draws."""
    if is_enumerated(zones):
        word = "path"
        weights = {
            branches: math.prod(branch.weight for branch in branches)
            for branches in product(*(zone.branches for zone in zones))
        }
    else:
        word = "sample"
        draws = Counter(zip(*(_draws(zone, settings) for zone in zones), strict=True))
        weights = {branches: count / settings.tree.samples for branches, count in draws.items()}
    by_name = len(zones) == 1 and all(len(path[0].name) <= _MAX_ID_LENGTH for path in weights)
    return tuple(
        TreePath(branches[0].name if by_name else f"{word}-{number:03}", weight, branches)
        for number, (branches, weight) in enumerate(weights.items(), start=1)
    )


def stratified(weights: Sequence[float], count: int, rng: np.random.Generator) -> list[int]:
    """Return indices in random order, each as often as its weight asks to within one draw.

    One random offset places all the draws, so each is unbiased and no level is rounded away.
    """
    places = (np.arange(count) + rng.random()) / count
    picks = np.searchsorted(np.cumsum(weights)[:-1], places, side="right")
    return [int(pick) for pick in rng.permutation(picks)]


def _draws(model: ZoneModel, settings: Settings) -> list[Branch]:
    # A stream of its own, so that a zone's draws do not depend on which others are built.
    rng = np.random.default_rng([settings.seed, zlib.crc32(model.zone.id.encode())])
    if settings.tree.weights == "updated":
        # The weights are no product of levels, so the draws are spread along the list of choices.
        ranked = sorted((c.rank, c.weight, b) for b in model.branches for c in b.choices)
        picks = stratified([weight for _, weight, _ in ranked], settings.tree.samples, rng)
        return [ranked[pick][2] for pick in picks]
    columns = [
        [list(levels)[i] for i in stratified(list(levels.values()), settings.tree.samples, rng)]
        for levels in level_weights(model.zone, settings).values()
    ]
    branch_of = {
        tuple(c.levels.values()): branch for branch in model.branches for c in branch.choices
    }
    return [branch_of[levels] for levels in zip(*columns, strict=True)]
