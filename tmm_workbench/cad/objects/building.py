"""New mechanisms: from a file, from a sketch, or empty."""

from os import PathLike
from typing import Any

import FreeCAD

from ... import load
from ...files.scope import Scope
from ...files.units import Quantity
from ...model import Linkage, MechanismError
from ...model.errors import suggestion
from ..host import Document, DocumentObject
from .mechanism import Mechanism
from .parameters import Parameters, bind, write_parameters
from .properties import dimension_of, put
from .reading import numbers
from .source import Source, correct
from .writing import update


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


def drawn_mechanism(document: Document, label: str, axes: Any) -> DocumentObject:
    """An empty mechanism in the plane `axes`, with gravity down the document's z axis."""
    mechanism = Mechanism.create(document, "Mechanism")
    mechanism.Label, mechanism.Placement = label, axes
    put(mechanism, "GravityZ", Linkage().gravity[1])
    update(mechanism, Linkage())
    return mechanism


def upright_mechanism(document: Document, axes: Any) -> DocumentObject:
    """An empty mechanism whose gravity points down its own y axis, as in a file."""
    mechanism = drawn_mechanism(document, "Mechanism", axes)
    down = axes.Rotation.multVec(FreeCAD.Vector(*Linkage().gravity, 0))
    for axis, part in zip("XYZ", down, strict=True):
        put(mechanism, f"Gravity{axis}", round(part, 12))
    return mechanism


def from_sketch(sketch: DocumentObject, driver: str | None = None) -> DocumentObject:
    """A mechanism that stays linked to a Sketcher sketch. `driver` names one of its constraints."""
    if not sketch.isDerivedFrom("Sketcher::SketchObject"):
        raise MechanismError(f"'{sketch.Label}' is no sketch. Choose one made in the Sketcher.")
    names = [constraint.Name for constraint in sketch.Constraints if constraint.Name]
    if driver is not None and driver not in names:
        raise MechanismError(
            f"{sketch.Label}: no constraint is named '{driver}'. {suggestion(driver, names)}"
        )
    document = sketch.Document
    mechanism = drawn_mechanism(document, f"{sketch.Label} mechanism", sketch.getGlobalPlacement())
    source = Source.create(document, "Source")
    source.Label, source.Sketch = f"From {sketch.Label}", sketch
    containers = [sketch.getParentGeoFeatureGroup()]
    while containers[-1] is not None:
        containers.append(containers[-1].getParentGeoFeatureGroup())
    source.Containers = containers[:-1]
    correct(source, drivers=() if driver is None else (driver,))
    mechanism.Group = [source, *mechanism.Group]
    document.recompute()
    return mechanism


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
