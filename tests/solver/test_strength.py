"""Forces in links and pairs against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

import tmm_workbench as tmm
from tmm_workbench.files.mechanism import EXAMPLES, loads
from tmm_workbench.model import Bearing, Link, Linkage, Load, Section, Spring, Table
from tmm_workbench.solver.linkage.strength.mass_spread import spread

from ..mechanisms import (
    CASE_NAMES,
    SLIDER_CRANK,
    bar,
    case,
    four_bar,
    motor,
    slider_crank,
    solve,
    with_driver,
)
from .laws import assert_close


def rod(gravity=0.0, **driver):
    """A uniform rod of 2 kg and 0.5 m, of 20 × 10 mm, that turns about one end."""
    link = replace(bar("rod", "A", "B", 0.5, 2.0), section=Section(height=0.02, thickness=0.01))
    return Linkage(
        gravity=(0.0, gravity),
        ground={"A": (0.0, 0.0)},
        links=(link,),
        drivers=(motor("rod", **driver),),
        bearings=(Bearing(name="A", diameter=0.02, width=0.025),),
    )


def test_spinning_rod():
    """N = mω²(l² − x²) / 2l."""
    result, x = solve(rod(speed=100.0), 4), np.linspace(0, 0.5, 11)
    found = result.internal_forces("rod", x)
    assert_close(found["axial"], (2e4 * (0.25 - x**2))[:, None], 1e-9)
    assert_close(found["moment"], 0.0, 1e-9)
    worst = result.bars["rod"]
    assert (worst.tension.value, worst.tension.x) == pytest.approx((5000, 0))
    assert worst.compression.value == 0
    assert worst.stress.value == pytest.approx(5000 / 2e-4)
    assert_close(worst.envelopes["axial"][1], 2e4 * (0.25 - worst.x**2), 1e-8)


def test_rod_that_is_started_against_its_weight():
    """The load is q = (m/l)·(g + εx), so M = −(m/l)·(g·u²/2 + ε·u²·(2l + x)/6) with u = l − x."""
    result = solve(rod(-9.81, speed=0.0, acceleration=40.0, end=90), at=[0])
    x = np.linspace(0, 0.5, 6)
    found, u = result.internal_forces("rod", x), 0.5 - x
    assert_close(found["moment"][:, 0], -4 * (9.81 * u**2 / 2 + 40 * u**2 * (1 + x) / 6), 1e-9)
    assert_close(found["shear"][:, 0], 4 * (9.81 * u + 20 * (0.25 - x**2)), 1e-9)
    root = 4 * (9.81 / 8 + 40 / 24)
    assert (result.bars["rod"].moment.value, result.bars["rod"].moment.at) == pytest.approx(
        (-root, 0)
    )
    assert found["stress"][0, 0] == pytest.approx(root / (0.01 * 0.02**2 / 6))


def test_whipping_connecting_rod():
    """With the crank across the line of stroke, the rod's cross acceleration falls evenly from
    a_B at the crank to a_C at the piston, and each triangle gives the moment of a loaded beam."""
    model = slider_crank(0.05, 0.2, speed=300.0)
    links = (model.links[0], bar("rod", "B", "C", 0.2, 1.2), model.links[2])
    result = solve(replace(model, gravity=(0.0, 0.0), links=links), at=[90])
    sine, cosine = 0.25, math.sqrt(1 - 0.25**2)
    at_b, at_c = 4500 * cosine, -4500 * sine / cosine * sine
    u = np.linspace(0, 1, 9)
    moment = -1.2 * 0.2 / 6 * u * (1 - u) * (at_b * (2 - u) + at_c * (1 + u))
    assert_close(result.internal_forces("rod", 0.2 * u)["moment"][:, 0], moment, 1e-9)


def test_whipping_peak_of_a_long_rod_is_the_textbook_one():
    """M = mω²rl / 9√3, at l/√3 from the piston."""
    model = slider_crank(1e-4, 1.0, speed=1000.0)
    links = (model.links[0], bar("rod", "B", "C", 1.0, 3.0), model.links[2])
    worst = solve(replace(model, gravity=(0.0, 0.0), links=links), 3).bars["rod"].moment
    assert abs(worst.value) == pytest.approx(3 * 100 / (9 * math.sqrt(3)), rel=1e-6)
    assert worst.x == pytest.approx(1 - 1 / math.sqrt(3), abs=1e-4)
    assert worst.at % 180 == pytest.approx(90, abs=0.02)


def test_a_block_bends_its_slotted_link_where_it_stands():
    """With no mass, the lever is a beam on its pivot and the block, loaded at its tip."""
    model = case("shaper")
    model = replace(model, links=tuple(replace(k, mass=0.0, inertia=0.0) for k in model.links))
    worst = solve(model, 5).bars["lever"].moment
    there = solve(model, at=[worst.at])
    across = 2000 * math.sin(math.radians(there["lever.angle"][0]))
    assert worst.x == pytest.approx(there["slot.s"][0], abs=1e-8)
    assert abs(worst.value) == pytest.approx(across * (0.7 - worst.x), rel=1e-8)


def laden(name):
    model = case(name)
    last = model.links[-1]
    return replace(
        model,
        slides=tuple(replace(s, friction=0.04, length=0.4 * (not s.pin)) for s in model.slides),
        bearings=tuple(Bearing(name=pin, diameter=0.01, friction=0.1) for pin in model.pins),
        springs=(Spring(name="coil", link=last.name, stiffness=2.0, free=0.3, damping=0.1),),
    )


@pytest.mark.parametrize("name", CASE_NAMES)
def test_forces_on_each_link_sum_to_zero_and_each_bar_is_free_at_its_end(name):
    from tmm_workbench.solver.linkage.result import bars_of, equilibrium_of
    from tmm_workbench.solver.linkage.strength.bars import Loaded

    result = solve(laden(name), 7)
    scale = max(np.abs(result[k]).max() for k in result if result.units[k] == "N")
    for link in result.model.links:
        forces = result.forces_on(link.name)
        for total in (
            sum(f.Fx for f in forces),
            sum(f.Fy for f in forces),
            sum(f.M + f.x * f.Fy - f.y * f.Fx for f in forces),
        ):
            assert_close(total / scale, 0.0, 1e-11, link.name)
    for link, found in bars_of(result).items():
        for values in (
            Loaded(found, equilibrium_of(result)).cut(np.array([[found.high + 1e-6]])).values()
        ):
            assert_close(values / scale, 0.0, 1e-11, link)


def test_forces_are_in_the_links_own_axes():
    forces = {f.kind: f for f in solve(rod(-9.81, speed=10.0), at=[90]).forces_on("rod")}
    assert [float(forces[k].Fx[0]) for k in ("weight", "inertia", "pin")] == pytest.approx(
        [-19.62, 50, -30.38]
    )
    assert (forces["inertia"].x[0], forces["pin"].x[0]) == pytest.approx((0.25, 0))


@pytest.mark.parametrize(
    ("centre", "inertia"),
    [(1.5, 0.25), (1.3, 0.4), (1.5, 0.0), (1.2, 0.05), (1.0, 0.3), (1.6, 5.0)],
)
def test_the_spread_of_mass_is_real_and_has_the_links_figures(centre, inertia):
    found = spread(1.0, 2.0, 3.0, centre, inertia)
    pieces = [(1.5, found.even, found.even / 12), *found.lumps]
    assert all(1 <= x <= 2 and m >= -1e-12 and j >= 0 for x, m, j in pieces)
    assert sum(m for _, m, _ in pieces) == pytest.approx(3)
    assert sum(m * x for x, m, _ in pieces) == pytest.approx(3 * centre)
    assert sum(j + m * (x - centre) ** 2 for x, m, j in pieces) == pytest.approx(inertia, abs=1e-12)


def test_a_pins_load_over_the_cycle():
    """F = mg·j − mω²r·e^(iφ), so F² = W² + C² − 2WC·sin φ."""
    from scipy.special import ellipe

    result, weight, whirl = solve(rod(-9.81, speed=10.0), 5), 19.62, 50.0
    load = result.pairs["A@rod"]
    assert (load.peak, load.at, load.amplitude) == pytest.approx((weight + whirl, 270, weight))
    assert load.rms == pytest.approx(math.hypot(weight, whirl), rel=1e-9)
    mean = 2 / math.pi * (weight + whirl) * ellipe(4 * weight * whirl / (weight + whirl) ** 2)
    assert load.mean == pytest.approx(mean, rel=1e-9)
    assert load.pressure == pytest.approx((weight + whirl) / 5e-4)
    assert (load.pv, load.mean_pv) == pytest.approx((load.pressure * 0.1, mean / 5e-4 * 0.1))
    turning = np.exp(1j * np.radians(result["input"]))
    assert_close(np.dot([1, 1j], result.hodograph("A@rod")), 1j * weight - whirl * turning, 1e-13)
    assert_close(
        np.dot([1, 1j], result.hodograph("A@rod", "rod")), 1j * weight / turning - whirl, 1e-13
    )


def test_drive_power():
    """M = 4.905·cos φ + 3, against a brake of 3 N·m."""
    model = replace(rod(-9.81, start=17.0, speed=-10.0), loads=(Load("brake", "rod", torque=3.0),))
    load = solve(model, 5).drive.drivers["motor"]
    assert (load.peak_effort, load.effort_at % 360) == pytest.approx((-7.905, 180), abs=1e-5)
    assert (load.peak_power, load.mean_power, load.work) == pytest.approx((79.05, 30, 6 * math.pi))
    assert load.rms_effort == pytest.approx(math.sqrt(9 + 4.905**2 / 2))


def test_means_are_over_time_also_from_rest():
    """With ω = εt the pin pulls m·r·ε²t² along the rod; but the torque stays Jε."""
    result = solve(rod(speed=0.0, acceleration=40.0, end=90), 3)
    load, duration = result.drive.drivers["motor"], math.sqrt(math.pi / 40)
    assert load.mean_power == pytest.approx(40 / 6 * 40 * duration / 2, rel=1e-6)
    assert result.pairs["A@rod"].rms == pytest.approx(20 * math.sqrt(1 + math.pi**2 / 5), rel=1e-6)


def test_loads_that_have_no_bound_say_so():
    between_limits = solve(four_bar(0.3, 0.2, 0.15, 0.18, 20), 5)
    assert between_limits.pairs["C@rocker"].peak == math.inf
    assert math.isnan(between_limits.pairs["C@rocker"].mean)
    through_change_point = solve(four_bar(0.3, 0.1, 0.3, 0.1, 40), 5)
    assert through_change_point.pairs["C@rocker"].peak == math.inf
    assert through_change_point.drive.drivers["motor"].peak_effort == pytest.approx(
        0.1 * 9.81 * 3.25
    )
    kept_clear = solve(with_driver(between_limits.model, end=0.6), 5)
    assert math.isfinite(kept_clear.pairs["C@rocker"].mean)


def test_a_plate_is_no_bar_and_misuse_is_named():
    plate = Link("rod", {"A": (0.0, 0.0), "B": (0.5, 0.0), "C": (0.2, 0.3)}, 1.0)
    result = solve(replace(rod(), links=(plate,)), 3)
    assert not result.bars
    with pytest.raises(tmm.MechanismError, match="no straight link 'rod'"):
        result.internal_forces("rod", [0.1])
    with pytest.raises(tmm.MechanismError, match=r"runs from x = 0 to 0\.5 m"):
        solve(rod(), 3).internal_forces("rod", [500])
    with pytest.raises(tmm.MechanismError, match="has no forces"):
        solve(rod(), 3, forces=False).pairs  # noqa: B018


@pytest.mark.parametrize("at", [20.0, 20.13, 199.7, 380.31])
def test_a_load_that_is_briefer_than_the_grid_counts_in_peaks_and_means(at):
    """A crank alone, whose effort is the load's torque: a triangle, then a short step."""
    width, first = math.radians(0.1), math.radians(at % 360)
    rows = (
        (0.0, 0.0),
        (first, 0.0),
        (first + width, 500.0),
        (first + 2 * width, 0.0),
        (2 * math.pi, 0.0),
    )
    step = Load("blow", "crank", torque=500.0, between=(math.radians(at), math.radians(at) + width))
    for load, square in (Load("blow", "crank", torque=Table(rows)), 2 / 3), (step, 1):
        crank = Link("crank", {"A": (0.0, 0.0), "B": (1.0, 0.0)})
        model = Linkage(
            ground={"A": (0.0, 0.0)}, links=(crank,), drivers=(motor(start=7),), loads=(load,)
        )
        drive = solve(model).drive.drivers["motor"]
        assert drive.peak_effort == pytest.approx(-500, rel=1e-9)
        assert drive.mean_effort == pytest.approx(-500 / 3600, rel=1e-6)
        assert drive.rms_effort == pytest.approx(500 * (square / 3600) ** 0.5, rel=1e-6)


