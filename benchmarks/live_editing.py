"""How live the six-bar is in FreeCAD. Run: scripts/in-freecad virtual benchmarks/live_editing.py"""

import os
import statistics
import time
import traceback

import FreeCAD
import FreeCADGui

from tmm_workbench import analyze, cad, load
from tmm_workbench.cad.commands.files import open_file
from tmm_workbench.cad.host import transaction
from tmm_workbench.cad.panels.player import Player
from tmm_workbench.cad.qt import QtCore, QtWidgets
from tmm_workbench.cad.views.providers import OVERLAYS, display_of
from tmm_workbench.cad.windows import view_of
from tmm_workbench.files.mechanism import examples

EDITS, FRAMES, ROUNDS = 30, 60, 5


def say(text):
    # The GUI diverts sys.stdout to its report view.
    os.write(1, f"{text}\n".encode())


def median_seconds(work, count):
    times = []
    for k in range(count):
        began = time.perf_counter()
        work(k)
        times.append(time.perf_counter() - began)
        QtWidgets.QApplication.processEvents()
    return statistics.median(times)


def edit_time(mechanism):
    """From setting a parameter to new results and a new scene, as one undo step."""
    document, display = mechanism.Document, display_of(mechanism)

    def edit(k):
        with transaction(document, "Edit"):
            document.Parameters.crank = 80 + k / 2
        crank = display.solution.required().model.links[0]
        assert abs(crank.points["B"][0] - (80 + k / 2) / 1000) < 1e-12

    return median_seconds(edit, EDITS)


class PaintCounter(QtCore.QObject):
    count = 0

    def eventFilter(self, watched, event):
        self.count += event.type() == QtCore.QEvent.Paint
        return False


def frame_rates(mechanism):
    """Frames a second of the same view, standing and moving, taken in turns."""
    view, display = view_of(mechanism.Document), display_of(mechanism)
    [viewer] = [
        w for w in FreeCADGui.getMainWindow().findChildren(QtWidgets.QGraphicsView) if w.isVisible()
    ]

    painter = PaintCounter()
    viewer.viewport().installEventFilter(painter)

    def rate(moving):
        began = time.perf_counter()
        for k in range(FRAMES):
            if moving:
                display.go_to(6 * k + 6)
            else:
                view.redraw()
            # Wait until the frame is on the screen.
            drawn = painter.count
            while painter.count == drawn:
                QtWidgets.QApplication.processEvents()
        return FRAMES / (time.perf_counter() - began)

    rounds = [(rate(False), rate(True)) for _ in range(ROUNDS)]
    return [statistics.median(rates) for rates in zip(*rounds, strict=True)]


def main():
    window = FreeCADGui.getMainWindow()
    window.setGeometry(window.screen().geometry())
    model = load(examples()["six_bar"])
    mechanism = open_file(examples()["six_bar"])
    Player.show_for(mechanism)
    say(f"FreeCAD {'.'.join(FreeCAD.Version()[:3])}, {os.cpu_count()} cores")
    solving = median_seconds(lambda k: analyze(model), EDITS)
    say(f"solver alone: {solving * 1000:.1f} ms")
    for title in "edit to results and scene", "the same with the result table":
        seconds = edit_time(mechanism)
        say(f"{title}: {seconds * 1000:.0f} ms, {seconds / solving:.1f} times the solver")
        cad.result_table(mechanism)
    for overlay in OVERLAYS:
        setattr(mechanism.ViewObject, overlay.name, True)
    mechanism.ViewObject.Positions = "12"
    standing, moving = frame_rates(mechanism)
    say(f"all overlays: {moving:.0f} frames/s, {moving / standing:.0%} of {standing:.0f} standing")


def run():
    try:
        main()
    except Exception:
        say(traceback.format_exc())
        os._exit(1)
    os._exit(0)


QtCore.QTimer.singleShot(500, run)
