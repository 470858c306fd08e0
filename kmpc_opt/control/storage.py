"""The saved design: an NPZ archive of plain arrays, one of which is a JSON description.

Nothing is pickled. The description names each part by its class, from its scheme's list, and by its
field names, so renaming either needs a new ``FORMAT`` and a migration. A field that version 1
lacks takes its default.
"""

from __future__ import annotations

import dataclasses
import hashlib
import json
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.control.design import Design
from kmpc_opt.errors import InputError
from kmpc_opt.files import atomic_path
from kmpc_opt.koopman.fitting.lifting import Observables
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.validation import validate
from kmpc_opt.registry import KINDS

FORMAT = 2
MOST_BYTES = 1_000_000_000

_OUTSIDE_DIGEST = ("format", "allow_pickle")
"""Under NumPy 2.0 and 2.1, earlier releases saved a stray array named allow_pickle."""

_DAMAGE = (
    *(OSError, EOFError, zipfile.BadZipFile, zlib.error, RuntimeError),
    *(ValueError, KeyError, TypeError, AttributeError, IndexError),
)


def save_design(design: Design, path: str | Path) -> None:
    arrays: dict[str, np.ndarray] = {"lifting_probe": _probe(design)}

    def encode(value: Any, key: str) -> Any:
        if isinstance(value, np.ndarray):
            arrays[key] = value
            return {"array": key}
        if isinstance(value, Problem):
            return {"problem": None}
        if dataclasses.is_dataclass(value):
            names = [field.name for field in dataclasses.fields(value)]
            fields = {name: encode(getattr(value, name), f"{key}.{name}") for name in names}
            return {"class": type(value).__name__, "fields": fields}
        if isinstance(value, tuple):
            return [encode(item, f"{key}.{i}") for i, item in enumerate(value)]
        if isinstance(value, dict):
            return {"table": value}
        return value.item() if isinstance(value, np.generic) else value

    description = {
        "source": Path(design.problem.source).name,
        "problem": design.problem.spec.model_dump(),
        "lifting_function": design.problem.spec.lifting.function is not None,
        "design": encode(design, "design"),
    }
    arrays["description"] = np.array(json.dumps(description))
    arrays["digest"], arrays["format"] = np.array(_digest(arrays)), np.array(FORMAT)
    # NumPy before 2.2 has no allow_pickle here, and would store that argument as an array.
    if any(array.dtype.hasobject for array in arrays.values()):
        raise TypeError("a design holds an array of objects, which only pickling could store")
    with atomic_path(path) as scratch, scratch.open("wb") as stream:
        np.savez_compressed(stream, **arrays)  # type: ignore[arg-type]


def load_design(
    path: str | Path,
    *,
    lifting: Callable[..., Any] | None = None,
    plant: Callable[..., Any] | None = None,
) -> Design:
    """Read a saved design.

    A file holds no code. If a linear controller had a callable lifting, pass it again as
    ``lifting``; to simulate against a callable plant, pass ``plant``.
    """
    if not Path(path).is_file():
        raise InputError(f"{path}: no such design file. Write one with `kmpc design -o FILE`.")
    try:
        arrays = _read(Path(path))
        description = json.loads(str(arrays["description"]))
        kind = description["design"]["fields"]["blueprint"]["fields"]["kind"]
        needless = lifting is None and Observables not in KINDS[kind].scheme.parts
        if description["lifting_function"] != (lifting is not None) and not needless:
            need = "needs its callable lifting" if lifting is None else "has no callable lifting"
            raise InputError(f"{path}: this design {need}. See load_design(path, lifting=...).")
        description["problem"]["lifting"]["function"] = lifting
        spec = validate(description["problem"], str(path))
        problem = Problem(spec, description["source"], Path(path).resolve().parent, plant)
        classes = {part.__name__: part for part in (Design, Check, *KINDS[kind].scheme.parts)}
        design = _decode(description["design"], arrays, problem, classes)
        probe = _probe(design)
        saved = arrays["lifting_probe"]
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(
            f"{path}: the file is damaged, or is not a kmpc-opt design ({error}). "
            "Restore it, or write it again with `kmpc design`."
        ) from None
    if probe.shape != saved.shape or not np.allclose(probe, saved, rtol=1e-9, atol=1e-12):
        raise InputError(
            f"{path}: this is not the lifting that the design was made with. Pass that."
        )
    return design


def _read(path: Path) -> dict[str, np.ndarray]:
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


def _decode(
    node: Any, arrays: dict[str, np.ndarray], problem: Problem, classes: dict[str, type]
) -> Any:
    context = arrays, problem, classes
    match node:
        case {"array": key}:
            return arrays[key]
        case {"problem": _}:
            return problem
        case {"table": table}:
            return table
        case {"class": name, "fields": fields}:
            return classes[name](**{key: _decode(fields[key], *context) for key in fields})
        case list():
            return tuple(_decode(item, *context) for item in node)
    return node


def _digest(arrays: dict[str, np.ndarray]) -> str:
    digest = hashlib.sha256()
    for key in sorted(arrays):
        digest.update(f"{key}{arrays[key].shape}{arrays[key].dtype.str}".encode())
        digest.update(arrays[key].tobytes())
    return digest.hexdigest()


def _probe(design: Design) -> np.ndarray:
    """Ψ at a few points of the region, by which a callable is known again."""
    frame = design.model.frame
    low, high = frame.admissible[: frame.n].T
    shares = np.outer(np.arange(1, 9), np.sqrt(np.arange(frame.n) + 2.5)) % 1
    return design.model.observe(low + shares * (high - low))
