"""Where the controller heads: the goal that a reference sets, and the targets on the way there."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.online.optimiser import Optimiser, Situation
from kmpc_opt.controllers.relift.online.sqp import Outcome, converge, from_scratch
from kmpc_opt.controllers.relift.terminal.ingredients import Ending
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference, Targets
from kmpc_opt.runtime.rollout import Aim

_LEAST_SHARE = 2.0**-8


class Course:
    """Unless it ``tracks``, the goal is always the design's set-point."""

    def __init__(self, blueprint: ReliftBlueprint, optimiser: Optimiser, tracks: bool) -> None:
        self._blueprint = blueprint
        self._optimiser = optimiser
        self._frame = blueprint.model.frame
        self._targets = Targets(blueprint) if tracks else None
        self._n = self._frame.n
        self._signals = blueprint.limited[: len(self._frame.names)]

    def ask(self, memory: Memory, asked: Array | None) -> None:
        """States that are named go before those that were held, if the inputs cannot hold all."""
        if asked is None or self._targets is None:
            return
        old = memory.reference
        named = ~np.isnan(asked)
        held = named | old.held if (named | old.held).sum() <= self._frame.m else named
        # Far outside the region all references mean the same, and would only spoil the QP.
        low, high = self._frame.lower[: self._n] - 10, self._frame.upper[: self._n] + 10
        new = Reference(
            np.where(named, np.clip(self._frame.scale_states(asked), low, high), old.values), held
        )
        if not new.same_as(old):
            memory.goal = self._targets.nearest(new, memory.ending)
            memory.reference = new
            memory.share = 1.0

    def situation(self, memory: Memory, ending: Ending) -> Situation:
        """The cost aims at the steady state under the load, which the tube leaves to its bound."""
        blueprint = self._blueprint
        steady = ending.steady
        signals = memory.expected[-1]
        if self._targets is not None and (memory.load.any() or signals.any()):
            reference = Reference(steady[: self._n], memory.reference.held)
            guess, moves = (memory.steady, 1) if ending is memory.ending else (steady, 5)
            loaded = self._targets.steady(
                reference, guess, load=memory.load, signals=signals, moves=moves
            )
            steady = steady if loaded is None else loaded
        cost = blueprint.at_rest(steady, signals), blueprint.stage_weights, ending.terminal
        return Situation(memory.outlook, Aim(*cost, memory.expected, memory.load), ending)

    def unloaded(self, at: Situation) -> Situation | None:
        """The same, expecting only what is known, or None if it expects no more.

        Near a limit, a plan that answers a load may have no room left in case the load turns.
        """
        aim = at.aim
        signals = at.outlook.signals
        if not aim.load.any() and np.array_equal(aim.signals, signals):
            return None
        target = self._blueprint.at_rest(at.ending.steady)
        return replace(at, aim=aim._replace(target=target, signals=signals, load=0 * aim.load))

    def head_for(self, memory: Memory, at: Situation) -> None:
        memory.ending = at.ending
        memory.steady = at.aim.target[self._signals]

    def first(self, memory: Memory, any_will_do: bool) -> tuple[Situation, Outcome]:
        """The search of a first step. If the goal is too far, nearer targets are tried."""
        at = self.situation(memory, memory.goal)
        found = from_scratch(self._optimiser, at, any_will_do)
        if found.best is None and (plain := self.unloaded(at)):
            at = plain
            found = from_scratch(self._optimiser, plain, any_will_do)
        if found.best is None and self._targets is not None and not found.solver_failed:
            start = memory.outlook.start[: self._n]
            held = memory.reference.held
            here = self._targets.nearest(Reference(start, held), memory.goal)
            goal = Reference(memory.goal.steady[: self._n], held)
            for share in (0.5, 0.25, 0.0):
                nearer = self.situation(memory, self._targets.part_way(here, goal, share) or here)
                if (again := from_scratch(self._optimiser, nearer, any_will_do)).best:
                    at = nearer
                    found = again
                    break
        if (
            found.best
            and (entry := self._optimiser.outside_now(at.ending, found.best, True)) is not None
        ):
            found.last = found.best
            found.best = None
            found.outside = entry
        self.head_for(memory, at)
        return at, found

    def move(self, memory: Memory) -> Outcome | None:
        """A certified plan to the goal, or to a target on the way, whose move is halved in turn."""
        if memory.goal is memory.ending or self._targets is None:
            return None
        goal = Reference(memory.goal.steady[: self._n], memory.reference.held)
        for _ in range(2):
            share = memory.share
            ending = (
                memory.goal if share == 1 else self._targets.part_way(memory.ending, goal, share)
            )
            if ending is not None:
                at = self.situation(memory, ending)
                guess = self._optimiser.follow(at, memory.policy)
                found = converge(self._optimiser, at, guess, 10, True)
                if found.best:
                    self.head_for(memory, at)
                    memory.share = min(2 * share, 1.0)
                    return found
            memory.share = share / 2 if share > _LEAST_SHARE else 1.0
        return None
