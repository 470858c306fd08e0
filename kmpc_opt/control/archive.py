"""The file of a saved design: an NPZ archive of plain arrays, one of which is a JSON description.

Nothing is pickled. The description names each part by its class and its fields, so renaming a class
needs a new ``FORMAT`` and a migration. A renamed field keeps its old name in the file by its
class's ``STORED_AS``. A field that an older version lacks takes its default.
"""

from __future__ import annotations

import dataclasses
import hashlib
import json
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from kmpc_opt.errors import InputError
from kmpc_opt.files import atomic_path
from kmpc_opt.problem.problem import Problem

FORMAT = 3
MOST_BYTES = 1_000_000_000

_OUTSIDE_DIGEST = ("format", "allow_pickle")
"""Under NumPy 2.0 and 2.1, earlier releases saved a stray array named allow_pickle."""


def write_archive(path: str | Path, design: object, problem: Problem, probe: np.ndarray) -> None:
    """Write a tree of dataclasses, with its problem and the ``probe`` of its lifting."""
    arrays: dict[str, np.ndarray] = {"lifting_probe": probe}
    description = {
        "source": Path(problem.source).name,
        "problem": problem.spec.stored(),
        "lifting_function": problem.spec.lifting.function is not None,
        "design": _encode(design, "design", arrays),
    }
    arrays["description"] = np.array(json.dumps(description))
    arrays["digest"] = np.array(_digest(arrays))
    arrays["format"] = np.array(FORMAT)
    # NumPy before 2.2 has no allow_pickle here, and would store that argument as an array.
    if any(array.dtype.hasobject for array in arrays.values()):
        raise TypeError("a design holds an array of objects, which only pickling could store")
    with atomic_path(path) as scratch, scratch.open("wb") as stream:
        np.savez_compressed(stream, **arrays)  # type: ignore[arg-type]


def read_archive(path: Path) -> dict[str, np.ndarray]:
    """Its arrays, once their size, version and checksum have been checked."""
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MOST_BYTES:
            raise InputError(f"{path}: unpacks past the limit of {MOST_BYTES} bytes for a design.")
    with np.load(path, allow_pickle=False) as archive:
        version = int(archive["format"])
        if version > FORMAT:
            raise InputError(
                f"{path}: design format version {version} is newer than this release reads "
                f"({FORMAT}). Upgrade kmpc-opt."
            )
        arrays = {key: archive[key] for key in archive.files if key not in _OUTSIDE_DIGEST}
    if version < 1 or str(arrays.pop("digest")) != _digest(arrays):
        raise ValueError("its contents do not match their checksum")
    return arrays


def decode(
    node: Any, arrays: dict[str, np.ndarray], problem: Problem, classes: dict[str, type]
) -> Any:
    """The value that a node of the description stands for. Only these ``classes`` are built."""
    context = arrays, problem, classes
    match node:
        case {"array": key}:
            return arrays[key]
        case {"problem": _}:
            return problem
        case {"table": table}:
            return table
        case {"class": name, "fields": fields}:
            names = _field_names(classes[name])
            return classes[name](**{names[key]: decode(fields[key], *context) for key in fields})
        case list():
            return tuple(decode(item, *context) for item in node)
    return node


def _encode(value: Any, key: str, arrays: dict[str, np.ndarray]) -> Any:
    """The description of a value. Its arrays are added to ``arrays``, under dotted keys."""
    if isinstance(value, np.ndarray):
        arrays[key] = value
        return {"array": key}
    if isinstance(value, Problem):
        return {"problem": None}
    if dataclasses.is_dataclass(value):
        fields = {
            stored: _encode(getattr(value, name), f"{key}.{stored}", arrays)
            for stored, name in _field_names(value).items()
        }
        return {"class": type(value).__name__, "fields": fields}
    if isinstance(value, tuple):
        return [_encode(item, f"{key}.{i}", arrays) for i, item in enumerate(value)]
    if isinstance(value, dict):
        return {"table": value}
    return value.item() if isinstance(value, np.generic) else value


def _field_names(part: Any) -> dict[str, str]:
    """A dataclass's fields, by their names in the file."""
    renamed = getattr(part, "STORED_AS", {})
    return {renamed.get(field.name, field.name): field.name for field in dataclasses.fields(part)}


def _digest(arrays: dict[str, np.ndarray]) -> str:
    digest = hashlib.sha256()
    for key in sorted(arrays):
        digest.update(f"{key}{arrays[key].shape}{arrays[key].dtype.str}".encode())
        digest.update(arrays[key].tobytes())
    return digest.hexdigest()
