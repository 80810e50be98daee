"""Replacing the model in a folder without ever leaving half of one, or losing a user's file.

A build is written under ``.oqsubduction/new`` in the folder. Then each top-level entry is swapped
in by renaming, the old ones going to ``.oqsubduction/old``. If the swap is cut short,
:func:`recover` puts the old ones back.
"""

import errno
import json
import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from oqsubduction.errors import InputError
from oqsubduction.export import layout
from oqsubduction.export.manifest import checksum, read_manifest

_WORK = ".oqsubduction"
_MAX_NAMED = 5


def replace_model(
    folder: Path,
    files: Iterable[tuple[str, str | bytes]],
    manifest: Callable[[Mapping[str, str]], str],
    force: bool = False,
) -> None:
    """Write ``files``, by relative path, and the manifest that is made from their checksums."""
    new = folder / _WORK / "new"
    created = not folder.exists()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder):
            try:
                _undo(folder)
                checksums = {name: _write(new / name, content) for name, content in files}
                _write(new / layout.MANIFEST, manifest(checksums))
                _carry_over(folder, new, checksums, force)
                _swap(folder, new)
            finally:
                _undo(folder)
    except OSError as error:
        remedy = "Free some space" if error.errno == errno.ENOSPC else "Choose another folder"
        raise InputError(
            f"{folder}: the model cannot be written ({error.strerror}). Nothing there was "
            f"changed. {remedy} and build again."
        ) from None
    finally:
        if created:
            with suppress(OSError):
                folder.rmdir()  # fails, as it should, unless the build left it empty


def recover(folder: Path) -> None:
    """Put back the earlier model if a build was killed during its swap."""
    if (folder / _WORK / "swap.json").exists():
        with _locked(folder):
            _undo(folder)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Keep two builds out of one folder. The lock dies with its process."""
    if os.name != "posix":
        yield
        return
    import fcntl

    handle = os.open(folder, os.O_RDONLY)
    try:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"{folder}: another build is writing here. Wait for it.") from None
        except OSError:
            pass  # some network file systems have no locks
        yield
    finally:
        os.close(handle)


def _write(path: Path, content: str | bytes) -> str:
    data = content.encode() if isinstance(content, str) else content
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return checksum(data)


def _carry_over(folder: Path, new: Path, checksums: Mapping[str, str], force: bool) -> None:
    """Copy the user's own files into the new model, and refuse to lose any."""
    try:
        manifest = read_manifest(folder)
        ours = manifest["files"] | {
            layout.MANIFEST: checksum((folder / layout.MANIFEST).read_bytes())
        }
    except (InputError, KeyError):
        ours = {}
    in_the_way = []
    for path in sorted(p for entry in new.iterdir() for p in _files_under(folder / entry.name)):
        name = path.relative_to(folder).as_posix()
        if not path.is_symlink() and checksum(path.read_bytes()) in (
            ours.get(name),
            checksums.get(name),
        ):
            continue
        if (new / name).exists():
            in_the_way.append(name)
        else:
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, new / name, follow_symlinks=False)
    if in_the_way and not force:
        more = f" and {len(in_the_way) - _MAX_NAMED} more" if len(in_the_way) > _MAX_NAMED else ""
        raise InputError(
            f"{folder}: the build would overwrite what you wrote or edited: "
            f"{', '.join(in_the_way[:_MAX_NAMED])}{more}. Move or rename that, choose another "
            "folder, or add --force."
        )


def _files_under(path: Path) -> Iterator[Path]:
    if path.is_symlink() or path.is_file():
        yield path
    elif path.is_dir():
        for child in path.iterdir():
            yield from _files_under(child)


def _swap(folder: Path, new: Path) -> None:
    old, journal = new.with_name("old"), new.with_name("swap.json")
    old.mkdir()
    names = sorted(entry.name for entry in new.iterdir())
    _write(journal.with_suffix(".part"), json.dumps(names))
    journal.with_suffix(".part").rename(journal)
    for name in names:
        if os.path.lexists(folder / name):
            (folder / name).rename(old / name)
        (new / name).rename(folder / name)
    journal.unlink()


def _undo(folder: Path) -> None:
    """Reverse an unfinished swap, and clear the working folder."""
    work = folder / _WORK
    if (work / "swap.json").exists():
        for name in json.loads((work / "swap.json").read_text(encoding="utf-8")):
            if not (work / "new" / name).exists():
                (folder / name).rename(work / "new" / name)
            if os.path.lexists(work / "old" / name):
                (work / "old" / name).rename(folder / name)
        (work / "swap.json").unlink()
    shutil.rmtree(work, ignore_errors=True)
