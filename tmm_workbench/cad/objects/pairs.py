"""Pins and slides."""

import re
from typing import ClassVar

import FreeCAD

from ...files.units import ANGLE, LENGTH, NUMBER
from ..host import DocumentObject
from . import points
from .base import Part, children
from .bodies import Body
from .properties import Property


class Pin(Part):
    """Joins the points of its own name on its bodies."""

    ICON = "Pin"
    SECTION = "pins"
    PROPERTIES = (Property("Bodies", "LinkList", "Pin", "The bodies that this pin joins"),)

    def rename(self, obj: DocumentObject, name: str) -> None:
        mechanism = obj.getParentGroup()
        # FreeCAD adds digits to a label that another object has.
        if re.fullmatch(rf"{re.escape(obj.Identifier)}(\d{{3}})", name):
            return
        if mechanism is not None and name != obj.Identifier:
            if any(name in body.Points for body in children(mechanism, Body)):
                FreeCAD.Console.PrintWarning(
                    f"There is a point '{name}' already; choose another.\n"
                )
                obj.Label = obj.Identifier
                return
            rename_point(mechanism, obj.Identifier, name, obj.Bodies)
        super().rename(obj, name)


def rename_point(
    mechanism: DocumentObject, old: str, new: str, bodies: list[DocumentObject]
) -> None:
    for holder in mechanism, *bodies:
        points.rename(holder, old, new)
    for part in children(mechanism, Part):
        if getattr(part, "Point", None) == old and part.Link in bodies:
            part.Point = new
    for curve in mechanism.InList:
        if getattr(curve, "Point", None) == old:
            curve.Point = new


class Slide(Part):
    ICON = "AddSlider"
    SECTION = "slides"
    NEEDS = "Link", "Guide"
    PROPERTIES = (
        Property("Link", "Link", "Slide", "The link that slides"),
        Property("Point", "String", "Slide", "The link's point that stays on the guide"),
        Property("Turn", ANGLE, "Slide", "The angle from the guide to the link's x axis"),
        Property("PinInSlot", "Bool", "Slide", "The link turns freely on its point"),
        Property("Friction", NUMBER, "Slide", "The Coulomb coefficient; forces leave it out"),
        Property("Guide", "Link", "Guide", "The body that carries the guide"),
        Property("ThroughX", LENGTH, "Guide", "The x of the guide's zero in that body's axes"),
        Property("ThroughY", LENGTH, "Guide", "The y of the guide's zero in that body's axes"),
        Property("Angle", ANGLE, "Guide", "The guide's direction in that body's axes"),
    )
    FIELDS: ClassVar = {
        "through": ("ThroughX", "ThroughY"),
        "angle": "Angle",
        "turn": "Turn",
        "friction": "Friction",
    }
