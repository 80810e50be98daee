"""The zones that a command works on."""

from collections.abc import Iterable
from pathlib import Path

from oqsubduction.settings import Settings
from oqsubduction.zones.published import published_zones
from oqsubduction.zones.segment import Zone
from oqsubduction.zones.select import select_zones


def load_zones(
    names: Iterable[str] = (), table: Path | str | None = None, settings: Settings | None = None
) -> tuple[Zone, ...]:
    """Return the named zones (none: all) of the embedded table."""
    return select_zones(published_zones(), names)
