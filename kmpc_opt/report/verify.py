"""A verification or a replay, as text, plain data and files."""

from __future__ import annotations

import shlex
from pathlib import Path
from typing import Any

from kmpc_opt.control.design import Design
from kmpc_opt.files import write_json
from kmpc_opt.report.figures import save
from kmpc_opt.report.layout import Rows, labelled
from kmpc_opt.report.text import run_text, smallest_margins
from kmpc_opt.report.trajectory import tube_figure, write_trajectory
from kmpc_opt.simulation.result import Result
from kmpc_opt.studies.facts import guarantee, listing, run_facts
from kmpc_opt.studies.verify.campaign import QUIET, Verification
from kmpc_opt.studies.verify.judgement import Judgement
from kmpc_opt.studies.verify.replay import Replay, save_run

_RUN = "worst_run.json"
_DESIGN = "worst_design.npz"
_STARTS = {
    "stated": "the problem's own start",
    "inside": "inside the feasible set",
    "edge": "the edge of the feasible set",
}
_STAND_IN = (
    "There is no [plant]: these runs simulate the fitted model, with held-out residuals. They test "
    "the controller against that model, and say nothing new of the real plant."
)


def verify_facts(found: Verification) -> dict[str, Any]:
    design = found.design
    worst = found.worst
    return {
        "controller": design.kind,
        "solver": worst.result.solver,
        "scale": design.scale,
        "guaranteed": not found.doubts,
        "runs": found.runs,
        "steps": found.steps,
        "seed": found.seed,
        **found.steps_with,
        "runs_with": dict(found.runs_with),
        "margins": found.margins,
        "largest_residual": found.largest_residual,
        "excused_steps": found.excused_steps,
        "excused_violations": found.excused_violations,
        "lapsed_steps": found.lapsed_steps,
        "lapsed_violations": found.lapsed_violations,
        "soft_violations": found.soft_violations,
        "quiet_steps": found.quiet_steps,
        "checks": {check.name: check.passed for check in found.checks},
        "simulated": "model" if worst.result.world.is_model else "plant",
        "doubts": found.doubts,
        "notes": _notes(found),
        "worst_run": {
            "index": worst.index,
            "start": worst.start,
            "initial": _initial(worst.result),
            "disturbances": worst.pattern,
            "tactics": list(worst.tactics),
            "diverged": worst.result.diverged,
            **worst.judgement.counts,
        },
    }


def verify_text(found: Verification, folder: Path | None) -> str:
    design = found.design
    worst = found.worst

    def tally(event: str) -> str:
        steps = found.steps_with[event]
        runs = found.runs_with[event]
        return f"{steps} step(s) in {runs} run(s)" if steps else "none"

    checks = [f"{item.name} {'passed' if item.passed else 'FAILED'}" for item in found.checks]
    pattern = "no" if worst.pattern == QUIET else worst.pattern
    ending = f", with {', '.join(worst.tactics)}" * bool(worst.tactics)
    ending += "; it diverged" * worst.result.diverged
    runs = f"{found.runs} of {found.steps} steps with {worst.result.solver}, seed {found.seed}"
    runs += f"; one of them ran undisturbed for {found.quiet_steps}" * bool(found.quiet_steps)
    soft = f"passed at {found.soft_violations} step(s), which is no violation"
    rows = [
        ("Verdict", _verdict(found)),
        ("Runs", runs),
        ("Violations", f"of the limits or the region: {tally('violations')}"),
        ("Limits alone", tally("limit_violations") + smallest_margins(found.margins)),
        *([("Soft limits", soft)] if worst.result.soft_margins else []),
        ("Fallbacks", tally("fallbacks")),
        ("Tube exits", tally("tube_exits")),
        (
            "Residuals",
            f"beyond their bound: {tally('residuals_beyond_bound')}; the largest is "
            f"{found.largest_residual:.3g} times its bound at scale 1",
        ),
        *_unpromised(design, found),
        ("Rechecked", ", ".join(checks) or "nothing, as this design has no terminal set"),
        (
            "Worst run",
            f"index {worst.index}: {pattern} disturbances from {_STARTS[worst.start]} "
            f"({listing(_initial(worst.result))}){ending}",
        ),
        ("Guarantee", guarantee(design, found.doubts)),
    ]
    title = f"{design.problem.source}: verifying {design.kind} at scale {design.scale:g}"
    text = labelled(title, rows + [("Note", note) for note in _notes(found)])
    if folder is None:
        return f"{text}\nAdd --out DIR to save the worst run."
    words = ["kmpc", "verify", str(folder / _DESIGN), "--replay", str(folder / _RUN)]
    return f"{text}\nReplay the worst run with: {shlex.join(words)}"


