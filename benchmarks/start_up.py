"""What the workbench adds to FreeCAD's start. Run: .venv/bin/python -m benchmarks.start_up [ROUNDS]

FreeCAD starts in turns with no addon, with a copy in Mod and with the wheel, each in a settings
folder of its own. "Whole" lasts from the launch until a script runs or, with the GUI, until the
event loop does. "Ours" is the sum of stopwatches round each of our files that FreeCAD runs.
"Added" is the median difference from the same round's start with no addon. The row "again" has no
addon either, so what it adds is the noise.
"""

import json
import os
import random
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from tests.install.ways import CHECKOUT, install, run

HOOKS = "Init.py", "InitGui.py", "freecad/tmm_workbench/*.py"
WAYS = {
    "none": None,
    "again": None,
    "Mod": ("copy", "Mod/TMM"),
    "wheel": ("target", "AdditionalPythonPackages"),
}

STOPWATCH = """\
import sys, time
sys.tmm_began = time.perf_counter()
{code}
vars(sys).setdefault("tmm_spent", {{}})[{name!r}] = time.perf_counter() - sys.tmm_began
"""

SCRIPT = """\
import json, os, sys, time
import FreeCAD

def report():
    whole = time.time() - float(os.environ["LAUNCHED"])
    seen = {"whole": whole, "cpu": time.process_time(), "spent": vars(sys).get("tmm_spent", {})}
    seen["release"] = ".".join(FreeCAD.Version()[:3])
    with open("seen.json", "w") as file:
        json.dump(seen, file)
    os._exit(0)

if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(0, report)
else:
    report()
"""


def make_home(home, installs, way):
    home.mkdir()
    (home / "script.py").write_text(SCRIPT)
    # The empty workbench: no other's imports hide ours, and its start is the shortest.
    settings = (CHECKOUT / "scripts/user.cfg").read_text()
    (home / "user.cfg").write_text(settings.replace("TMMWorkbench", "NoneWorkbench"))
    if way is not None:
        addon = shutil.copytree(installs / way[0], home / way[1])
        for path in (path for hook in HOOKS for path in addon.glob(hook)):
            path.write_text(STOPWATCH.format(code=path.read_text(), name=path.name))


def start(mode, home):
    launcher = CHECKOUT / "scripts/in-freecad"
    run(launcher, mode, "script.py", cwd=home, TMM_HOME=str(home), LAUNCHED=str(time.time()))
    return json.loads((home / "seen.json").read_text())


def milliseconds(runs, wanted=""):
    return [1000 * sum(v for k, v in run["spent"].items() if wanted in k.lower()) for run in runs]


def measure(mode, folder, installs, rounds):
    homes = {name: folder / f"{mode}-{name}" for name in WAYS}
    for name, home in homes.items():
        make_home(home, installs, WAYS[name])
    # The first start also writes the bytecode.
    first, *later = (
        {name: start(mode, homes[name]) for name in random.sample([*homes], len(homes))}
        for _ in range(rounds + 1)
    )
    print(f"\nFreeCAD {first['none']['release']}, {mode}, {rounds} rounds, in ms")
    headings = "whole", "added", "CPU", "added", "Init", "InitGui", "ours", "ours", "ours"
    kinds = "least", "median", "least", "median", "median", "median", "median", "most", "first"
    for line in headings, kinds:
        print(" " * 6 + "".join(f"{word:>9}" for word in line))
    for name in WAYS:
        runs, row = [turn[name] for turn in later], []
        for clock in "whole", "cpu":
            added = statistics.median(turn[name][clock] - turn["none"][clock] for turn in later)
            row += [1000 * min(run[clock] for run in runs), 1000 * added]
        ours, gui = milliseconds(runs), milliseconds(runs, "gui")
        init = [both - part for both, part in zip(ours, gui, strict=True)]
        row += [*map(statistics.median, (init, gui, ours)), max(ours), *milliseconds([first[name]])]
        assert bool(max(ours)) == bool(WAYS[name]), "the addon did not load as it should"
        print(f"{name:6}" + "".join(f"{number:9.1f}" for number in row), flush=True)


def main():
    if "TMM_VIRTUAL_DISPLAY" not in os.environ:
        # One display for all the starts, so that Xvfb's own is not counted.
        command = "xvfb-run", "-a", "-s", "-screen 0 1600x1000x24 -noreset", *sys.orig_argv
        os.environ.pop("WAYLAND_DISPLAY", None)
        os.execvpe(command[0], command, os.environ | {"TMM_VIRTUAL_DISPLAY": "1"})
    rounds = int(sys.argv[1]) if sys.argv[1:] else 30
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        installs = Path(os.environ.get("TMM_INSTALLS", folder))
        if installs == folder:
            install(folder)
        for mode in "headless", "window":
            measure(mode, folder, installs, rounds)


if __name__ == "__main__":
    main()
