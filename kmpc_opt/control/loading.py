"""Opens a saved design. ``archive.py`` has the file's format."""

from __future__ import annotations

import json
import zipfile
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.control.archive import decode, read_archive
from kmpc_opt.control.design import Design, lifting_probe
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.fitting.lifting import Observables
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.validation import validate
from kmpc_opt.registry import KINDS

_DAMAGE = (
    *(OSError, EOFError, zipfile.BadZipFile, zlib.error, RuntimeError),
    *(ValueError, KeyError, TypeError, AttributeError, IndexError),
)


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
        arrays = read_archive(Path(path))
        description = json.loads(str(arrays["description"]))
        kind = description["design"]["fields"]["blueprint"]["fields"]["kind"]
        needless = lifting is None and Observables not in KINDS[kind].scheme.parts
        if description["lifting_function"] != (lifting is not None) and not needless:
            need = "needs its callable lifting" if lifting is None else "has no callable lifting"
            raise InputError(f"{path}: this design {need}. See load_design(path, lifting=...).")
        description["problem"]["lifting"]["function"] = lifting
        _forget_default_setpoints(description["problem"], arrays.get("design.blueprint.held", ()))
        spec = validate(description["problem"], str(path))
        problem = Problem(spec, description["source"], Path(path).resolve().parent, plant)
        classes = {part.__name__: part for part in (Design, Check, *KINDS[kind].scheme.parts)}
        design = decode(description["design"], arrays, problem, classes)
        probe = lifting_probe(design)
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


def _forget_default_setpoints(tables: dict[str, Any], held: Iterable[bool]) -> None:
    """Earlier releases stored a default set-point as a written one, which makes its state held.

    Their files have no table of definitions, and their blueprint says which states are held.
    """
    if "definitions" not in tables:
        for state, is_held in zip(tables["states"].values(), held, strict=False):
            if not is_held and state["setpoint"] == 0:
                del state["setpoint"]
