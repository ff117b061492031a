"""A solid's unbalance about an axis, from its centre of mass and its products of inertia."""

import cmath
from collections.abc import Iterable
from itertools import takewhile
from typing import Any, NamedTuple

import FreeCAD

from ...languages import tr
from ...model import Mass, MechanismError
from .. import plane
from ..host import DocumentObject
from .attachment import material_density, shapes_in
from .properties import get

# The geometry kernel integrates to about this share.
_NOISE = 1e-9

Pieces = list[tuple[Any, float]]
"""Solids in the rotor's axes, each with its density."""


class Weighed(NamedTuple):
    """`static` is ∫(x + iy)·dm and `moment` ∫(x + iy)·z·dm. It lies from `low` to `high`."""

    mass: float
    centre: float
    static: complex
    moment: complex
    low: float
    high: float
    radius: float

    def as_masses(self) -> list[Mass]:
        far = (self.moment - self.static * self.low) / (self.high - self.low)
        ends = ("solid's start", self.static - far, self.low), ("solid's end", far, self.high)
        return [
            Mass(abs(u) / self.radius, self.radius, cmath.phase(u) % cmath.tau, z, name)
            for name, u, z in ends
            if abs(u) > _NOISE * self.mass * self.radius
        ]


def pieces_of(rotor: DocumentObject) -> Pieces:
    into = plane.axes_of(rotor).inverse() * plane.container_placement(rotor.Solid)
    found = []
    for shape, owner in shapes_in(rotor.Solid, ""):
        for solid in shape.Solids:
            solid.Placement = into * solid.Placement
            found.append((solid, material_density(owner) or get(rotor, "Density")))
    if not found:
        raise MechanismError(
            tr(
                "'{solid}' has no solid. Choose another, or clear the rotor's Solid.",
                solid=rotor.Solid.Label,
            )
        )
    return found


def moments(pieces: Iterable[tuple[Any, float]]) -> tuple[float, float, complex, complex]:
    """The mass, ∫z·dm, ∫(x + iy)·dm and ∫(x + iy)·z·dm."""
    mass, along, static, moment = 0.0, 0.0, 0j, 0j
    for solid, density in pieces:
        # A mirrored solid can have a negative volume and inertia.
        sign = -1 if solid.Volume < 0 else 1
        own, centre = density * sign * solid.Volume / plane.MM**3, solid.CenterOfMass
        across, z, matrix = plane.flat(centre), centre.z / plane.MM, solid.MatrixOfInertia
        products = -density * sign * complex(matrix.A13, matrix.A23) / plane.MM**5
        mass, along = mass + own, along + own * z
        static, moment = static + own * across, moment + products + own * across * z
    return mass, along, static, moment


def weighed(rotor: DocumentObject) -> Weighed:
    pieces = pieces_of(rotor)
    mass, along, static, moment = moments(pieces)
    boxes = [solid.optimalBoundingBox(False) for solid, _ in pieces]
    corners = [vertex.Z for solid, _ in pieces for vertex in solid.Vertexes]
    low, high = min(box.ZMin for box in boxes), max(box.ZMax for box in boxes)
    # In 0.20 the box is a little too large once the shape has been drawn.
    low, high = (
        own if abs(own - end) < 0.01 * (high - low) else end
        for own, end in ((min(corners), low), (max(corners), high))
    )
    radius = max(abs(side) for box in boxes for side in (box.XMin, box.XMax, box.YMin, box.YMax))
    return Weighed(
        mass,
        along / mass,
        static,
        moment,
        *(round(size, 4) / plane.MM for size in (low, high, radius)),
    )


def room_for_weights(rotor: DocumentObject, solid: Weighed) -> tuple[float, float, float]:
    """A large radius at which the solid goes all round, and the z of its outermost faces there."""
    import Part

    bodies = [body for body, _ in pieces_of(rotor)]

    def faces(at: complex) -> list[float]:
        line = Part.makeLine(
            plane.vector(at, solid.low - 1e-3), plane.vector(at, solid.high + 1e-3)
        )
        return [round(v.Z, 4) / plane.MM for body in bodies for v in line.common(body).Vertexes]

    radii = [
        float(f"{share * solid.radius:.2g}") for share in (0.75, 0.9, 0.55, 0.4, 0.25, 0.15, 0.08)
    ]
    for radius in radii:
        found = list(
            takewhile(bool, (faces(cmath.rect(radius, k * cmath.tau / 12)) for k in range(12)))
        )
        if len(found) == 12:
            return radius, min(map(min, found)), max(map(max, found))
    return radii[0], solid.low, solid.high


def _main_face(shape: Any) -> Any:
    """Of the axes parallel to that of the largest round faces, the one whose faces lie furthest
    apart. So a crankshaft's journals come before its webs."""
    axes: dict[tuple[float, ...], list[Any]] = {}
    for face in shape.Faces:
        if hasattr(face.Surface, "Center") and hasattr(face.Surface, "Axis"):
            own = axis_of(shape, face)
            line = (*own.Rotation.multVec(FreeCAD.Vector(0, 0, 1)), *own.Base)
            axes.setdefault(tuple(round(v, 5) + 0.0 for v in line), []).append(face)
    if not axes:
        raise MechanismError(
            tr("The part has no round face. Select the edge or face that gives its axis.")
        )
    areas = {line: sum(face.Area for face in faces) for line, faces in axes.items()}
    way = max(areas, key=areas.__getitem__)[:3]

    def merit(line: tuple[float, ...]) -> tuple[float, float]:
        along = [v.Point.dot(FreeCAD.Vector(*way)) for face in axes[line] for v in face.Vertexes]
        return round(max(along) - min(along), 1), areas[line]

    # A small hole is no journal, however long it is.
    likely = (k for k in axes if k[:3] == way and areas[k] > 0.1 * max(areas.values()))
    return axes[max(likely, key=merit)][0]


def axis_of(shape: Any, element: Any = None) -> Any:
    """A placement with z along a chosen edge or round face, or else along the shape's main one."""
    element = _main_face(shape) if element is None else element
    geometry = getattr(element, "Surface", None) or getattr(element, "Curve", None)
    point = getattr(geometry, "Center", None) or getattr(geometry, "Location", None)
    way = getattr(geometry, "Direction", None) or getattr(geometry, "Axis", None)
    if point is None or way is None:
        raise MechanismError(
            tr("That gives no axis. Select a round face, a circle or a straight edge.")
        )
    # Either sense will do, so take the one nearer to the document's own axes.
    way = way * (1 if max(way, key=lambda part: round(abs(part), 9)) > 0 else -1)
    return FreeCAD.Placement(
        point - way * point.dot(way), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), way)
    )
