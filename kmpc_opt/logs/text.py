"""Opening input files within a size limit, and the one place that decodes text."""

from __future__ import annotations

import codecs
import contextlib
import re
import stat
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import BinaryIO

from kmpc_opt.errors import InputError, suggest

MAX_BYTES = 1_000_000_000
"""The largest file that is read, and the most that a compressed one may unpack to."""

_MARKS = (  # UTF-32 comes first, as its mark begins with that of UTF-16.
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("cp932", "gb18030", "cp949", "cp950", "cp850", "cp437", "cp866", "mac_roman", "koi8_r"),
    *("iso8859_2", "iso8859_15", "euc_jp"),
)
_SAMPLE_BYTES = 65_536
"""The encoding is judged on this much of a file's start."""
_BLOCK_BYTES = 1 << 20
_PADDING = "\0\x1a"
"""A logger that loses power leaves zeros at the end, and DOS ends a file with Ctrl-Z."""
_CONTROL = re.compile(r"[\0-\x08\x0e-\x1a]")


def check_size(path: str | Path, size: int, verb: str = "takes") -> None:
    if size > MAX_BYTES:
        raise InputError(
            f"{path}: {verb} {size / 1e6:,.0f} MB, and the limit is {MAX_BYTES / 1e6:,.0f} MB. "
            "Split it into several files, or leave out the columns that are not needed."
        )


@contextlib.contextmanager
def _opened(path: str | Path) -> Iterator[BinaryIO]:
    """A regular file within the size limit. A failure to read it becomes an InputError."""
    file = Path(path)
    try:
        status = file.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "a device or pipe"
            raise InputError(f"{path}: is {kind}. Give the path of a file.")
        check_size(path, status.st_size)
        with file.open("rb") as stream:
            yield stream
    except InputError:
        raise
    except FileNotFoundError as error:
        raise InputError(f"{path}: no such file. {_neighbours(file)}") from error
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: cannot be read ({reason}). Check the path.") from error


def read_bytes(path: str | Path, count: int = -1) -> bytes:
    """The first ``count`` bytes of a regular file within the size limit, by default all."""
    with _opened(path) as stream:
        return stream.read(count)


def read_text(path: str | Path, encoding: str | None = None, expect: Collection[str] = ()) -> str:
    """The whole text of a small file. See ``TextFile``."""
    return "".join(TextFile(path, encoding, expect).blocks())


class TextFile:
    """A file that is decoded a block at a time, so that a long log is never held in memory.

    A byte-order mark decides the encoding, and after it ``encoding``. Otherwise the file is
    UTF-16 or UTF-8 if it reads as such, or else in a legacy code page: the one that spells the
    words in ``expect``, or the likeliest. ``line_count`` leaves out the empty lines.
    """

    def __init__(self, path: str | Path, encoding: str | None, expect: Collection[str]) -> None:
        self.path = path
        head = read_bytes(path, _SAMPLE_BYTES)
        known = _marked(head) or encoding or _unmarked_utf16(head)
        self._encoding = known or "utf-8"
        self._errors = "strict"
        try:
            b" ".decode(self._encoding, "ignore")
        except (LookupError, ValueError) as error:
            raise InputError(
                f'{path}: the encoding {known!r} is unknown. Use a name such as "utf-8" or '
                '"cp1252".'
            ) from error
        try:
            self.line_count = self._count_lines()
        except UnicodeError as error:
            if known:
                raise InputError(
                    f"{path}, line {self._first_undecodable_line()}: is not valid {known}. Save "
                    "the file as UTF-8."
                ) from error
            self._encoding = _code_page(head, expect)
            self._errors = "replace"
            self.line_count = self._count_lines()

    def blocks(self) -> Iterator[str]:
        """The text in pieces, with every line ending in a line feed alone."""
        held_back = ""
        for index, decoded in enumerate(self._decoded(self._errors)):
            # What these last characters mean depends on whether more text follows them.
            text = held_back + decoded
            body = text.rstrip("\r" + _PADDING)
            held_back = text[len(body) :][:_BLOCK_BYTES]
            yield _plain_lines(body) if index else tidied(self.path, body)
        yield _plain_lines(held_back.rstrip(_PADDING))

    def _decoded(self, errors: str) -> Iterator[str]:
        decoder = codecs.getincrementaldecoder(self._encoding)(errors)
        for data in self._raw_blocks():
            yield decoder.decode(data)
        yield decoder.decode(b"", final=True)

    def _raw_blocks(self) -> Iterator[bytes]:
        with _opened(self.path) as stream:
            while data := stream.read(_BLOCK_BYTES):
                yield data

    def _count_lines(self) -> int:
        return sum(block.count("\n") - block.count("\n\n") for block in self.blocks())

    def _first_undecodable_line(self) -> int:
        line = 1
        with contextlib.suppress(UnicodeError):  # A few codecs cannot replace what they refuse.
            for text in self._decoded("replace"):
                before, mark, _ = text.partition("\ufffd")
                line += before.count("\n")
                if mark:
                    break
        return line


def tidied(path: str | Path, text: str) -> str:
    """The text with plain line ends, and without the marks that systems put at its two ends."""
    text = text.lstrip("\ufeff").rstrip(_PADDING)
    if len(_CONTROL.findall(text, 0, _SAMPLE_BYTES)) > max(2, min(len(text), _SAMPLE_BYTES) / 50):
        raise InputError(f"{path}: holds binary data, not text. Save the file as UTF-8 text.")
    return _plain_lines(text)


def _plain_lines(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\0", "\ufffd")


def _neighbours(file: Path) -> str:
    with contextlib.suppress(OSError):
        names = [other.name for other in file.parent.iterdir() if other.is_file()]
        if (sentence := suggest(file.name, names)).endswith("?"):
            return sentence
    return "Check the path."


def wide_or_marked(data: bytes) -> str | None:
    """The encoding that a byte-order mark names, or UTF-16 if the text looks like it."""
    return _marked(data) or _unmarked_utf16(data)


def _marked(data: bytes) -> str | None:
    return next((name for mark, name in _MARKS if data.startswith(mark)), None)


def _unmarked_utf16(data: bytes) -> str | None:
    """Digits and Latin letters leave every other byte of UTF-16 zero."""
    sample = data[:_SAMPLE_BYTES].rstrip(b"\0")
    even = sample[0::2].count(0)
    odd = sample[1::2].count(0)
    if max(even, odd) > max(len(sample) / 4, 10 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _code_page(data: bytes, expect: Collection[str]) -> str:
    lines = data[:_SAMPLE_BYTES].splitlines()
    sample = b"\n".join(line for line in lines if not line.isascii())
    # UTF-8 is among them for a header that was saved by another program than the rows.
    readings = {page: sample.decode(page, errors="replace") for page in ("utf-8", *_CODE_PAGES)}
    words = [word.casefold() for word in expect if not word.isascii()]
    found = {
        page: sum(word in reading.casefold() for word in words)
        for page, reading in readings.items()
    }
    if any(found.values()):
        return max(found, key=found.__getitem__)
    # A few signs and accents are too little for statistics, and are nearly always Western.
    if not re.search(r"\ufffd|[^\0-\x7f]{3}", readings["cp1252"]):
        return "cp1252"
    import charset_normalizer

    best = charset_normalizer.from_bytes(sample, cp_isolation=list(_CODE_PAGES)).best()
    return best.encoding if best else "cp1252"
