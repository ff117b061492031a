"""New mechanisms: from a file, from a sketch, or empty."""

import math
from os import PathLike
from typing import Any

import FreeCAD

from ... import load
from ...files.scope import Scope
from ...files.units import Quantity
from ...languages import tr
from ...model import Cam, GearTrain, Linkage, MechanismError, Model, Plane, Rotor, Vector
from ...model.errors import suggestion
from ..host import Document, DocumentObject
from ..plane import axes_of, container_placement, vector
from .attaching import can_be_attached
from .cam_entries import new_cam
from .flywheel import add_flywheel_solid
from .gear_entries import new_train
from .mechanism import Mechanism
from .parameters import Parameters, bind, write_parameters
from .properties import dimension_of, put
from .reading import numbers
from .rotor import add_plane, new_rotor
from .rotor_solid import axis_of, room_for_weights, weighed
from .source import SKETCH, Source, correct
from .writing import update


def insert(source: str | PathLike[str] | Model, doc: Document = None) -> DocumentObject:
    """Add a mechanism file or a model to `doc`, or to the active document, and solve it."""
    model = source if isinstance(source, Model) else load(source)
    document = doc or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    makers: dict[type, Any] = {
        Linkage: _mechanism,
        Rotor: new_rotor,
        Cam: new_cam,
        GearTrain: new_train,
    }
    design = makers[type(model)](document, model)
    design.Label = model.name or design.Label
    design.Title = model.name
    design.Comment = model.notation.comment
    design.FileUnits = dict(model.notation.units)
    if model.notation.parameters:
        _bind_formulas(design, model)
    document.recompute()
    return design


def _mechanism(document: Document, model: Linkage, cam: DocumentObject = None) -> DocumentObject:
    mechanism = Mechanism.create(document, "Mechanism")
    for name, value in zip(("GravityX", "GravityY"), model.gravity, strict=True):
        put(mechanism, name, value)
    update(mechanism, model, design=cam)
    if model.dynamics is not None:
        add_flywheel_solid(mechanism)
    return mechanism


def mechanism_for(cam: DocumentObject) -> DocumentObject:
    """The cam and its follower as a mechanism. The outline follows later edits of the cam."""
    from ...authoring.cams import cam_linkage

    model = cam_linkage(cam.Proxy.solution(cam).required())
    mechanism = _mechanism(cam.Document, model, cam)
    mechanism.Label = tr("{cam} mechanism", cam=cam.Label)
    _set_upright(mechanism, axes_of(cam), model.gravity)
    return mechanism


def rotor_from_solid(solid: DocumentObject, axis: Any = None) -> DocumentObject:
    """A rotor that takes its unbalance from a part, with a correction plane at each end of it.

    `axis` is a round face, a circle or a straight edge; by default the part's main round face.
    """
    import Part

    if not can_be_attached(solid):
        raise MechanismError(
            tr("'{solid}' has no solid. Choose a Body, a Part or a Link to one.", solid=solid.Label)
        )
    shape = Part.getShape(solid).copy()
    shape.Placement = container_placement(solid) * shape.Placement
    axes = axis_of(shape, axis)
    rotor = new_rotor(solid.Document, Rotor(speed=100 * math.pi))
    rotor.Label, rotor.Placement, rotor.Solid = tr("{solid} rotor", solid=solid.Label), axes, solid
    # So that z counts from the part's end.
    rotor.Placement = axes * FreeCAD.Placement(vector(0j, weighed(rotor).low), FreeCAD.Rotation())
    found = weighed(rotor)
    radius, *faces = room_for_weights(rotor, found)
    for name, z in zip(("left", "right"), faces, strict=True):
        add_plane(rotor, Plane(name, z, radius))
    rotor.HasBearings = True
    put(rotor, "FirstBearing", found.low)
    put(rotor, "SecondBearing", found.high)
    solid.Document.recompute()
    return rotor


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
    _set_upright(mechanism, axes, Linkage().gravity)
    return mechanism


def _set_upright(mechanism: DocumentObject, axes: Any, gravity: Vector) -> None:
    mechanism.Placement = axes
    for axis, part in zip("XYZ", axes.Rotation.multVec(FreeCAD.Vector(*gravity, 0)), strict=True):
        put(mechanism, f"Gravity{axis}", round(part, 12))


def from_sketch(sketch: DocumentObject, driver: str | None = None) -> DocumentObject:
    """A mechanism that stays linked to a Sketcher sketch. `driver` names one of its constraints."""
    if not sketch.isDerivedFrom(SKETCH):
        raise MechanismError(
            tr("'{sketch}' is no sketch. Choose one made in the Sketcher.", sketch=sketch.Label)
        )
    names = [constraint.Name for constraint in sketch.Constraints if constraint.Name]
    if driver is not None and driver not in names:
        raise MechanismError(
            tr(
                "{sketch}: no constraint is named '{driver}'. {cure}",
                sketch=sketch.Label,
                driver=driver,
                cure=suggestion(driver, names),
            )
        )
    document = sketch.Document
    mechanism = drawn_mechanism(
        document, tr("{sketch} mechanism", sketch=sketch.Label), sketch.getGlobalPlacement()
    )
    source = Source.create(document, "Source")
    source.Label, source.Sketch = tr("From {sketch}", sketch=sketch.Label), sketch
    containers = [sketch.getParentGeoFeatureGroup()]
    while containers[-1] is not None:
        containers.append(containers[-1].getParentGeoFeatureGroup())
    source.Containers = containers[:-1]
    correct(source, drivers=() if driver is None else (driver,))
    mechanism.Group = [source, *mechanism.Group]
    document.recompute()
    return mechanism


def _bind_formulas(mechanism: DocumentObject, model: Model) -> None:
    notation = model.notation
    scope = Scope(notation.units, notation.parameters)
    parameters = Parameters.create(mechanism.Document, "Parameters")
    mechanism.Group = [parameters, *mechanism.Group]
    write_parameters(parameters, scope.parameters)
    for place, obj, name in numbers(mechanism):
        if place in notation.formulas:
            quantity = Quantity(name, "", dimension_of(getattr(obj, name)))
            bind(obj, name, scope.term(notation.formulas[place], quantity, name), parameters)
