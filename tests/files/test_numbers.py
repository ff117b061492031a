"""Units, parameters and formulas."""

import math
import random

import pytest

from tmm_workbench import MechanismError
from tmm_workbench.files import units as q
from tmm_workbench.files.scope import Scope

PARAMETERS = {"crank": "30 mm", "ratio": 4, "rod": "ratio * crank", "s": 2, "плечо": "5 см"}


def value(text, quantity, units=None):
    return Scope(units or {}, PARAMETERS).term(text, quantity, "here").value


@pytest.mark.parametrize(
    ("text", "quantity", "si"),
    [
        (0.5, q.LENGTH, 0.5),
        (90, q.ANGLE, math.pi / 2),
        ("30 mm", q.LENGTH, 0.03),
        ("0,03 м", q.LENGTH, 0.03),
        ("2in", q.LENGTH, 0.0508),
        ("−1.5e1 cm", q.LENGTH, -0.15),
        ("510 rpm", q.ANGULAR_SPEED, 17 * math.pi),
        ("510 об/мин", q.ANGULAR_SPEED, 17 * math.pi),
        ("510 мин⁻¹", q.ANGULAR_SPEED, 17 * math.pi),
        ("100 s^-1", q.ANGULAR_SPEED, 100),
        ("3 rad/s²", q.ANGULAR_ACCELERATION, 3),
        ("9.81 m/s^2", q.ACCELERATION, 9.81),
        ("45°", q.ANGLE, math.pi / 4),
        ("(pi / 2) rad", q.ANGLE, math.pi / 2),
        ("20 kg·cm²", q.INERTIA, 0.002),
        ("2 kN m", q.TORQUE, 2000),
        ("1 kgf", q.FORCE, 9.80665),
        ("2 MPa * pi * (10 mm)^2", q.FORCE, 200 * math.pi),
        ("4 * crank", q.LENGTH, 0.12),
        ("rod - плечо / 2", q.LENGTH, 0.095),
        ("3 m * s", q.LENGTH, 6),
        ("-2^2", q.NUMBER, -4),
        ("2^3^2 / 2**-1", q.NUMBER, 1024),
        ("crank * sin(30)", q.LENGTH, 0.015),
        ("sqrt(rod^2 - crank^2)", q.LENGTH, 0.03 * math.sqrt(15)),
        ("atan2(crank, crank) + 45", q.ANGLE, math.pi / 2),
        ("max(1,2)", q.NUMBER, 2),
    ],
)
def test_value(text, quantity, si):
    assert value(text, quantity) == pytest.approx(si, rel=1e-14)


def test_units_table_changes_only_bare_numbers_of_that_quantity():
    units = {"length": "mm", "angle": "rad"}
    assert value(30, q.LENGTH, units) == 0.03
    assert value("crank + 5", q.LENGTH, units) == pytest.approx(0.035)
    assert value("10 * ratio", q.LENGTH, units) == 0.04
    assert value("sqrt(crank^2 + 40^2)", q.LENGTH, units) == pytest.approx(0.05)
    assert value("1 m", q.LENGTH, units) == 1
    assert value("cos(pi)", q.NUMBER, units) == -1
    assert value(9.81, q.ACCELERATION, units) == 9.81


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("3 kg", "a mass where a length is needed"),
        ("crank + 1 N", "a force where a length is needed"),
        ("3 mmm", "no unit 'mmm'. Did you mean 'mm'"),
        ("2 * crnak", "Did you mean 'crank'"),
        ("2 crank", r"write '\*' before 'crank'"),
        ("1,000 mm", "Write 1.000 or 1000"),
        ("1 / 0", "divides by zero"),
        ("sqrt(-1)", "has no value"),
        ("sqrt(0,5)", "takes 1 argument"),
        ("(1 + 2", r"write '\)' at its end"),
        ("", "write a number"),
        ("9^9^9^9", "has no value"),
        ("__import__('os')", "write a number"),
        ("(" * 99 + "1" + ")" * 99, "nested"),
        (math.nan, "not finite"),
    ],
)
def test_bad_text_names_the_place_and_the_cause(text, message):
    with pytest.raises(MechanismError, match=f"^here: .*{message}"):
        value(text, q.LENGTH)


def test_circular_parameters_are_named():
    with pytest.raises(MechanismError, match="a → b → a"):
        Scope({}, {"a": "b", "b": "2 * a"})


def test_any_text_gives_a_finite_number_or_our_error():
    draw = random.Random(0)
    pieces = ["1", "0", "2.5", "1e308", "0,5", "crank", "s", "pi", "mm", "kg", "rad", "sqrt("]
    pieces += ["max(", "acos(", *"°²⁻+-*/^(),."]
    for _ in range(20000):
        text = draw.choice(("", " ")).join(draw.choices(pieces, k=draw.randint(1, 7)))
        try:
            assert math.isfinite(value(text, q.LENGTH))
        except MechanismError:
            continue
