"""Between a cam's document objects and its model."""

import math
from dataclasses import replace
from operator import attrgetter
from typing import Any

from ... import model
from ...files.cam_schema import cam_keys
from ...files.schema import Key
from ...languages import tr
from ...model import MechanismError, Notation
from ...model.cam import AUTO, DWELL, RETURN, RISE
from ...model.laws import Law
from ..host import Document, DocumentObject
from .base import check_format, children, values_of
from .cam import BY_ACCELERATIONS, BY_LIFTS, Cam, CamPhase, finds_place, rocks
from .cam_solid import add_cam_solid
from .laws import read_table, scope_of
from .load_entries import read_law, sheet_of, write_law_text
from .loads import CONSTANT
from .properties import get, put
from .standalone import filled

LOAD_PLACE = "forces", "load"
_TABLE_KEYS = {BY_LIFTS: "displacement", BY_ACCELERATIONS: "acceleration"}


def load_key(cam: DocumentObject) -> Key:
    key: Key = cam_keys(rocks(cam))["forces"].keys["load"]
    return key


def table_key(phase: DocumentObject) -> Key:
    key: Key = cam_keys(rocks(phase.getParentGroup()))["phases"].keys[_TABLE_KEYS[phase.Law]]
    return key


def cam_of(obj: DocumentObject) -> model.Cam:
    check_format(obj)
    parts: dict[str, dict[str, Any]] = {"": {}, "follower": {}, "limits": {}, "forces": {}}
    for place, value in values_of(obj).items():
        part, _, key = place.rpartition(".")
        optional = part == "limits" or key in ("thickness", "guide", "overhang")
        parts[part][key] = (value or None) if optional else value
    follower, forces = parts["follower"], parts["forces"]
    follower |= {"start": AUTO} if obj.Smallest else {}
    follower |= {"pivot" if rocks(obj) else "offset": AUTO} if finds_place(obj) else {}
    forces |= {"stiffness": AUTO} if obj.FindSpring else {}
    if obj.WithForces and obj.Law != CONSTANT:
        forces["load"] = read_law(obj, obj.Law, LOAD_PLACE, load_key(obj), scope_of(obj))
    phases = zip(children(obj, CamPhase), angles_of(obj), strict=True)
    return model.Cam(
        name=obj.Title,
        phases=tuple(_phase(phase, angle, k) for k, (phase, angle) in enumerate(phases, start=1)),
        follower=model.Follower(motion=obj.Motion, tip=obj.Tip, **follower),
        limits=model.Limits(**parts["limits"]),
        forces=model.Loading(**forces) if obj.WithForces else None,
        **parts[""],
    )


def angles_of(cam: DocumentObject) -> list[float]:
    """The last phase that has none gets the rest of the turn, if there is any."""
    angles = [get(phase, "Angle") for phase in children(cam, CamPhase)]
    if 0 in angles:
        last = len(angles) - 1 - angles[::-1].index(0)
        angles[last] = math.radians(round(360 - math.degrees(sum(angles)), 10))
    return angles


def _phase(obj: DocumentObject, angle: float, number: int) -> model.Phase:
    if angle <= 0 and not get(obj, "Angle"):
        raise MechanismError(
            tr(
                "phases.{number}: it has no angle, and the others leave it none. Shorten them, or "
                "give it one.",
                number=number,
            )
        )
    phase = model.Phase(obj.Kind, angle, values_of(obj).get("lift") or None)
    if obj.Kind == DWELL:
        return phase
    if obj.Law not in _TABLE_KEYS:
        return replace(phase, law=obj.Law)
    scope = scope_of(obj.getParentGroup())
    table: Any = read_table(obj, table_key(obj).columns, scope, f"phases.{number}")
    return replace(phase, **{_TABLE_KEYS[obj.Law]: table})


def new_cam(document: Document, cam: model.Cam, notation: Notation | None = None) -> DocumentObject:
    """`notation` is that of a linkage which holds the cam."""
    cam, follower, forces = (
        replace(cam, notation=notation or cam.notation),
        cam.follower,
        cam.forces,
    )
    obj = Cam.create(document, "Cam")
    obj.Motion, obj.Tip, obj.Smallest = follower.motion, follower.tip, follower.start == AUTO
    obj.BestPlace = AUTO in (follower.offset, follower.pivot)
    obj.WithForces, obj.FindSpring = bool(forces), bool(forces and forces.stiffness == AUTO)
    if forces and isinstance(forces.load, Law):
        obj.Law = write_law_text(obj, forces.load, LOAD_PLACE, load_key(obj), cam)
    for place, name in obj.Proxy.fields(obj).items():
        put(obj, name, attrgetter(place)(cam) or 0.0)
    for row, phase in enumerate(cam.phases):
        part = add_phase(obj, phase)
        if table := phase.displacement or phase.acceleration:
            place = "phases", row, _TABLE_KEYS[part.Law]
            part.Table = sheet_of(part, table, table_key(part), place, cam)
    if cam.phases[-1].type == DWELL and ("phases", row, "angle") not in cam.notation.formulas:
        put(part, "Angle", 0.0)
    add_cam_solid(obj)
    return obj


def add_phase(
    cam: DocumentObject, phase: model.Phase, before: DocumentObject = None
) -> DocumentObject:
    part, group = CamPhase.create(cam.Document, phase.type), list(cam.Group)
    group.insert(group.index(before) if before else len(group), part)
    cam.Group = group
    tabulated = BY_LIFTS if phase.displacement else BY_ACCELERATIONS if phase.acceleration else None
    # Both are set, so that the follower can change from sliding to rocking.
    part.Lift, part.Swing = (20.0, 15.0) if phase.type == RISE else (0.0, 0.0)
    return filled(part, phase, Kind=phase.type, Law=tabulated or phase.law or "cycloidal")


def usual_cam() -> model.Cam:
    rise, dwell = math.radians(120), math.radians(60)
    return model.Cam(
        phases=(
            *(model.Phase(RISE, rise, 0.02, "cycloidal"), model.Phase(DWELL, dwell)),
            *(model.Phase(RETURN, rise, None, "cycloidal"), model.Phase(DWELL, dwell)),
        ),
        follower=model.Follower(motion="translating", tip="roller", roller=0.008, start=AUTO),
        limits=model.Limits(pressure_angle=math.radians(30)),
        speed=10 * math.pi,
        thickness=0.01,
        bore=0.01,
    )
