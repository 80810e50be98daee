"""Every setting of a build, with its default and its limits."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, field_validator

from oqsubduction.constants import MAX_BRANCHES, RIGIDITY_GPA
from oqsubduction.errors import InputError, suggest
from oqsubduction.files import read_text

BRANCH_SETS: Mapping[str, Mapping[str, float]] = {  # each set's levels and default weights
    "segmentation": {"whole": 0.5, "segmented": 0.5},
    "coupling": {"min": 0.2, "pref": 0.6, "max": 0.2},
    "b": {"min": 0.2, "pref": 0.6, "max": 0.2},
    "mmax": {"min": 0.2, "pref": 0.6, "max": 0.2},
    "mmax_source": {
        "berryman": 0.5,
        "schaefer": 0.5,
        "ensemble": 0.0,
        "deficit": 0.0,
        "forerunners": 0.0,
    },
    "mfd": {"tapered": 1.0, "truncated": 0.0, "characteristic": 0.0},
    "depth": {"narrow": 0.0, "pref": 1.0, "wide": 0.0},
    "rates": {"slip": 1.0, "catalogue": 0.0, "schaefer": 0.0},
}
_WEIGHT_TOLERANCE = 1.1e-3  # lets 0.333 stand for a third
_JOB_KEYS_SET_BY_BUILD = {
    "calculation_mode": "each job file has its own",
    "complex_fault_mesh_spacing": "set mesh_spacing_km, for which the sources are balanced",
    "source_model_logic_tree_file": "each job file has its own",
    "gsim_logic_tree_file": "set job.ground_motion_tree",
    "site_model_file": "use --sites",
    "sites_csv": "use --sites",
}


def _weights(name: str) -> BeforeValidator:
    """Take a branch name, a table of weights by name, or a list in the order of the levels."""
    levels = list(BRANCH_SETS[name])

    def check(value: object) -> dict[str, float]:
        if isinstance(value, str):
            value = {value: 1.0}
        if isinstance(value, list | tuple) and len(value) == len(levels):
            value = dict(zip(levels, value, strict=True))
        if not isinstance(value, Mapping) or not set(value) <= set(levels):
            example = ", ".join(f"{k} = {w:g}" for k, w in BRANCH_SETS[name].items())
            raise ValueError(f"give one of {', '.join(levels)}, or weights like {{{example}}}")
        if not all(type(w) in (int, float) and 0 <= w <= 1 for w in value.values()):
            raise ValueError("each weight must be a number from 0 to 1")
        total = sum(value.values())
        if abs(total - 1) > _WEIGHT_TOLERANCE:
            raise ValueError(f"the weights add to {total:g}; make them add to 1")
        return {level: value.get(level, 0) / round(total, 12) for level in levels}

    return BeforeValidator(check)


class _Group(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, strict=True)


Weights = dict[str, float]


class TreeSettings(_Group):
    """The weights of each branch set, and how the tree is sampled."""

    segmentation: Annotated[Weights, _weights("segmentation")] = dict(BRANCH_SETS["segmentation"])
    coupling: Annotated[Weights, _weights("coupling")] = dict(BRANCH_SETS["coupling"])
    b: Annotated[Weights, _weights("b")] = dict(BRANCH_SETS["b"])
    mmax: Annotated[Weights, _weights("mmax")] = dict(BRANCH_SETS["mmax"])
    mmax_source: Annotated[Weights, _weights("mmax_source")] = dict(BRANCH_SETS["mmax_source"])
    mfd: Annotated[Weights, _weights("mfd")] = dict(BRANCH_SETS["mfd"])
    depth: Annotated[Weights, _weights("depth")] = dict(BRANCH_SETS["depth"])
    rates: Annotated[Weights, _weights("rates")] = dict(BRANCH_SETS["rates"])
    weights: Literal["prior", "updated"] = "prior"
    samples: int = Field(default=40, ge=1, le=MAX_BRANCHES)

    def levels(self, branch_set: str) -> Weights:
        """Return the levels of a branch set that have any weight."""
        return {level: w for level, w in getattr(self, branch_set).items() if w > 0}


class CatalogueSettings(_Group):
    """The first and last year of earthquakes that a build may learn from. None: all there are."""

    start: int | None = Field(default=None, ge=1000, le=2200)
    end: int | None = Field(default=None, ge=1000, le=2200)


class ForerunnerSettings(_Group):
    """How close two earthquakes must be for one to be the other's forerunner."""

    closeness: float = Field(default=1.0, gt=0, le=20)


