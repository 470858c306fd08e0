"""Logs that are named arrays: MAT and NPZ files, mappings and DataFrames."""

from __future__ import annotations

import io
import struct
import warnings
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import scipy.io

from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.cells import as_text
from kmpc_opt.logs.columns.table import TEXT, Body, Column, Table, check_value_count
from kmpc_opt.logs.text import check_size, read_bytes

_MAT_HEADER = 128
"""The bytes before the first variable of a MAT file."""
_MAT_COMPRESSED = 15
"""The format's code for a compressed variable."""
_PREVIEW_ROWS = 100
"""This many rows are enough to tell a clock or a column of text."""


def read_mat(path: Path) -> Table:
    data = read_bytes(path)
    if data.startswith((b"MATLAB 7.3", b"\x89HDF")):
        raise InputError(
            f"{path}: is a MAT file of version 7.3, which is not read. "
            "In MATLAB, save it again with save(filename, '-v7')."
        )
    try:
        check_size(path, _unpacked_size(data), "unpacks to")
        with warnings.catch_warnings(action="ignore"):
            variables = scipy.io.loadmat(io.BytesIO(data), simplify_cells=True)
    except InputError:
        raise
    except Exception as error:  # SciPy fails in many ways on a damaged file.
        raise InputError(
            f"{path}: is not a readable MAT file ({error}). Save it again with '-v7', or as CSV."
        ) from error
    return _table(
        str(path),
        [(name, value) for name, value in variables.items() if not name.startswith("__")],
        "MATLAB tables, timetables and datetimes are not read: save plain vectors.",
    )


def read_npz(path: Path) -> Table:
    variables = []
    advice = ""
    try:
        with np.load(path, allow_pickle=False) as archive:
            for name in archive.files:
                try:
                    variables.append((name, archive[name]))
                except ValueError as error:
                    if "allow_pickle" not in str(error):
                        raise
                    advice = f"{name!r} holds Python objects, which are never loaded: save numbers."
    except Exception as error:  # NumPy and zipfile fail in many ways on a damaged file.
        raise InputError(f"{path}: is not a readable NPZ file ({error}). Save it again.") from error
    return _table(str(path), variables, advice)


def read_arrays(source: str, run: Any) -> Table:
    """A mapping or a DataFrame. An index that has a name or holds times is a column too."""
    variables = list(run.items())
    if isinstance(run, pd.DataFrame):
        timed = isinstance(run.index, pd.DatetimeIndex | pd.TimedeltaIndex)
        name = run.index.name or ("time" if timed else None)
        if name is not None and name not in run.columns:
            variables.insert(0, (name, run.index))
    return _table(source, variables, "")


def _unpacked_size(data: bytes) -> int:
    """What the compressed variables of a MAT file say that they unpack to."""
    if not data.startswith(b"MATLAB"):
        return len(data)
    tag = struct.Struct("<II" if data[_MAT_HEADER - 2 : _MAT_HEADER] == b"IM" else ">II")
    total = 0
    offset = _MAT_HEADER
    while offset + tag.size <= len(data):
        kind, size = tag.unpack_from(data, offset)
        offset += tag.size
        if kind == _MAT_COMPRESSED:
            start = zlib.decompressobj().decompress(data[offset : offset + 1024], tag.size)
            total += tag.unpack(start)[1]
        offset += size
    return total


def _table(source: str, variables: Iterable[tuple[Any, Any]], advice: str) -> Table:
    vectors = [vector for name, value in variables for vector in _vectors(str(name), value)]
    if not vectors:
        raise InputError(f"{source}: holds no vectors of samples. {advice}".rstrip())

    def load(positions: Sequence[int]) -> Body:
        chosen = [vectors[i] for i in positions]
        if len({len(cells) for _, cells in chosen}) > 1:
            lengths = ", ".join(f"{name!r} has {len(cells)}" for name, cells in chosen)
            raise InputError(f"{source}: the columns differ in length ({lengths}). Trim them.")
        check_value_count(source, len(chosen[0][1]), len(chosen))
        rows = np.arange(1, len(chosen[0][1]) + 1)
        return Body([Column(name, "", cells, source, rows) for name, cells in chosen])

    names = [name for name, _ in vectors]
    preview = [[str(cell) for cell in cells[:_PREVIEW_ROWS]] for _, cells in vectors]
    return Table(source, source, names, preview, load, advice=advice)


def _vectors(name: str, value: Any) -> Iterator[tuple[str, np.ndarray]]:
    """The vectors in a variable: ``log.T1`` of a struct, and ``x_1``, ``x_2`` of a matrix."""
    if isinstance(value, Mapping):
        for field, item in value.items():
            yield from _vectors(f"{name}.{field}", item)
        return
    if isinstance(getattr(value, "dtype", None), pd.DatetimeTZDtype):
        value = pd.DatetimeIndex(value).tz_convert(None)
    if isinstance(value, np.ma.MaskedArray):
        value = np.ma.filled(value.astype(object), np.nan)
    try:
        array = np.squeeze(np.asarray(value))
    except ValueError:  # Rows of unequal length are no vector.
        return
    if array.dtype.names:
        yield from _vectors(name, {field: array[field] for field in array.dtype.names})
    elif array.ndim == 2:
        for i, vector in enumerate(array.T if len(array) >= array.shape[1] else array, start=1):
            yield from _vectors(f"{name}_{i}", vector)
    elif array.ndim == 1 and array.size:
        if array.dtype.kind not in "biufcmM":
            array = np.array([as_text(item) for item in array.tolist()], dtype=TEXT)
        yield name, array
