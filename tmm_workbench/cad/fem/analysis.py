"""The steps from a link to a solved analysis."""

import math
import numbers
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import FreeCAD
import ObjectsFem
import Part

from ...languages import tr
from ...model import MechanismError
from ...solver.linkage.result import Result, bars_of
from ...solver.linkage.strength.patches import FaceForce, face_forces, seat_force
from ...solver.linkage.strength.snapshot import Snapshot, shown_position, snapshot, worst_position
from .. import plane
from ..host import Document, DocumentObject, transaction
from ..objects.attachment import solid_mass
from ..objects.base import is_a
from ..objects.bodies import Link
from ..objects.mechanism import solution_of
from . import members, notes, programs
from .body import body_of, middle_section
from .imprint import imprint
from .seats import Seat, seats_of


class Study(NamedTuple):
    """`cautions` are those of the notes that the user must not miss."""

    analysis: DocumentObject
    cautions: list[str]


def study(
    link: DocumentObject, at: float | None, *, solve: bool, doc: Document | None = None
) -> Study:
    if not is_a(link, Link):
        raise MechanismError(tr("fem_analysis: give one of a mechanism's moving links."))
    if at is not None and not (isinstance(at, numbers.Real) and math.isfinite(at)):
        raise MechanismError(
            tr("at: {at!r} will not do. Give a number, or None for the worst.", at=at)
        )
    name, place = link.Identifier, f"links.{link.Identifier}"
    body = body_of(link)
    result = solution_of(link.getParentGroup()).required()
    at, reason = _position(result, name, body.solid, at)
    loads = snapshot(result.model, name, at)
    seats = seats_of(body.solid, loads)
    bar = bars_of(result).get(name)
    solid, forces = _loaded(body.solid, seats, loads, complex(bar.axes.attitude) if bar else 1)
    mass = solid_mass(link)
    cautions = [*notes.mass_cautions(loads, mass)]
    title = tr("{link} at {position} // a title", link=name, position=shown_position(result, at))

    with _building(doc, title) as document:
        text = document.addObject("App::TextDocument", "Notes")
        part = document.addObject("Part::Feature", "Body")
        part.Label, part.Shape = name, solid
        analysis = ObjectsFem.makeAnalysis(document, "Analysis")
        analysis.Label = tr("Analysis // of FEM")
        solver = members.add_solver(analysis)
        members.add_material(analysis, body.materials[0], mass[0] / solid.Volume * plane.MM**3)
        mesh = members.add_mesh(analysis, part, seats.values())
        programs.run_gmsh(mesh, place)
        members.add_supports(analysis, part)
        arrows = members.add_forces(analysis, part, forces)
        document.recompute()
        program, outcome = programs.calculix(), None
        if solve and program:
            outcome = programs.run_calculix(program, analysis, solver, place)
            cautions += notes.reaction_cautions(outcome, loads.largest)
        elif solve:
            cautions.append(notes.no_calculix())
        text.Label = tr("Notes")
        text.Text = notes.page(
            f"{link.getParentGroup().Label}: {title}, {reason}",
            {
                tr("Take care"): cautions,
                tr("As first solved"): (
                    [*notes.outcome_lines(outcome, loads.largest)] if outcome else []
                ),
                tr("Loads, with x and y in the link's axes"): [*notes.load_lines(loads, seats)],
                tr("Assumptions"): [*notes.assumptions(body.materials, forces, loads.largest)],
            },
        )
        if FreeCAD.GuiUp:
            from .view import present

            present(analysis, part, mesh, list(zip(forces, arrows, strict=True)), outcome)
    return Study(analysis, cautions)


def _position(result: Result, name: str, solid: Any, at: float | None) -> tuple[float, str]:
    """The position, and why it is that one."""
    if at is not None:
        return float(at), tr("a chosen position")
    bar = bars_of(result).get(name)
    section = (bar.link.section or middle_section(solid, bar)) if bar else None
    return worst_position(result, name, section), (
        tr("the position of its greatest nominal stress")
        if section
        else tr("the position of its largest pair force")
    )


def _loaded(
    solid: Any, seats: dict[str, Seat], loads: Snapshot, along: complex
) -> tuple[Any, list[FaceForce]]:
    """The solid with its faces split, and the forces on them."""
    try:
        split = imprint(solid, seats, {name: seat_force(loads, name) for name in seats}, along)
        sound = split.solid.isValid() and math.isclose(
            split.solid.Volume, solid.Volume, rel_tol=1e-3
        )
    except (Part.OCCError, IndexError, ValueError):
        sound = False
    if not sound:
        raise MechanismError(
            tr(
                "links.{link}: the solid's faces could not be split for its loads. Check it with "
                "Part, Check geometry.",
                link=loads.link.name,
            )
        )
    return split.solid, face_forces(loads, split.bores, split.cells)


@contextmanager
def _building(given: Document | None, title: str) -> Iterator[Document]:
    """The document to build in. A failure leaves it as it was, or closes a new one."""
    active = FreeCAD.ActiveDocument
    document = given or FreeCAD.newDocument("LinkFem")
    before = {obj.Name for obj in document.Objects}
    try:
        if given is None:
            document.Label = title
            yield document
            document.recompute()
        else:
            with transaction(document, tr("Link to FEM")):
                yield document
    except BaseException:
        if given is None:
            FreeCAD.closeDocument(document.Name)
            if active is not None:
                FreeCAD.setActiveDocument(active.Name)
        else:
            # A document with no undo has kept them.
            for name in [obj.Name for obj in reversed(document.Objects) if obj.Name not in before]:
                document.removeObject(name)
        raise
