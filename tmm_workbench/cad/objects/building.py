"""From a model to a mechanism's document objects."""

from os import PathLike
from typing import Any

import FreeCAD

from ... import load
from ...files.scope import Scope
from ...files.units import Quantity
from ...model import GROUND, Linkage
from ..host import Document, DocumentObject
from . import points
from .base import Part, children
from .bodies import Frame, Link
from .drivers import LinearDriver, RotaryDriver
from .loads import ALWAYS, BETWEEN_ANGLES, BETWEEN_TRAVELS, SPANS, Load
from .mechanism import Mechanism
from .pairs import Pin, Slide
from .parameters import Parameters, bind, write_parameters
from .properties import assign, dimension_of, put
from .reading import numbers


def insert(source: str | PathLike[str] | Linkage, doc: Document = None) -> DocumentObject:
    """Add a mechanism file or a model to `doc`, or to the active document, and solve it."""
    model = source if isinstance(source, Linkage) else load(source)
    document = doc or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    mechanism = Mechanism.create(document, "Mechanism")
    mechanism.Label = model.name or mechanism.Label
    mechanism.Title = model.name
    mechanism.Comment = model.notation.comment
    mechanism.FileUnits = dict(model.notation.units)
    for name, value in zip(("GravityX", "GravityY"), model.gravity, strict=True):
        put(mechanism, name, value)
    update(mechanism, model)
    if model.notation.parameters:
        _bind_formulas(mechanism, model)
    document.recompute()
    return mechanism


def update(mechanism: DocumentObject, model: Linkage) -> None:
    """Make the parts those of `model`. A part of the same name keeps its object and expressions."""
    writer = _Writer(mechanism)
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
    span = BETWEEN_ANGLES if all(driver.rotary for driver in model.drivers[:1]) else BETWEEN_TRAVELS
    for entry in model.loads:
        acts = span if entry.between else ALWAYS
        obj = writer.part(
            Load, entry.name, entry, Link=bodies[entry.link], Point=entry.at or "", Acts=acts
        )
        for name, value in zip(SPANS[span], entry.between or (), strict=False):
            put(obj, name, value)
    points.write(mechanism, model.sketch)
    writer.finish()


class _Writer:
    def __init__(self, mechanism: DocumentObject) -> None:
        self._mechanism = mechanism
        self._unused = children(mechanism, Part)
        self._others = [obj for obj in mechanism.Group if obj not in self._unused]
        self._parts: list[DocumentObject] = []

    def part(
        self, kind: type[Part], name: str, entry: object = None, **others: Any
    ) -> DocumentObject:
        """The part's object, with the numbers of the model's `entry` and the `others` set."""
        same = (obj for obj in self._unused if type(obj.Proxy) is kind and obj.Identifier == name)
        obj = next(same, None)
        if obj is None:
            obj = kind.create(self._mechanism.Document, name)
        else:
            self._unused.remove(obj)
        self._parts.append(obj)
        for key, names in kind.FIELDS.items():
            value = getattr(entry, key)
            if isinstance(names, str):
                put(obj, names, value or 0.0)
            else:
                for name, number in zip(names, value or (0.0, 0.0), strict=True):
                    put(obj, name, number)
        for key, value in others.items():
            assign(obj, key, value)
        return obj

    def finish(self) -> None:
        assign(self._mechanism, "Group", self._others + self._parts)
        for obj in reversed(self._unused):
            self._mechanism.Document.removeObject(obj.Name)


def _bind_formulas(mechanism: DocumentObject, model: Linkage) -> None:
    notation = model.notation
    scope = Scope(notation.units, notation.parameters)
    parameters = Parameters.create(mechanism.Document, "Parameters")
    mechanism.Group = [parameters, *mechanism.Group]
    write_parameters(parameters, scope.parameters)
    for place, obj, name in numbers(mechanism):
        if place in notation.formulas:
            quantity = Quantity(name, "", dimension_of(getattr(obj, name)))
            bind(obj, name, scope.term(notation.formulas[place], quantity, name), parameters)
