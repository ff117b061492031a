"""Show a new analysis: its stress if it is solved, and else its mesh with the main forces."""

from collections.abc import Sequence
from typing import Any

import FemGui
import FreeCAD
import FreeCADGui
import ObjectsFem

from ...languages import symbol, tr
from ...solver.linkage.strength.patches import FaceForce, Role
from ..host import DocumentObject
from ..windows import view_of
from .notes import figure
from .programs import Outcome

_TILT = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 30)  # enough to see into the bores
_INK = 0.11, 0.16, 0.25


def present(
    analysis: DocumentObject,
    part: DocumentObject,
    mesh: DocumentObject,
    forces: Sequence[tuple[FaceForce, DocumentObject]],
    outcome: Outcome | None,
) -> None:
    document = analysis.Document
    FemGui.setActiveAnalysis(analysis)
    if outcome is None:
        shown = [mesh, *(obj for force, obj in forces if force.role in (Role.PIN, Role.CONTACT))]
    else:
        shown = [_stress(analysis, outcome.result)]
        outcome.result.Mesh.ViewObject.Visibility = False
    for obj in part, *analysis.Group:
        obj.ViewObject.Visibility = obj in shown
    _label(part, [force for force, _ in forces if force.role is Role.PIN], outcome)
    FreeCADGui.Selection.clearSelection()
    view = view_of(document)
    view.setCameraType("Orthographic")
    view.getCameraNode().orientation.setValue(*_TILT.Q)
    view.fitAll()


def _stress(analysis: DocumentObject, result: DocumentObject) -> DocumentObject:
    """A pipeline, since a result's own colours last only while its panel is open."""
    pipeline = next((o for o in analysis.Group if o.isDerivedFrom("Fem::FemPostPipeline")), None)
    if pipeline is None:  # 0.20 makes none by itself
        pipeline = ObjectsFem.makePostVtkResult(analysis.Document, result)
        analysis.addObject(pipeline)
    pipeline.Label = tr("Von Mises stress in Pa")
    analysis.Document.recompute()
    pipeline.ViewObject.DisplayMode = "Surface"
    pipeline.ViewObject.Field = "von Mises Stress"
    return pipeline


def _label(part: DocumentObject, pins: Sequence[FaceForce], outcome: Outcome | None) -> None:
    """Each pin's force above the solid, and the greatest stress below it."""
    document, box, faces = part.Document, part.Shape.BoundBox, part.Shape.Faces
    group = document.addObject("App::DocumentObjectGroup", "Labels")
    group.Label = tr("Labels")

    def add(text: str, at: Any, side: int, left: float | None = None) -> None:
        label = group.newObject("App::AnnotationLabel", "Label")
        label.Label, label.LabelText, label.BasePosition = text, [text], at
        rise = box.Center.y + side * (box.YLength / 2 + box.DiagonalLength / 8) - at.y
        label.TextPosition = FreeCAD.Vector(
            0 if left is None else left - at.x, rise, box.ZMax - at.z
        )
        label.ViewObject.BackgroundColor, label.ViewObject.TextColor = _INK, (1.0, 1.0, 1.0)
        label.ViewObject.FontSize = 12

    for pin in pins:
        add(
            f"{pin.name}: {figure(abs(pin.force))} {symbol('N')}",
            faces[pin.faces[-1]].CenterOfMass,
            1,
        )
    if outcome is not None:
        result = outcome.result
        peak, node = max(zip(result.vonMises, result.NodeNumbers, strict=True))
        text = tr("{stress} MPa, as first solved", stress=figure(peak))
        at = result.Mesh.FemMesh.getNodeById(node)
        # A text runs to the right, where the colour scale is.
        add(text, at, -1, min(at.x, box.XMin + box.XLength / 3))
