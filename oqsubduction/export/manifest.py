"""The manifest: everything that went into a model, and a checksum of everything that came out."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from oqsubduction.constants import DATA_DIR, INTERFACE_ONLY, VERSION
from oqsubduction.errors import InputError
from oqsubduction.export import layout
from oqsubduction.export.ground_motion import own_tree
from oqsubduction.model.advice import Advice
from oqsubduction.model.build import Model

FORMAT_VERSION = 1
PROGRAM = "oqsubduction"


def checksum(content: bytes) -> str:
    """Return the SHA-256 of a file's content."""
    return hashlib.sha256(content).hexdigest()


def manifest_text(
    model: Model, advice: Sequence[Advice], inputs: Iterable[Path], checksums: Mapping[str, str]
) -> str:
    """Return the manifest. It names files without their folders, so the bytes never vary."""
    settings = model.settings.model_dump()
    inputs = list(inputs)
    if tree := own_tree(model.settings):
        settings["job"]["ground_motion_tree"] = tree.name
        inputs.append(tree)
    embedded = {f"embedded/{p.name}": p for p in sorted(DATA_DIR.iterdir()) if p.is_file()}
    notes = _notes(model)
    manifest = {
        "format_version": FORMAT_VERSION,
        "program": PROGRAM,
        "program_version": VERSION,
        "scope": INTERFACE_ONLY,
        "settings": settings,
        "inputs": {
            name: checksum(path.read_bytes())
            for name, path in (embedded | {path.name: path for path in inputs}).items()
        },
        "corrections": [note for note in notes if note["kind"] == "correction"],
        "notes": [note for note in notes if note["kind"] != "correction"],
        "warnings": [asdict(item) for item in advice],
        "tree": {"paths": len(model.paths), "enumerated": model.enumerated},
        "ruptures": {"mean": model.mean_ruptures, "tree": model.tree_ruptures},
        "zones": [asdict(zone.zone) for zone in model.zones],
        "files": dict(sorted(checksums.items())),
    }
    return json.dumps(manifest, indent=1, ensure_ascii=False, default=str) + "\n"


def read_manifest(folder: Path) -> dict[str, Any]:
    """Return the manifest of a built model."""
    path = folder / layout.MANIFEST
    try:
        manifest = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        raise InputError(
            f"{folder} is not a built model: {layout.MANIFEST} cannot be read ({error}). "
            f"Make one with `oqsubduction build -o {folder}`."
        ) from None
    if not isinstance(manifest, dict) or manifest.get("program") != PROGRAM:
        raise InputError(f"{path} was not written by {PROGRAM}. Name the folder of a built model.")
    if manifest.get("format_version") != FORMAT_VERSION:
        raise InputError(
            f"{path}: format version {manifest.get('format_version')} is not one that this "
            f"program reads ({FORMAT_VERSION}). Upgrade {PROGRAM}."
        )
    return manifest


def _notes(model: Model) -> list[dict[str, Any]]:
    notes = []
    for zone in (built.zone for built in model.zones):
        rows = [("whole", zone.whole.notes)] if zone.whole else []
        for name, row_notes in rows + [(segment.id, segment.notes) for segment in zone.segments]:
            notes += [{"zone": zone.id, "segment": name, **asdict(note)} for note in row_notes]
    return notes
