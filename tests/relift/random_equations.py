"""Random differential equations, as text for the product and as Python for another integrator."""

import bisect
import itertools
import math

import numpy as np
from scipy.integrate import solve_ivp

from kmpc_opt import load_problem

KINDS = "smooth", "stiff", "delayed", "briefly delayed", "timed", "kinked", "shaped", "reacting"
STEP = 0.25
SMOOTH = "sin(2*{a})", "{a}*{b}", "tanh(3*{a})", "{a}^3", "{a}/(2 + {b}^2)", "exp({a}) - 1"
KINKED = "abs({a})", "{a}*abs({a})", "max({a}, {b})"
FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tanh", "exp", "floor")}


class RandomEquations:
    """Three states in ±2, one input that may be late, and a disturbance that is not symmetric."""

    names = "x", "y", "z"
    ends = -0.02, 0.05

    def __init__(self, kind, seed):
        self.rng = rng = np.random.default_rng([KINDS.index(kind), seed])
        self.late = float(rng.choice([0, 0.1, 0.3]))
        self.delay = {"delayed": rng.uniform(0.25, 0.9), "briefly delayed": rng.uniform(0.04, 0.2)}
        self.delay = round(float(self.delay.get(kind.replace("shaped", "delayed"), 0)), 3)
        self.start = rng.uniform(-0.6, 0.6, 3)

        def term(choices=SMOOTH, reads=("x", "y", "z", "U")):
            a, b = rng.choice(reads, 2)
            return f"{rng.uniform(-0.7, 0.7):.3f}*({rng.choice(choices).format(a=a, b=b)})"

        rates = [f"-x + y + {term()}", f"-y + U + w + {term()} + {term()}", f"-2*z + x + {term()}"]
        if kind == "stiff":
            rates[2] = f"-{10 ** rng.uniform(2, 4):.0f}*(2 + y)*(z - {term(reads=('x', 'U'))})"
            rates[0] += " + 0.5*z"
        if kind == "shaped":
            self.late = 0.1
            rates[1] += " + 30*seed*(U - y)".replace("seed", str(seed % 2))
        if kind == "reacting":
            reaction = f"{10 ** rng.uniform(1, 3):.0f}*(2 + x)*(2 + y)*exp(U/4)*z"
            rates = [f"{rates[0]} - {reaction}", f"{rates[1]} + 0.5*{reaction}", f"x - {reaction}"]
        if self.delay:
            rates[0] += f" + 0.4*OLD_y + {term(reads=('OLD_x', 'OLD_y'))}"
        if kind == "timed":
            rates[1] += " + 0.2*x*cos(3*t) + 0.1*floor((t % 1.1)/0.7)"
        if kind == "kinked":
            rates[1] += f" + {term(KINKED)}"
        self.rates = rates
        self._code = compile(f"[{', '.join(rates).replace('^', '**')}]", "rates", "eval")
        self._jumps = [1.1 * j + at for j in range(40) for at in (0, 0.7)] * (kind == "timed")

    def problem(self, **controller):
        texts = [
            rate.replace("U", f"u(t - {self.late})" if self.late else "u")
            .replace("OLD_x", f"x(t - {self.delay})")
            .replace("OLD_y", f"y(t - {self.delay})")
            for rate in self.rates
        ]
        states = zip(self.names, self.start, strict=True)
        return load_problem(
            {
                "sample_time": STEP,
                "states": {name: {"limits": [-2, 2], "initial": x} for name, x in states},
                "inputs": {"u": {"limits": [-1.5, 1.5], "setpoint": 0}},
                "disturbances": {"w": {"limits": list(self.ends)}},
                "dynamics": dict(zip(self.names, texts, strict=True)),
                "controller": {"kind": "relift", "horizon": 6} | controller,
            }
        )

    def run(self):
        """A function from u and w to the next state, by LSODA and the method of steps."""
        inputs, ends, pieces = [], [], []
        x = self.start

        def earlier(t):
            if t <= 0 or not ends:
                return self.start
            return pieces[min(bisect.bisect_left(ends, t), len(ends) - 1)](t)

        def rate(t, state, u, w):
            old_x, old_y, _ = earlier(t - self.delay) if self.delay else state
            known = dict(zip(self.names, state, strict=True), U=u, w=w, t=t)
            return eval(self._code, FUNCTIONS, known | {"OLD_x": old_x, "OLD_y": old_y})

        def step(u, w):
            nonlocal x
            now = STEP * len(inputs)
            inputs.append(u)
            times = {now, now + STEP, now + self.late % STEP}
            times |= set(np.arange(now, now + STEP, self.delay or STEP))
            times |= {time for time in self._jumps if now < time < now + STEP}
            for first, last in itertools.pairwise(sorted(times)):
                if last - first > 1e-9:
                    given = math.floor(((first + last) / 2 - self.late) / STEP)
                    held = (inputs[given] if given >= 0 else 0.0), w
                    options = {"rtol": 1e-10, "atol": 1e-12, "dense_output": bool(self.delay)}
                    path = solve_ivp(rate, (first, last), x, "LSODA", args=held, **options)
                    x = path.y[:, -1]
                    ends.append(last)
                    pieces.append(path.sol)
            return x

        return step
