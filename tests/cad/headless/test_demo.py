import csv
import os
import subprocess

import pytest

from ...mechanisms import reference
from ..documents import CHECKOUT


def test_demo_without_a_display_prints_the_table_and_saves_the_forces(tmp_path):
    hidden = "DISPLAY", "WAYLAND_DISPLAY", "PYTHONPATH"
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    done = subprocess.run(
        [CHECKOUT / "scripts" / "demo"],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
        timeout=90,
    )
    assert done.returncode == 0, done.stderr
    expected = reference("six_bar")["columns"]["motor.effort"]
    assert all(f"{effort:.6g}" in done.stdout for effort in expected)
    rows = list(csv.DictReader((tmp_path / "six_bar_forces.csv").read_text().splitlines()))
    assert [float(row["motor.effort [N*m]"]) for row in rows[::30]] == pytest.approx(expected)
