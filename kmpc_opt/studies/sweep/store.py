"""A study's folder: ``study.json`` says which study it is, and ``records`` holds finished tasks."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from kmpc_opt.errors import InputError
from kmpc_opt.files import write_json
from kmpc_opt.progress import log
from kmpc_opt.studies.sweep.grid import Grid
from kmpc_opt.studies.sweep.settings import settings
from kmpc_opt.studies.sweep.tasks import Record
from kmpc_opt.version import __version__

FORMAT = 1
_MANIFEST = "study.json"
_RECORDS = "records"
_ELSEWHERE = "Nothing was changed. Choose another --out"


class Store:
    """Opens the folder of this study, or claims a folder in which no file is in the way.

    ``outputs`` names the other files that the study will write there.
    """

    def __init__(self, folder: Path, grid: Grid, outputs: Iterable[str]) -> None:
        self._folder = folder
        manifest = folder / _MANIFEST
        study = _describe(grid)
        self._seal = _checksum(study)
        if os.path.lexists(manifest):
            self._check(manifest, study)
            return
        if taken := [name for name in (_RECORDS, *outputs) if os.path.lexists(folder / name)]:
            raise InputError(
                f"{folder} holds {', '.join(taken)}, but no {_MANIFEST} of a sweep. "
                f"{_ELSEWHERE}, or move what is in the way."
            )
        header = {"format": FORMAT, "kmpc_opt": __version__, "checksum": self._seal}
        write_json(manifest, header | {"study": study})

    def read(self, name: str) -> Record | None:
        """A finished task's record."""
        path = self._path(name)
        if not os.path.lexists(path):
            return None
        stored = _load(path)
        record = stored.get("record")
        if stored.get("checksum") != _checksum([self._seal, name, record]):
            raise InputError(
                f"{path}: is damaged, or from another study. Delete this file, and the same "
                "command computes it again."
            )
        return record

    def write(self, name: str, record: Record) -> None:
        checksum = _checksum([self._seal, name, record])
        write_json(self._path(name), {"checksum": checksum, "record": record})

    def _path(self, name: str) -> Path:
        return self._folder / _RECORDS / f"{name}.json"

    def _check(self, manifest: Path, study: dict[str, str]) -> None:
        stored = _load(manifest)
        version = stored.get("format")
        theirs = stored.get("study")
        if isinstance(version, int) and version > FORMAT:
            raise InputError(
                f"{manifest}: format {version} is newer than this release reads ({FORMAT}). "
                f"{_ELSEWHERE}, or upgrade kmpc-opt."
            )
        whole = isinstance(theirs, dict) and stored.get("checksum") == _checksum(theirs)
        if version != FORMAT or not whole:
            raise InputError(
                f"{manifest}: is damaged, or was not written by a sweep. {_ELSEWHERE}."
            )
        assert theirs is not None
        for key in study | theirs:
            if study.get(key) != theirs.get(key):
                there, here = (side.get(key, "not given") for side in (theirs, study))
                raise InputError(
                    f"{self._folder} holds another study: {key} is {there:.200} there, and "
                    f"{here:.200} here. {_ELSEWHERE}."
                )
        if stored.get("kmpc_opt") != __version__:
            log.warning("This study was begun with kmpc-opt %s", stored.get("kmpc_opt"))


def _describe(grid: Grid) -> dict[str, str]:
    """All that decides a study's results. Paths to the problem, comments and layout do not."""
    spec = grid.base.spec
    return {
        "--vary": " ".join(f"{axis.name}={list(axis.values)!r}" for axis in grid.axes),
        "--steps": str(grid.steps),
        **settings(grid.base),
        "the order of the signals": ", ".join([*spec.signals, *spec.disturbances]),
        **{f"the SHA-256 of {name}": digest for name, digest in grid.logs.items()},
    }


def _checksum(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


def _load(path: Path) -> dict[str, Any]:
    """The object in a file. Anything else gives an empty one, which passes no check."""
    try:
        stored = json.loads(path.read_bytes()) if path.is_file() else None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). {_ELSEWHERE}.") from None
    except (ValueError, RecursionError):
        return {}
    return stored if isinstance(stored, dict) else {}
