"""The certificate: whether a step is guaranteed, for how long, and with which doubts.

A controller always holds a policy. That policy is *certified* if a proof shows that it keeps the
limits from the next step on. The proof takes certain things for granted, such as that the plant
gets the input returned. An event that contradicts one of them *voids* the certificate, until the
controller *renews* it by a proof from what is known then.

Every controller reports such events here, and nothing else decides ``Step.guaranteed``.
"""

from __future__ import annotations

import math
from enum import StrEnum

READING_TOLERANCE = 1e-6
"""A reading is outside its tube once it is this far out, in scaled units.

That is the solvers' tolerance, and leaves room for the error of a user's own simulation.
"""


class Doubt(StrEnum):
    """Why the guarantee does not cover a step, as the user is told."""

    # These void the certificate of the policy in hand.
    NO_PLAN = "no certified plan was at hand"
    OTHER_INPUT = "the plant got another input than the one returned, and no plan was found since"
    LOST_SAMPLE = "after a lost sample, the grown tube no longer fits the limits"
    OFF_PREDICTION = "a reading was not where the last plan had predicted it"
    PREVIEW_CHANGED = "a measured disturbance was not as the last plan had taken it"
    CLIPPED = "the last plan's input had to be clipped to its limit"
    UNKNOWN_PATH = "the plant's path between the samples of the given history is not known"
    RAN_OUT = "the last certified plan has come to the end of its horizon"

    # These concern one step, whatever the policy.
    OUTSIDE_TUBE = "a reading lay outside the tube that the model and its bounds predicted"
    OUTSIDE_REGION = "a state or input in the plan's history lay outside the region"
    MAYBE_OUTSIDE_REGION = "a noisy or unseen state may have been outside its limits or region"
    MAYBE_OUTSIDE_LIMITS = "a state or output may have been outside its limits"
    LOSS_NOT_COVERED = "the certificate does not cover a sample that was lost"
    SIGNAL_BEYOND_BOUND = "a measured disturbance was beyond its bound"
    CUSTOMISED_FALLBACK = "the last plan goes on, and may break what customize added"


NO_TERMINAL_SET = "controller.terminal is false, so limits are certified only for safe_steps ahead"
"""The one standing doubt that leaves ``safe_steps`` as it is."""

_ABOUT_THE_PAST = (Doubt.OTHER_INPUT, Doubt.OFF_PREDICTION)
"""After these, the old certificate says nothing of the present state either."""


class Certificate:
    """The standing of one step. ``standing`` doubts, such as the design's, hold at every step."""

    __slots__ = (
        "_covers_present",
        "_noted",
        "_outside_region",
        "_region_doubt",
        "_standing",
        "_steps_left",
        "_steps_without",
        "_voided_by",
    )

    def __init__(self, standing: tuple[str, ...]) -> None:
        self._standing = standing
        self._voided_by: tuple[Doubt, ...] = (Doubt.NO_PLAN,)
        self._noted: tuple[Doubt, ...] = ()
        self._covers_present = False
        self._steps_left: float = 0
        self._steps_without = 0
        self._outside_region = 0
        self._region_doubt = Doubt.OUTSIDE_REGION

    def next_step(self) -> Certificate:
        """A certificate for the following step. This one stays as it is."""
        following = Certificate(self._standing)
        following._voided_by = self._voided_by
        is_within_bounds = Doubt.SIGNAL_BEYOND_BOUND not in self._noted
        following._covers_present = self.holds and is_within_bounds and not self._outside_region
        following._steps_left = self._steps_left - 1
        if following._steps_left < 1 and self.holds:
            following.void(Doubt.RAN_OUT)
        following._steps_without = self._steps_without
        following._outside_region = self._outside_region
        following._region_doubt = self._region_doubt
        return following

    # What a controller reports during a step.

    def void(self, doubt: Doubt) -> None:
        """The proof for the policy in hand no longer applies."""
        if doubt not in self._voided_by:
            self._voided_by += (doubt,)
        if doubt in _ABOUT_THE_PAST:
            self._covers_present = False

    def renew(self, steps: float = math.inf) -> None:
        """The policy in hand, old or new, is proved safe for so many steps from what is known."""
        self._voided_by = ()
        self._steps_left = steps

    def give_up(self, doubt: Doubt) -> None:
        """A new policy takes over without a proof."""
        self._voided_by = (doubt,)
        self._steps_left = 0

    def note(self, doubt: Doubt) -> None:
        """A doubt about this step alone, which no new policy removes."""
        if doubt not in self._noted:
            self._noted += (doubt,)

    def reading_outside_tube(self) -> None:
        """Some assumption is broken: a sensor or the model is wrong, or a bound was passed."""
        self.void(Doubt.OFF_PREDICTION)
        self.note(Doubt.OUTSIDE_TUBE)

    def left_region(self, steps: int, surely: bool = True) -> None:
        """For so many steps, this one included, the model reads a value outside its region."""
        if surely or not self._outside_region:
            self._region_doubt = Doubt.OUTSIDE_REGION if surely else Doubt.MAYBE_OUTSIDE_REGION
        self._outside_region = max(self._outside_region, steps + 1)

    def close(self, planned_afresh: bool) -> None:
        """End the step.

        The error bounds say nothing outside the region. So that doubt stays until the value has
        aged out of the history, and then until a plan has been made from the clean history.
        """
        if self._outside_region == 1 and planned_afresh:
            self._outside_region = 0
        elif self._outside_region:
            self._outside_region = max(self._outside_region - 1, 1)
            self.note(self._region_doubt)
        self._steps_without = 0 if self.holds else self._steps_without + 1

    # What a controller asks during a step.

    @property
    def holds(self) -> bool:
        """Whether the policy in hand is certified."""
        return not self._voided_by

    @property
    def covers_present(self) -> bool:
        """Whether an earlier certificate shows that the present state keeps its limits."""
        return self._covers_present

    @property
    def covers_prediction(self) -> bool:
        """After a lost sample, whether the state is known to lie inside the region all the same.

        A prediction shows that only if the history that it was made from lay inside too.
        """
        is_proved = self.holds and Doubt.MAYBE_OUTSIDE_LIMITS not in self._noted
        return self._covers_present or (is_proved and not self._outside_region)

    @property
    def steps_left(self) -> float:
        """What is left of the last promise, whether or not its proof still holds."""
        return max(self._steps_left, 0)

    @property
    def steps_without(self) -> int:
        """How many steps in a row have ended with no certified policy."""
        return self._steps_without

    def is_voided_by(self, doubt: Doubt) -> bool:
        return doubt in self._voided_by

    # What the user is told.

    @property
    def doubts(self) -> tuple[str, ...]:
        of_this_step = dict.fromkeys(self._voided_by + self._noted)
        return self._standing + tuple(doubt.value for doubt in of_this_step)

    @property
    def guaranteed(self) -> bool:
        return not (self._standing or self._voided_by or self._noted)

    @property
    def safe_steps(self) -> float:
        """For how many steps from here the limits are certified."""
        in_doubt = self._voided_by or self._noted or set(self._standing) - {NO_TERMINAL_SET}
        return 0 if in_doubt else self._steps_left
