"""The record of one offline check."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Check:
    name: str
    passed: bool
    detail: str


def failures(checks: Iterable[Check]) -> list[str]:
    return [f"{check.name} failed: {check.detail}" for check in checks if not check.passed]
