"""Sources and logic trees as NRML 0.5 text.

The text is formatted directly, and each window's geometry only once: a tree repeats it in every
branch, and building elements for it would take most of a build's time.
"""

import re
from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape, quoteattr

from oqsubduction.constants import RAKE_DEG
from oqsubduction.geometry.mesh import engine_edges
from oqsubduction.geometry.surface import DEGREE_DECIMALS, DEPTH_DECIMALS, Surface
from oqsubduction.model.zone_model import Source
from oqsubduction.settings import Settings

_OPENING = (
    '<?xml version="1.0" encoding="utf-8"?>\n'
    '<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">\n'
)
_NOT_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_POINT = f"%.{DEGREE_DECIMALS}f %.{DEGREE_DECIMALS}f %.{DEPTH_DECIMALS}f "
_WEIGHT_DECIMALS = 12


class SourceWriter:
    """Formats the source files of one zone."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._openings: dict[str, str] = {}  # by source id

    def text(self, name: str, sources: Iterable[Source]) -> str:
        """Return a source model."""
        region = _quoted(self._settings.tectonic_region)
        return (
            f"{_OPENING}<sourceModel name={_quoted(name)}>\n"
            f"<sourceGroup name={region} tectonicRegion={region}>\n"
            f"{''.join(map(self._source, sources))}</sourceGroup>\n</sourceModel>\n</nrml>\n"
        )

    def _source(self, source: Source) -> str:
        if source.id not in self._openings:
            self._openings[source.id] = self._opening(source)
        rates = source.rates_per_yr.tolist()
        return (
            f"{self._openings[source.id]}{('%.7g ' * len(rates) % tuple(rates))[:-1]}"
            f"</occurRates></incrementalMFD>\n <rake>{RAKE_DEG}</rake>\n</complexFaultSource>\n"
        )

    def _opening(self, source: Source) -> str:
        """Return the text before the rates, which is the same in every branch."""
        return (
            f"<complexFaultSource id={_quoted(source.id)} name={_quoted(source.name)}>\n"
            f"{_geometry(source.surface)}"
            f" <magScaleRel>{self._settings.scaling_relation}</magScaleRel>\n"
            f" <ruptAspectRatio>{source.aspect_ratio}</ruptAspectRatio>\n"
            f' <incrementalMFD minMag="{source.magnitudes[0]}"'
            f' binWidth="{self._settings.bin_width}"><occurRates>'
        )


def logic_tree(
    uncertainty: str, branches: Sequence[tuple[str, Sequence[str], float]], region: str = ""
) -> str:
    """Return a tree of one branch set. A branch is an id, its model's lines and a weight."""
    applies = f" applyToTectonicRegionType={_quoted(region)}" if region else ""
    lines = [
        f'<logicTree logicTreeID="{uncertainty}Tree">',
        f' <logicTreeBranchSet uncertaintyType="{uncertainty}"'
        f' branchSetID="{uncertainty}Set"{applies}>',
    ]
    weights = printed_weights([weight for *_, weight in branches])
    for (branch_id, model, _), weight in zip(branches, weights, strict=True):
        lines += [
            f"  <logicTreeBranch branchID={_quoted(branch_id)}>",
            "   <uncertaintyModel>",
            *(f"    {escape(line)}" for line in model),
            "   </uncertaintyModel>",
            f"   <uncertaintyWeight>{weight}</uncertaintyWeight>",
            "  </logicTreeBranch>",
        ]
    return _OPENING + "\n".join([*lines, " </logicTreeBranchSet>", "</logicTree>", "</nrml>\n"])


def printed_weights(weights: Sequence[float]) -> list[str]:
    """Return weights as decimals that add to exactly 1. The largest takes up the rounding."""
    whole = 10**_WEIGHT_DECIMALS
    parts = [max(1, round(weight * whole)) for weight in weights]
    parts[parts.index(max(parts))] += whole - sum(parts)
    texts = (f"{part // whole}.{part % whole:0{_WEIGHT_DECIMALS}}".rstrip("0") for part in parts)
    return [text + "0" * text.endswith(".") for text in texts]


def _geometry(surface: Surface) -> str:
    edges = engine_edges(surface)
    tags = ["faultTopEdge", *["intermediateEdge"] * (len(edges) - 2), "faultBottomEdge"]
    lines = [
        f"  <{tag}><gml:LineString><gml:posList>"
        f"{(_POINT * len(edge) % tuple(edge.ravel().tolist()))[:-1]}"
        f"</gml:posList></gml:LineString></{tag}>\n"
        for tag, edge in zip(tags, edges, strict=True)
    ]
    return f" <complexFaultGeometry>\n{''.join(lines)} </complexFaultGeometry>\n"


def _quoted(text: str) -> str:
    return quoteattr(_NOT_XML.sub(" ", text))
