"""FreeCAD runs this for scripts/demo."""

import os
import traceback
from pathlib import Path

import FreeCAD

from tmm_workbench.cad import demo

if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(300, demo.show)
else:
    try:
        demo.print_table(Path("six_bar_forces.csv"))
    except Exception:
        # FreeCAD would swallow the error and exit with 0.
        traceback.print_exc()
        os._exit(1)
