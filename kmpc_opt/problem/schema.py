"""The keys of a problem file, with their types, defaults and ranges."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from kmpc_opt import size_limits as limits
from kmpc_opt.logs.spec import DataSpec
from kmpc_opt.registry import AUTO, CHOICES

FORMAT = 1
OPEN = (-math.inf, math.inf)


def _interval(ends: list[float]) -> list[float]:
    if len(ends) != 2:
        raise ValueError("give two numbers, [low, high]")
    if any(math.isnan(end) for end in ends):
        raise ValueError("NaN is not a limit; use a number, or -inf or inf for an open side")
    if ends[0] >= ends[1]:
        raise ValueError(f"{ends} is reversed or empty; write [low, high] with low < high")
    return ends


def _rates(ends: list[float]) -> list[float]:
    if len(ends) != 2 or not (abs(ends[0]) > 0 and ends[1] > 0):
        raise ValueError("give the largest moves in one step as [down, up], neither of them zero")
    return ends


def _as_text(value: Any) -> Any:
    """A plain number is an expression too."""
    return repr(value) if type(value) in (int, float) else value


def _as_rows(value: Any) -> Any:
    """A number is a matrix of one entry, and a flat list is one column."""
    if isinstance(value, str):
        raise ValueError("write a list of rows without quotes, as in [[1, 0.1], [0, 1]]")
    rows = value if isinstance(value, list) else [value]
    return rows if any(isinstance(row, list) for row in rows) else [[entry] for entry in rows]


def _no_switch(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError(
            "give the cost of passing the limits by one unit for one step, such as 100"
        )
    return value


def _lower_case(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


Finite = Annotated[float, Field(allow_inf_nan=False)]
Positive = Annotated[Finite, Field(gt=0)]
NonNegative = Annotated[Finite, Field(ge=0)]
Price = Annotated[Positive, BeforeValidator(_no_switch)]
Interval = Annotated[list[float], AfterValidator(_interval)]
Text = Annotated[str, BeforeValidator(_as_text)]
Matrix = Annotated[list[list[Finite]], BeforeValidator(_as_rows)]
Delay = Annotated[int, Field(ge=0, le=limits.MAX_DELAY)]
Seed = Annotated[int, Field(ge=0)]
Auto = Literal["auto"]
Preview = Annotated[int, Field(ge=0, le=limits.MAX_HORIZON)]
Kind = Annotated[Literal[CHOICES], BeforeValidator(_lower_case)]  # type: ignore[valid-type]


class Table(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)


class Signal(Table):
    limits: Interval = [-math.inf, math.inf]
    region: Interval | None = None
    column: str | None = None

    @property
    def hard_limits(self) -> tuple[float, float]:
        """The limits that it is a violation to pass."""
        return self.limits[0], self.limits[1]

    @property
    def admissible(self) -> tuple[float, float]:
        """The range in which the signal is kept: the intersection of its limits and its region."""
        low, high = self.hard_limits
        region = self.region or OPEN
        return max(low, region[0]), min(high, region[1])

    @model_validator(mode="after")
    def _overlap(self) -> Self:
        if self.admissible[0] >= self.admissible[1]:
            raise ValueError(f"region {self.region} lies outside limits {self.limits}; move one")
        return self


class State(Signal):
    initial: Finite | None = None
    setpoint: Finite | Auto = 0.0
    weight: NonNegative | None = None
    noise: NonNegative = 0.0
    reference: Text | None = None
    preview: Preview = 0
    soft: Price | None = None

    @property
    def hard_limits(self) -> tuple[float, float]:
        """Where the limits are soft, the region takes their place.

        Without a region, each soft limit may be passed by the width between the two.
        """
        low, high = self.limits
        if self.soft is None:
            return low, high
        if self.region:
            return self.region[0], self.region[1]
        return low - (high - low), high + (high - low)

    @model_validator(mode="after")
    def _makes_sense(self) -> Self:
        _check_preview_and_soft(self)
        return self


class Input(Signal):
    weight: NonNegative | None = None
    move_weight: NonNegative = 0.0
    setpoint: Finite | Auto = "auto"
    rate: Positive | Annotated[list[float], AfterValidator(_rates)] | None = None

    @property
    def moves(self) -> tuple[float, float] | None:
        """The least and the greatest change in one step."""
        if self.rate is None:
            return None
        down, up = self.rate if isinstance(self.rate, list) else (self.rate, self.rate)
        return -abs(down), up


class Output(Table):
    expression: Text
    limits: Interval = [-math.inf, math.inf]
    soft: Price | None = None
    weight: NonNegative | None = None
    setpoint: Finite | Auto | None = None
    reference: Text | None = None
    preview: Preview = 0

    @property
    def hard_limits(self) -> tuple[float, float]:
        """The limits that it is a violation to pass."""
        return OPEN if self.soft else (self.limits[0], self.limits[1])

    @property
    def aim(self) -> float | Auto:
        """Its set-point. As for a state that is 0 by default, but only if the output is priced."""
        if self.setpoint is not None:
            return self.setpoint
        return 0.0 if self.weight or self.reference is not None else "auto"

    @model_validator(mode="after")
    def _makes_sense(self) -> Self:
        _check_preview_and_soft(self)
        return self


def _check_preview_and_soft(item: State | Output) -> None:
    if item.preview and item.reference is None:
        raise ValueError("preview says how far a reference is seen ahead; add a reference")
    if item.soft and not any(map(math.isfinite, item.limits)):
        raise ValueError("soft is the price of passing the limits; add limits = [low, high]")


class Disturbance(Table):
    bound: NonNegative
    """Where ``limits`` are given in its place, it is the size of the larger one."""
    limits: Annotated[list[Finite], AfterValidator(_interval)] | None = None
    signal: Text = "0"
    scale: NonNegative = 1.0
    column: str | None = None
    measured: bool = False
    preview: Preview = 0

    @property
    def ends(self) -> tuple[float, float]:
        """Its least and its greatest value."""
        return (self.limits[0], self.limits[1]) if self.limits else (-self.bound, self.bound)

    @model_validator(mode="wrap")
    @classmethod
    def _bound_from_limits(cls, keys: Any, validated: Callable[[Any], Self]) -> Self:
        if not isinstance(keys, dict) or keys.get("limits") is None:
            return validated(keys)
        low, high = validated({**keys, "bound": 0.0}).ends
        if not low <= 0 <= high:
            raise ValueError(
                f"limits = [{low:g}, {high:g}] must contain 0, which the plan is made for; move "
                "its usual value into the equations"
            )
        bound = max(-low, high)
        if keys.get("bound", bound) != bound:
            raise ValueError("limits takes the place of bound; give only one of them")
        item = validated({**keys, "bound": bound})
        item.model_fields_set.discard("bound")
        return item

    @model_validator(mode="after")
    def _seen(self) -> Self:
        if self.preview and not self.measured:
            raise ValueError("only a measured disturbance has a preview; add measured = true")
        return self


class StateSpace(Table):
    """Ax + Bu + Ew is the next state, or its time derivative if the plant is ``continuous``."""

    A: Matrix
    B: Matrix
    E: Matrix | None = None
    continuous: bool = False
    input_delay: NonNegative | list[NonNegative] = 0.0


class LiftingSpec(Table):
    observables: list[Text] = Field(default=[], max_length=limits.MAX_OBSERVABLES)
    polynomial: int = Field(default=0, ge=0, le=limits.MAX_OBSERVABLES)
    rbf: int = Field(default=0, ge=0, le=limits.MAX_OBSERVABLES)
    rbf_width: Positive = 1.0
    function: Callable[..., Any] | None = Field(default=None, exclude=True)
    include_state: bool = True
    weight: NonNegative = 0.0


class ModelSpec(Table):
    state_delays: list[Delay] | Auto | None = None
    input_delay: Delay | Annotated[list[Delay], Field(min_length=1)] | Auto | None = None
    max_delay: Delay = 20
    fit: Literal["least-squares", "linear-rows", "minimax-rows", "blended", "pruned"] | Auto = (
        "auto"
    )
    bound: Literal["auto", "convex", "lipschitz", "constant", "replayed"] = "auto"
    coverage: float = Field(default=0.99, ge=0.5, lt=1)
    knots: int = Field(default=4, ge=1, le=limits.MAX_KNOTS)
    margin: NonNegative = 0.02
    samples: int = Field(default=6000, ge=200, le=limits.MAX_SAMPLES)
    seed: Seed | None = None


class ControllerSpec(Table):
    kind: Kind = AUTO
    horizon: int = Field(default=20, ge=1, le=limits.MAX_HORIZON)
    scale: NonNegative | Auto = 1.0
    state_scale: NonNegative = 1.0
    input_scale: NonNegative = 1.0
    reserve: Annotated[NonNegative, Field(lt=1)] = 0.1
    q_s: NonNegative = 0.05
    q_u: NonNegative = 0.05
    tube_weight: Positive | Auto = "auto"
    multipliers: Literal["fixed", "free"] = "fixed"
    solver: str | None = None
    solver_options: dict[str, bool | int | float | str] = {}
    lmi_solver: str | None = None
    tracking: bool = False
    offset_free: bool | list[str] = False
    recover: bool = False
    objective: Text | None = None
    terminal: bool = True


class Spec(Table):
    format: int = Field(default=FORMAT, ge=1)
    sample_time: Positive
    seed: Seed = 0
    constants: dict[str, Finite] = {}
    definitions: dict[str, Text] = Field(default={}, max_length=limits.MAX_DEFINITIONS)
    states: dict[str, State] = Field(min_length=1, max_length=limits.MAX_SIGNALS)
    inputs: dict[str, Input] = Field(min_length=1, max_length=limits.MAX_SIGNALS)
    disturbances: dict[str, Disturbance] = Field(default={}, max_length=limits.MAX_SIGNALS)
    outputs: dict[str, Output] = Field(default={}, max_length=limits.MAX_SIGNALS)
    plant: dict[str, Text] | None = None
    dynamics: dict[str, Text] | None = None
    transfer: dict[str, Text] | None = None
    state_space: StateSpace | None = None
    data: DataSpec | None = None
    lifting: LiftingSpec = LiftingSpec()
    model: ModelSpec = ModelSpec()
    controller: ControllerSpec = ControllerSpec()

    @property
    def signals(self) -> dict[str, State | Input]:
        """The states, then the inputs."""
        return {**self.states, **self.inputs}

    @property
    def is_differential(self) -> bool:
        """Whether the plant is given by its states' time derivatives, in either table."""
        return self.dynamics is not None or bool(self.state_space and self.state_space.continuous)

    @property
    def tracked(self) -> dict[str, State | Output]:
        """All that can be given a reference: the states, then the outputs."""
        return {**self.states, **self.outputs}

    def stored(self) -> dict[str, Any]:
        """Every key with its value, except a default set-point: a written one means more."""
        unwritten = {
            name: {"setpoint"}
            for name, state in self.states.items()
            if "setpoint" not in state.model_fields_set
        }
        return self.model_dump(exclude={"states": unwritten})

    def table_of(self, name: str) -> str:
        """The table in which a state, an input or an output stands."""
        return next(key for key in ("states", "inputs", "outputs") if name in getattr(self, key))

    @property
    def moved_inputs(self) -> list[str]:
        """The inputs whose moves are limited or priced."""
        return [name for name, item in self.inputs.items() if item.moves or item.move_weight]

    @property
    def fit_seed(self) -> int:
        return self.seed if self.model.seed is None else self.model.seed

    @property
    def output_limits(self) -> dict[str, tuple[float, float]]:
        """The hard limits of each output, and then of the move of each of ``moved_inputs``."""
        own = {name: item.hard_limits for name, item in self.outputs.items()}
        return own | {f"{name} rate": self.inputs[name].moves or OPEN for name in self.moved_inputs}

    @property
    def tracks(self) -> bool:
        """Whether the set-point may move."""
        referenced = any(item.reference is not None for item in self.tracked.values())
        return self.controller.tracking or bool(self.controller.offset_free) or referenced

    @property
    def held(self) -> list[str]:
        """The controlled variables: those in ``offset_free``, or with a reference or set-point."""
        if isinstance(self.controller.offset_free, list) and self.controller.offset_free:
            return self.controller.offset_free
        outputs = [
            name
            for name, item in self.outputs.items()
            if item.aim != "auto" or item.reference is not None
        ]
        if self.controller.offset_free and len(self.states) <= len(self.inputs) and not outputs:
            return list(self.states)
        states = [
            name
            for name, state in self.states.items()
            if state.reference is not None
            or ("setpoint" in state.model_fields_set and state.setpoint != "auto")
        ]
        return states + outputs

    @property
    def held_states(self) -> list[str]:
        return [name for name in self.held if name in self.states]