def write_verification(found: Verification, folder: Path) -> list[Path]:
    save_run(found.worst, folder / _RUN)
    found.design.save(folder / _DESIGN)
    write_json(folder / "verification.json", verify_facts(found))
    result = found.worst.result
    write_trajectory(result, folder / "worst_run.csv")
    figure = tube_figure(result, result.design.model.frame.names)
    names = "verification.json", _RUN, _DESIGN, "worst_run.csv"
    return [*(folder / name for name in names), *save(figure, folder / "worst_run")]


def replay_facts(replay: Replay) -> dict[str, Any]:
    return run_facts(replay.result) | {
        "runs": 1,
        **replay.judgement.counts,
        "excused_violations": replay.judgement.excused_violations,
        "lapsed_violations": replay.judgement.lapsed_violations,
        "reproduced": replay.difference == 0,
        "difference": replay.difference,
    }


def replay_text(replay: Replay) -> str:
    verdict = "Reproduced exactly: every state and input equals the saved one."
    if replay.difference:
        changes = [f"{key} was {then}, and is {now}" for key, (then, now) in replay.changed.items()]
        how = (
            f"by up to {replay.difference:.3g}" if replay.difference < float("inf") else "in length"
        )
        why = "; ".join(changes) or "the design, the solver's version or the machine has changed"
        verdict = f"This run differs from the saved one {how}: {why}."
    judgement = replay.judgement
    rows = _unpromised(replay.result.design, judgement) if judgement.excused_steps else []
    return f"{run_text(replay.result)}{labelled('', rows)}\n{verdict}"


def _unpromised(design: Design, counts: Verification | Judgement) -> Rows:
    """The steps that promised nothing, by the reason."""

    def tally(steps: int, violations: int, reason: str) -> str:
        if not steps:
            return "none"
        return (
            f"{steps} step(s) promised nothing, since {reason}. Limits broke at {violations} of "
            "them, which is no fault of the design."
        )

    excused = tally(
        counts.excused_steps - counts.lapsed_steps,
        counts.excused_violations - counts.lapsed_violations,
        "the adversary had broken an assumption",
    )
    if design.problem.spec.controller.terminal:
        return [("Excused", excused)]
    reason = "safe_steps had run out with no new plan certified"
    lapsed = tally(counts.lapsed_steps, counts.lapsed_violations, reason)
    return [("Excused", excused), ("Lapsed", lapsed)]


def _verdict(found: Verification) -> str:
    for meaning, runs in found.faults.items():
        return f"BROKEN: {meaning} in {runs} of {found.runs} run(s)"
    if not all(check.passed for check in found.checks):
        return "BROKEN: an offline check failed"
    if not found.design.problem.spec.controller.terminal:
        return "no run broke a limit within the safe_steps of a step that promised it"
    return "no run broke the design"


def _initial(result: Result) -> dict[str, float]:
    return dict(zip(result.design.model.frame.states, result.states[0].tolist(), strict=True))


def _notes(found: Verification) -> list[str]:
    world = found.worst.result.world
    notes = []
    if world.is_model:
        notes.append(_STAND_IN)
    elif not world.bounds.any():
        notes.append("No disturbance has a bound above 0, so only the starts and the calls vary.")
    if found.steps_with["violations"] and not found.steps_with["limit_violations"]:
        notes.append(
            "The limits held, but the state left the region, and outside it the error bounds say "
            "nothing."
        )
    return notes
