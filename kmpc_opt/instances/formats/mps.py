"""The MPS format, free or in fixed columns, with the usual quadratic sections."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Callable

from kmpc_opt.instances.formats.listing import FormatError, Listing, Row, bound, coefficient

_FIXED_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_UNSUPPORTED = ("SOS", "SETS", "INDICATORS", "CSECTION", "GENCONS", "PWLOBJ", "LAZYCONS")
_BOUNDS_WITH_VALUE = ("LO", "UP", "FX", "LI", "UI")
_BOUNDS_WITHOUT_VALUE = {
    "FR": (-math.inf, math.inf),
    "MI": (-math.inf, None),
    "PL": (None, math.inf),
    "BV": (0.0, 1.0),
}


def read_mps(text: str) -> Listing:
    """Read fields parted by spaces, or failing that by column, where names may hold spaces."""
    try:
        return _Reader().read(text, str.split)
    except FormatError as free:
        try:
            return _Reader().read(text, _fixed_fields)
        except FormatError:
            raise free from None


def _fixed_fields(line: str) -> list[str]:
    fields = [field for a, b in _FIXED_FIELDS if (field := line[a:b].strip())]
    aligned = "".join(fields).replace(" ", "") == line.replace(" ", "")
    return fields if aligned else line.split()


class _Reader:
    def __init__(self) -> None:
        self.listing = Listing()
        self.rows: dict[str, Row] = {}
        self.kinds: dict[str, str] = {}
        self.right: dict[str, float] = {}
        self.ranges: dict[str, float] = {}
        self.sets: dict[str, str] = {}
        self.entries: set[tuple[str, str]] = set()
        self.bounded_by: dict[tuple[str, int], str] = {}
        self.pairs: dict[tuple[str, str, int, int], tuple[float, int]] = {}
        self.objective = ""
        self.integral = False
        self.heading = [""]
        self.line = 0

    def read(self, text: str, split: Callable[[str], list[str]]) -> Listing:
        handlers: dict[str, Callable[[list[str]], None]] = {
            "NAME": lambda fields: None,
            "OBJSENSE": self._sense,
            "OBJNAME": self._objective_name,
            "ROWS": self._row,
            "COLUMNS": self._column,
            "RHS": lambda fields: self._vector(fields, self.right),
            "RANGES": lambda fields: self._vector(fields, self.ranges),
            "BOUNDS": self._bound,
        } | dict.fromkeys(("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"), self._quadratic)
        for self.line, line in enumerate(text.rstrip().split("\n"), 1):
            line = self._without_comment(line)
            if not (words := line.split()):
                continue
            word = words[0].upper()
            if self.heading[0] == "ENDATA":
                self.listing.doubt(self.line, "what follows ENDATA is ignored")
                break
            # Data is indented as a rule. Where it is not, it has more fields than a heading.
            is_heading = not line[0].isspace() and (len(words) <= 2 or not self.rows)
            if word in _UNSUPPORTED and is_heading:
                raise self._fault(f"the section {word} is not supported")
            if word in (*handlers, "ENDATA") and (is_heading or len(words) == 1):
                self.heading = [word, *words[1:]]
                if word in ("OBJSENSE", "OBJNAME") and words[1:]:
                    handlers[word](words[1:])
            elif self.heading[0] in ("", "NAME"):
                raise self._fault(f"expected NAME or ROWS, and found {line.strip()[:40]!r}")
            else:
                handlers[self.heading[0]](split(line))
        if self.heading[0] != "ENDATA":
            raise self._fault("the closing ENDATA is missing, so the file may be cut short")
        return self._finish()

    def _without_comment(self, line: str) -> str:
        """A comment begins with * or $. But so may a name, except with * in the first column."""
        if "*" not in line and "$" not in line:
            return line
        words = list(re.finditer(r"\S+", line))
        if line[0] == "*" or (words[0][0][0] in "*$" and not self._is_data(line.split())):
            return ""
        for k, word in enumerate(words[1:], 1):
            may_be_new = k == 1 and word[0] != "$" and self.heading[0] in ("ROWS", "BOUNDS")
            if word[0][0] == "$" and not (may_be_new or self._is_declared(word[0])):
                return line[: word.start()]
        return line

    def _is_data(self, words: list[str]) -> bool:
        """Whether a declared name and then something like a number come where data has them."""
        if self.heading[0] in ("", "NAME", "ROWS", "BOUNDS", "ENDATA"):
            return False
        pairs = itertools.pairwise(words[:3])
        return words[1:2] == ["'MARKER'"] or any(
            self._is_declared(name) and re.match(r"[-+]?(\.?\d|inf)", value, re.IGNORECASE)
            for name, value in pairs
        )

    def _is_declared(self, name: str) -> bool:
        return name in self.rows or name in self.listing.columns

    def _fault(self, fault: str) -> FormatError:
        return FormatError(self.line, fault)

    def _malformed(self, fields: list[str], wanted: str) -> FormatError:
        found = " ".join(fields)[:60]
        return self._fault(f"{self.heading[0]} takes {wanted}, and this line holds {found!r}")

    def _known_row(self, name: str) -> Row:
        if name not in self.rows:
            raise self._fault(f"the row {name[:40]!r} is not declared under ROWS")
        return self.rows[name]

    def _known_column(self, name: str) -> int:
        if name not in self.listing.columns:
            raise self._fault(f"the variable {name[:40]!r} is not declared under COLUMNS")
        return self.listing.columns[name]

    def _note_set(self, name: str) -> None:
        if self.sets.setdefault(self.heading[0], name) != name:
            self._doubt("holds a second set, which only fills what the first leaves out")

    def _doubt(self, text: str) -> None:
        self.listing.doubt(self.line, f"{self.heading[0]} {text}")

    def _sense(self, fields: list[str]) -> None:
        sense = " ".join(fields).upper()
        if sense not in ("MIN", "MINIMIZE", "MAX", "MAXIMIZE"):
            raise self._malformed(fields, "MIN or MAX")
        self.listing.maximise = sense.startswith("MAX")

    def _objective_name(self, fields: list[str]) -> None:
        self.objective = fields[0]

    def _row(self, fields: list[str]) -> None:
        if len(fields) != 2 or fields[0].upper() not in ("N", "L", "G", "E"):
            raise self._malformed(fields, "N, L, G or E and a name")
        kind = fields[0].upper()
        name = fields[1]
        if name in self.rows:
            raise self._fault(f"the row {name[:40]!r} is declared twice")
        self.rows[name] = Row()
        self.kinds[name] = kind
        if kind == "N" and not self.objective:
            self.objective = name

    def _column(self, fields: list[str]) -> None:
        if len(fields) == 3 and fields[1].upper() == "'MARKER'":
            if fields[2].upper() not in ("'INTORG'", "'INTEND'"):
                raise self._malformed(fields, "the markers 'INTORG' and 'INTEND'")
            self.integral = fields[2].upper() == "'INTORG'"
            return
        if len(fields) not in (3, 5):
            raise self._malformed(fields, "a variable and one or two pairs of row and value")
        j = self.listing.column(fields[0])
        if self.integral:
            self.listing.integer.add(j)
        for name, value in zip(fields[1::2], fields[2::2], strict=True):
            if (fields[0], name) in self.entries:
                raise self._fault(f"{fields[0][:40]!r} is given twice for the row {name[:40]!r}")
            self.entries.add((fields[0], name))
            self._known_row(name).linear.append((j, coefficient(value, self.line)))

    def _vector(self, fields: list[str], values: dict[str, float]) -> None:
        if not 2 <= len(fields) <= 5:
            raise self._malformed(fields, "a set's name and one or two pairs of row and value")
        if len(fields) % 2:
            self._note_set(fields.pop(0))
        for name, value in zip(fields[::2], fields[1::2], strict=True):
            self._known_row(name)
            number = (coefficient if name == self.objective else bound)(value, self.line)
            if values.setdefault(name, number) != number:
                self._doubt("gives a row a second value, which is ignored")

    def _bound(self, fields: list[str]) -> None:
        kind = fields[0].upper()
        listing = self.listing
        low: float | None
        high: float | None
        if kind in _BOUNDS_WITH_VALUE and len(fields) in (3, 4):
            names = fields[1:-1]
            value = bound(fields[-1], self.line)
            low = value if kind in ("LO", "LI", "FX") else None
            high = value if kind in ("UP", "UI", "FX") else None
        elif kind in _BOUNDS_WITHOUT_VALUE and len(fields) in (2, 3, 4):
            names = fields[1:3]
            low, high = _BOUNDS_WITHOUT_VALUE[kind]
        elif kind in ("SC", "SI"):
            raise self._fault("semi-continuous variables are not supported")
        else:
            raise self._malformed(fields, "a kind such as UP, a set's name, a variable and a value")
        if len(names) == 2:
            self._note_set(names[0])
        j = self._known_column(names[-1])
        owner = "".join(names[:-1])
        for side, end in (("lower", low), ("upper", high)):
            if end is not None and self.bounded_by.setdefault((side, j), owner) == owner:
                getattr(listing, side)[j] = end
        if kind in ("BV", "LI", "UI"):
            listing.integer.add(j)

    def _quadratic(self, fields: list[str]) -> None:
        if len(fields) != 3:
            raise self._malformed(fields, "two variables and a value")
        section = self.heading[0]
        name = (*self.heading, self.objective)[1]
        i = self._known_column(fields[0])
        j = self._known_column(fields[1])
        # QCMATRIX lists all of Q in xᵀQx, QMATRIX all of Q in ½xᵀQx, and the others one triangle.
        whole = section == "QCMATRIX" or (section != "QMATRIX" and i != j)
        weight = coefficient(fields[2], self.line) * (1.0 if whole else 0.5)
        self._known_row(name).quadratic.append((i, j, weight))
        before = self.pairs.get((section, name, i, j), (0.0,))[0]
        self.pairs[section, name, i, j] = before + weight, self.line

    def _check_triangles(self) -> None:
        for (section, name, i, j), (weight, line) in self.pairs.items():
            mirror = self.pairs.get((section, name, j, i), (0.0,))[0]
            if section in ("QUADOBJ", "QSECTION"):
                if i != j and weight and mirror:
                    self.listing.doubt(line, f"{section} holds both triangles, which are added up")
            elif not math.isclose(weight, mirror, rel_tol=1e-9):
                raise FormatError(
                    line,
                    f"{section} must list both triangles of a symmetric matrix, and this entry "
                    "has no equal one with its two variables swapped",
                )

    def _finish(self) -> Listing:
        self._check_triangles()
        listing = self.listing
        if self.objective:
            listing.objective = self._known_row(self.objective)
            listing.objective.constant = -self.right.get(self.objective, 0.0)
        for name, row in self.rows.items():
            kind = self.kinds[name]
            right = self.right.get(name, 0.0)
            if kind == "N":
                continue
            row.lower = -math.inf if kind == "L" else right
            row.upper = math.inf if kind == "G" else right
            if (width := self.ranges.get(name)) is not None:
                if kind == "L" or (kind == "E" and width < 0):
                    row.lower = right - abs(width)
                else:
                    row.upper = right + abs(width)
            listing.rows.append(row)
        # By custom, an integer variable with no bounds at all is binary.
        for j in listing.integer - listing.lower.keys() - listing.upper.keys():
            listing.upper[j] = 1.0
        return listing