class Settings(_Group):
    """The settings of a build. docs/settings.md explains each."""

    geometry: Literal["slab2", "table"] = "slab2"
    along_strike: Literal["balanced", "uniform"] = "balanced"
    min_magnitude: float = Field(default=6.5, ge=4, le=9)
    bin_width: float = Field(default=0.1, ge=0.01, le=0.5)
    mesh_spacing_km: float = Field(default=10.0, ge=1, le=50)
    corner_offset: float = Field(default=0.0, ge=-2, le=2)
    rigidity_gpa: float = Field(default=RIGIDITY_GPA, ge=1, le=200)
    max_obliquity_deg: float = Field(default=0.0, ge=0, le=90)
    scaling_relation: Literal[
        "StrasserInterface",
        "AllenHayesInterfaceLinear",
        "AllenHayesInterfaceBilinear",
        "ThingbaijamInterface",
    ] = "StrasserInterface"
    tectonic_region: str = Field(default="Subduction Interface", pattern=r"^[\w-]+( [\w-]+)*$")
    seed: int = Field(default=42, ge=1, lt=2**31)
    tree: TreeSettings = TreeSettings()
    catalogue: CatalogueSettings = CatalogueSettings()
    forerunners: ForerunnerSettings = ForerunnerSettings()
    job: dict[str, Any] = {}

    @field_validator("job")
    @classmethod
    def _check_job(cls, job: dict[str, Any]) -> dict[str, Any]:
        for key in job:
            if not re.fullmatch(r"[A-Za-z]\w*", key, re.ASCII):
                raise ValueError(f"{key!r} cannot be the name of an engine parameter")
            if key in _JOB_KEYS_SET_BY_BUILD:
                raise ValueError(f"job.{key} cannot be set: {_JOB_KEYS_SET_BY_BUILD[key]}")
        return job


def load_settings(config: Path | str | None = None, overrides: Iterable[str] = ()) -> Settings:
    """Return the settings of a TOML file, changed by ``KEY=VALUE`` texts as for ``--set``."""
    values = _read_config(Path(config)) if config else {}
    origins: dict[str, str] = {}
    for text in overrides:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not key or not equals:
            raise InputError(f"--set {text!r}: write KEY=VALUE, as in --set min_magnitude=7.")
        _assign(values, key.split("."), _parse_value(value))
        origins[key] = "--set"
    try:
        return Settings.model_validate(values)
    except ValidationError as error:
        raise InputError(*(_problem(e, origins, config) for e in error.errors())) from None


def _read_config(path: Path) -> dict[str, Any]:
    try:
        values = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(
            f'{path}: not valid TOML: {error}. Write lines like key = "text".'
        ) from None
    job = values.get("job")
    if isinstance(job, dict) and isinstance(job.get("ground_motion_tree"), str):
        job["ground_motion_tree"] = str(path.parent / job["ground_motion_tree"])
    return values


def _parse_value(text: str) -> Any:
    try:
        (value,) = tomllib.loads(f"value = {text}").values()
    except ValueError:
        return text
    return value


def _assign(values: dict[str, Any], path: list[str], value: Any) -> None:
    for key in path[:-1]:
        if not isinstance(values.get(key), dict):
            values[key] = {}
        values = values[key]
    values[path[-1]] = value


def setting_keys(group: type[BaseModel] = Settings) -> list[str]:
    """Return the dotted name of every setting."""
    keys = []
    for name, field in group.model_fields.items():
        if isinstance(field.default, BaseModel):
            keys += [f"{name}.{key}" for key in setting_keys(type(field.default))]
        else:
            keys.append(name)
    return keys


def _problem(error: Mapping[str, Any], origins: Mapping[str, str], config: object) -> str:
    key = ".".join(map(str, error["loc"]))
    from_set = any(f"{given}.".startswith(f"{key}.") or key.startswith(given) for given in origins)
    where = "--set" if from_set or not config else f"{config}:"
    if error["type"] == "extra_forbidden":
        hint = suggest(key, setting_keys())
        return f"{where} {key}: there is no such setting. {hint}docs/settings.md lists them."
    remedy = error["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    if error["type"] == "string_pattern_mismatch":
        remedy = "use letters, digits, hyphens and single spaces"
    return f"{where} {key} = {error['input']!r}: {remedy}."
