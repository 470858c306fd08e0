"""Random nonlinear plants with delay, each as a problem and as NumPy code of its own."""

import functools

import numpy as np

import kmpc_opt

HORIZON, DEPTH, RATE, CEILING = 12, 3, 0.6, 0.75
TERMS = {
    "{a}*{b}": lambda a, b, u, w, k: a * b,
    "{a}*{u}": lambda a, b, u, w, k: a * u,
    "sin(2*{a})*cos({u})": lambda a, b, u, w, k: np.sin(2 * a) * np.cos(u),
    "{a}^3 - {b}^2": lambda a, b, u, w, k: a**3 - b**2,
    "abs({a} - 0.2) - 0.2": lambda a, b, u, w, k: np.abs(a - 0.2) - 0.2,
    "max({a}, {b}/2)": lambda a, b, u, w, k: np.maximum(a, b / 2),
    "min({a}*{u}, 0.05)": lambda a, b, u, w, k: np.minimum(a * u, 0.05),
    "clip({u}, -0.3, 0.1)": lambda a, b, u, w, k: np.clip(u, -0.3, 0.1),
    "{a}*sin(0.7*k)": lambda a, b, u, w, k: a * np.sin(0.7 * k),
    "{b}*cos({a} + k)/2": lambda a, b, u, w, k: b * np.cos(a + k) / 2,
    "{a}/(2 + {b})": lambda a, b, u, w, k: a / (2 + b),
    "sqrt(2 + {a})*tanh({b})": lambda a, b, u, w, k: np.sqrt(2 + a) * np.tanh(b),
}
DISTURBED = {
    "{w}*(1 + {u})": lambda a, b, u, w, k: w * (1 + u),
    "exp(5*{w})/5 - 0.2": lambda a, b, u, w, k: np.exp(5 * w) / 5 - 0.2,
    "sin({a} + {w}) - sin({a})": lambda a, b, u, w, k: np.sin(a + w) - np.sin(a),
}


class Plant:
    """Tables have a row for each step, oldest first, then a column for each signal, then runs.

    The states and inputs stand side by side, as departures from ``centre``.
    """

    def __init__(self, seed):
        rng = np.random.default_rng(seed)
        self.n, self.m = n, m = 2 + seed % 2, 1 + seed // 2 % 2
        self.names = [f"x{i}" for i in range(n)] + [f"u{j}" for j in range(m)]
        self.centre = rng.uniform(-2, 2, n + m).round(2)
        self.low, self.high = -rng.uniform(0.8, 1.2, n + m), rng.uniform(0.8, 1.2, n + m)
        self.bound, self.noise = np.array([0.03, 0.02]), np.full(n, 0.01 * (seed % 3 > 0))
        self.start = rng.choice([-1, 1], n) * rng.uniform(0.4, 0.55, n)

        def signal(first, count):
            return first + int(rng.integers(count)), int(rng.integers(DEPTH + 1))

        self.linear, self.curved = [], []
        for i in range(n):
            parts = [((i, 0), rng.uniform(0.5, 0.75)), (signal(0, n), rng.uniform(-0.15, 0.15))]
            self.linear.append([*parts, ((n + i % m, seed % 3), rng.uniform(0.2, 0.4))])
            texts = [list(TERMS)[(5 * seed + 2 * i + j) % len(TERMS)] for j in range(2)]
            weighed = [(text, rng.choice([-1, 1]) * rng.uniform(0.1, 0.2)) for text in texts]
            self.curved.append(
                [
                    (text, weight, (signal(0, n), signal(0, n), signal(n, m)))
                    for text, weight in [*weighed, (list(DISTURBED)[(seed + i) % 3], 1.0)]
                ]
            )

    def advance(self, table, w, k):
        """The states after the table's last row."""
        following = []
        for i, (linear, curved) in enumerate(zip(self.linear, self.curved, strict=True)):
            total = sum(weight * table[-1 - lag][j] for (j, lag), weight in linear)
            for text, weight, read in curved:
                values = (table[-1 - lag][j] for j, lag in read)
                total = total + weight * (TERMS | DISTURBED)[text](*values, w[i % 2], k)
            following.append(total)
        return np.array(following)

    def excess(self, table):
        """How far the last row passes each limit: of the signals, the output and the rates."""
        now, moves = table[-1], (table[-1] - table[-2])[self.n :]
        past = np.maximum(now.T - self.high, self.low - now.T).T
        return np.concatenate([past, [now[0] ** 2 + now[-1] - CEILING], np.abs(moves) - RATE])

    def problem(self):
        def text(j, lag):
            return f"({self.names[j]}{f'[-{lag}]' * bool(lag)} - ({self.centre[j]}))"

        formulas = {}
        for i, (linear, curved) in enumerate(zip(self.linear, self.curved, strict=True)):
            parts = [f"({weight})*{text(*read)}" for read, weight in linear]
            for term, weight, read in curved:
                a, b, u = (text(*one) for one in read)
                parts.append(f"({weight})*({term.format(a=a, b=b, u=u, w=f'w{i % 2}')})")
            formulas[self.names[i]] = " + ".join([f"{self.centre[i]}", *parts])
        limits = (self.centre + np.array([self.low, self.high])).T.tolist()
        states = zip(self.centre.tolist(), self.start.tolist(), self.noise.tolist(), strict=False)
        output = f"{text(0, 0)}^2 + {text(self.n + self.m - 1, 0)}"
        return {
            "sample_time": 1,
            "states": {
                self.names[i]: {"limits": limits[i], "setpoint": at, "initial": at + x, "noise": v}
                for i, (at, x, v) in enumerate(states)
            },
            "inputs": {
                name: {"limits": ends, "rate": RATE, "weight": 0.05}
                for name, ends in zip(self.names[self.n :], limits[self.n :], strict=True)
            },
            "disturbances": {
                f"w{j}": {"bound": size} for j, size in enumerate(self.bound.tolist())
            },
            "outputs": {"y": {"expression": output, "limits": [-np.inf, CEILING]}},
            "plant": formulas,
            "model": {"samples": 200},
            "controller": {"kind": "relift", "horizon": HORIZON},
        }

    def at_rest(self):
        """A past in which the plant stood at its start, under the steady input."""
        return [np.r_[self.start, np.zeros(self.m)] for _ in range(DEPTH + 1)]


@functools.cache
def designed(seed):
    plant = Plant(seed)
    return plant, kmpc_opt.synthesize(kmpc_opt.load_problem(plant.problem()))
