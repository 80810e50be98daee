"""The forest of forerunners as a map."""

from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke

from oqsubduction.mmax.forerunners.asperities import Forest
from oqsubduction.mmax.forerunners.forest import ROOT, source_radius_km
from oqsubduction.report.basemap import Map
from oqsubduction.report.evidence_map import map_title, surfaces_map
from oqsubduction.report.style import BLUE, GREY, INK, VERMILION, styled
from oqsubduction.sphere import heading, lon_lat, moved, unit_vectors

_MOST_DRAWN = 15_000  # of a forest's earthquakes, largest first: more would only hide the map
_MOST_CIRCLED, _MOST_LABELLED = 200, 45  # of its asperities


@styled()
def forest_figure(forests: Sequence[Forest], years: Sequence[float]) -> Figure:
    """Draw each earthquake's link to its parent, the asperities, and the joins between them."""
    figure, chart, regional = surfaces_map([each.interface.surface for each in forests])
    labelled = regional and sum(len(each.asperities) for each in forests) <= _MOST_LABELLED
    for forest in forests:
        _links(chart, forest, 1.0 if regional else 0.4)
        _asperities(chart, forest, labelled)
    axes, least = chart.axes, forests[0].least_asperity
    axes.plot(
        [], [], ".-", color=GREY, linewidth=0.4, ms=2, label="Forerunner, linked to its parent"
    )
    axes.plot([], [], ".", color=INK, ms=3, label=f"Root under M{least:g}")
    axes.plot([], [], "o", color=BLUE, mfc="none", ms=9, label="Asperity, at its source's size")
    text = "Magnitude to join" if labelled else "Neighbours"
    axes.plot([], [], color=VERMILION, linewidth=1, label=text)
    figure.legend(loc="lower center", ncols=2 if regional else 4)
    subject = f"Forerunners at closeness {forests[0].closeness:g}"
    axes.set_title(map_title(subject, [each.zone for each in forests], years))
    return figure


def _links(chart: Map, forest: Forest, size: float) -> None:
    events = forest.found.events
    xy = np.column_stack(chart.xy(events.lon, events.lat))
    drawn = np.argsort(-events.magnitude, kind="stable")[:_MOST_DRAWN]
    children, roots = drawn[forest.parents[drawn] != ROOT], drawn[forest.parents[drawn] == ROOT]
    links = np.stack([xy[children], xy[forest.parents[children]]], axis=1)
    lines = LineCollection(list(links), colors=GREY, linewidths=0.25 * size, alpha=0.5)
    chart.axes.add_collection(lines, autolim=False)
    chart.axes.plot(*xy[children].T, ".", color=GREY, ms=2.5 * size, mew=0)
    chart.axes.plot(*xy[roots].T, ".", color=INK, ms=3.5 * size, mew=0)


def _asperities(chart: Map, forest: Forest, labelled: bool) -> None:
    roots = forest.found.events[forest.asperities]
    points, radii_km = unit_vectors(roots.lon, roots.lat), source_radius_km(roots.magnitude)
    for index in np.argsort(-radii_km)[:_MOST_CIRCLED]:
        circle = moved(points[index], heading(points[index], np.arange(0, 361, 6)), radii_km[index])
        chart.plot(*lon_lat(circle), color=BLUE, linewidth=1 if labelled else 0.5, zorder=3)
    chart.plot(roots.lon, roots.lat, color=VERMILION, linewidth=1 if labelled else 0.6, zorder=3)
    if not labelled:
        return
    xy = np.column_stack(chart.xy(roots.lon, roots.lat))
    for places, magnitudes, colour, weight in (
        ((xy[:-1] + xy[1:]) / 2, forest.joins, VERMILION, "normal"),
        (xy, roots.magnitude, BLUE, "bold"),
    ):
        for (x, y), magnitude in zip(places, magnitudes, strict=True):
            text = chart.axes.text(x, y, f"{magnitude:.1f}", color=colour, weight=weight, zorder=5)
            text.set(ha="center", va="center", fontsize=7)
            text.set_path_effects([withStroke(linewidth=2, foreground="white")])
