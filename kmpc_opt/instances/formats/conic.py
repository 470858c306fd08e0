"""A PICOS problem as conic data, and that data in the CBF and SDPA formats."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError

if TYPE_CHECKING:
    import picos

_CBF_ORDER = (
    *("VER", "OBJSENSE", "VAR", "PSDCON", "CON"),
    *("OBJACOORD", "OBJBCOORD", "ACOORD", "BCOORD", "HCOORD", "DCOORD"),
)


@dataclass(frozen=True)
class Block:
    """F (x, 1) is nonnegative, zero, or a semidefinite matrix of this size laid out by columns."""

    name: str
    cone: str
    size: int
    F: sparse.csr_array

    def entries(self) -> list[tuple[int, int, int, float]]:
        """(column of F, i, j, value) for i ≥ j. A vector counts as a diagonal matrix."""
        F = self.F.tocoo()
        j, i = divmod(F.row, self.size) if self.cone == "semidefinite" else (F.row, F.row)
        found = zip(F.col.tolist(), i.tolist(), j.tolist(), F.data.tolist(), strict=True)
        return sorted(entry for entry in found if entry[1] >= entry[2] and entry[3])


@dataclass(frozen=True)
class Conic:
    """Minimise or maximise cᵀx + offset subject to the blocks. Each x is one matrix entry."""

    columns: list[dict[str, Any]]
    blocks: list[Block]
    c: Array
    offset: float
    maximise: bool


def conic_data(problem: picos.Problem) -> Conic:
    import picos
    from picos.constraints import AffineConstraint, LMIConstraint

    variables = list(problem.variables.values())
    real = picos.RealVariable | picos.SymmetricVariable
    sense, cost = problem.objective.normalized
    if not all(isinstance(v, real) for v in variables) or not isinstance(
        cost, picos.expressions.AffineExpression
    ):
        raise SolverError("An SDP file takes only real variables and a linear objective.")
    starts = np.cumsum([0, *(variable.dim for variable in variables)]).tolist()
    offsets = dict(zip(variables, starts, strict=False))

    def matrix(expression: Any) -> sparse.csr_array:
        G, h = expression.scipy_sparse_matrix_form(offsets)
        return sparse.csr_array(sparse.hstack([G, h]))

    # PICOS scales a symmetric variable's off-diagonal entries by √2, which is undone here.
    columns = []
    scales = []
    for variable in variables:
        layout = matrix(variable).tocsc()
        for k in range(offsets[variable], offsets[variable] + variable.dim):
            j, i = divmod(int(layout.indices[layout.indptr[k]]), variable.shape[0])
            symmetric = isinstance(variable, picos.SymmetricVariable)
            columns.append({"variable": variable.name, "entry": [i, j], "symmetric": symmetric})
            scales.append(1 / layout.data[layout.indptr[k]])
    unscale = sparse.diags_array([*scales, 1.0])

    named = [(c.name, c) for c in problem.constraints.values()]
    named += [(f"{v.name}_bounds", v.bound_constraint) for v in variables if v.num_bounds]
    blocks = []
    for k, (name, constraint) in enumerate(named):
        if isinstance(constraint, LMIConstraint):
            cone = "semidefinite"
            body = constraint.psd
        elif isinstance(constraint, AffineConstraint):
            cone = "zero" if constraint.is_equality() else "nonnegative"
            body = constraint.ge0
        else:
            raise SolverError(f"An SDP file takes only LMIs and linear rows, not {constraint}.")
        size = body.shape[0] if cone == "semidefinite" else len(body)
        blocks.append(Block(name or f"block_{k}", cone, size, matrix(body) @ unscale))
    objective = (matrix(cost) @ unscale).toarray().ravel()
    return Conic(columns, blocks, objective[:-1], float(objective[-1]), sense == "max")


def as_cbf(conic: Conic) -> tuple[str, dict[str, Any]]:
    """The text in the Conic Benchmark Format, and where each block is in it."""
    n = len(conic.c)
    sections: dict[str, list[str]] = {
        key: [] for key in ("PSDCON", "OBJACOORD", "ACOORD", "BCOORD", "HCOORD", "DCOORD")
    }
    sections["OBJACOORD"] = [f"{k} {value!r}" for k, value in enumerate(conic.c.tolist()) if value]
    cones = []
    places = []
    rows = 0
    for block in conic.blocks:
        if block.cone == "semidefinite":
            place = len(sections["PSDCON"])
            sections["PSDCON"].append(str(block.size))
            for k, i, j, value in block.entries():
                key, start = ("HCOORD", f"{place} {k}") if k < n else ("DCOORD", place)
                sections[key].append(f"{start} {i} {j} {value!r}")
        else:
            place = rows
            rows = rows + block.size
            cones.append(f"{'L=' if block.cone == 'zero' else 'L+'} {block.size}")
            for k, i, _, value in block.entries():
                key, start = ("ACOORD", f"{place + i} {k}") if k < n else ("BCOORD", place + i)
                sections[key].append(f"{start} {value!r}")
        places.append(place)

    parts = {key: [str(len(lines)), *lines] for key, lines in sections.items() if lines}
    parts |= {"VER": ["3"], "OBJSENSE": ["MAX" if conic.maximise else "MIN"]}
    parts |= {"VAR": [f"{n} 1", f"F {n}"], "OBJBCOORD": [repr(conic.offset)]}
    if cones:
        parts["CON"] = [f"{rows} {len(cones)}", *cones]
    text = "".join("\n".join([key, *parts[key], "", ""]) for key in _CBF_ORDER if key in parts)
    return text, _description(conic, "cbf", places, first=0, factor=1.0, offset=0.0)


def as_sdpa(conic: Conic) -> tuple[str, dict[str, Any]]:
    """The text in sparse SDPA format: minimise cᵀx subject to Σ x_k F_k − F_0 ⪰ 0.

    The format has no sense, constant or equalities. An equality becomes two inequalities.
    """
    n = len(conic.c)
    factor = -1.0 if conic.maximise else 1.0
    sizes = []
    entries = []
    for place, block in enumerate(conic.blocks, 1):
        if block.cone == "zero":
            both = sparse.vstack([block.F, -block.F], format="csr")
            block = Block(block.name, "nonnegative", 2 * block.size, both)
        sizes.append(block.size if block.cone == "semidefinite" else -block.size)
        for k, i, j, value in block.entries():
            matrix, signed = (k + 1, value) if k < n else (0, -value)
            entries.append((matrix, place, j + 1, i + 1, signed))
    lines = [(n,), (len(sizes),), sizes, (factor * conic.c).tolist(), *sorted(entries)]
    text = "".join(" ".join(map(repr, line)) + "\n" for line in lines)
    places = list(range(1, len(sizes) + 1))
    return text, _description(conic, "sdpa", places, first=1, factor=factor, offset=conic.offset)


def _description(
    conic: Conic, kind: str, places: list[int], first: int, factor: float, offset: float
) -> dict[str, Any]:
    sense = "maximise" if conic.maximise else "minimise"
    return {
        "format": kind,
        "objective": {"sense": sense, "factor": factor, "offset": offset},
        "columns": [{"index": k, **column} for k, column in enumerate(conic.columns, first)],
        "blocks": [
            {"index": place, "name": block.name, "cone": block.cone, "size": block.size}
            for place, block in zip(places, conic.blocks, strict=True)
        ],
    }
