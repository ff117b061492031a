"""`tmm analyze`, as a user runs it."""

import csv
import json
import subprocess
import sys

import pytest

import tmm_workbench as tmm
from tmm_workbench.cli import main

from ..mechanisms import CASES, four_bar, reference

SIX_BAR = CASES / "six_bar.toml"


@pytest.fixture
def run(capsys):
    def run(*arguments):
        code = main(["analyze", *map(str, arguments)])
        return code, *capsys.readouterr()

    return run


def test_module_prints_json_that_matches_the_reference():
    command = [sys.executable, "-m", "tmm_workbench", "analyze", SIX_BAR, "--steps", "12", "--json"]
    done = subprocess.run(command, capture_output=True, text=True, check=True, cwd=CASES.parents[1])
    printed, expected = json.loads(done.stdout), reference("six_bar")
    assert done.stderr == ""
    assert printed["structure"].items() >= expected["structure"].items()
    assert printed["columns"]["motor.effort"] == pytest.approx(expected["columns"]["motor.effort"])


def test_summary(run):
    code, out, _ = run(CASES / "shaper.toml")
    assert code == 0
    for fact in "W = 3·5 − 2·7 − 0 = 1", "kind 3 (RPR)", "slotted link", "0.48 m", "motor.effort":
        assert fact in out


def test_csv_has_units_in_its_header(run, tmp_path):
    assert run(SIX_BAR, "--steps", 12, "-o", tmp_path / "out.csv")[0] == 0
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text().splitlines()))
    expected = reference("six_bar")["columns"]
    assert len(rows[0]) == len(expected)
    for heading in "input [deg]", "H.ay [m/s^2]", "H@ram.Fy [N]", "motor.effort [N*m]":
        assert [float(row[heading]) for row in rows] == pytest.approx(expected[heading.split()[0]])


def test_at_takes_several_values_with_units(run):
    _, out, _ = run(SIX_BAR, "--at", "-30deg", "0.5 turn", "--at", "130.235", "--json")
    assert json.loads(out)["columns"]["input"] == [-30, 180, 130.235]
    _, out, _ = run(CASES / "cylinder_driven.toml", "--at", "550 mm")
    assert "pump.effort" in out
    assert "0.55 m" in out


def test_missing_values_are_null_or_empty_and_warned_of(run, tmp_path):
    tmm.save(four_bar(2, 1, 2, 1, start=45), tmp_path / "p.toml")
    code, out, err = run(tmp_path / "p.toml", "--at", 180, "--json", "-o", tmp_path / "p.csv")
    assert (code, json.loads(out)["columns"]["C@rocker.Fx"]) == (0, [None])
    assert (
        next(csv.DictReader((tmp_path / "p.csv").read_text().splitlines()))["C@rocker.Fx [N]"] == ""
    )
    assert "warning" in err


def test_limits_are_reported(run, tmp_path):
    tmm.save(four_bar(4, 3, 2, 2.5, start=0), tmp_path / "r.toml")
    _, out, err = run(tmp_path / "r.toml", "--json")
    assert json.loads(out)["limits"] == pytest.approx([-78.585, 78.585], abs=5e-4)
    assert "cannot turn fully" in err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nowhere.toml"], "nowhere.toml: cannot read it"),
        ([SIX_BAR, "--steps", 0], "six_bar.toml: steps: 0"),
        ([SIX_BAR, "--at", "3 mm"], "--at"),
        ([SIX_BAR, "-o", "out.doc"], "out.doc"),
        ([SIX_BAR, "-o", "/nowhere/out.csv"], "cannot write it"),
    ],
)
def test_bad_input_exits_2_with_one_message(run, arguments, message):
    code, out, err = run(*arguments)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert message in err
