"""What the ensemble says of one segment, and how its four groups of methods are combined."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from oqsubduction.constants import MMAX_CAP
from oqsubduction.mmax.historical import KnownEarthquake
from oqsubduction.zones.segment import LEVELS, Range

GROUPS = ("classification", "machine_learning", "correlation", "geometry")  # columns of Table 4


@dataclass(frozen=True)
class Estimate:
    """A segment's Mmax by each group of methods, which is neither floored nor capped."""

    largest: KnownEarthquake | None
    groups: Mapping[str, Range]
    hazard_rating: float  # from 0 to 1
    similar: Mapping[str, float]  # mating rates by "zone/segment", the highest first
    missing: tuple[str, ...]  # features that the segment lacks
    outside: tuple[str, ...]  # features beyond those of every training segment

    @property
    def mmax(self) -> Range:
        """The ensemble's low, preferred and high Mmax (Schäfer & Wenzel 2019, section 3.2).

        Each group's three values are first raised to the historical maximum. The preferred value
        is the mean of the middle ones; low and high are the second lowest and highest of all.
        """
        values = np.array([[group.at(level) for level in LEVELS] for group in self.groups.values()])
        values = np.maximum(values, self.largest.magnitude if self.largest else -np.inf)
        ranked = np.sort(values, axis=None)
        chosen = (ranked[1], values[:, 1].mean(), ranked[-2])
        return Range(*(round(min(float(value), MMAX_CAP), 2) for value in chosen))

    def as_json(self) -> dict[str, Any]:
        """Return plain values that :meth:`from_json` reads."""
        return asdict(self)

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Estimate":
        """Return the estimate that :meth:`as_json` gave."""
        return cls(
            stored["largest"] and KnownEarthquake(**stored["largest"]),
            {name: Range(**values) for name, values in stored["groups"].items()},
            stored["hazard_rating"],
            stored["similar"],
            tuple(stored["missing"]),
            tuple(stored["outside"]),
        )
