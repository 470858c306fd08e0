import re

import plants
import pytest
from plants import LINEAR_KINDS

from kmpc_opt import InfeasibleError, KmpcError
from kmpc_opt.controllers.scales import largest_scale

PLAIN = plants.problem(
    {"x": plants.state(1, 0.0)}, {"u": plants.move(50)}, {"x": "0.5*x + u + w"}, bound=2.0
)
CHAIN = plants.problem(
    {"a": plants.state(9, 0.0), "b": plants.state(0.5, 0.0), "c": plants.state(9, 0.0)},
    {"u": plants.move(1)},
    {"a": "0.5*a + w", "b": "0.5*b + a[-2]", "c": "0.5*c + u"},
    bound=0.5,
)


def diagnosis(designed, *request):
    with pytest.raises(InfeasibleError) as caught:
        designed(*request)
    return str(caught.value), caught.value.details


@pytest.mark.parametrize("kind", LINEAR_KINDS)
def test_names_the_limit_the_source_and_its_path(designed, kind):
    text, details = diagnosis(designed, CHAIN, kind)
    assert (details["limit"], details["source"]) == ("b", "the disturbance w")
    assert details["path"] == ["w", "a[-2]", "b"]
    # No input reaches b, so its tube is 0.5 / (1 - 0.5)², and a quarter of that fits.
    assert details["tube"] == pytest.approx(2.0, rel=0.1)
    assert details["overdrawn"] == pytest.approx(1.5, rel=0.15)
    assert 0.2 <= details["largest_feasible_scale"] <= 0.25
    assert "w -> a[-2] -> b" in text and "--scale auto" in text


@pytest.mark.parametrize("kind", ["r-kmpc", "reach"])
def test_the_largest_scale_is_feasible_and_auto_stops_short_of_it(designed, kind):
    largest = diagnosis(designed, PLAIN, kind)[1]["largest_feasible_scale"]
    assert 0.4 <= largest <= 0.5
    assert designed(PLAIN, kind, {"controller.scale": largest}).scale == largest
    auto = designed(PLAIN, kind, {"controller.scale": "auto"})
    assert 0.8 * largest < auto.scale < largest and not auto.guaranteed
    diagnosis(designed, PLAIN, kind, {"controller.scale": 1.1 * largest})


def test_auto_takes_one_where_that_is_feasible(designed):
    assert designed(plants.SCALAR, "reach", {"controller.scale": "auto"}).scale == 1


def test_a_start_that_cannot_be_saved(designed):
    changes = {"states.p.initial": 9.9, "states.v.initial": 2.0}
    text, details = diagnosis(designed, plants.NO_DELAY, "reach", changes)
    assert "no feasible start" in text and details["largest_feasible_scale"] is None
    assert details["side"] in ("upper", "lower") and details["overdrawn"] > 0


def test_an_unstable_mode_that_no_input_reaches(designed):
    text, details = diagnosis(designed, CHAIN, "reach", {"plant.a": "1.1*a + w"})
    assert "not stabilisable" in text and "1.1" in text
    assert set(details["unreached"]) == {"a", "b"}


@pytest.mark.parametrize("kind", ["r-kmpc", "a-kmpc"])
@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({}, "an input delay"),
        ({"plant.v": "v + 0.1*u + 0.01*p[-1] + 0.01*p[-2]"}, "several state delays"),
        ({"plant.v": "v + 0.1*u + w", "plant.p": "p + 0.1*v[-3]"}, "LMI Π|no tube Z"),
    ],
)
def test_plants_beyond_the_papers_controllers_are_sent_to_reach(designed, kind, changes, reason):
    with pytest.raises(InfeasibleError, match=f"(?s)({reason}).*--controller reach"):
        designed(plants.DEAD_TIME, kind, changes)
    assert designed(plants.DEAD_TIME, "reach", changes).guaranteed


@pytest.mark.parametrize("kind", ["a-kmpc", "reach"])
@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"plant.x": "u + exp(x) - 1 + w", "states.x.limits": [-700, 700]}, "one step can take x"),
        ({"disturbances.w.bound": 1e300}, "one step can take x"),
        ({"plant.x": "u + x*x/abs(x) + w"}, "x is undefined there"),
        ({"plant.x": "u + 1e300 + w"}, "x still moves by 1e"),
    ],
)
def test_a_plant_that_overflows_is_refused_in_finite_numbers(designed, kind, changes, reason):
    with pytest.raises(KmpcError, match=reason) as caught:
        designed(PLAIN, kind, changes)
    assert not re.search(r"\b(inf|nan)\b", str(caught.value))


@pytest.mark.parametrize("edge", [0.0007, 0.031, 0.5, 0.97])
def test_the_search_for_a_scale_ends_just_below_the_edge(edge):
    trials = [lambda scale: scale <= edge / 2, lambda scale: scale <= edge]
    assert edge / 1.1 <= largest_scale(trials, 1.0) <= edge
