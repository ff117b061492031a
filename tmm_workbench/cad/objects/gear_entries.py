"""Between a gear train's document objects and its model."""

from itertools import count
from typing import Any

from ... import model
from ...languages import tr
from ...model import GROUND, MechanismError
from ...model.checks import check_names
from ...model.gear_train import CYLINDRICAL
from ..host import Document, DocumentObject
from .base import check_format, children, is_a, values_of
from .gear_train import (
    EXTERNAL,
    INTERNAL,
    READINGS,
    GearClutch,
    GearMember,
    GearMesh,
    GearPart,
    GearState,
    GearTrain,
    GearWheel,
)
from .properties import get, put
from .standalone import filled

KINDS = GearMember, GearWheel, GearMesh, GearClutch, GearState
_STEMS = dict(zip(KINDS, ("shaft", "z", "mesh", "C", "gear"), strict=True))


def _name(obj: DocumentObject, key: str, kind: type[GearPart]) -> Any:
    """Of the part that a link points to; None if it is empty."""
    target, train = getattr(obj, key), obj if is_a(obj, GearTrain) else obj.getParentGroup()
    if (target is not None or key in obj.Proxy.NEEDS) and target not in children(train, kind):
        raise MechanismError(
            tr(
                "{label}: its {key} is not one of this train's {section}. Choose one.",
                label=obj.Label,
                key=key,
                section=kind.SECTION,
            )
        )
    return target and target.Identifier


def _given(obj: DocumentObject, *kept: str) -> dict[str, Any]:
    """A zero means that the number is not given, but for those `kept`."""
    return {key: value for key, value in values_of(obj).items() if value or key in kept}


def train_of(obj: DocumentObject) -> model.GearTrain:
    check_format(obj)
    members, wheels, meshes, clutches, states = (children(obj, kind) for kind in KINDS)
    for section, parts in ("clutches", clutches), ("states", states):
        check_names(section, (part.Identifier for part in parts))

    def wheels_on(name: str | None) -> tuple[model.Wheel, ...]:
        return tuple(
            _wheel(wheel) for wheel in wheels if _name(wheel, "Member", GearMember) == name
        )

    return model.GearTrain(
        name=obj.Title,
        members=tuple(
            model.Member(
                m.Identifier,
                wheels_on(m.Identifier),
                carrier=_name(m, "Carrier", GearMember),
                count=m.Count if m.Carrier else 1,
                **_given(m),
            )
            for m in members
        ),
        ground=wheels_on(None),
        meshes=tuple(map(_mesh, meshes)),
        coaxial=tuple(
            (_name(m, "CoaxialWith", GearMember), m.Identifier) for m in members if m.CoaxialWith
        ),
        speeds={m.Identifier: get(m, "Speed") for m in members if m.Driven},
        torques={m.Identifier: get(m, "Torque") for m in members if get(m, "Torque")},
        clutches={
            c.Identifier: tuple(_name(c, k, GearMember) or GROUND for k in ("First", "Second"))
            for c in clutches
        },
        states={
            state.Identifier: tuple(part.Identifier for part in state.Engaged) for state in states
        },
        input=_name(obj, "Input", GearMember),
        output=_name(obj, "Output", GearMember),
        state=_name(obj, "ActiveState", GearState),
        **_given(obj, "pressure_angle", "efficiency"),
    )


def _wheel(obj: DocumentObject) -> model.Wheel:
    fields: dict[str, Any] = _given(obj, "z") | {
        "flipped": obj.Flipped and "Flipped" in obj.Proxy.choices(obj)
    }
    if obj.Measured:
        sizes: Any = {
            k: get(obj, name) or None for k, name in READINGS.items() if isinstance(name, str)
        }
        spans = get(obj, "Span"), get(obj, "NextSpan")
        fields["measured"] = model.Readings(
            spans=spans, over=obj.Over or None, bore=fields.get("bore"), **sizes
        )
    return model.Wheel(obj.Identifier, obj.Teeth or None, **fields)


