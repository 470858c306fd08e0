"""The functions that an expression may call, and what to write in place of all else."""

from __future__ import annotations

import math
import re
from collections.abc import Collection

from kmpc_opt.errors import suggest
from kmpc_opt.expressions.graph import FUNCTIONS

CONSTANTS = {"pi": math.pi, "π": math.pi, "e": math.e}

ARITIES: dict[str, int | None] = {
    **dict.fromkeys([*FUNCTIONS, "arcsin", "arccos", "arctan"], 1),
    **{"atan2": 2, "hypot": 2, "pow": 2, "clip": 3, "min": None, "max": None},
}
"""The number of arguments of each function. None stands for two or more."""

SYNONYMS = {
    **{"ln": "log", "√": "sqrt", "sgn": "sign", "fabs": "abs", "absolute": "abs"},
    **{"arctan2": "atan2", "power": "pow", "mod": "mod", "random.uniform": "uniform"},
    **{"minimum": "min", "maximum": "max", "fmin": "min", "fmax": "max"},
}
"""Other names with the same meaning. A signal or a constant that has one of them keeps it."""

_LIBRARY = re.compile(r"(?:np|numpy|math)\.")

_CHOICE = "Write a choice as (x > 0)*a + (x <= 0)*b"
_LOGIC = "Write 'and' as (x > 0)*(y > 0), 'or' as max((x > 0), (y > 0)), and 'not' as 1 - (x > 0)"
_DERIVATIVE = "Give each derivative a state of its own, and write the rates under [dynamics]"
_ROUND_BRACKETS = "Use round brackets, as in 2*(x + 1) and exp(-3*s), and write vectors out"
_RECIPES = {
    "sat saturate saturation clamp limit constrain": "Write clip(x, low, high)",
    "heaviside step unitstep stepfun": "Write (x >= 0), which is 1 or 0",
    "where if iif ifelse if_else piecewise": _CHOICE,
    "relu ramp": "Write max(x, 0)",
    "deadzone deadband": "Write x - clip(x, -width, width)",
    "round rint": "Write floor(x + 0.5)",
    "fix trunc int": "Write sign(x)*floor(abs(x))",
    "rem fmod remainder": "Write mod(a, b), which has the sign of b",
    "square sqr": "Write x^2, or sign(sin(x)) for a square wave",
    "cbrt nthroot": "Write sign(x)*abs(x)^(1/3)",
    "norm linalg.norm": "Write hypot(x, y) or sqrt(x^2 + y^2)",
    "lg": "Write log10(x)",
    "log1p": "Write log(1 + x)",
    "expm1": "Write exp(x) - 1",
    "sigmoid expit logistic": "Write 1/(1 + exp(-x))",
    "sec": "Write 1/cos(x)",
    "csc cosec": "Write 1/sin(x)",
    "cot": "Write cos(x)/sin(x)",
    "sech": "Write 1/cosh(x)",
    "coth": "Write 1/tanh(x)",
    "asinh arcsinh": "Write log(x + sqrt(x^2 + 1))",
    "acosh arccosh": "Write log(x + sqrt(x^2 - 1))",
    "atanh arctanh": "Write log((1 + x)/(1 - x))/2",
    "sind cosd tand deg2rad radians": "Angles are in radians: write sin(x*pi/180)",
    "rad2deg degrees": "Write x*180/pi",
    "rand randn random normal random.rand random.randn random.random random.normal": (
        "Write uniform(low, high), in the signal of a disturbance"
    ),
    "tf zpk ss": "Write the fraction in s under [transfer], as in 2/(5*s + 1)*u",
    "diff der d gradient integral integrate": _DERIVATIVE,
    "delay lag": "Write x[-2] in [plant], x(t - 2) in [dynamics], or exp(-2*s) in [transfer]",
    "sum dot prod mean polyval array": "Write it out term by term, as in a*x + b*y",
}
_RECIPE_OF = {name: recipe for names, recipe in _RECIPES.items() for name in names.split()}

