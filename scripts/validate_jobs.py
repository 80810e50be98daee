"""Build a model and put it through the real engine. Prints a row of docs/validation.md.

Arguments are zone ids (none: all), KEY=VALUE settings, and --tree for the tree's two jobs in place
of the mean model's.
"""

import sys
import tempfile
import time
from pathlib import Path

from engine_side import moment_rate_nm_yr, read_sources

from oqsubduction import Model, build_model, load_settings, verify_model, write_model
from oqsubduction.checks.engine import run_engine
from oqsubduction.export import layout


def read_back(model: Model, folder: Path) -> tuple[float, float]:
    """Return the engine's largest disagreement on a zone's moment and on a source's area."""
    from openquake.hazardlib.geo import ComplexFaultSurface

    spacing_km = model.settings.mesh_spacing_km
    moments, areas = [0.0], [0.0]
    for zone in model.zones:
        theirs = read_sources(folder / layout.source_file(zone.zone.id, layout.MEAN), spacing_km)
        along = zone.along_strike()
        if budget_nm_yr := along.budget_nm_yr.sum():
            moments.append((moment_rate_nm_yr(theirs) + along.below_nm_yr.sum()) / budget_nm_yr - 1)
        ours = {source.id: source.surface.area_km2 for source in zone.sources()}
        for source in theirs:
            surface = ComplexFaultSurface.from_fault_data(source.edges, spacing_km)
            areas.append(surface.get_area() / ours[source.source_id] - 1)
    return max(map(abs, moments)), max(map(abs, areas))


def main() -> None:
    words = [word for word in sys.argv[1:] if word != "--tree"]
    tree = "--tree" in sys.argv
    overrides = [word for word in words if "=" in word]
    model = build_model([word for word in words if "=" not in word], load_settings(None, overrides))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name) / "model"
        write_model(model, folder)
        moment, area = read_back(model, folder)
        start = time.perf_counter()
        verdict = verify_model(folder, tree=tree)
        verified = time.perf_counter()
        run_engine(folder / layout.job_file("classical", tree), Path(name) / "classical")
        print(
            f"verify took {verified - start:.0f} s, and the classical job "
            f"{time.perf_counter() - verified:.0f} s",
            *(check for check in verdict.checks if not check.passed),
            sep="\n",
            file=sys.stderr,
        )
    ruptures = model.tree_ruptures if tree else model.mean_ruptures
    passed = sum(check.passed for check in verdict.checks)
    print(
        f"| `{' '.join(sys.argv[1:])}` | {ruptures:,} | {moment:.0e} | {100 * area:.1f} | "
        f"{passed} of {len(verdict.checks)} | ran |"
    )


if __name__ == "__main__":
    main()
