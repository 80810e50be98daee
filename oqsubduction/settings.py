"""Every setting of a build, with its default and its limits."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    ValidationInfo,
    field_validator,
)
from pydantic.fields import FieldInfo

from oqsubduction.config import parse_value, read_config
from oqsubduction.constants import MAX_BRANCHES, RIGIDITY_GPA
from oqsubduction.errors import InputError, shown, suggest
from oqsubduction.numerals import parse_number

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
_TRUTHS = {"true": True, "false": False}
_MAX_NESTING = 8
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
            value = {value.strip().lower(): 1.0}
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

    @field_validator("*", mode="before")
    @classmethod
    def _read_word(cls, value: object, info: ValidationInfo) -> object:
        """Take a choice in any letter case, and a number that TOML saw as text, such as 6,5."""
        kind = cls.model_fields[str(info.field_name)].annotation
        options = get_args(kind) or (kind,)
        if isinstance(value, str) and kind in (int, float, int | None):
            value = parse_number(value)
        if isinstance(value, float) and int in options and value.is_integer():
            return int(value)
        if not isinstance(value, str):
            return value
        words = {o.lower(): o for o in options if isinstance(o, str)}
        return (_TRUTHS if kind is bool else words).get(value.strip().lower(), value)


Weights = dict[str, float]


def _branch_set(name: str, description: str) -> Any:
    return Field(default=dict(BRANCH_SETS[name]), description=description)


class TreeSettings(_Group):
    """The weights of each branch set, and how the tree is sampled."""

    segmentation: Annotated[Weights, _weights("segmentation")] = _branch_set(
        "segmentation",
        "Whether ruptures cross segment boundaries, in zones with a whole-margin row.",
    )
    coupling: Annotated[Weights, _weights("coupling")] = _branch_set(
        "coupling", "The table's three couplings."
    )
    b: Annotated[Weights, _weights("b")] = _branch_set("b", "The table's three b-values.")
    mmax: Annotated[Weights, _weights("mmax")] = _branch_set(
        "mmax", "The low, preferred and high Mmax."
    )
    mmax_source: Annotated[Weights, _weights("mmax_source")] = _branch_set(
        "mmax_source", "Where Mmax comes from. berryman is the table's own value."
    )
    mfd: Annotated[Weights, _weights("mfd")] = _branch_set(
        "mfd", "The shape of the magnitude distribution."
    )
    depth: Annotated[Weights, _weights("depth")] = _branch_set("depth", "The depth limits.")
    rates: Annotated[Weights, _weights("rates")] = _branch_set(
        "rates", "What sets the rates: plate motion, a catalogue, or Schaefer & Wenzel's Table 6."
    )
    weights: Literal["prior", "updated"] = Field(
        default="prior", description="Whether a catalogue updates the weights above."
    )
    samples: int = Field(
        default=40,
        ge=1,
        le=MAX_BRANCHES,
        description="The paths drawn from a tree too large to list.",
    )

    def levels(self, branch_set: str) -> Weights:
        """Return the levels of a branch set that have any weight."""
        return {level: w for level, w in getattr(self, branch_set).items() if w > 0}


class CatalogueSettings(_Group):
    """The first and last year of earthquakes that a build may learn from. None: all there are."""

    start: int | None = Field(
        default=None, ge=1000, le=2200, description="The first year taken from --catalogue."
    )
    end: int | None = Field(
        default=None, ge=1000, le=2200, description="The last year taken from --catalogue."
    )


class ForerunnerSettings(_Group):
    """How close two earthquakes must be for one to be the other's forerunner."""

    closeness: float = Field(
        default=1.0, gt=0, le=20, description="How near a forerunner lies, in source sizes."
    )