def _mesh(obj: DocumentObject) -> model.Mesh:
    wheels = _name(obj, "First", GearWheel), _name(obj, "Second", GearWheel)
    return model.Mesh(
        wheels,
        internal=obj.Kind == INTERNAL,
        type=CYLINDRICAL if obj.Kind in (EXTERNAL, INTERNAL) else obj.Kind,
        name=obj.Identifier * (obj.Identifier != "-".join(wheels)),
        **_given(obj, "direction", "shaft_angle"),
    )


def add_part(train: DocumentObject, kind: type[GearPart], name: str = "") -> DocumentObject:
    """After the others of its kind."""
    taken = [part.Identifier for part in children(train, kind)]
    names = (f"{_STEMS[kind]}{number}" for number in count(len(taken) + 1))
    part = kind.create(train.Document, name or next(name for name in names if name not in taken))
    ranks: dict[type, int] = {own: rank for rank, own in enumerate(KINDS)}
    train.Group = sorted(
        [*train.Group, part], key=lambda o: ranks.get(type(getattr(o, "Proxy", None)), -1)
    )
    return part


def new_train(document: Document, train: model.GearTrain) -> DocumentObject:
    obj = filled(GearTrain.create(document, "GearTrain"), train)
    members = {member.name: add_part(obj, GearMember, member.name) for member in train.members}
    for member in train.members:
        own = filled(
            members[member.name],
            member,
            Carrier=members.get(member.carrier or ""),
            HasBearings=bool(member.bearings),
        )
        own.Count, own.Driven = member.count, member.name in train.speeds
        put(own, "Speed", train.speeds.get(member.name, get(own, "Speed")))
        put(own, "Torque", train.torques.get(member.name, 0.0))
    _tie_axes(train, members)
    wheels = {name: add_part(obj, GearWheel, name) for name in train.wheels}
    switched = {}
    for mesh in train.meshes:
        kind = INTERNAL if mesh.internal else EXTERNAL if mesh.type == CYLINDRICAL else mesh.type
        ends = {"First": wheels[mesh.wheels[0]], "Second": wheels[mesh.wheels[1]]}
        switched[mesh.title] = filled(
            add_part(obj, GearMesh, mesh.title),
            mesh,
            Kind=kind,
            Directed=mesh.direction is not None,
            **ends,
        )
    for name, wheel in train.wheels.items():
        _fill_wheel(wheels[name], wheel, members.get(train.owners[name]))
    for name, (first, second) in train.clutches.items():
        switched[name] = filled(
            add_part(obj, GearClutch, name),
            None,
            First=members.get(first),
            Second=members.get(second),
        )
    states = {
        k: filled(add_part(obj, GearState, k), None, Engaged=[switched[title] for title in v])
        for k, v in train.states.items()
    }
    obj.Input = members.get(train.input or next(iter(train.speeds), ""))
    obj.Output, obj.ActiveState = members.get(train.output or ""), states.get(train.state or "")
    return obj


def _tie_axes(train: model.GearTrain, members: dict[str, DocumentObject]) -> None:
    from ...solver.gears.axes import joined

    # The housing's wheels lie on the axes of their planets' carriers.
    held = [train.carrier_of(mesh) for mesh in train.meshes if GROUND in train.ends(mesh)]
    groups = (
        [k for name in group for k in (held if name == GROUND else [name]) if k in members]
        for group in train.coaxial
    )
    for name, head in joined(members, groups).items():
        members[name].CoaxialWith = None if head == name else members[head]


def _fill_wheel(obj: DocumentObject, wheel: model.Wheel, member: DocumentObject) -> None:
    settings = {"Placed": wheel.z is not None, "Measured": wheel.measured is not None}
    filled(obj, wheel, Member=member, Teeth=wheel.teeth or 0, Flipped=wheel.flipped, **settings)
    if readings := wheel.measured:
        obj.Over = readings.over or 0
        sizes = {
            name: getattr(readings, key) for key, name in READINGS.items() if isinstance(name, str)
        }
        sizes |= {
            "Span": readings.spans[0],
            "NextSpan": readings.spans[1],
            "Bore": readings.bore or wheel.bore,
        }
        for name, size in sizes.items():
            put(obj, name, size or 0.0)
