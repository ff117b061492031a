"""The frame and the links."""

from collections.abc import Iterator
from typing import ClassVar

from ...files.units import INERTIA, LENGTH, MASS
from ...model import GROUND
from ...model.notation import Place
from ..host import DocumentObject, replaying
from . import points
from .base import Part
from .properties import Property

VALUES, EVEN_BODY, SOLIDS = "Values", "Even body", "Solids"

_POINTS = Property("Points", "StringList", "Points", "The names of the body's points, one a line")


class Body(Part):
    def onChanged(self, obj: DocumentObject, name: str) -> None:
        super().onChanged(obj, name)
        if name == "Points" and not replaying(obj):
            points.ensure(obj, "Points", "The {axis} of point {point} in the body's own axes")


class Frame(Body):
    ICON = "AddSupport"
    SECTION = GROUND
    PROPERTIES = (_POINTS,)

    def rename(self, obj: DocumentObject, name: str) -> None:
        """The frame is `ground` under any label."""

    def numbers(self, obj: DocumentObject) -> Iterator[tuple[Place, str]]:
        return points.numbers(obj, (GROUND, "points"))


class Link(Body):
    ICON = "AddLink"
    SECTION = "links"
    PROPERTIES = (
        _POINTS,
        Property(
            "MassFrom",
            "Enumeration",
            "Mass",
            "Given values, an even spread over the outline, or the attached solids",
            [VALUES, EVEN_BODY, SOLIDS],
        ),
        Property("Mass", MASS, "Mass", "The link's mass"),
        Property("CentreX", LENGTH, "Mass", "The x of the centre of mass in the link's own axes"),
        Property("CentreY", LENGTH, "Mass", "The y of the centre of mass in the link's own axes"),
        Property("Inertia", INERTIA, "Mass", "The moment of inertia about the centre of mass"),
    )
    FIELDS: ClassVar = {"mass": "Mass", "centre": ("CentreX", "CentreY"), "inertia": "Inertia"}

    def derived(self, obj: DocumentObject) -> tuple[str, ...]:
        """The properties that are worked out rather than given."""
        spread = "CentreX", "CentreY", "Inertia"
        return {EVEN_BODY: spread, SOLIDS: ("Mass", *spread)}.get(obj.MassFrom, ())

    def execute(self, obj: DocumentObject) -> None:
        for name in "Mass", "CentreX", "CentreY", "Inertia":
            obj.setEditorMode(name, ["ReadOnly"] if name in self.derived(obj) else [])

    def numbers(self, obj: DocumentObject) -> Iterator[tuple[Place, str]]:
        yield from super().numbers(obj)
        yield from points.numbers(obj, (self.SECTION, obj.Identifier, "points"))
