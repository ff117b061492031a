"""Make a mechanism's parts those of a model."""

from typing import Any

import FreeCAD

from ...model import GROUND, Linkage
from ...model.linkage import input_is_angle
from ..host import DocumentObject
from . import points
from .base import Part, children, is_a
from .bodies import EVEN_BODY, Frame, Link
from .drivers import LinearDriver, RotaryDriver
from .loads import ALWAYS, BETWEEN_ANGLES, BETWEEN_TRAVELS, SPANS, Load
from .pairs import Pin, Slide
from .parameters import Parameters
from .properties import assign, put
from .removal import discard, remove_dependants
from .source import Source

_NOT_GEOMETRY = (
    *("mass", "centre", "inertia", "friction", "PinInSlot"),
    *("speed", "acceleration", "end", "HasEnd", "Actuator"),
)


def update(
    mechanism: DocumentObject, model: Linkage, source: DocumentObject = None
) -> list[DocumentObject]:
    """Make the parts those of `model`. A part of the same name keeps its object and expressions.

    A `source` knows only geometry, so masses, speeds and loads then stay as they are. Returns the
    parts that are new.
    """
    writer = _Writer(mechanism, source)
    bodies = {GROUND: writer.part(Frame, GROUND)}
    points.write(bodies[GROUND], model.ground)
    for link in model.links:
        bodies[link.name] = writer.part(Link, link.name, link)
        points.write(bodies[link.name], link.points)
    for pin, joined in model.pins.items():
        writer.part(Pin, pin, Bodies=[bodies[body] for body in joined])
    slides: dict[str | None, DocumentObject] = {None: None}
    for slide in model.slides:
        ends = {"Link": bodies[slide.link], "Point": slide.point, "Guide": bodies[slide.on]}
        slides[slide.name] = writer.part(Slide, slide.name, slide, PinInSlot=slide.pin, **ends)
    for driver in model.drivers:
        common = {"HasEnd": driver.end is not None, "Actuator": slides[driver.actuator]}
        if driver.link is None:
            writer.part(LinearDriver, driver.name, driver, Slide=slides[driver.slide], **common)
        else:
            ends = {"Link": bodies[driver.link], "Against": bodies[driver.against]}
            writer.part(RotaryDriver, driver.name, driver, **ends, **common)
    span = BETWEEN_ANGLES if input_is_angle(model.drivers) else BETWEEN_TRAVELS
    for entry in model.loads:
        where = {"Link": bodies[entry.link], "Point": entry.at or ""}
        obj = writer.part(Load, entry.name, entry, Acts=span if entry.between else ALWAYS, **where)
        for name, value in zip(SPANS[span], entry.between or (), strict=False):
            put(obj, name, value)
    points.write(mechanism, model.sketch)
    return writer.finish()


def redraw(mechanism: DocumentObject, model: Linkage, source: DocumentObject = None) -> None:
    """`update` for a drawn model: a new link needs only its mass, which is then spread evenly."""
    for obj in update(mechanism, model, source):
        if is_a(obj, Link):
            obj.MassFrom = EVEN_BODY
        obj.Proxy.execute(obj)


class _Writer:
    def __init__(self, mechanism: DocumentObject, source: DocumentObject) -> None:
        self._mechanism, self._source = mechanism, source
        self._unused = [
            obj for obj in children(mechanism, Part) if not (source and is_a(obj, Load))
        ]
        self._parts: list[DocumentObject] = []
        self._new: list[DocumentObject] = []

    def part(
        self, kind: type[Part], name: str, entry: object = None, **others: Any
    ) -> DocumentObject:
        """The part's object, with the numbers of the model's `entry` and the `others` set."""
        same = (obj for obj in self._unused if type(obj.Proxy) is kind and obj.Identifier == name)
        obj = next(same, None)
        kept = _NOT_GEOMETRY if obj is not None and self._source is not None else ()
        if obj is None:
            obj = kind.create(self._mechanism.Document, name)
            self._new.append(obj)
        else:
            self._unused.remove(obj)
        self._parts.append(obj)
        for key, names in kind.FIELDS.items():
            value = getattr(entry, key)
            numbers = (
                {names: value or 0.0}
                if isinstance(names, str)
                else dict(zip(names, value or (0.0, 0.0), strict=True))
            )
            for property_name, number in numbers.items() if key not in kept else ():
                put(obj, property_name, number)
        for key, value in others.items():
            if key not in kept:
                assign(obj, key, value)
        if self._source is not None:
            assign(obj, "Source", self._source)
        return obj

    def finish(self) -> list[DocumentObject]:
        mechanism = self._mechanism
        others = [obj for obj in mechanism.Group if obj not in self._parts + self._unused]
        heads = [obj for obj in others if is_a(obj, (Parameters, Source))]
        assign(
            mechanism, "Group", heads + self._parts + [obj for obj in others if obj not in heads]
        )
        for label in remove_dependants(mechanism, self._unused):
            FreeCAD.Console.PrintWarning(
                f"{mechanism.Label}: '{label}' went with what it was on.\n"
            )
        for obj in reversed(self._unused):
            discard(obj)
        return self._new
