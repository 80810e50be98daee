"""Print the table of docs/validation.md that sets each segment's surfaces beside their sources."""

import numpy as np
from source_data import slab2_grid

from oqsubduction import Segment, published_zones
from oqsubduction.geometry.interface import Interface, zone_interfaces
from oqsubduction.geometry.trench import followed_trench
from oqsubduction.sphere import lon_lat
from oqsubduction.zones.names import place_name


def slab2_misfit_km(interface: Interface, segment: Segment) -> float | None:
    """Return the RMS depth difference from the Slab2 grid, wherever that lies under the surface."""
    if not interface.measured[interface.stations(segment)].any():
        return None
    fine = interface.surface_of(segment).refined(4.0)
    lon, lat = lon_lat(fine.points)
    grid = slab2_grid(followed_trench(segment.left, segment.right)[0].slabs[0])
    return float(np.sqrt(np.nanmean((grid((lat, lon % 360)) - fine.depth_km) ** 2)))


def main() -> None:
    print(
        "| Segment | Area ÷ table's | Table width, km | Slab2 width, km | On Slab2, % | RMS, km |"
    )
    print("|---|--:|--:|--:|--:|--:|")
    for zone in published_zones():
        for plane, slab in zip(zone_interfaces(zone, "table"), zone_interfaces(zone), strict=True):
            for segment in plane.segments:
                width_km, surface = segment.table_width_km(), slab.surface_of(segment)
                ratio = plane.surface_of(segment).area_km2 / (segment.table_length_km * width_km)
                misfit_km = slab2_misfit_km(slab, segment)
                measured = "- | 0 | -"
                if misfit_km is not None:
                    share = 100 * slab.measured[slab.stations(segment)].mean()
                    slab_km = surface.area_km2 / surface.length_km
                    measured = f"{slab_km:.0f} | {share:.0f} | {misfit_km:.1f}"
                name = place_name(zone.id, segment.id)
                print(f"| {name} | {ratio:.2f} | {width_km:.0f} | {measured} |")


if __name__ == "__main__":
    main()