@pytest.mark.parametrize("at", [0.25, 0.30017, 0.3613])
@pytest.mark.parametrize(
    ("law", "work"),
    [
        ("{{ table = [[0.2, 0], [{low}, 0], [{at}, 500], [{high}, 0], [0.4, 0]] }}", 1.0),
        ('"500 N * exp(-((q - {at} m) / 0.02 mm)^2)"', math.sqrt(math.pi)),
    ],
)
def test_a_blow_within_a_short_travel_of_a_slide_counts_in_peaks_and_means(law, work, at):
    """It lasts about 0.02° of the crank. The motor gives the area under its curve, once a turn."""
    law = law.format(low=at - 2e-5, at=at, high=at + 2e-5)
    load = 'link = "piston"\nat = "C"\nof = "bore.s"\nstroke = "backward"\ndirection = 0'
    model = loads(f"{SLIDER_CRANK}\n[loads.blow]\n{load}\nforce = {law}")
    found = tmm.sweep(model, {"ground.points.K.x": [0.2]}, ["blow.force.max", "motor.effort.mean"])
    assert found["blow.force.max"] == pytest.approx(500, rel=1e-7)
    assert found["motor.effort.mean"] == pytest.approx(work * 500 * 2e-5 / (2 * math.pi), rel=1e-6)


def test_the_holder_of_a_compound_hinge_takes_the_sum():
    """The pin has no mass, so the forces on its bodies cancel."""
    model = tmm.load(EXAMPLES / "v_twin.toml")
    [(pin, bodies)] = [(pin, bodies) for pin, bodies in model.pins.items() if len(bodies) > 2]
    result = solve(model, 7200)
    others = [body for body in bodies if body != model.holder(pin)]
    total = sum(result[f"{pin}@{k}.Fx"] + 1j * result[f"{pin}@{k}.Fy"] for k in others)
    held = result.pairs[f"{pin}@{model.holder(pin)}"]
    assert held.peak == pytest.approx(np.abs(total).max(), rel=1e-6)
    assert held.mean == pytest.approx(np.abs(total).mean(), rel=1e-6)
    assert held.pv is None
