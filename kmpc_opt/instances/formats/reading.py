"""Open an instance file, however it is packed and encoded, and hand it to its reader."""

from __future__ import annotations

import codecs
import gzip
import io
import zlib
from pathlib import Path

from kmpc_opt.errors import InputError
from kmpc_opt.instances.formats.listing import FormatError, Listing
from kmpc_opt.instances.formats.lp import read_lp
from kmpc_opt.instances.formats.mps import read_mps

_READERS = {".lp": read_lp, ".mps": read_mps, ".qps": read_mps}
_MOST_BYTES = 200_000_000
"""The readers hold a whole file in memory, at many times its size."""
_GZIP_MARK = b"\x1f\x8b"


def read_listing(path: Path) -> Listing:
    """The problem in an LP or MPS file. Raises InputError for anything else."""
    data = _bytes(path)
    suffix = Path(path.name.lower().removesuffix(".gz")).suffix
    if suffix not in _READERS:
        raise InputError(
            f"{path}: is not named as an LP or MPS file. "
            "Give a file that ends in .lp, .mps or .qps, with or without .gz."
        )
    text = _decode(data).replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff")
    try:
        listing = _READERS[suffix](text.rstrip("\x1a")) if text.strip() else Listing()
    except FormatError as error:
        raise InputError(
            f"{path}, line {error.line}: {error}. "
            f"Mend that line, or export the problem again as {suffix[1:].upper()}."
        ) from None
    if not listing.columns:
        raise InputError(f"{path}: holds no variables. Export the problem again.")
    return listing


def _bytes(path: Path) -> bytes:
    try:
        if not path.is_file():
            fault = "is not a file" if path.exists() else "no such file"
            raise InputError(f"{path}: {fault}. Give the path of an LP or MPS file.")
        with path.open("rb") as stream:
            data = stream.read(_MOST_BYTES + 1)
        if data.startswith(_GZIP_MARK):
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(_MOST_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: cannot be read ({reason}). Check or replace it.") from error
    if len(data) > _MOST_BYTES:
        raise InputError(
            f"{path}: is over the limit of {_MOST_BYTES // 10**6} MB. "
            "Give it to the solver's own command instead."
        )
    return data


def _decode(data: bytes) -> str:
    """Only names and comments can be outside ASCII, so the code page cannot change the problem."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("latin-1")
