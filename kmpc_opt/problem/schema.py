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


def _lower_case(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


Finite = Annotated[float, Field(allow_inf_nan=False)]
Positive = Annotated[Finite, Field(gt=0)]
NonNegative = Annotated[Finite, Field(ge=0)]
Interval = Annotated[list[float], AfterValidator(_interval)]
Text = Annotated[str, BeforeValidator(_as_text)]
Delay = Annotated[int, Field(ge=0, le=limits.MAX_DELAY)]
Seed = Annotated[int, Field(ge=0)]
Auto = Literal["auto"]
Kind = Annotated[Literal[CHOICES], BeforeValidator(_lower_case)]  # type: ignore[valid-type]


class Table(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)


class Signal(Table):
    limits: Interval = [-math.inf, math.inf]
    region: Interval | None = None
    column: str | None = None

    @property
    def admissible(self) -> tuple[float, float]:
        """The range in which the signal is kept: the intersection of its limits and its region."""
        region = self.region or self.limits
        return max(self.limits[0], region[0]), min(self.limits[1], region[1])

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


class Input(Signal):
    weight: Positive | None = None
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
    limits: Interval


class Disturbance(Table):
    bound: NonNegative
    signal: Text = "0"
    scale: NonNegative = 1.0
    column: str | None = None
    measured: bool = False
    preview: int = Field(default=0, ge=0, le=limits.MAX_HORIZON)

    @model_validator(mode="after")
    def _seen(self) -> Self:
        if self.preview and not self.measured:
            raise ValueError("only a measured disturbance has a preview; add measured = true")
        return self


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


class Spec(Table):
    format: int = Field(default=FORMAT, ge=1)
    sample_time: Positive
    seed: Seed = 0
    constants: dict[str, Finite] = {}
    states: dict[str, State] = Field(min_length=1, max_length=limits.MAX_SIGNALS)
    inputs: dict[str, Input] = Field(min_length=1, max_length=limits.MAX_SIGNALS)
    disturbances: dict[str, Disturbance] = Field(default={}, max_length=limits.MAX_SIGNALS)
    outputs: dict[str, Output] = Field(default={}, max_length=limits.MAX_SIGNALS)
    plant: dict[str, Text] | None = None
    dynamics: dict[str, Text] | None = None
    transfer: dict[str, Text] | None = None
    data: DataSpec | None = None
    lifting: LiftingSpec = LiftingSpec()
    model: ModelSpec = ModelSpec()
    controller: ControllerSpec = ControllerSpec()

    @property
    def signals(self) -> dict[str, State | Input]:
        """The states, then the inputs."""
        return {**self.states, **self.inputs}

    @property
    def fit_seed(self) -> int:
        return self.seed if self.model.seed is None else self.model.seed

    @property
    def output_limits(self) -> dict[str, tuple[float, float]]:
        """The limits of each output, and then those on the move of each input that has a rate."""
        own = {name: (item.limits[0], item.limits[1]) for name, item in self.outputs.items()}
        return own | {
            f"{name} rate": item.moves for name, item in self.inputs.items() if item.moves
        }

    @property
    def tracks(self) -> bool:
        """Whether the set-point may move."""
        referenced = any(state.reference is not None for state in self.states.values())
        return self.controller.tracking or bool(self.controller.offset_free) or referenced

    @property
    def held_states(self) -> list[str]:
        """The controlled variables: those in ``offset_free``, or with a reference or set-point."""
        if isinstance(self.controller.offset_free, list) and self.controller.offset_free:
            return self.controller.offset_free
        if self.controller.offset_free and len(self.states) <= len(self.inputs):
            return list(self.states)
        return [
            name
            for name, state in self.states.items()
            if state.reference is not None
            or ("setpoint" in state.model_fields_set and state.setpoint != "auto")
        ]
