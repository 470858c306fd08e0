"""Write the MPC problem of a step, or an LMI, as a file that other solvers read."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.cli import options
from kmpc_opt.errors import InputError

_MPC, _SDP = (".lp", ".mps", ".nl"), (".cbf", ".dat-s")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument(
        "-o",
        "--out",
        type=Path,
        metavar="FILE",
        required=True,
        help=f"ends in {', '.join(_MPC)} for the MPC, or {', '.join(_SDP)} for an LMI",
    )
    parser.add_argument("--step", type=options.at_least(0), default=0, help="default: 0")
    parser.add_argument(
        "--every",
        type=options.at_least(1),
        nargs="?",
        const=1,
        metavar="N",
        help="a numbered file for every step, or every Nth, from --step until --steps",
    )
    options.add_steps(parser)
    parser.add_argument("--lmi", choices=("gain", "cost", "certificate"), help="default: gain")


def run(arguments: argparse.Namespace) -> options.Outcome:
    path, suffix = arguments.out, arguments.out.suffix.lower()
    if suffix not in _MPC + _SDP:
        raise InputError(f"{path}: names no format. End it in one of {', '.join(_MPC + _SDP)}.")
    if arguments.lmi if suffix in _MPC else arguments.every or arguments.step:
        raise InputError(
            f"{path}: --lmi goes with {' or '.join(_SDP)}, and --step and --every go with "
            f"{', '.join(_MPC)}. Change the suffix."
        )
    steps = range(arguments.step, arguments.steps, arguments.every or 1)
    if arguments.every and not steps:
        raise InputError(f"--step {arguments.step} is past the last of --steps. Raise --steps.")
    design = options.design_of(arguments)
    from kmpc_opt.studies.export import export_lmi, export_steps, numbered

    if suffix in _SDP:
        guides = [export_lmi(design, path, arguments.lmi or "gain")]
    else:
        files = numbered(path, steps) if arguments.every else {arguments.step: path}
        guides = export_steps(design, files)
    first = guides[0]
    value = (
        "no optimum was found"
        if first["objective"] is None
        else f"optimum {first['objective']:.9g}"
    )
    text = f"Wrote {first['file']} ({value}) and its guide {first['guide']}"
    if not arguments.every:
        return options.Outcome(first, text)
    listed = {key + "s": [guide[key] for guide in guides] for key in ("file", "objective")}
    more = f", and {len(guides) - 1} more of each" if guides[1:] else ""
    return options.Outcome(first | listed, text + more)
