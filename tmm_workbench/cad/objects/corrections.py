"""A rotor's corrections as solids: round weights that stand on its faces, or drilled holes."""

from __future__ import annotations

import cmath
import math
from typing import TYPE_CHECKING, Any

import FreeCAD

from ...languages import phrase, tr
from ...model import MechanismError, Plane, Rotor
from .. import plane
from ..host import DocumentObject
from .base import ShapeProxy, dependants
from .properties import OUTPUT, READ_ONLY, Property, assign
from .rotor_solid import Pieces, moments, pieces_of

if TYPE_CHECKING:
    from ...solver.balancing.rotors import RotorResult

PIECES, WHOLE = "The corrections", "The corrected rotor"

_ROUNDS = 60


class Corrections(ShapeProxy):
    """A weight on a face is not in its plane, so its size differs from the table's."""

    ICON = "MakeCorrections"
    PROPERTIES = (
        Property("Rotor", "Link", "Corrections", "The rotor"),
        Property("Shows", "Enumeration", "Corrections", "What this shape is", [PIECES, WHOLE]),
        Property(
            "Sizes", "StringList", "Corrections", "Each as it is made", [], READ_ONLY | OUTPUT
        ),
    )

    def execute(self, obj: DocumentObject) -> None:
        import Part

        obj.Shape, rotor = Part.Shape(), obj.Rotor
        try:
            if rotor is None:
                raise MechanismError(tr("its rotor is gone."))
            made = fitted(rotor)
        except MechanismError as error:
            assign(obj, "Sizes", [str(error)])
            FreeCAD.Console.PrintError(f"{obj.Label}: {error}\n")
            return
        assign(obj, "Sizes", [piece.words for piece in made])
        shape = Part.makeCompound([piece.shape for piece in made])
        if obj.Shows == WHOLE and rotor.Solid is not None:
            shape = _body(pieces_of(rotor))
            for piece in made:
                shape = shape.cut(piece.tool) if piece.plane.remove else shape.fuse(piece.tool)
        obj.Shape = Part.makeCompound([shape])
        obj.Placement = plane.container_placement(obj).inverse() * plane.axes_of(rotor)


def _body(pieces: Pieces) -> Any:
    first, *others = (solid for solid, _ in pieces)
    return first.fuse(others) if others else first


class _Piece:
    """The `tool` is a cylinder along the axis, and `shape` what it really adds or takes away."""

    def __init__(
        self, own: Plane, wanted: complex, rotor: Rotor, pieces: Pieces, diameter: float | None
    ) -> None:
        import Part

        self.plane, sign = own, -1 if own.remove else 1
        radius = own.radius or abs(wanted) / (own.mass or 1.0)
        at, self.density = cmath.rect(radius, cmath.phase(sign * wanted)), rotor.density
        face, outward = _face(pieces, at, own.z)
        if own.remove and pieces:
            self.density = min(
                pieces,
                key=lambda piece: piece[0].distToShape(Part.Vertex(plane.vector(at, face)))[0],
            )[1]
        volume = abs(wanted) / radius / self.density
        # About as long as it is wide, in whole millimetres.
        self.diameter = (
            diameter or own.drill or max(round((4 * volume / math.pi) ** (1 / 3), 3), 0.001)
        )
        length = volume / (math.pi * self.diameter**2 / 4)
        start = face if outward else own.z - length / 2
        way = FreeCAD.Vector(0, 0, sign * outward or 1)
        self.shape = self.tool = Part.makeCylinder(
            self.diameter / 2 * plane.MM, length * plane.MM, plane.vector(at, start), way
        )
        if pieces:
            body = _body(pieces)
            try:
                self.shape = self.tool.common(body) if own.remove else self.tool.cut(body)
            except (Part.OCCError, ValueError):
                self.shape = Part.Shape()
        mass, _, static, moment = moments((solid, self.density) for solid in self.shape.Solids)
        if mass < 0.3 * volume * self.density:
            text = (
                phrase(
                    "planes.{plane}: a hole of {mass:.4g} g does not fit at the radius "
                    "{radius:.4g} mm. Change the radius or the drill."
                )
                if own.remove
                else phrase(
                    "planes.{plane}: a weight of {mass:.4g} g does not fit at the radius "
                    "{radius:.4g} mm. Change the radius or the drill."
                )
            )
            raise MechanismError(
                tr(text, plane=own.name, mass=1e3 * volume * self.density, radius=1e3 * radius)
            )
        self.afloat = bool(pieces) and not outward
        self.static, self.moment = sign * static, sign * moment
        angle = round(math.degrees(cmath.phase(at)), 3) % 360
        self.where = tr("at {radius:.6g} mm and {angle:.6g}°", radius=radius * 1e3, angle=angle)
        size = tr(
            "⌀{diameter:.6g} × {length:.6g} mm, {mass:.6g} g",
            diameter=self.diameter * 1e3,
            length=length * 1e3,
            mass=mass * 1e3,
        )
        deed = (
            phrase("{plane}: drill {size}, {where}")
            if own.remove
            else phrase("{plane}: add {size}, {where}")
        )
        self.words = tr(deed, plane=own.name, size=size, where=self.where)


