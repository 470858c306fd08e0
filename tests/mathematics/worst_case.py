"""A closed loop of the lifted model, in which every residual lies at a vertex of its bound.

The proofs hold for any feasible plan, not just the optimal one. So the cost is at times given a
strong pull towards a limit, which makes the plan lean on its constraints.
"""

import itertools
from collections import defaultdict

import numpy as np
import pyomo.environ as pyo
from mathematics.plants import next_history
from mathematics.shifting import excesses, shift, signal_responses, table, tail_constants

from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import formulate
from kmpc_opt.solvers import Status, open_session


class WorstCase:
    """``worst`` keeps the largest excess over each promise: none may be positive.

    ``real`` is the uncertainty that acts, by default the one that the blueprint allows for.
    ``without`` names a constraint that the solver does not see.
    """

    def __init__(self, blueprint, seed, real=None, without=None):
        self.blueprint, self.real = blueprint, real or blueprint.uncertainty
        self.rng, self.instance = np.random.default_rng(seed), formulate(blueprint)
        self.frame, self.system = blueprint.model.frame, blueprint.model.system
        m = self.model = self.instance.model
        self.variables = list(m.component_data_objects(pyo.Var))
        self.own_cost = m.cost.expr
        self.pull_shape = blueprint.horizon + 1, len(self.frame.names)
        m.pull = pyo.Var(*map(range, self.pull_shape))
        centres = enumerate(self.instance.plan["centre"])
        pulled = sum(m.pull[l, i] * centre for l, row in centres for i, centre in enumerate(row))
        m.cost.set_value(self.own_cost - pulled)
        for row in m.component(without).values() if without else ():
            row.deactivate()
        self.session = open_session(m, [*self.instance.parameters, *m.pull.values()])
        for row in m.component(without).values() if without else ():
            row.activate()
        self.read = self.session.reader(self.variables)
        self.responses = signal_responses(blueprint, 2)
        self.history = np.zeros(self.system.stacked_size)
        self.states = np.zeros((self.system.tau + 1, self.frame.n))
        self.worst = defaultdict(lambda: -np.inf)
        self.cost_allowed = np.inf

    def run(self, until=lambda worst: False):
        """Pull towards each limit in turn, then erratically, then not at all."""
        signals = np.eye(self.pull_shape[1])
        for i, sign in itertools.product(range(len(signals)), (1, -1)):
            steady = np.broadcast_to(sign * signals[i], self.pull_shape)
            erratic = self.rng.normal(size=(2, *self.pull_shape))
            for pull in [steady] * 4 + [*erratic] + [0 * steady] * 2:
                if not self.step(i, sign, 300 * pull):
                    return dict(self.worst) | {"infeasible": np.inf}
                if until(self.worst):
                    return dict(self.worst)
        return dict(self.worst)

    def step(self, signal, sign, pull):
        frame, plan, n = self.frame, self.instance.plan, self.frame.n
        measured = self.instance.values(np.r_[self.history, self.states.ravel()])
        solution = self.session.solve(np.r_[measured, pull.ravel()])
        if solution.status is not Status.optimal:
            return False
        for variable, value in zip(self.variables, self.read(solution).tolist(), strict=True):
            variable.set_value(value, skip_validation=True)
        cost = pyo.value(self.own_cost)
        if not pull.any():
            self.note("optimal_cost", cost - self.cost_allowed)

        u = np.array([entry.value for entry in self.model.applied_input.values()])
        w, v = self.residuals(u, sign * self.responses[self.rng.choice([0, 0, 1]), signal], sign)
        self.cost_allowed = self.cost_after(cost, w)
        self.history = next_history(self.system, self.history, u, w)
        self.states = np.vstack([self.history[:n] + v, self.states[:-1]])
        signals = np.r_[self.states[0], u]
        centre, radius = (
            np.array([pyo.value(entry) for entry in plan[key][1][:n] + plan[key][0][n:]])
            for key in ("centre", "radius")
        )
        self.note("tube", (abs(signals - centre) - radius).max())
        self.note("limits", np.maximum(signals - frame.upper, frame.lower - signals).max())

        shift(self.instance, self.blueprint, self.history, self.states)
        for name, excess in excesses(self.model).items():
            self.note(f"shifted {name}", excess)
        self.note("shifted_cost", pyo.value(self.own_cost) - self.cost_allowed)
        return True

    def note(self, promise, excess):
        self.worst[promise] = max(self.worst[promise], float(excess))

    def residuals(self, u, aim, sign):
        """w̄ and v: mostly the vertex that goes farthest along ``aim``, else any vertex."""
        system, sets, n = self.system, self.real, self.frame.n
        inputs = np.r_[u, self.history[system.size * (system.tau + 1) :]].reshape(-1, system.m)
        z = np.append(self.states[list(system.state_lags)], inputs[list(system.input_lags)])
        bound = sets.box if self.blueprint.kind == "r-kmpc" else sets.envelope(z)
        generators = np.hstack([np.diag(bound), sets.generators])
        noise = self.rng.normal(size=generators.shape[1])
        aimed = self.rng.random() < 0.7
        signs = np.sign(aimed * aim @ generators + 1e-12 * noise)
        w = generators @ signs + (0.0 if sets.centre is None else sets.centre)
        return w, sets.output[:n] * (sign if aimed else np.sign(noise[:n]))

    def cost_after(self, cost, w):
        """What the theorems allow the next optimal cost to be, from the plan in the model."""
        m, blueprint, system = self.model, self.blueprint, self.system
        weights, size, kind = blueprint.weights, system.size, blueprint.kind
        if kind == "reach":
            return self.applied_cost_after(cost, w, blueprint.terminal_cost)
        share = 1.0
        if blueprint.applied_cost is not None:
            share = TUNING.nominal_share
            parts = m.state_cost, m.input_cost, m.move_cost, m.terminal_cost
            applied = sum(map(pyo.value, parts))
            cost += self.applied_cost_after(applied, w, blueprint.applied_cost) - applied
        s = table(m.nominal_state, [0], size)[0]
        u = table(m.nominal_input, [0], system.m)[0]
        left = cost - share * (s @ weights.Q @ s + u @ weights.R @ u)
        oldest = table(m.nominal_state, [-system.tau], size)[0]
        left += TUNING.history_weight * (s @ weights.Q @ s - oldest @ weights.Q @ oldest)
        if kind == "a-kmpc":
            centres = np.array([pyo.value(entry) for entry in self.instance.plan["centre"][0]])
            r = table(m.tube_centre, [-system.tau], size)[0]
            gamma, price = m.tube_size[-system.tau].value, blueprint.tube_weight
            left -= share * weights.magnitude @ centres**2 + price * (r @ r + gamma**2)
            mu, d = tail_constants(m, blueprint)
            left += price * d * (2 * mu * m.tube_tail.value + d) / (1 - mu**2)
        return left

    def applied_cost_after(self, cost, w, P):
        """The same for a cost of the path from the measured history, which ends in the weight P."""
        m, size = self.model, self.system.size
        Q, R, M = self.blueprint.weights.stated()
        s = table(m.measured_state, [0], size)[0]
        u = np.array([entry.value for entry in m.applied_input.values()])
        left = cost - s @ Q @ s - u @ R @ u
        if M is not None:
            move = u - table(m.measured_input, [-1], len(u))[0]
            left -= move @ M @ move
        return (np.sqrt(max(left, 0.0)) + np.sqrt(w @ P[:size, :size] @ w)) ** 2
