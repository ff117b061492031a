"""Helpers for tests that run inside FreeCAD."""

import json
import os
import subprocess
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from string import ascii_uppercase

import FreeCAD

from tmm_workbench import cad

from ..mechanisms import solve

CHECKOUT = Path(__file__).resolve().parents[2]


def part(mechanism, name):
    [found] = [obj for obj in mechanism.Group if getattr(obj, "Identifier", obj.Label) == name]
    return found


def results(mechanism, *args, **options):
    return solve(cad.model_of(mechanism), *args, **options)


@contextmanager
def edit(document):
    document.openTransaction("edit")
    yield
    document.recompute()
    document.commitTransaction()


@contextmanager
def speaking(language):
    """Set FreeCAD's language preference for the block."""
    general = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General")
    before = general.GetString("Language")
    general.SetString("Language", language)
    try:
        yield
    finally:
        general.SetString("Language", before)


def sheet_column(sheet, heading, unit):
    [number] = [k for k, text in enumerate(sheet.Layout[1:]) if text.split()[0] == heading]
    letter = [*ascii_uppercase, *map("".join, product(ascii_uppercase, repeat=2))][number]
    assert sheet.get(f"{letter}1") == heading
    rows = range(2, getattr(sheet.Mechanism, "TableSteps", 36) + 2)
    return [sheet.get(f"{letter}{row}").getValueAs(unit).Value for row in rows]


def in_new_process(folder, code):
    """Run code in another headless FreeCAD, and return what it leaves in `answer`."""
    script, answer = folder / "script.py", folder / "answer.json"
    script.write_text(
        f"import FreeCAD, json\n{code}\nopen({str(answer)!r}, 'w').write(json.dumps(answer))\n"
    )
    # FreeCAD 0.20 leaves its own PYTHONPATH behind for its children.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"}
    command = [CHECKOUT / "scripts" / "in-freecad", "headless", script]
    done = subprocess.run(
        command, capture_output=True, text=True, env=environment, cwd=folder, timeout=90
    )
    assert answer.exists(), done.stdout + done.stderr
    return json.loads(answer.read_text())
