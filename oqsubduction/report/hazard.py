"""Hazard curves from the engine's datastores, for the runs that were made of a model.

A datastore holds no checksum that can be computed without the engine. So a run is taken to be of
this build if its input files have the same size, to the byte, and none has changed since it began.
"""

import json
import os
import posixpath
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path, PurePosixPath
from typing import Any

import h5py
import numpy as np
from numpy.typing import ArrayLike

from oqsubduction.errors import InputError
from oqsubduction.export import layout
from oqsubduction.export.stored import StoredModel
from oqsubduction.sphere import Floats

_MOST_SEARCHED = 200  # of the newest datastores
_UNITS = {"PGA": "g", "SA": "g", "AvgSA": "g", "PGV": "cm/s", "PGD": "cm"}
_UNREADABLE = (OSError, KeyError, ValueError, TypeError, RuntimeError)


@dataclass(frozen=True, eq=False)
class HazardRun:
    """The result of a classical job."""

    name: str
    job: str
    tree: bool
    in_place: bool  # run on the model's own folder, so that its date could be checked too
    engine_version: str
    date: str
    years: float  # in which the probabilities hold
    sites: Floats  # lon, lat and Vs30 of each
    levels: Mapping[str, Floats]  # by intensity measure
    statistics: tuple[str, ...]  # "mean", "quantile-0.16", ...
    probabilities: Floats  # by site, statistic, intensity measure and level
    map_probabilities: tuple[float, ...]
    map_levels: Floats  # of the mean, by site, intensity measure and map probability

    @property
    def band(self) -> tuple[str, ...]:
        """The lowest and the highest fractile, if there are two."""
        shares = [s.removeprefix("quantile-") for s in self.statistics if s.startswith("quantile-")]
        return (min(shares, key=float), max(shares, key=float)) if len(shares) > 1 else ()


def unit_of(measure: str) -> str:
    """Return the unit in which the engine gives an intensity measure."""
    return _UNITS.get(measure.partition("(")[0], "the engine's unit")


def annual_rate(probability: ArrayLike, years: float) -> Floats:
    """Return the Poisson rate that gives a probability of exceedance in so many years."""
    with np.errstate(divide="ignore"):
        return np.asarray(-np.log1p(-np.asarray(probability, float)) / years)


def find_run(model: StoredModel) -> tuple[HazardRun | None, bool]:
    """Return the newest run of this build, the tree's if any, and whether any is outdated."""
    runs, outdated = [], False
    for path in _datastores()[:_MOST_SEARCHED]:
        try:
            with h5py.File(path, "r", locking=False) as store:
                parameters = json.loads(store["oqparam"][()])
                if not _in_place(parameters, model) or not _is_classical_job(parameters):
                    continue
                if _difference(store, parameters, model):
                    outdated = True
                else:
                    runs.append(_run(path, store, parameters, model))
        except _UNREADABLE:
            continue  # still running, failed, or of another kind
    return max(runs, key=lambda run: (run.tree, run.date), default=None), outdated


def read_run(path: Path, model: StoredModel) -> HazardRun:
    """Return the run in a datastore, which may have been made on a copy of the model."""
    remedy = f"Name the calc_N.hdf5 of a finished run of {layout.job_file('classical', False)}."
    try:
        with h5py.File(path, "r", locking=False) as store:
            parameters = json.loads(store["oqparam"][()])
            if not _is_classical_job(parameters):
                problem = "it is not a classical job on this model's own logic trees"
            elif not (problem := _difference(store, parameters, model)):
                return _run(path, store, parameters, model)
    except _UNREADABLE:
        problem = "it holds no mean hazard curves" if path.is_file() else "there is no such file"
    raise InputError(f"--hazard {path}: {problem}. {remedy}")


def _datastores() -> list[Path]:
    """Return the datastores where the engine keeps them by default, the newest first."""
    folder = Path(os.environ.get("OQ_DATADIR") or os.path.expanduser("~/oqdata"))  # noqa: PTH111
    paths = [path for path in folder.glob("calc_*.hdf5") if path.stem[5:].isdecimal()]
    return sorted(paths, key=lambda path: -int(path.stem[5:]))


def _inputs(parameters: dict[str, Any]) -> dict[str, list[str]]:
    """Return the run's input files by kind, relative to the folder of the model that it read."""
    folder = PurePosixPath(parameters["base_path"].replace("\\", "/")).parent
    return {
        kind: [
            posixpath.relpath(name.replace("\\", "/"), folder)
            for name in (names if isinstance(names, list) else [names])
        ]
        for kind, names in parameters["inputs"].items()
        if isinstance(names, str | list)
    }


def _in_place(parameters: dict[str, Any], model: StoredModel) -> bool:
    return Path(parameters["base_path"]).resolve().parent == model.folder.resolve()


def _is_classical_job(parameters: dict[str, Any]) -> bool:
    trees = _inputs(parameters).get("source_model_logic_tree")
    ours = trees in ([layout.MEAN_TREE], [layout.FULL_TREE])
    return ours and parameters["calculation_mode"] == "classical"


def _difference(store: h5py.File, parameters: dict[str, Any], model: StoredModel) -> str:
    """Return why a run is not of this build, or "" if it is."""
    names = {name for names in _inputs(parameters).values() for name in names}
    of_mean = PurePosixPath(layout.source_file("", layout.MEAN)).parent
    for name in map(PurePosixPath, model.manifest["files"]):
        is_source = name.parts[0] == layout.SOURCE_MODELS and len(name.parts) > 2
        if is_source and (name.parent == of_mean) == (layout.MEAN_TREE in names):
            names.add(str(name))
    if not all((model.folder / name).is_file() for name in names):
        return "it read files that the model does not have"
    files = [(model.folder / name).stat() for name in names]
    if sum(file.st_size for file in files) != store.attrs["input_size"]:
        return "its sources, sites or job differ from those in the model's folder"
    began = datetime.fromisoformat(store.attrs["date"]).timestamp()
    if _in_place(parameters, model) and max(file.st_mtime for file in files) > began + 1:
        return "the model was built or edited after that run began"
    return ""


def _run(path: Path, store: h5py.File, parameters: dict[str, Any], model: StoredModel) -> HazardRun:
    curves, inputs = store["hcurves-stats"], _inputs(parameters)
    shape = json.loads(curves.attrs["json"])
    mean, sites = shape["stat"].index("mean"), store["sitecol"]
    mapped = "hmaps-stats" in store
    return HazardRun(
        name=path.name,
        job=inputs["job_ini"][0],
        tree=inputs["source_model_logic_tree"] == [layout.FULL_TREE],
        in_place=_in_place(parameters, model),
        engine_version=str(store.attrs["engine_version"]),
        date=str(store.attrs["date"]).replace("T", " "),
        years=float(parameters["investigation_time"]),
        sites=np.column_stack([sites[name][:] for name in ("lon", "lat", "vs30")]).astype(float),
        levels={imt: np.array(parameters["hazard_imtls"][imt], float) for imt in shape["imt"]},
        statistics=tuple(shape["stat"]),
        probabilities=curves[:],
        map_probabilities=tuple(parameters["poes"]) if mapped else (),
        map_levels=store["hmaps-stats"][:, mean]
        if mapped
        else np.empty((len(curves), len(shape["imt"]), 0)),
    )
