"""Evidence from logs: the region that they cover, the steady input, and held-out stretches."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from functools import partial

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.evidence.delays import choose_lags
from kmpc_opt.koopman.evidence.disturbances import check_logged, with_unlogged
from kmpc_opt.koopman.evidence.excitation import check_excitation
from kmpc_opt.koopman.evidence.honesty import check_drift, check_length, check_movement
from kmpc_opt.koopman.evidence.recording import Recording
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.evidence.start import check_covered
from kmpc_opt.koopman.evidence.suspects import warnings_for
from kmpc_opt.koopman.evidence.windows import CALIBRATION, TRAINING, Series, spread_out
from kmpc_opt.koopman.fitting.edmd import (
    Lags,
    Reads,
    columns_read,
    reading_all,
    regressors,
    sparse_least_squares,
)
from kmpc_opt.koopman.fitting.lifting import Lifting, build_lifting
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.koopman.steady.centre import settle
from kmpc_opt.koopman.steady.conditions import Conditions, provisional_frame
from kmpc_opt.logs.records import load_records
from kmpc_opt.problem.problem import Problem, load_problem

_SAMPLES_PER_UNKNOWN = 4
"""With fewer steps than this for each coefficient, a fit mostly learns the noise."""
_HELD_OUT_STRETCHES = 3
"""The stretches whose residuals a simulation replays, where the model plays the plant."""
_HELD_OUT_STEPS = 100
"""More stretches are taken until they have this many steps."""


def from_logs(problem: Problem, rich: bool = True, settled: bool = True) -> Evidence:
    """Unless ``rich``, "auto" tries no model with several lags or a dead time for each path.

    Unless ``settled``, the steady state is left to a model that the caller fits.
    """
    spec = problem.spec
    series, notes = _read(problem)
    n = len(spec.states)
    signals = len(spec.signals)
    _refuse_idle_signals(problem, series.values)
    covered = np.column_stack([series.values.min(axis=0), series.values.max(axis=0)])
    admissible, checks, warnings = _region(problem, covered)
    checks += check_logged(problem, covered[signals:])
    guess = provisional_frame(problem, admissible)
    some = spread_out(np.arange(len(series.values)), 20_000)
    _refuse_few(problem, len(some) // series.phases, signals + 1)
    lifting = _lifting(problem, guess, series.values[some, :n], settled)
    plain, richer = choose_lags(problem, series, guess, lifting, rich)

    def under(lags: Lags, chosen: Reads | None) -> Evidence:
        found = _evidence(problem, series, guess, lifting, lags, chosen, settled)
        return replace(found, checks=checks + found.checks, notes=(*notes, *warnings, *found.notes))

    # A richer model takes more of the log, and is stricter about what is an equilibrium.
    with contextlib.suppress(InputError):
        if richer:
            return under(*richer)
    return under(plain, None)


def _lifting(problem: Problem, guess: Frame, states: Array, whole: bool) -> Lifting:
    """The problem's, or else what there is of it that reads the present states alone."""
    if whole:
        return build_lifting(problem, guess, states)
    present = {(name, 0) for name in guess.states}
    pairs = zip(problem.spec.lifting.observables, problem.observables, strict=True)
    texts = [text for text, formula in pairs if formula.uses <= present]
    keys = {"lifting.observables": texts, "lifting.include_state": True}
    with contextlib.suppress(InputError):
        return build_lifting(load_problem(problem, keys), guess, states)
    return build_lifting(load_problem(problem, {"lifting": {}}), guess, states)


def _with_observed(problem: Problem, lags: Lags) -> Lags:
    """With the delays that the observables read."""
    spec = problem.spec
    uses = {use for formula in problem.observables for use in formula.uses}
    states, inputs = (
        tuple(sorted({*own, *(lag for name, lag in uses if name in names)}))
        for own, names in zip(lags, (set(spec.states), set(spec.inputs)), strict=True)
    )
    return states, inputs