class Settings(_Group):
    """The settings of a build. docs/settings.md explains each."""

    geometry: Literal["slab2", "table"] = Field(
        default="slab2",
        description="Measured depths (Slab2 or a depth_file), or planes at the table's dips.",
    )
    along_strike: Literal["balanced", "uniform"] = Field(
        default="balanced", description="Whether earthquakes follow the budget along the trench."
    )
    min_magnitude: float = Field(
        default=6.5, ge=4, le=9, description="The lower edge of the first magnitude bin."
    )
    bin_width: float = Field(
        default=0.1, ge=0.01, le=0.5, description="The width of the magnitude bins."
    )
    mesh_spacing_km: float = Field(
        default=10.0,
        ge=1,
        le=50,
        description="The engine's mesh. Twice the spacing gives a quarter of the ruptures.",
    )
    corner_offset: float = Field(
        default=0.0,
        ge=-2,
        le=2,
        description="The tapered distribution's corner magnitude, less Mmax.",
    )
    rigidity_gpa: float = Field(
        default=RIGIDITY_GPA, ge=1, le=200, description="The shear modulus in the moment budget."
    )
    max_obliquity_deg: float = Field(
        default=0.0,
        ge=0,
        le=90,
        description="The most oblique slip: 0 takes convergence alone, 90 all the motion.",
    )
    scaling_relation: Literal[
        "StrasserInterface",
        "AllenHayesInterfaceLinear",
        "AllenHayesInterfaceBilinear",
        "ThingbaijamInterface",
    ] = Field(default="StrasserInterface", description="Rupture area from magnitude.")
    tectonic_region: str = Field(
        default="Subduction Interface",
        pattern=r"^[\w-]+( [\w-]+)*$",
        description="The sources' region, which the ground-motion tree must serve.",
    )
    seed: int = Field(
        default=42, ge=1, lt=2**31, description="Seeds the tree's draws and the jobs."
    )
    table_corrections: bool = Field(
        default=True,
        description="Whether to correct the known misprints of Table 3.1 in a --table.",
    )
    tree: TreeSettings = TreeSettings()
    catalogue: CatalogueSettings = CatalogueSettings()
    forerunners: ForerunnerSettings = ForerunnerSettings()
    segments: dict[str, Any] = Field(
        default={}, description="New values for any column of the table, by zone and segment."
    )
    job: dict[str, Any] = Field(
        default={},
        description="Your own ground-motion tree, and any parameter of the engine's jobs.",
    )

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
    values: dict[str, Any] = {}
    problems: list[str] = []
    if config:
        typed, problems = read_config(Path(config), setting_keys())
        values = _tidied(typed, (), Path(config).parent, problems)
    origins: dict[str, str] = {}
    for text in overrides:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not key or not equals:
            problems.append(f"--set {shown(text)}: write KEY=VALUE, as in --set min_magnitude=7.")
            continue
        path: list[str] = []
        for word in key.split("."):
            path.append(_tidy_key(word, path))
        _assign(values, path, _tidied(parse_value(value), tuple(path), Path(), problems))
        origins[".".join(path)] = "--set"
    try:
        settings = Settings.model_validate(values)
    except ValidationError as error:
        problems += [_problem(e, origins, config) for e in error.errors()]
    if problems:
        raise InputError(*problems)
    return settings


def _tidy_key(key: str, above: Sequence[str]) -> str:
    """Return a key in lower case, unless it is inside a value for the engine, as PGA is."""
    return key.strip() if len(above) > 1 and above[0] == "job" else key.strip().lower()


def _tidied(value: Any, path: tuple[str, ...], folder: Path, problems: list[str]) -> Any:
    """Return values with tidy keys, with the files that they name taken from ``folder``."""
    if len(path) > _MAX_NESTING:
        problems.append(f"{shown('.'.join(path))}: there is no such setting. Shorten the key.")
        return None
    if isinstance(value, dict):
        tidy: dict[str, Any] = {}
        for typed, child in value.items():
            if (key := _tidy_key(typed, path)) in tidy:
                problems.append(f"{shown('.'.join((*path, key)))} is set twice. Keep one.")
            tidy[key] = _tidied(child, (*path, key), folder, problems)
        return tidy
    if isinstance(value, str) and value and is_file_setting(path):
        return str(folder / value)
    if (
        isinstance(value, str)
        and path[0] == "job"
        and path[-1] not in ("sites", "region")
        and re.search("[,−]", value)
    ):
        with suppress(ValueError):  # the engine takes neither a decimal comma nor U+2212
            return parse_number(value)
    return value


def is_file_setting(path: Sequence[str]) -> bool:
    """Whether a setting, given as the words of its key, names a file that the build reads."""
    in_segments = path[0] == "segments" and path[-1].endswith("file")
    return in_segments or tuple(path) == ("job", "ground_motion_tree")


def _assign(values: dict[str, Any], path: list[str], value: Any) -> None:
    for key in path[:-1]:
        if not isinstance(values.get(key), dict):
            values[key] = {}
        values = values[key]
    values[path[-1]] = value


def setting_fields(group: type[BaseModel] = Settings) -> dict[str, FieldInfo]:
    """Return the definition of every setting, by its dotted name."""
    fields: dict[str, FieldInfo] = {}
    for name, field in group.model_fields.items():
        if isinstance(field.default, BaseModel):
            fields |= {f"{name}.{k}": f for k, f in setting_fields(type(field.default)).items()}
        else:
            fields[name] = field
    return fields


def setting_keys() -> list[str]:
    """Return the dotted name of every setting."""
    return list(setting_fields())


def _problem(error: Mapping[str, Any], origins: Mapping[str, str], config: object) -> str:
    key = repr(".".join(map(str, error["loc"])))[1:-1]
    from_set = any(f"{given}.".startswith(f"{key}.") or key.startswith(given) for given in origins)
    where = "--set" if from_set or not config else f"{config}:"
    if error["type"] == "extra_forbidden":
        hint = suggest(key, setting_keys())
        return f"{where} {key}: there is no such setting. {hint}docs/settings.md lists them."
    remedy = error["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    if error["type"] == "string_pattern_mismatch":
        remedy = "use letters, digits, hyphens and single spaces"
    return f"{where} {key} = {shown(error['input'])}: {remedy}."
