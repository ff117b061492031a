"""Commands that tie a mechanism to real parts."""

import FreeCAD
import FreeCADGui

from ...languages import tr
from ...model import MechanismError
from ..host import DocumentObject, transaction
from ..objects.attaching import attach, can_be_attached, make_solids
from ..objects.base import children, is_a
from ..objects.bodies import Link
from ..objects.solid import Solid
from ..views.providers import display_of
from ..windows import reveal
from .base import Command, ask_for_one, chosen_mechanism, chosen_object, complain


class Attach(Command):
    def texts(self) -> tuple[str, str]:
        return tr("Attach part"), tr(
            "Fix the selected Body, Part or Link to a link, which takes its mass"
        )

    def run(self) -> None:
        mechanism = chosen_mechanism()
        selected = FreeCADGui.Selection.getSelection()
        parts = [whole_part(entry) for entry in FreeCADGui.Selection.getSelectionEx("", 0)]
        parts = list({part.Name: part for part in parts if part is not None}.values())
        if not parts:
            raise MechanismError(tr("Select a Body, a Part or a Link first, and with it a link."))
        links = {link.Identifier: link for link in children(mechanism, Link)}
        name = ask_for_one(
            tr("link"),
            [k for k, link in links.items() if link in selected] or list(links),
        )
        display = display_of(mechanism)
        if name is None or display.scene is None:
            return
        pose = display.scene.frames.poses_at(display.index)[name]
        with transaction(mechanism.Document, self.texts()[0]):
            for part in parts:
                attach(links[name], part, pose)


def whole_part(selection: DocumentObject) -> DocumentObject | None:
    """The part that is meant: a clicked face stands for its Body, or for the Link to it."""
    path = selection.Object.getSubObjectList((selection.SubElementNames or [""])[0])
    for obj in path:
        if (
            obj.isDerivedFrom("App::Link")
            or obj.isDerivedFrom("PartDesign::Body")
            or obj is path[-1]
        ):
            return obj if can_be_attached(obj) and not is_a(obj, Solid) else None
    return None


class MakeSolids(Command):
    def texts(self) -> tuple[str, str]:
        return tr("Make solids"), tr("Give each link that has no part a bar, a plate or a block")

    def run(self) -> None:
        mechanism = chosen_mechanism()
        with transaction(mechanism.Document, self.texts()[0]):
            make_solids(mechanism)


class FromAssembly(Command):
    def texts(self) -> tuple[str, str]:
        return tr("Mechanism from assembly"), tr(
            "Read a planar Assembly of revolute, slider and fixed joints"
        )

    def IsActive(self) -> bool:
        objects = () if FreeCAD.ActiveDocument is None else FreeCAD.ActiveDocument.Objects
        return any(map(_is_assembly, objects))

    def run(self) -> None:
        from ..objects.assembly import from_assembly

        assembly = chosen_object(_is_assembly, tr("assembly"))
        if assembly is None:
            return
        with transaction(assembly.Document, self.texts()[0]):
            mechanism, left_out = from_assembly(assembly)
        reveal(mechanism)
        if left_out:
            complain(
                self.texts()[0],
                "\n".join([tr("The mechanism leaves out:"), *left_out]),
            )


def _is_assembly(obj: DocumentObject) -> bool:
    return bool(obj.TypeId == "Assembly::AssemblyObject")
