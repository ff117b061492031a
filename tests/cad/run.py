"""Run pytest inside FreeCAD. A script gets no arguments there, so they come in TMM_PYTEST."""

import faulthandler
import os
import shlex
import sys
import traceback

import FreeCAD


def run():
    # The GUI diverts both streams to its own windows.
    sys.stdout = sys.stderr = open(1, "w", encoding="utf-8", closefd=False)  # noqa: SIM115
    faulthandler.enable(2)
    code = 1
    try:
        import pytest

        print("FreeCAD", ".".join(FreeCAD.Version()[:3]), "with its GUI" * FreeCAD.GuiUp)
        options = [
            "-q",
            "-W",
            "ignore::DeprecationWarning",
            "-p",
            "no:cacheprovider",
            "-o",
            "faulthandler_timeout=120",
        ]
        code = pytest.main([*options, *shlex.split(os.environ["TMM_PYTEST"])])
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    # FreeCAD would ask to save, and exit with 0 whatever happened.
    os._exit(code)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(200, run)
else:
    run()