def _evidence(
    problem: Problem,
    series: Series,
    guess: Frame,
    lifting: Lifting,
    lags: Lags,
    chosen: Reads | None,
    settled: bool,
) -> Evidence:
    """The logs as samples under those lags, split in time, with the checks on them."""
    spec = problem.spec
    n = guess.n
    reads = chosen or reading_all(lags, n, guess.m)
    if (wider := _with_observed(problem, lags)) != lags:
        lags = wider
        chosen = reads
    rows = series.starts(max(*lags[0], *lags[1]), 1)
    for i, signal in enumerate(spec.signals.values()):
        if signal.region:
            read = series.window(rows, [-lag for lag in lags[i >= n]])[:, :, i]
            rows = rows[((read >= signal.region[0]) & (read <= signal.region[1])).all(axis=1)]
    # Each step serves training (0), calibration (1) or the test (2).
    part = np.searchsorted([TRAINING, CALIBRATION], series.place[rows + 1], side="right")
    unknowns = lifting.size * len(lags[0]) + guess.m * len(lags[1]) + len(spec.disturbances) + 1
    usable = len(rows) // series.phases if len(np.unique(part)) == 3 else 0
    _refuse_few(problem, usable, unknowns)

    warnings = warnings_for(problem, series, rows, lags)
    some = spread_out(rows, 30_000)
    fitted = _samples(series, spread_out(rows[part < 2], 100_000), guess, lags)
    before_test = int((part < 2).sum()) // series.phases
    in_test = int((part == 2).sum()) // series.phases
    checks = (
        check_excitation(problem, fitted, lags, reads, before_test),
        check_length(in_test),
        check_movement(series, rows[part == 2], guess),
        check_drift(guess, lifting, _samples(series, some, guess, lags), series.progress[some]),
    )
    frame = _settle(problem, guess, lifting, fitted, lags, reads) if settled else guess
    parts = with_unlogged(
        problem, frame, *(_samples(series, rows[part == i], frame, lags) for i in range(3))
    )
    runs = tuple(_samples(series, run, frame, lags) for run in _longest_stretches(rows[part > 0]))
    place = series.place[rows + 1]
    recording = Recording(_samples(series, rows, frame, lags), rows, part, place, series.phases)
    return Evidence(
        frame,
        lags,
        *parts,
        runs=runs,
        checks=checks,
        notes=tuple(warnings),
        chosen=chosen,
        independent=(before_test, in_test),
        recording=recording,
    )


def _read(problem: Problem) -> tuple[Series, tuple[str, ...]]:
    """Columns for the states, the inputs and the disturbances. An unlogged disturbance is zero."""
    spec = problem.spec
    assert spec.data is not None
    columns = {name: signal.column or name for name, signal in spec.signals.items()}
    notes: list[str] = []
    for name, disturbance in spec.disturbances.items():
        if disturbance.column:
            columns[name] = disturbance.column
        elif problem.plant is None:
            raise InputError(
                f"{problem.source}: disturbances.{name} has no column, so its effect cannot be "
                "fitted. Add its column, or remove it: what is not logged counts as model error."
            )
        else:
            notes.append(f"{name} is not logged, so its effect is sampled from [plant].")
    held = [name for name in columns if name not in spec.states]
    records = load_records(spec.data, problem.folder, columns, held, spec.sample_time)
    series = Series.of(records, slice(len(spec.states), len(spec.signals)), spec.sample_time)
    names = [*spec.signals, *spec.disturbances]
    values = np.zeros((len(series.values), len(names)))
    values[:, [names.index(name) for name in columns]] = series.values
    series = replace(series, values=values)
    return series, (*records.notes, *notes)


def _refuse_idle_signals(problem: Problem, values: Array) -> None:
    spec = problem.spec
    for i, (name, signal) in enumerate(spec.signals.items()):
        if np.ptp(values[:, i]) <= 1e-9 * np.abs(values[:, i]).max():
            kind = "state" if name in spec.states else "input"
            raise InputError(
                f"{problem.source}: the {kind} {name} (column {signal.column or name}) never "
                f"varies in the logs: it stays at {values[0, i]:g}, so nothing can be learnt about "
                "it. Add a log in which it moves, or remove it."
            )
    inputs = values[:, len(spec.states) : len(spec.signals)]
    if len(spec.inputs) > 1 and np.linalg.eigvalsh(np.corrcoef(inputs.T))[0] < 1e-8:
        raise InputError(
            f"{problem.source}: the inputs {', '.join(spec.inputs)} only move together in the "
            "logs, so their effects cannot be told apart. Add a log in which they move apart."
        )


def _refuse_few(problem: Problem, count: int, unknowns: int) -> None:
    needed = max(20, _SAMPLES_PER_UNKNOWN * unknowns)
    if count < needed:
        raise InputError(
            f"{problem.source}: too few samples for these delays and observables: the logs give "
            f"{count} usable steps of {problem.spec.sample_time:g} s inside the region, and at "
            f"least {needed} are needed. Record for longer, or use shorter delays or a shorter "
            "sample_time."
        )


