"""Counts, mobility, groups and names, against what the textbook's rules give by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest

import tmm_workbench as tmm
from tmm_workbench.model import Driver, Link, Linkage, Load, Slide

from ..mechanisms import bar, case, four_bar, motor, slider_crank, solve, vector, with_driver
from . import laws


def structure(model):
    return solve(model, 4, forces=False).structure


def adding(model, *links, **points):
    return replace(model, links=(*model.links, *links), ground={**model.ground, **points})


@pytest.mark.parametrize(
    ("name", "counts", "formula", "groups"),
    [
        ("six_bar", (5, 7, 0), "I(0,1) → II(2,3) → II(4,5)", [(2, 2, 1), (2, 2, 2)]),
        ("shaper", (5, 7, 0), "I(0,1) → II(2,3) → II(4,5)", [(2, 2, 3), (2, 2, 5)]),
        ("tangent", (3, 4, 0), "I(0,1) → II(2,3)", [(2, 2, 4)]),
        ("v_twin", (5, 7, 0), "I(0,1) → II(2,4) → II(3,5)", [(2, 2, 2), (2, 2, 2)]),
        ("scotch_yoke", (2, 2, 1), "I(0,1) → II(2,3*)", [(2, 2, 5)]),
        ("five_bar", (4, 5, 0), "I(0,1) + I(0,2) → II(3,4)", [(2, 2, 1)]),
        ("cylinder_driven", (3, 4, 0), "I(2,3) → II(1,2+3)", [(2, 2, 1)]),
        ("class_three", (5, 7, 0), "I(0,1) → III(2,3,4,5)", [(3, 3, None)]),
        ("class_four", (5, 7, 0), "I(0,1) → IV(2,3,4,5)", [(4, 2, None)]),
    ],
)
def test_counts_and_groups(name, counts, formula, groups):
    found = structure(case(name))
    assert (found.links, found.lower_pairs, found.higher_pairs) == counts
    assert found.chebyshev == found.mobility
    assert found.formula == formula
    assert [(g.group_class, g.order, g.kind) for g in found.groups if g.group_class > 1] == groups


def test_compound_hinge_counts_as_two_pairs():
    assert structure(case("v_twin")).compound_hinges == {"A": ("crank", "right_rod", "left_rod")}


def test_class_changes_with_the_driver():
    model = replace(case("class_three"), drivers=(motor("lower", start=81, end=82),))
    assert structure(model).formula == "I(0,4) → II(3,5) → II(1,2)"


def test_lone_crank_is_class_one():
    model = Linkage(ground={"A": (0, 0)}, links=(bar("crank", "A", "B", 2, 3),), drivers=(motor(),))
    result = tmm.analyze(model, 4)
    assert (result.structure.mechanism_class, result.structure.formula) == (1, "I(0,1)")
    assert result["motor.effort"] == pytest.approx([3 * 9.81, 0, -3 * 9.81, 0], abs=1e-12)


def test_links_are_named_by_their_motion():
    assert list(structure(case("shaper")).roles.values()) == [
        *("crank", "block", "slotted link", "block", "slider")
    ]
    assert list(structure(case("six_bar")).roles.values()) == [
        *("crank", "coupler", "rocker", "coupler", "slider")
    ]
    assert structure(four_bar(4, 1, 4, 2, start=0, end=90)).roles["crank"] == "crank"


@pytest.mark.parametrize(
    ("lengths", "grashof", "roles"),
    [
        ((4, 1, 4, 2), "crank-rocker", ("crank", "rocker")),
        ((4, 3, 4, 1.5), "crank-rocker", ("rocker", "crank")),
        ((1, 3, 3.5, 3), "double-crank", ("crank", "crank")),
        ((4, 3, 1, 3.5), "double-rocker", ("rocker", "rocker")),
        ((4, 3, 2, 2.5), "non-Grashof double-rocker", ("rocker", "rocker")),
        ((2, 1, 2, 1), "change-point", ("crank", "crank")),
    ],
)
def test_grashof_type(lengths, grashof, roles):
    found = structure(four_bar(*lengths, start=60))
    assert found.grashof == grashof
    assert (found.roles["crank"], found.roles["rocker"]) == roles


def test_only_a_four_bar_has_a_grashof_type():
    assert structure(case("slider_crank")).grashof is None


def three_cranks(support=(1.0, 0.5)):
    model = four_bar(2, 1, 2, 1, start=45)
    crank, coupler, rocker = model.links
    coupler = replace(coupler, points={**coupler.points, "E": (1.0, 0.5)})
    return adding(
        replace(model, links=(crank, coupler, rocker)), bar("third", "F", "E", 1, 4), F=support
    )


def test_third_bar_of_a_parallelogram_is_named_and_the_effort_still_given():
    result = solve(three_cranks(), 8)
    found = result.structure
    assert (found.chebyshev, found.mobility, found.redundant_constraints) == (0, 1, 1)
    assert (found.redundant, found.formula) == (("third",), "I(0,1) → II(2,3)")
    assert result["third.angle"] == pytest.approx(result["input"])
    lifting = 9.81 * (0.5 + 2 + 0.75 + 2) * np.cos(np.radians(result["input"]))
    assert result["motor.effort"] == pytest.approx(lifting, abs=1e-7)
    assert {name[0] for name in result.indeterminate} == set("ABCDEF")
    assert all(np.isnan(result[name]).all() for name in result.indeterminate)
    assert "indeterminate" in result.warnings[0]


def test_reactions_beyond_a_redundant_loop_are_still_given():
    model = adding(three_cranks(), bar("rod", "E", "H", 3), Link("ram", {"H": (0, 0)}, mass=2))
    model = replace(
        model,
        slides=(Slide("way", "ram", "H", "ground", (0, 0.5)),),
        sketch={**model.sketch, "H": (4.6, 0.5)},
    )
    result = solve(model, 7)
    assert not any(name.startswith(("H@", "way", "E@rod")) for name in result.indeterminate)
    assert result["H@ram.Fx"] == pytest.approx(2 * result["H.ax"])


def test_third_bar_that_does_not_fit_locks_the_mechanism():
    with pytest.raises(tmm.MechanismError, match="'third'"):
        tmm.analyze(three_cranks(support=(1.2, 0.3)))


def test_platform_on_three_parallel_bars_driven_through_a_rod():
    """The three bars alone look like a rigid triad; only their dimensions let it move."""
    model = adding(
        three_cranks(), bar("rod", "P", "E", 2), bar("input", "O", "P", 0.2), O=(-0.3, 1.0)
    )
    model = replace(
        model, drivers=(motor("input", start=90),), sketch={**model.sketch, "P": (-0.3, 1.2)}
    )
    result = solve(model, 9)
    assert result.structure.redundant_constraints == 1
    assert result["coupler.angle"] == pytest.approx(0, abs=1e-9)
    laws.assert_loops_close(result)
    assert result.power_residual < 1e-12


def test_piston_in_two_bushings():
    plain = slider_crank(1, 3, start=20)
    crank, rod, piston = plain.links
    model = replace(
        plain,
        links=(crank, rod, replace(piston, points={"C": (0, 0), "T": (2, 0)})),
        slides=(*plain.slides, Slide("tail", "piston", "T", "ground")),
    )
    result, expected = solve(model, 6), solve(plain, 6)
    assert (result.structure.chebyshev, result.structure.redundant) == (-1, ("tail",))
    assert result.structure.groups[1].pairs == "RRP"
    assert set(result.indeterminate) == {"bore.N", "bore.M", "tail.N", "tail.M"}
    for name in "bore.a", "motor.effort", "C@piston.Fx":
        assert result[name] == pytest.approx(expected[name], abs=1e-9)


def test_wedge_has_only_its_moments_indeterminate():
    slope = math.radians(20)
    model = Linkage(
        gravity=(0, 0),
        links=(Link("wedge", {"W": (0, 0)}), Link("lifter", {"L": (0, 0)})),
        slides=(
            Slide("bed", "wedge", "W", "ground"),
            Slide("post", "lifter", "L", "ground", angle=math.pi / 2, turn=-math.pi / 2),
            Slide("face", "lifter", "L", "wedge", angle=-slope, turn=slope),
        ),
        drivers=(Driver(name="push", slide="bed", start=0, end=1, speed=2),),
        loads=(Load("weight", "lifter", force=(0, -100), at="L"),),
    )
    result = solve(model, 3)
    assert (result.structure.chebyshev, result.structure.mobility) == (0, 1)
    assert result["L.vy"] == pytest.approx(2 * math.tan(slope))
    assert result["push.effort"] == pytest.approx(100 * math.tan(slope))
    assert result["face.N"] == pytest.approx(100 / math.cos(slope))
    assert set(result.indeterminate) == {"bed.M", "post.M", "face.M"}


def test_roller_in_a_slot_is_a_local_freedom():
    plain = case("scotch_yoke")
    model = adding(plain, Link("roller", {"B": (0, 0)}, mass=0.2, inertia=0.01))
    model = replace(model, slides=(replace(plain.slides[0], link="roller"), plain.slides[1]))
    result, expected = tmm.analyze(model, 9), tmm.analyze(plain, 9)
    found = result.structure
    assert (found.chebyshev, found.mobility, found.local_freedoms) == (2, 1, ("roller",))
    assert (found.roles["roller"], found.formula) == ("roller", "I(0,1) → II(2,4*)")
    assert result["slot.N"] == pytest.approx(expected["slot.N"])
    laws.assert_equilibrium(result)


def test_roller_on_a_joint_of_a_dyad():
    result = tmm.analyze(adding(case("four_bar"), Link("wheel", {"B": (0, 0)}, mass=1.5)), 9)
    assert result.structure.formula == "I(0,1) → II(2,3)"
    assert vector(result, "B@wheel", "F") == pytest.approx(1.5 * (vector(result, "B", "a") + 9.81j))
    laws.assert_equilibrium(result)


def test_driver_on_a_coupler_makes_class_three():
    model = replace(four_bar(4, 3, 1, 3.5, start=60), drivers=(motor("coupler", start=0),))
    result = tmm.analyze(model, 12)
    assert result.structure.mechanism_class == 3
    laws.assert_loops_close(result)
    laws.assert_equilibrium(result)


def test_driver_inside_a_compound_hinge():
    model = with_driver(case("v_twin"), link="left_rod", against="crank", start=1.0)
    result = solve(replace(model, sketch={**model.sketch, "B": (0.13, 0.13)}), 12)
    laws.assert_loops_close(result)
    laws.assert_equilibrium(result)


FOUR_BAR = four_bar(4, 1, 4, 2, start=30)
FIVE_BAR = case("five_bar")


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (replace(FOUR_BAR, drivers=()), "too few.*1 degree of freedom, 0 drivers.*'coupler'"),
        (
            replace(FIVE_BAR, drivers=FIVE_BAR.drivers[:1]),
            "too few.*2 degrees of freedom, 1 driver.*'right_crank', 'left_arm' and 'right_arm'",
        ),
        (
            replace(FOUR_BAR, drivers=(*FOUR_BAR.drivers, motor("rocker", 90, name="extra"))),
            "too many.*'motor' and 'extra'.*'crank', 'coupler' and 'rocker'",
        ),
        (adding(FOUR_BAR, bar("stray", "X", "Y", 1)), "loose link 'stray'"),
        (adding(FOUR_BAR, bar("tail", "C", "Y", 1)), "nothing fixes the motion of link 'tail'"),
        (adding(FOUR_BAR, bar("brace", "A", "C", 4.5)), "0 degrees of freedom.*'brace' lock"),
        (
            replace(FOUR_BAR, links=(*FOUR_BAR.links[:2], bar("rocker", "D", "C", 0))),
            "'rocker' has zero length between pins 'D' and 'C'",
        ),
        (
            replace(FOUR_BAR, ground={"A": (0, 0), "D": (9, 0)}),
            "'coupler' and 'rocker' cannot close at any position",
        ),
        (
            four_bar(4, 3, 2, 2.5, start=120, drawn=0),
            r"motor\.start.*'coupler' and 'rocker' cannot close at 120°.*-78\.585° and 78\.585°",
        ),
        (
            replace(case("class_three"), ground={"A": (0, 0), "F": (2, 0), "G": (0.28, 0.38)}),
            "'coupler', 'base', 'lower' and 'upper' cannot close",
        ),
        (Linkage(), "no links"),
    ],
)
def test_fault_names_the_links(model, message):
    with pytest.raises(tmm.MechanismError, match=message):
        tmm.analyze(model)
