"""Restates a problem in other units, and reads its outcome back in the original ones."""

import copy
import re
from dataclasses import dataclass

import numpy as np

from kmpc_opt import KmpcError, load_problem, simulate, synthesize

STEPS = 8


def converted(tables, units):
    """``units`` maps a name to (factor, offset), where new value = factor * (old + offset)."""
    tables = copy.deepcopy(tables)

    def in_old_units(text):
        def old(match):
            if match[1] not in units:
                return match[0]
            factor, offset = units[match[1]]
            return f"({match[0]}/{factor!r} - {offset!r})"

        return re.sub(r"\b([A-Za-z]\w*)(\[-\d+\])?", old, text)

    tables["plant"] = {name: in_old_units(text) for name, text in tables["plant"].items()}
    lifting = tables.setdefault("lifting", {})
    lifting["observables"] = [in_old_units(text) for text in lifting.get("observables", [])]
    for name, (factor, offset) in units.items():
        if name in tables.get("disturbances", {}):
            tables["disturbances"][name]["bound"] *= factor
            continue
        signal = (tables["states"] | tables["inputs"] | tables.get("outputs", {}))[name]
        if "expression" in signal:
            signal["expression"] = f"{factor!r}*({in_old_units(signal['expression'])} + {offset!r})"
        for key in signal.keys() & {"noise", "rate"}:
            signal[key] = (factor * np.array(signal[key])).tolist()
        if name in tables["states"]:
            signal.setdefault("setpoint", 0.0)
            tables["plant"][name] = f"{factor!r}*({tables['plant'][name]} + {offset!r})"
        for key in signal.keys() & {"limits", "region", "initial", "setpoint"}:
            if signal[key] != "auto":
                signal[key] = (factor * (np.array(signal[key]) + offset)).tolist()
        if "weight" in signal:
            signal["weight"] /= factor**2
    return tables


def random_units(tables, rng):
    """Factors from 1e-9 to 1e9, and for about half of the signals an offset like the kelvin's."""
    units = {}
    for table in ("states", "inputs", "disturbances"):
        for name in tables.get(table, {}):
            shifted = table != "disturbances" and rng.random() < 0.5
            units[name] = (float(10 ** rng.uniform(-9, 9)), 273.15 if shifted else 0.0)
    return units


@dataclass(frozen=True)
class Outcome:
    """The verdicts, and the inputs of a disturbed run in the original units. A refusal has none."""

    verdict: tuple
    inputs: np.ndarray
    message: str = ""


def outcome(tables, units=None):
    units = units or {}
    try:
        design = synthesize(load_problem(converted(tables, units)))
    except KmpcError as error:
        details = getattr(error, "details", {})
        blamed = tuple(details.get(key) for key in ("limit", "side", "source"))
        return Outcome((type(error).__name__, *blamed), np.zeros(0), str(error))
    bounds = [item.bound for item in design.problem.spec.disturbances.values()]
    pushes = np.random.default_rng(0).choice([-0.99, 0.99], (STEPS, len(bounds))) * bounds
    run = simulate(design, STEPS, disturbances=pushes if bounds else None)
    factors, offsets = np.array([units.get(name, (1.0, 0.0)) for name in tables["inputs"]]).T
    verdict = (design.guaranteed, design.evidence, design.doubts, design.settles, run.guaranteed)
    return Outcome((*verdict, run.violations, run.fallbacks), run.inputs / factors - offsets)