def _face(pieces: Pieces, at: complex, z: float) -> tuple[float, int]:
    """The body's face nearest to z on the line through `at`, and which way along z is out.

    That is 0 where the line misses the body.
    """
    import Part

    faces: list[tuple[float, int]] = []
    for solid, _ in pieces:
        box = solid.BoundBox
        line = Part.makeLine(
            *(plane.vector(at, end / plane.MM) for end in (box.ZMin - 1, box.ZMax + 1))
        )
        for edge in line.common(solid).Edges:
            low, high = sorted(vertex.Z / plane.MM for vertex in edge.Vertexes)
            faces += (low, -1), (high, 1)
    # Where two solids touch there is no face.
    faces = [
        (end, way)
        for end, way in faces
        if not any(abs(end - e) < 1e-9 and w != way for e, w in faces)
    ]
    return min(faces, key=lambda face: round(abs(face[0] - z), 9), default=(z, 0))


def fitted(rotor: DocumentObject) -> list[_Piece]:
    """Each round weighs the pieces as they really sit, and corrects what they leave."""
    from ...solver.balancing.rotors import shared_out, unbalances

    result: RotorResult = rotor.Proxy.solution(rotor).required()
    model, pieces = result.model, [] if rotor.Solid is None else pieces_of(rotor)
    places = [own.z for own in model.planes]
    wanted = [-u for u in shared_out(unbalances(model), places)]
    noise, diameters = 1e-10 * sum(abs(u) for u, _ in unbalances(model)), dict[str, float]()
    most = 10 * max(map(abs, wanted), default=0.0)
    for _ in range(_ROUNDS):
        made = [
            _Piece(own, u, model, pieces, diameters.get(own.name))
            for own, u in zip(model.planes, wanted, strict=True)
            if abs(u) > 1e4 * noise
        ]
        diameters |= {piece.plane.name: piece.diameter for piece in made}
        # A piece is its unbalance at z = 0, and a couple that gives its moment.
        parts = [(u, z) for p in made for u, z in ((p.static - p.moment, 0.0), (p.moment, 1.0))]
        left = shared_out([*unbalances(model), *parts], places)
        if all(
            abs(rest) <= noise or abs(u) <= 1e4 * noise >= abs(rest)
            for rest, u in zip(left, wanted, strict=True)
        ):
            _check_seats(made)
            return made
        wanted = [u - rest for u, rest in zip(wanted, left, strict=True)]
        if max(map(abs, wanted)) > most:
            break
    raise MechanismError(
        tr(
            "planes: no sizes of the corrections balance the solid. Put each plane on a face of "
            "it, further apart, or at a smaller radius, or use a larger drill."
        )
    )


def _check_seats(made: list[_Piece]) -> None:
    for piece in (piece for piece in made if piece.afloat):
        raise MechanismError(
            tr(
                "planes.{plane}: the solid has no face to carry a weight there ({where}). Change "
                "the radius.",
                plane=piece.plane.name,
                where=piece.where,
            )
        )
    if len(made) == 2 and made[0].shape.common(made[1].shape).Volume > 1e-6 * made[0].shape.Volume:
        raise MechanismError(
            tr(
                "planes: the two corrections run into each other. Take a larger drill or radius, "
                "or for a thin disc one plane."
            )
        )


def corrections_of(rotor: DocumentObject) -> list[DocumentObject]:
    return dependants(rotor, Corrections)


def make_corrections(rotor: DocumentObject) -> list[DocumentObject]:
    """The pieces and, if it has a solid, the corrected rotor, which is then shown in its place."""
    if not fitted(rotor):
        raise MechanismError(tr("The rotor needs no correction, or has no plane for one."))
    for shows in (PIECES, WHOLE) if rotor.Solid is not None else (PIECES,):
        if not any(obj.Shows == shows for obj in corrections_of(rotor)):
            obj = Corrections.create(
                rotor.Document, "Corrections" if shows == PIECES else "Corrected"
            )
            obj.Rotor, obj.Shows = rotor, shows
            if FreeCAD.GuiUp and shows == PIECES:
                obj.ViewObject.ShapeColor = 0.2, 0.7, 0.35
            elif FreeCAD.GuiUp:
                obj.ViewObject.Transparency, rotor.Solid.Visibility = 50, False
    # The tree looks for new children only when a property is set.
    rotor.Group = rotor.Group
    return corrections_of(rotor)
