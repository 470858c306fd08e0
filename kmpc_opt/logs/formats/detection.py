"""Telling a log's format from its content."""

from __future__ import annotations

import zipfile
from collections.abc import Collection
from pathlib import Path

from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.table import Table
from kmpc_opt.logs.formats.delimited import read_delimited
from kmpc_opt.logs.formats.variables import read_mat, read_npz
from kmpc_opt.logs.formats.workbook import read_workbook
from kmpc_opt.logs.spec import DataSpec
from kmpc_opt.logs.text import check_size, read_bytes

_FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook",
    b"\x1f\x8b": "compressed with gzip",
    b"\x93NUMPY": "a single NumPy array without names",
    b"PAR1": "a Parquet file",
    b"%PDF": "a PDF document",
}
_MEND = "Save the log as CSV, xlsx, MAT or NPZ."


def read_table(path: Path, spec: DataSpec, wanted: Collection[str] = ()) -> Table:
    """Open a log. The ``wanted`` column names help to find its header, sheet and code page."""
    start = read_bytes(path, 16)
    if start.startswith(b"PK\x03\x04"):
        members = _zip_members(path)
        if any(name.startswith("xl/") for name in members):
            return read_workbook(path, spec.sheet, wanted)
        if any(name.endswith(".npy") for name in members):
            return read_npz(path)
        raise InputError(f"{path}: is a zip archive, but neither xlsx nor NPZ. {_MEND}")
    if start.startswith((b"MATLAB 5.0", b"MATLAB 7.3")) or path.suffix.lower() == ".mat":
        return read_mat(path)
    for signature, kind in _FOREIGN.items():
        if start.startswith(signature):
            raise InputError(f"{path}: is {kind}, which is not read. {_MEND}")
    return read_delimited(path, spec, wanted)


def _zip_members(path: Path) -> list[str]:
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError) as error:
        raise InputError(f"{path}: is damaged or cut short ({error}). Save it again.") from error
    check_size(path, sum(member.file_size for member in members), "unpacks to")
    return [member.filename for member in members]
