import math
from dataclasses import replace

import pytest

from tmm_workbench import MechanismError
from tmm_workbench.model import Driver, Link, Load, Slide

from ..mechanisms import case, motor

SIX_BAR = case("six_bar")


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: Link("ground", {"A": (0, 0)}), "frame's name"),
        (lambda: Link("bar", {}), "links.bar.points"),
        (lambda: Link("bar", {"A": (0, math.nan)}), "links.bar.points.A"),
        (lambda: Link("bar", {"A@1": (0, 0)}), "holds '@'"),
        (lambda: Link("bar", {"A": (0, 0)}, mass=-1), "links.bar.mass"),
        (lambda: Slide("way", "ram", "H", "ram"), "slide on itself"),
        (lambda: Driver(name="d", start=0, speed=1), "either the 'link'"),
        (lambda: motor(start=10, end=10), "equals 'start'"),
        (lambda: motor(speed=math.inf), "'speed' is inf"),
        (lambda: Load("push", "ram"), "the load is empty"),
        (lambda: Load("push", "ram", force=(1, 0)), "no point"),
        (lambda: replace(SIX_BAR, links=SIX_BAR.links * 2), "two are named 'crank'"),
        (lambda: replace(SIX_BAR, drivers=(motor("crnak"),)), "motor.link.*Did you mean 'crank'"),
        (lambda: replace(SIX_BAR, sketch={"c": (0, 0)}), "sketch.c.*Did you mean 'C'"),
        (lambda: replace(SIX_BAR, slides=(Slide("way", "ram", "E", "ground"),)), "no point 'E'"),
    ],
)
def test_bad_value_names_its_place(build, message):
    with pytest.raises(MechanismError, match=message):
        build()


def test_a_shared_name_is_a_pin():
    assert case("slider_crank").pins == {
        "A": ["ground", "crank"],
        "B": ["crank", "rod"],
        "C": ["rod", "piston"],
    }