_MENDS = {
    "#": "Put comments outside the quotes",
    "[ ] { }": _ROUND_BRACKETS,
    "|": f"Write |x| as abs(x). {_LOGIC}",
    "& && || ~ and or not": _LOGIC,
    "!": f"Write a factorial as a number. {_LOGIC}",
    "? : if else": _CHOICE,
    "' ’ ′": _DERIVATIVE,
    '" “ ”': "Use one pair of straight quotes, around the whole expression",
    "°": "Angles are in radians: write 30*pi/180. Leave other units out",
    "//": "Write floor(a/b), and put comments outside the quotes",
    "\\ $": "Write LaTeX as plain arithmetic, as in a/(b + 1)*sin(x)",
    "@ lambda": "Write only the formula, with * for a product, as in a*x + b*u",
    "...": "Leave it out. An expression in triple quotes may run over several lines",
    ";": "Give each state an entry of its own, with one formula in it",
    "=": "Write only the right-hand side, or (a == b) for a comparison",
    "±": "Declare a disturbance with that bound, and add it, as in x + w",
    ".": "Write a product with *, and a number with one decimal point",
}
MEND_OF = {symbol: mend for symbols, mend in _MENDS.items() for symbol in symbols.split()}
"""What to write in place of each symbol or keyword that is no part of an expression."""


def without_library(name: str) -> str:
    """
    >>> without_library("np.sin"), without_library("x.real")
    ('sin', 'x.real')
    """
    return name[library.end() :] if (library := _LIBRARY.match(name)) else name


def function_named(name: str) -> str | None:
    """The function that goes by this name, in our own spelling."""
    if name in ("np.min", "np.max", "numpy.min", "numpy.max"):  # Their second argument is an axis.
        return None
    name = without_library(name)
    return name if name in ARITIES or name == "uniform" else SYNONYMS.get(name)


def in_place_of_function(name: str, known: Collection[str]) -> str:
    """A sentence on what to write for an unknown function. ``known`` holds the other names."""
    plain = without_library(name)
    last = plain.rpartition(".")[2]
    if recipe := _RECIPE_OF.get(plain.lower()):
        return f"{recipe}."
    if function := function_named(last.lower()):
        return f"Write {function}(...)."
    if factors := _factors(name, [*known, *ARITIES]):
        sign = "" if factors.partition("*")[2] in ARITIES else "*"
        return f"For a product, write {factors}{sign}(...). {suggest(name, ARITIES)}"
    return suggest(last, ARITIES)


def in_place_of_name(name: str, known: Collection[str]) -> str:
    """A sentence on what to write for an unknown name."""
    if name in MEND_OF:
        return f"{MEND_OF[name]}."
    if name.casefold() not in map(str.casefold, known):
        if name in ("t", "time") and "k" in known:
            return "Time is counted in steps here: write k, times the sample time if need be."
        if name in ("k", "time") and "t" in known:
            return "The time is t here. Give any other number a name under [constants]."
        if name in ("t", "k", "z") and "s" in known:
            return "Write a delay as exp(-2*s) here, or use [plant] or [dynamics]."
        if name in ("s", "z"):
            return f"A transfer function belongs under [transfer], in s. {suggest(name, known)}"
        if name in ("dt", "Ts", "T_s", "sample_time"):
            return f"Write the number, or add {name} to [constants]."
        if re.fullmatch(r"d(.+)|(.+?)_?d?dot", name) and re.sub("^d|_?d?dot$", "", name) in known:
            return f"{_DERIVATIVE}. {suggest(name, known)}"
        if (stem := re.sub(r"_(k\w*|prev|old)?$", "", name)) in known and "k" in known:
            return f"Write {stem} for its present value, and {stem}[-1] for that of a step ago."
        for function in ARITIES:
            if name.startswith(function) and name.removeprefix(function) in known:
                return f"Write {function}({name.removeprefix(function)})."
        if factors := _factors(name, known):
            return f"For a product, write {factors}. {suggest(name, known)}"
    return suggest(name, known)


def _factors(name: str, known: Collection[str]) -> str | None:
    """The name as a product of two known ones."""
    cuts = (cut for cut in range(1, len(name)) if name[:cut] in known and name[cut:] in known)
    return next((f"{name[:cut]}*{name[cut:]}" for cut in cuts), None)
