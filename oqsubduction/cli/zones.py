"""``oqsubduction zones``."""

from typing import Any

from oqsubduction.cli import options
from oqsubduction.cli.output import print_records

_COLUMNS = {
    "zone": ("zone", ""),
    "segment": ("segment", ""),
    "length_km": ("length\nkm", ".0f"),
    "width_pref_km": ("width\nkm", ".0f"),
    "dip": ("dip\n°", ".0f"),
    "coupling_pref": ("coupling", ".2f"),
    "b_pref": ("b", ".2f"),
    "mmax_pref": ("Mmax", ".2f"),
    "schaefer_mmax": ("Mmax\nS&W", ".2f"),
    "schaefer_zones": ("Schäfer & Wenzel zones", ""),
}


def zones(names: options.Zones = None, as_json: options.Json = False) -> None:
    """List the zones and segments with their preferred values and corrections."""
    from oqsubduction.mmax.published import schaefer_mmax
    from oqsubduction.mmax.sources import zone_mmax
    from oqsubduction.zones.listing import zone_records
    from oqsubduction.zones.published import published_zones
    from oqsubduction.zones.select import select_zones

    records: list[dict[str, Any]] = []
    for zone in select_zones(published_zones(), names or ()):
        mmax = zone_mmax(zone, "schaefer")
        matched = {segment.id for segment in zone.segments if schaefer_mmax(segment)}
        for record in zone_records([zone]):
            known = record["segment"] in matched or (matched and record["segment"] == "whole")
            records.append(
                record | {"schaefer_mmax": mmax[record["segment"]].pref if known else None}
            )
    print_records(records, as_json, _COLUMNS)
    if not as_json:
        notes = [(r, note) for r in records for note in r["notes"]]
        print("\nCorrections and notes:" if notes else "", end="\n" * bool(notes))
        for record, note in notes:
            print(f"  {record['zone']}/{record['segment']}: {_change(**note)}{note['reason']}")


def _change(field: str, printed: float | None, used: float | None, **_: str) -> str:
    if used is None:
        return ""
    return f"{field} {used:g}. " if printed is None else f"{field} {printed:g} → {used:g}. "
