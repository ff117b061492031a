"""`load` and `save`."""

import tomllib
from dataclasses import replace

import pytest

import tmm_workbench as tmm
from tmm_workbench.files.mechanism import examples, loads

from ..mechanisms import CASE_NAMES, CASES, case, solve
from ..solver import laws
from ..solver.random_chains import GROUPS, Chain

SLIDER_CRANK = (CASES / "slider_crank.toml").read_text()

PARAMETRIC = """\
# Курсовой проект
kind = "linkage"
name = "Кривошип \\"А\\""

[units]
length = "mm"

[parameters]
crank = 30
rod = "10 * crank / 3"

[ground]
points = { "О" = [0, 0] }

[links."кривошип"]
points = { "О" = [0, 0], B = ["crank", 0] }

[links.rod]
points = { B = [0, 0], C = ["rod", 0] }
mass = "600 g"

[links.piston]
points = { C = [0, 0] }

[slides.bore]
link = "piston"
point = "C"
on = "ground"
through = [0, 2.5]
angle = 0
friction = 0.1

[drivers.motor]
link = "кривошип"
start = 60.1
speed = "510 rpm"

[sketch]
C = ["crank + rod", 0]
"""


def saved(model, folder):
    tmm.save(model, folder / "saved.toml")
    return folder / "saved.toml"


@pytest.mark.parametrize("name", CASE_NAMES)
def test_case_survives_saving(name, tmp_path):
    assert tmm.load(saved(case(name), tmp_path)) == case(name)


def test_arbitrary_numbers_survive_to_the_last_bit(tmp_path):
    model = replace(Chain(0, GROUPS).model(), notation=loads(PARAMETRIC).notation)
    assert tmm.load(saved(model, tmp_path)) == model


def test_parameters_units_formulas_and_the_opening_comment_survive(tmp_path):
    text = saved(loads(PARAMETRIC), tmp_path).read_text(encoding="utf-8")
    assert tomllib.loads(text) == tomllib.loads(PARAMETRIC) | {"format": 1, "gravity": [0, -9.81]}
    assert text.startswith("# Курсовой проект\n")


def test_formula_gives_way_to_an_edited_value(tmp_path):
    model = loads(PARAMETRIC)
    crank = replace(model.links[0], points={"О": (0, 0), "B": (0.04, 0)})
    edited = replace(model, links=(crank, *model.links[1:]))
    assert tmm.load(saved(edited, tmp_path)) == edited


def test_parameters_reach_the_model():
    model = loads(PARAMETRIC.replace("crank = 30", "crank = 60"))
    assert model.links[1].points["C"] == pytest.approx((0.2, 0))
    assert model.links[1].mass == 0.6


@pytest.mark.parametrize("name", examples())
def test_example_runs_without_a_warning(name):
    result = solve(tmm.load(examples()[name]), 12)
    assert result.warnings == ()
    laws.assert_loops_close(result)
    if name in CASE_NAMES:
        laws.assert_same_columns(result, solve(case(name), 12))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_file_saved_on_windows(encoding, tmp_path):
    (tmp_path / "a.toml").write_bytes(PARAMETRIC.replace("\n", "\r\n").encode(encoding))
    assert tmm.load(tmp_path / "a.toml") == loads(PARAMETRIC)


@pytest.mark.parametrize("encoding", ["koi8_r", "cp866", "mac_cyrillic", "iso8859_5"])
def test_code_page_is_not_guessed(encoding, tmp_path):
    (tmp_path / "a.toml").write_bytes(PARAMETRIC.encode(encoding))
    with pytest.raises(tmm.MechanismError, match=r"a\.toml: line 1 .*Save the file as UTF-8"):
        tmm.load(tmp_path / "a.toml")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("inertia", "intertia", "links.rod: unknown key 'intertia'. Did you mean 'inertia'"),
        ("[sketch]", "[scetch]", "unknown key 'scetch'. Did you mean 'sketch'"),
        ("speed = 100", "speed = 100\ngravity = [0, 0]", "Move it above the first"),
        ('kind = "linkage"', 'kind = "linkage"\nformat = 2', "format 2.*Update"),
        ('kind = "linkage"', "", "kind: the key is missing"),
        ('"linkage"', '"linkges"', "Did you mean 'linkage'"),
        ('"linkage"', '"gears"', "kind: 'gears' is unknown"),
        ("speed = 100", "", "drivers.motor: the key 'speed' is missing"),
        ("speed = 100", 'speed = "100 m/s"', "motor.speed.*an angular speed is needed"),
        ("mass = 0.6", "mass = true", "rod.mass: true does not fit"),
        ("mass = 0.6", "mass = 0,6", r"not valid TOML.*line 12"),
        ("B = [0.03, 0]", "B = [0.03]", "links.crank.points.B.*two numbers"),
        ("[ground]", '[units]\nlength = "kg"\n[ground]', "units.length.*a mass"),
        ("[drivers.motor]", "[drivers]", "drivers.link.*Give a table"),
    ],
)
def test_bad_file_names_the_place_and_the_cure(old, new, message):
    with pytest.raises(tmm.MechanismError, match=message):
        loads(SLIDER_CRANK.replace(old, new))


def test_failed_save_leaves_the_old_file(tmp_path):
    path = saved(case("shaper"), tmp_path)
    broken = replace(
        case("six_bar"), notation=replace(loads(PARAMETRIC).notation, units={"a": "b"})
    )
    with pytest.raises(tmm.MechanismError):
        tmm.save(broken, path)
    assert tmm.load(path) == case("shaper")
    assert list(tmp_path.iterdir()) == [path]
