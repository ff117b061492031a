"""Names that look the same and are not. Each Cyrillic letter here is written as its code."""

import pytest

from tmm_workbench import MechanismError
from tmm_workbench.files.mechanism import loads
from tmm_workbench.model.errors import UnfinishedError

from ..mechanisms import CASES, solve

TEXT = (CASES / "slider_crank.toml").read_text()
A, VE, ES = "\u0410", "\u0412", "\u0421"


@pytest.mark.parametrize(
    ("twin", "difference"),
    [
        (VE, f"'B' has Latin B where '{VE}' has Cyrillic Ve"),
        ("\u0392", "Greek Beta"),
        ("b", "differ only in case"),
        ("B ", "they are 'B' and 'B '"),
        ("B\u200b", r"they are 'B' and 'B\\u200b'"),
    ],
)
def test_a_pin_that_is_not_made_is_pointed_out(twin, difference):
    model = loads(TEXT.replace("{ B = [0, 0]", f'{{ "{twin}" = [0, 0]'))
    with pytest.raises(
        UnfinishedError, match=f"too few drivers.* on 'rod' look alike.*{difference}"
    ):
        solve(model)


def test_loose_links():
    text = TEXT.replace("{ A = [0, 0] }", f'{{ "{A}" = [0, 0] }}').replace(
        "B = [0, 0]", "E = [0, 0]"
    )
    with pytest.raises(UnfinishedError, match=f"loose link 'crank'.*'{A}' on 'ground'.*Cyrillic A"):
        solve(loads(text))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('point = "C"', f'point = "{ES}"', "has no point .*Cyrillic Es.*Did you mean 'C'"),
        ("B = [0.015", f'"{VE}" = [0.015', "no point .*Cyrillic Ve.*Did you mean 'B'"),
        ('link = "crank"', 'link = "\u0441rank"', "Cyrillic Es.*Did you mean 'crank'"),
        ("mass = 0.4", f'mass = "{A}"\n[parameters]\nA = 1', "no parameter .*Cyrillic A"),
        (
            "{ C = [0, 0] }\nmass = 0.4",
            f'{{ C = [0, 0], "{A}" = [1, 0] }}\n[bearings.D]\ndiameter = 1',
            "no pin 'D'.*look alike",
        ),
    ],
)
def test_an_unknown_name_that_looks_known(old, new, message):
    with pytest.raises(MechanismError, match=message):
        loads(TEXT.replace(old, new))


@pytest.mark.parametrize("twin", [A, "a"])
def test_a_mechanism_that_solves_anyway_warns(twin):
    [warning] = solve(loads(TEXT.replace("D = ", f'"{twin}" = ')), 4).warnings
    assert f"'A' on 'ground' and '{twin}' on 'rod' look alike" in warning


@pytest.mark.parametrize(("old", "new"), [("A = ", "b = "), ("D = ", "b = ")])
def test_two_pins_or_two_points_of_one_link_may_differ_by_case(old, new):
    result, clean = solve(loads(TEXT.replace(old, new)), 4), solve(loads(TEXT), 4)
    assert result.warnings == ()
    assert result["motor.effort"].tolist() == clean["motor.effort"].tolist()
