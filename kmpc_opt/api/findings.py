"""What the public functions give back."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from kmpc_opt.files import to_json


@dataclass(frozen=True)
class Findings:
    """It prints as the command's text. ``limit_broken`` is what makes the command exit with 5."""

    _facts: dict[str, Any] = field(repr=False)
    _text: str
    limit_broken: bool = False

    def summary(self) -> dict[str, Any]:
        """The command's JSON, as plain data."""
        return json.loads(to_json(self._facts))

    def __str__(self) -> str:
        return self._text


class SweepFindings(Findings):
    @property
    def rows(self) -> list[dict[str, Any]]:
        """A dict for each row of results.csv."""
        return self.summary()["rows"]


def wrote(facts: dict[str, Any], text: str, paths: list[Path]) -> tuple[dict[str, Any], str]:
    """The same facts and text, with the files that were written, if any."""
    if not paths:
        return facts, text
    return {**facts, "files": paths}, f"{text}\nWrote {', '.join(map(str, paths))}".lstrip()
