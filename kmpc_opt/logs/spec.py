"""The ``[data]`` table of a problem file."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, field_validator

TimeUnit = Literal["ns", "us", "ms", "s", "min", "h", "d"]


class DataSpec(BaseModel):
    """Which logs to read, and the options that settle what a file leaves ambiguous.

    >>> DataSpec.model_validate({"files": "run.csv", "time": "Time"}).files
    ['run.csv']
    """

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    files: list[str] = Field(default_factory=list)
    """The logs, one a run, relative to the problem file."""
    time: str | Literal[False] | None = None
    """The clock column. Left out, an obvious one is used; false counts rows instead."""
    time_unit: TimeUnit | None = None
    """The unit of a numeric clock. By default the one in its header, or else seconds."""
    date_format: str | None = Field(default=None, min_length=1)
    """How the clock is written, in the codes of ``strptime``."""
    max_gap: float | None = Field(default=None, gt=0, allow_inf_nan=False)
    """The longest time between rows, in seconds, that resampling may bridge."""
    decimal: Literal[".", ","] | None = None
    delimiter: str | None = None
    """One character. A space stands for any run of spaces and tabs."""
    encoding: str | None = None
    sheet: str | None = None
    arrays: Any = Field(default=None, exclude=True, repr=False)
    """In Python: a mapping from column to values or a DataFrame, or a list of these, one a run."""

    @field_validator("files", mode="before")
    @classmethod
    def _list_of_paths(cls, value: Any) -> Any:
        if isinstance(value, str | PurePath):
            value = [value]
        if isinstance(value, list | tuple):
            return [str(item) if isinstance(item, PurePath) else item for item in value]
        return value

    @field_validator("time", mode="before")
    @classmethod
    def _name_or_false(cls, value: Any) -> Any:
        if value is None or value is False or isinstance(value, str):
            return value
        raise ValueError("give the clock column's name in quotes, or false to count rows")

    @field_validator("delimiter")
    @classmethod
    def _one_character(cls, value: str | None) -> str | None:
        if value is not None and (len(value) != 1 or value.isalnum() or value in '"\r\n\0'):
            raise ValueError(r'give one character, such as ";", "\t" or " "')
        return value

    @field_validator("arrays")
    @classmethod
    def _list_of_runs(cls, value: Any) -> Any:
        if value is None:
            return None
        runs = list(value) if isinstance(value, list | tuple) else [value]
        if not all(isinstance(run, Mapping) or hasattr(run, "columns") for run in runs):
            raise ValueError(
                "give a mapping from column name to values, a DataFrame, or a list of these"
            )
        return runs
