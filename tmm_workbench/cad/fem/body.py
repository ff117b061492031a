"""A link's parts as one solid in the link's axes, and what it is made of."""

from typing import Any, NamedTuple

import Part

from ...languages import tr
from ...model import MechanismError, Section
from ...solver.linkage.strength.bars import Bar
from .. import plane
from ..host import DocumentObject
from ..objects.attachment import attachments_of, seat, shapes_in


class Material(NamedTuple):
    """The modulus is in pascals. `own` is false if steel stands in for an unknown material."""

    name: str
    modulus: float
    poisson: float
    own: bool = True


STEEL = Material("Steel", 210e9, 0.3, own=False)


class Body(NamedTuple):
    """`materials` are those of its pieces, the largest first."""

    solid: Any
    materials: list[Material]


def body_of(link: DocumentObject) -> Body:
    pieces = []
    for attachment in attachments_of(link):
        into_link = seat(attachment).inverse().toMatrix()
        for shape, owner in shapes_in(attachment.Solid, ""):
            for solid in shape.Solids:
                copy = solid.copy()
                copy.transformShape(into_link, True)
                if copy.Volume < 0:  # a mirrored solid can be inside out
                    copy.reverse()
                pieces.append((copy, _material(owner)))
    place = f"links.{link.Identifier}"
    if not pieces:
        raise MechanismError(
            tr("{place}: it has no solid. Use Attach part or Make solids first.", place=place)
        )
    pieces.sort(key=lambda piece: -piece[0].Volume)
    first, *others = (solid for solid, _ in pieces)
    solids = (first.fuse(others).removeSplitter() if others else first).Solids
    if len(solids) != 1:
        raise MechanismError(
            tr(
                "{place}: its parts make {count} separate solids, and no force can pass between "
                "them. Make them touch over a face, or attach only one.",
                place=place,
                count=len(solids),
            )
        )
    return Body(solids[0], list(dict.fromkeys(material for _, material in pieces)))


def _material(obj: DocumentObject) -> Material:
    material, names = getattr(obj, "ShapeMaterial", None), ("YoungsModulus", "PoissonRatio")
    if material is None or not all(map(material.hasPhysicalProperty, names)):
        return STEEL
    modulus, poisson = map(material.getPhysicalValue, names)
    if modulus is None or poisson is None or not (modulus.Value > 0 and 0 < poisson < 0.5):
        return STEEL
    # FreeCAD keeps the ratio in single precision.
    return Material(material.Name, modulus.getValueAs("Pa").Value, round(poisson, 6))


def middle_section(solid: Any, bar: Bar) -> Section | None:
    """The cut halfway along a bar, for bending in the mechanism's plane."""
    along = complex(bar.axes.attitude)
    middle = plane.vector(complex(bar.axes.origin) + along * (bar.low + bar.high) / 2)
    reach = 2 * (solid.BoundBox.DiagonalLength + (solid.BoundBox.Center - middle).Length)
    knife = Part.Face(Part.Wire(Part.makeCircle(reach, middle, plane.vector(along))))
    faces = solid.common(knife).Faces
    if not faces:
        return None
    across = plane.vector(1j * along).normalize()
    area = sum(face.Area for face in faces)
    neutral = sum(face.Area * face.CenterOfMass.dot(across) for face in faces) / area
    second_moment = sum(
        face.MatrixOfInertia.A33 + face.Area * (face.CenterOfMass.dot(across) - neutral) ** 2
        for face in faces
    )
    outline = (point for face in faces for edge in face.Edges for point in edge.discretize(73))
    fibre = max(abs(point.dot(across) - neutral) for point in outline)
    return Section(area=area / plane.MM**2, modulus=second_moment / fibre / plane.MM**3)
