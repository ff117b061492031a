"""Dead positions, strokes, time ratios and transmission angles, against closed forms."""

from math import acos, asin, degrees, sqrt

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

import tmm_workbench as tmm

from ..mechanisms import case, four_bar, slider_crank, solve


def exact(value):
    return pytest.approx(value, abs=1e-9)


def opposite(a, b, c):
    """The angle between sides a and b of a triangle, in degrees."""
    return degrees(acos((a * a + b * b - c * c) / (2 * a * b)))


def test_offset_slider_crank():
    result = tmm.analyze(slider_crank(1, 3, offset=0.5), 3)
    found = result.extremes["bore.s"]
    out, back = degrees(asin(0.5 / 4)), 180 + degrees(asin(0.5 / 2))
    assert found.dead_positions == exact((out, back))
    assert (found.at_maximum, found.at_minimum) == exact((out, back))
    assert found.stroke == exact(sqrt(16 - 0.25) - sqrt(4 - 0.25))
    assert found.time_ratio == exact((back - out) / (360 - back + out))
    [dyad] = result.transmission
    assert (dyad.pressure_angle, dyad.at) == exact((30, 270))
    assert (dyad.minimum, dyad.maximum) == exact((60, 90))


@pytest.mark.parametrize("speed", [1, -1])
def test_dead_position_exactly_at_the_start_counts_once(speed):
    found = tmm.analyze(slider_crank(1, 3, speed=speed), 5).extremes["bore.s"]
    assert found.dead_positions == exact((0, 180 * speed))
    assert (found.stroke, found.time_ratio) == exact((2, 1))


def test_crank_rocker():
    result = tmm.analyze(four_bar(4, 1, 3.5, 2.5, start=10), 3)
    assert list(result.extremes) == ["rocker.angle"]
    found = result.extremes["rocker.angle"]
    assert found.minimum == exact(180 - opposite(4, 2.5, 4.5))
    assert found.maximum == exact(180 - opposite(4, 2.5, 2.5))
    assert found.dead_positions == exact((opposite(4, 4.5, 2.5), 180 + opposite(4, 2.5, 2.5)))
    [dyad] = result.transmission
    assert (dyad.minimum, dyad.maximum) == exact((opposite(3.5, 2.5, 3), opposite(3.5, 2.5, 5)))


def test_shaper_time_ratio():
    swing = 2 * degrees(asin(0.12 / 0.35))
    extremes = tmm.analyze(case("shaper"), 4).extremes
    assert extremes["lever.angle"].stroke == exact(swing)
    assert extremes["way.s"].time_ratio == exact((180 + swing) / (180 - swing))
    assert extremes["way.s"].stroke == exact(2 * 0.7 * 0.12 / 0.35)


def test_run_with_ends_has_its_range_but_no_time_ratio():
    result = tmm.analyze(case("cylinder_driven"), 4)
    found = result.extremes["platform.angle"]
    base = sqrt(0.9)
    assert found.stroke == exact(opposite(base, 0.6, 0.95) - opposite(base, 0.6, 0.51))
    assert (found.time_ratio, found.dead_positions) == (None, ())
    assert result.transmission[0].maximum == exact(opposite(0.51, 0.6, base))


def test_link_that_goes_round_has_no_extremes():
    assert tmm.analyze(four_bar(1, 3, 3.5, 3, start=0), 4).extremes == {}


def test_transmission_angle_is_flat_at_a_change_point_and_at_a_limit():
    [dyad] = solve(four_bar(2, 1, 2, 1, start=45), 5).transmission
    assert (dyad.minimum, dyad.maximum) == pytest.approx((0, 180), abs=1e-7)
    [dyad] = solve(four_bar(4, 3, 2, 2.5, start=0), 5).transmission
    assert (dyad.minimum, dyad.maximum) == pytest.approx((opposite(2, 2.5, 1), 180), abs=1e-5)


def test_class_three_extreme_agrees_with_a_search_on_positions():
    model = case("class_three")
    result = tmm.analyze(model, 36)
    near = result["input"][np.argmin(result["upper.angle"])]
    search = minimize_scalar(
        lambda angle: tmm.analyze(model, at=[angle], forces=False)["upper.angle"][0],
        bounds=(near - 10, near + 10),
    )
    assert result.extremes["upper.angle"].minimum == exact(search.fun)


@pytest.mark.parametrize("end", [360, 720])
def test_whole_turns_given_by_an_end_have_a_time_ratio(end):
    found = tmm.analyze(slider_crank(1, 3, 0.5, end=end), 3).extremes["bore.s"]
    gain = degrees(asin(0.5 / 2) - asin(0.5 / 4))
    assert found.time_ratio == exact((180 + gain) / (180 - gain))
