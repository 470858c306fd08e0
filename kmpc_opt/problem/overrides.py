"""Dotted keys that change a problem's tables before those are checked."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.problem.entries import PLANT_TABLES
from kmpc_opt.problem.systems import is_system

_IN_PLACE_OF = {"bound": "limits", "limits": "bound"}
"""A disturbance has one of these keys, so an override of either replaces the other."""


def apply_overrides(tables: dict[str, Any], overrides: Mapping[str, Any], source: str) -> None:
    """Change the tables in place. A name that is probably mistyped is an error."""
    before = {table: _names(tables, table) for table in ("outputs", "definitions")}
    if is_system(overrides.get("plant")):
        _remove_plant(tables)
    for key, value in overrides.items():
        _override(tables, key, value, source)

    # An output or a definition may be added, but only all the overrides together show that.
    for key in overrides:
        table, name, *_ = *key.split("."), ""
        if table not in before or name in before[table] or name not in _names(tables, table):
            continue
        if table == "definitions":
            is_added = any(re.search(rf"{re.escape(name)}(?!\w)", text) for text in _texts(tables))
            why = "and no expression uses it"
        else:
            item = tables[table][name]
            is_added = not isinstance(item, dict) or "expression" in item
            is_added = is_added or is_system(tables.get("plant"))
            why = "and a new output needs an expression"
        if not is_added:
            raise InputError(
                f"{source}: {key}: unknown name {name!r}, {why}. {suggest(name, before[table])}"
            )


def _remove_plant(tables: dict[str, Any]) -> None:
    """Make room for a system. The inputs' delay is no part of one, and so it stays."""
    removed = {table: tables.pop(table, None) for table in PLANT_TABLES}
    if isinstance(old := removed["state_space"], dict) and old.get("input_delay"):
        tables["state_space"] = {"input_delay": old["input_delay"]}


def _override(tables: dict[str, Any], key: str, value: Any, source: str) -> None:
    *parents, last = key.split(".")
    sizes_disturbance = len(parents) == 2 and parents[0] == "disturbances" and last in _IN_PLACE_OF
    if len(parents) == 2 and parents[0] in ("states", "inputs", "disturbances"):
        known = tables.get(parents[0], {})
        creates = sizes_disturbance and not known
        if isinstance(known, dict) and parents[1] not in known and not creates:
            raise InputError(
                f"{source}: {key}: unknown name {parents[1]!r}. {suggest(parents[1], known)}"
            )
    table = tables
    for part in parents:
        table = table.setdefault(part, {})
        if not isinstance(table, dict):
            raise InputError(f"{source}: {key}: {part} is a value, not a table. Set {part} whole.")
    if sizes_disturbance and value is not None:
        table.pop(_IN_PLACE_OF[last], None)
    table[last] = value


def _names(tables: dict[str, Any], table: str) -> list[str]:
    return list(tables[table]) if isinstance(tables.get(table), dict) else []


def _texts(value: Any) -> Iterator[str]:
    """Every text in the tables, among which are all the expressions."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)
