"""A problem file's bytes as tables, as editors and web pages leave them."""

from __future__ import annotations

import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any

from kmpc_opt.errors import InputError
from kmpc_opt.logs.text import read_bytes, read_text, tidied, wide_or_marked
from kmpc_opt.progress import log

_TEXT_OR_COMMENT = r"""(?s:"{3}.*?"{3}|'{3}.*?'{3})|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*"""
_ODD_SPACE = re.compile(rf"({_TEXT_OR_COMMENT})|[^\S\n]|[\u200b-\u200f\u2060\ufeff]")
_FOREIGN_BYTES = re.compile("[\udc80-\udcff]+")
_NOT_ASCII = re.compile(r"([A-Za-z]?)([^\0-\x7f]+)(?=([A-Za-z]?))")
_WESTERN = re.compile("[À-ÿ°µ²³€§±·ºª–\xa0]")
_WESTERN_IN_A_WORD = re.compile("[À-ÿ°µ][ß-ÿ]")
_CYRILLIC_WORD = re.compile("[А-ЯЁ]?[а-яё]{2,}")


def read_toml(path: Path) -> dict[str, Any]:
    text = _ODD_SPACE.sub(lambda match: match[1] or " ", _decoded(path))
    try:
        return tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(
            f"{path}: not valid TOML: {error}. {_culprit(text, str(error))}Write key = value, with "
            "text in straight quotes and a point in decimals."
        ) from None


def _culprit(text: str, error: str) -> str:
    """A sentence on the likely slip in the line of the error, if it shows one."""
    if not (place := re.search(r"at line (\d+)", error)):
        return ""
    bare = re.sub(_TEXT_OR_COMMENT, "", text.split("\n")[int(place[1]) - 1])
    if bare.lstrip().startswith("```"):
        return "That line is a Markdown code fence: delete it, and the one at the end. "
    key, _, value = bare.rpartition("=") if "{" in bare else bare.partition("=")
    if "{" not in bare and re.fullmatch(r"\s*(d\w+ ?/ ?dt|\w+'|\w+ ?[(\[].*[)\]])\s*", key):
        return 'The key of an equation is the state\'s name alone, as in x = "-x + u". '
    if re.search(r"\d ?%", value):
        return "A number takes no per cent sign: write 5 % of a range of 2 as 0.1. "
    for character in bare:
        if not (character.isascii() and character.isprintable()):
            name = unicodedata.name(character, "a control character").lower()
            mend = "put that name in quotes" if character.isalpha() else "replace it"
            return f"That line has {character!r} (U+{ord(character):04X}, {name}): {mend}. "
    if re.search(r"[*/^(]", value):
        return 'Work a number out, and put a formula in quotes, as in x = "0.5*x + u". '
    return ""


def _decoded(path: Path) -> str:
    """Whatever is UTF-8 stays so. Other bytes are guessed at only where the guess is a safe one."""
    data = read_bytes(path)
    if wide_or_marked(data) not in (None, "utf-8"):
        return read_text(path)
    text = tidied(path, data.decode(errors="surrogateescape"))
    bare = _without_comments(text)
    lines = [n for n, line in enumerate(bare.split("\n"), start=1) if _FOREIGN_BYTES.search(line)]

    page = "cp1252"
    guess = _FOREIGN_BYTES.sub(lambda match: _as_cp1252(match[0]), text)
    if not lines:  # Only comments could be garbled.
        return guess
    fault = f"{path}, line {lines[0]}: the encoding is not UTF-8"
    if not all(_is_western(*run) for run in _NOT_ASCII.findall(bare)):
        page = "a Cyrillic code page"
        guess = read_text(path)
        words = _NOT_ASCII.findall(_without_comments(guess))
        if not words or not all(_CYRILLIC_WORD.fullmatch(word) for _, word, _ in words):
            raise InputError(
                f"{fault}, but one such as GBK, Shift JIS or cp1250, or a mix, and the names "
                "would be garbled. Save the file as UTF-8."
            )
    log.warning("Warning: %s, and was taken as %s. Save the file as UTF-8.", fault, page)
    return guess


def _without_comments(text: str) -> str:
    return re.sub(_TEXT_OR_COMMENT, lambda match: "" if match[0][0] == "#" else match[0], text)


def _as_cp1252(foreign: str) -> str:
    return foreign.encode(errors="surrogateescape").decode("cp1252", errors="replace")


def _is_western(before: str, run: str, after: str) -> bool:
    """Western text has one accent or sign at a time, or two within a word."""
    if not _FOREIGN_BYTES.search(run):
        return True
    signs = _as_cp1252(run)
    if signs in "³±ºª" and before.islower() and after:  # Letters of other code pages.
        return False
    return bool(
        _WESTERN.fullmatch(signs) or (before + after and _WESTERN_IN_A_WORD.fullmatch(signs))
    )