def _region(problem: Problem, covered: Array) -> tuple[Array, tuple[Check, ...], list[str]]:
    """limits ∩ region, where the region defaults to what the logs cover."""
    spec = problem.spec
    admissible = []
    warnings = []
    unseen = []
    for (name, signal), (low, high) in zip(spec.signals.items(), covered, strict=False):
        table = "states" if name in spec.states else "inputs"
        region = signal.region or (low, high)
        seen = f"[{low:.5g}, {high:.5g}]"
        ends = max(signal.hard_limits[0], region[0]), min(signal.hard_limits[1], region[1])
        if not (np.isfinite(ends).all() and ends[0] < min(ends[1], high) and ends[1] > low):
            raise InputError(
                f"{problem.source}: {table}.{name}: the logs cover {seen}, which leaves no finite "
                "range within its limits and region. Check its column and its units."
            )
        slack = 0.01 * (high - low)
        if ends[0] < low - slack or ends[1] > high + slack:
            unseen.append(name)
        elif not signal.region and (
            signal.limits[0] < low - slack or signal.limits[1] > high + slack
        ):
            warnings.append(
                f"Warning: the limits of {name} go beyond what the logs cover, {seen}. The "
                "controller keeps it within the covered region."
            )
        admissible.append(ends)
    check_covered(problem, np.array(admissible), "setpoint")
    logged = covered[len(spec.signals) :]
    for (name, disturbance), ends in zip(spec.disturbances.items(), logged, strict=True):
        past = np.array([disturbance.ends[0] - ends[0], ends[1] - disturbance.ends[1]])
        if past.max() > disturbance.bound * 1e-9:
            peak = ends[past.argmax()] if disturbance.limits else abs(ends[past.argmax()])
            warnings.append(f"Warning: {name} reaches {peak:.5g} in the logs, beyond its bound.")
    detail = f"the region of {', '.join(unseen)} goes beyond" if unseen else "the region is within"
    check = Check("region_measured", not unseen, f"{detail} what the logs cover")
    return np.array(admissible), (check,), warnings


def _longest_stretches(rows: np.ndarray) -> list[np.ndarray]:
    """A few stretches of consecutive rows, or more if they are short."""
    stretches = sorted(np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1), key=len)[::-1]
    enough = np.searchsorted(np.cumsum([len(stretch) for stretch in stretches]), _HELD_OUT_STEPS)
    return [stretch[:5000] for stretch in stretches[: max(_HELD_OUT_STRETCHES, int(enough) + 1)]]


def _samples(series: Series, rows: np.ndarray, frame: Frame, lags: Lags) -> Samples:
    """The transitions that start at those rows, in scaled units."""
    n = frame.n
    signals = frame.n + frame.m
    x, u = (series.window(rows, [-lag for lag in part]) for part in lags)
    return Samples(
        frame.scale_states(x[:, :, :n]),
        frame.scale_inputs(u[:, :, n:signals]),
        series.values[rows, signals:] / frame.disturbance_unit,
        series.steps[rows],
        frame.scale_states(series.values[rows + 1, :n]),
    )


def _settle(
    problem: Problem, guess: Frame, lifting: Lifting, samples: Samples, lags: Lags, reads: Reads
) -> Frame:
    """The equilibrium of an affine fit, to within the noise that the fit leaves."""
    n = guess.n
    X = np.column_stack([regressors(lifting, samples), np.ones(len(samples))])
    used = columns_read(reads, lags, lifting.size, guess.m, X.shape[1])[:n]
    theta = sparse_least_squares(X, samples.following, used)
    noise = (samples.following - X @ theta.T).std(axis=0)
    movement = np.abs(samples.following - samples.x[:, 0]).max(axis=0)

    def drift(point: Array) -> Array:
        s = np.tile(lifting(point[:n]), len(lags[0]))
        u = np.tile(guess.scale_inputs(point[n:]), len(lags[1]))
        return guess.unscale_states(theta @ np.r_[s, u, 0 * samples.w[0], 1.0]) - point[:n]

    tolerance = (0.5 * noise + 1e-3 * movement) * guess.unit[:n]
    return settle(Conditions(problem, guess, partial(np.apply_along_axis, drift, 1), tolerance))[0]
