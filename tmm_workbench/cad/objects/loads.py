"""Forces and torques."""

from collections.abc import Iterator
from typing import ClassVar

from ...files.units import ANGLE, FORCE, LENGTH, TORQUE
from ...model.notation import Place
from ..host import DocumentObject
from .base import Part
from .properties import Property

ALWAYS, BETWEEN_ANGLES, BETWEEN_TRAVELS = "Always", "Between angles", "Between travels"
SPANS = {BETWEEN_ANGLES: ("FromAngle", "ToAngle"), BETWEEN_TRAVELS: ("FromTravel", "ToTravel")}


class Load(Part):
    ICON = "AddForce"
    SECTION = "loads"
    NEEDS = ("Link",)
    PROPERTIES = (
        Property("Link", "Link", "Load", "The loaded link"),
        Property("Point", "String", "Load", "The link's point that the force acts at"),
        Property("ForceX", FORCE, "Load", "The force along the frame's x axis"),
        Property("ForceY", FORCE, "Load", "The force along the frame's y axis"),
        Property("Torque", TORQUE, "Load", "The torque, counter-clockwise"),
        Property("Acts", "Enumeration", "Span", "When the load acts", [ALWAYS, *SPANS]),
        Property("FromAngle", ANGLE, "Span", "The first driver's angle at which the load begins"),
        Property("ToAngle", ANGLE, "Span", "The angle at which it ends, counter-clockwise"),
        Property(
            "FromTravel", LENGTH, "Span", "The first driver's travel at which the load begins"
        ),
        Property("ToTravel", LENGTH, "Span", "The travel at which it ends"),
    )
    FIELDS: ClassVar = {"force": ("ForceX", "ForceY"), "torque": "Torque"}

    def execute(self, obj: DocumentObject) -> None:
        for span, names in SPANS.items():
            for name in names:
                obj.setEditorMode(name, [] if obj.Acts == span else ["Hidden"])

    def numbers(self, obj: DocumentObject) -> Iterator[tuple[Place, str]]:
        yield from super().numbers(obj)
        for end, name in enumerate(SPANS.get(obj.Acts, ())):
            yield (self.SECTION, obj.Identifier, "between", end), name
