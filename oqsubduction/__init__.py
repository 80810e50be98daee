"""Moment-balanced subduction interface source models for the OpenQuake engine.

The names below are the public API; docs/api.md shows them at work. Each is imported on first use,
so that the command line starts at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from oqsubduction.constants import VERSION

__version__ = VERSION

_PUBLIC = {
    "checks.verify": ("Verdict", "verify_model"),
    "errors": ("EngineError", "InputError"),
    "export.stored": ("StoredModel", "open_model"),
    "export.write": ("write_model",),
    "model.build": ("Model", "build_model"),
    "model.zone_model": ("ZoneModel",),
    "settings": ("Settings", "load_settings"),
    "zones.published": ("published_zones",),
    "zones.segment": ("End", "Range", "Segment", "WholeMargin", "Zone"),
    "zones.select": ("select_zones",),
    "zones.sites": ("Site", "read_sites"),
}

if TYPE_CHECKING:  # the same names, for editors and type checkers; a test keeps the two alike
    from oqsubduction.checks.verify import Verdict as Verdict
    from oqsubduction.checks.verify import verify_model as verify_model
    from oqsubduction.errors import EngineError as EngineError
    from oqsubduction.errors import InputError as InputError
    from oqsubduction.export.stored import StoredModel as StoredModel
    from oqsubduction.export.stored import open_model as open_model
    from oqsubduction.export.write import write_model as write_model
    from oqsubduction.model.build import Model as Model
    from oqsubduction.model.build import build_model as build_model
    from oqsubduction.model.zone_model import ZoneModel as ZoneModel
    from oqsubduction.settings import Settings as Settings
    from oqsubduction.settings import load_settings as load_settings
    from oqsubduction.zones.published import published_zones as published_zones
    from oqsubduction.zones.segment import End as End
    from oqsubduction.zones.segment import Range as Range
    from oqsubduction.zones.segment import Segment as Segment
    from oqsubduction.zones.segment import WholeMargin as WholeMargin
    from oqsubduction.zones.segment import Zone as Zone
    from oqsubduction.zones.select import select_zones as select_zones
    from oqsubduction.zones.sites import Site as Site
    from oqsubduction.zones.sites import read_sites as read_sites
else:
    __all__ = sorted(name for names in _PUBLIC.values() for name in names)

    def __getattr__(name: str) -> object:
        for module, names in _PUBLIC.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
