"""Arrange FreeCAD's views."""

from typing import Any

import FreeCADGui

from .host import DocumentObject, placement_of
from .qt import QtWidgets


def view_of(obj: DocumentObject) -> Any:
    """The 3D view of the object's document, also while a sheet is in front."""
    document = FreeCADGui.getDocument(obj.Document.Name)
    views = document.mdiViewsOfType("Gui::View3DInventor")
    if hasattr(document.ActiveView, "getCameraNode"):
        return document.ActiveView
    return views[0] if views else document.createView("Gui::View3DInventor")


def look_at(mechanism: DocumentObject) -> None:
    """Face the mechanism's plane, with its whole motion in view."""
    from .views.providers import display_of

    view, display = view_of(mechanism), display_of(mechanism)
    display.refresh()
    if view.getCameraType() != "Orthographic":
        view.setCameraType("Orthographic")
    camera = view.getCameraNode()
    camera.orientation.setValue(*placement_of(mechanism).Rotation.Q)
    if display.scene is not None:
        display.scene.fit(camera, placement_of(mechanism), *view.getSize())


def show_beside_view(sheet: DocumentObject) -> None:
    """Open a sheet next to the 3D view, so that both stay in sight."""
    workbench = FreeCADGui.activeWorkbench().name()
    sheet.ViewObject.doubleClicked()
    # FreeCAD 1.0 has just switched to the Spreadsheet workbench.
    FreeCADGui.activateWorkbench(workbench)
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    if len(area.subWindowList()) == 2:
        # The active window gets the left half.
        area.setActiveSubWindow(area.subWindowList()[0])
        area.tileSubWindows()
        FreeCADGui.updateGui()
        look_at(sheet.Mechanism)
