"""Import a planar Assembly of FreeCAD 1.0 or later as a mechanism, with its parts attached."""

from typing import Any, NamedTuple

import FreeCAD

from ...authoring.draft import Draft, fresh_name
from ...languages import tr
from ...model import GROUND, MechanismError
from ...solver.linkage.unfinished import run_of
from .. import plane
from ..host import DocumentObject
from .attaching import attach, can_be_attached, heights
from .base import children
from .bodies import Link
from .building import drawn_mechanism
from .writing import redraw

_ASKEW = 1e-6  # the sine of an angle that still counts as none
_APART = 1e-4  # mm


class _Joint(NamedTuple):
    """`frames` are the joint's two sets of axes in the document; z is the joint's own axis."""

    label: str
    kind: str
    parts: tuple[DocumentObject, ...]
    frames: tuple[Any, ...]

    @property
    def axis(self) -> Any:
        return self.frames[0].Rotation.multVec(FreeCAD.Vector(0, 0, 1))


def from_assembly(assembly: DocumentObject) -> tuple[DocumentObject, list[str]]:
    """The mechanism, and a sentence for each joint that was left out."""
    members = [
        o
        for group in assembly.OutList
        if group.TypeId == "Assembly::JointGroup"
        for o in group.Group
    ]
    members = list({obj.Name: obj for obj in members}.values())
    grounded = [obj.ObjectToGround for obj in members if getattr(obj, "ObjectToGround", None)]
    active = (
        o for o in members if getattr(o, "Activated", True) and not getattr(o, "Suppressed", False)
    )
    joints = [_joint(assembly, obj) for obj in active if hasattr(obj, "JointType")]
    if not grounded:
        raise MechanismError(
            tr("{assembly}: no part is grounded. Ground the frame first.", assembly=assembly.Label)
        )
    axes = _plane(assembly, joints)
    faults = {joint.label: _fault(joint, axes) for joint in joints}
    left_out = [fault for fault in faults.values() if fault]
    builder = _Builder([joint for joint in joints if not faults[joint.label]], grounded, axes)
    # In front of the parts, the diagram stays in sight.
    solids = filter(can_be_attached, (part for parts in builder.parts.values() for part in parts))
    front = max((heights(axes, part)[1] for part in solids), default=0.0)
    axes = axes * FreeCAD.Placement(plane.vector(0, 1.01 * front), FreeCAD.Rotation())
    mechanism = drawn_mechanism(
        assembly.Document, tr("{assembly} mechanism", assembly=assembly.Label), axes
    )
    mechanism.Comment = " ".join(left_out)
    redraw(mechanism, builder.draft.finished())
    for link in children(mechanism, Link):
        for part in filter(can_be_attached, builder.parts[link.Identifier]):
            attach(link, part, builder.draft.poses[link.Identifier])
    assembly.Document.recompute()
    return mechanism, left_out


def _joint(assembly: DocumentObject, obj: DocumentObject) -> _Joint:
    import UtilsAssembly

    references = [obj.Reference1, obj.Reference2]
    if not all(references):
        return _Joint(obj.Label, obj.JointType, (), ())
    # In 1.0 a reference is a path from the assembly; in 1.1 it holds the part itself.
    parts = (
        UtilsAssembly.getMovingPart(assembly, ref)
        if ref[0] in (assembly, *assembly.InListRecursive)
        else ref[0]
        for ref in references
    )
    frames = map(UtilsAssembly.getJcsGlobalPlc, (obj.Placement1, obj.Placement2), references)
    return _Joint(obj.Label, obj.JointType, tuple(parts), tuple(frames))


def _plane(assembly: DocumentObject, joints: list[_Joint]) -> Any:
    """The plane across the axis that most pins share, or else the one that two slides span."""
    pins = [joint for joint in joints if joint.kind == "Revolute" and joint.frames]
    slides = [joint for joint in joints if joint.kind == "Slider" and joint.frames]
    if pins:
        first = max(pins, key=lambda a: sum(a.axis.cross(b.axis).Length < _ASKEW for b in pins))
        normal = first.axis
    elif slides:
        first = slides[0]
        across = [first.axis.cross(other.axis) for other in slides]
        normal = max(
            [*across, first.frames[0].Rotation.multVec(FreeCAD.Vector(0, _ASKEW, 0))],
            key=lambda v: v.Length,
        )
        normal.normalize()
    else:
        kinds = ", ".join(f"'{joint.label}' ({joint.kind})" for joint in joints) or tr("none")
        raise MechanismError(
            tr(
                "{assembly}: it has no revolute or slider joint, so nothing moves in a plane. Its "
                "joints: {kinds}.",
                assembly=assembly.Label,
                kinds=kinds,
            )
        )
    return FreeCAD.Placement(
        normal * normal.dot(first.frames[0].Base), plane.facing(normal, exactly=True)
    )


def _fault(joint: _Joint, axes: Any) -> str:
    if joint.kind not in ("Revolute", "Slider", "Fixed"):
        return tr(
            "Joint '{joint}' is a {kind} joint, and only revolute, slider and fixed ones are read.",
            joint=joint.label,
            kind=joint.kind,
        )
    if not joint.parts or None in joint.parts:
        return tr("Joint '{joint}' does not join two parts.", joint=joint.label)
    normal = axes.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
    if joint.kind == "Fixed":
        return ""
    askew = (
        joint.axis.cross(normal).Length if joint.kind == "Revolute" else abs(joint.axis.dot(normal))
    )
    if askew > _ASKEW:
        return tr("Joint '{joint}' is out of the mechanism's plane.", joint=joint.label)
    if (joint.frames[1].Base - joint.frames[0].Base).cross(joint.axis).Length > _APART:
        return tr("Joint '{joint}' is not closed; solve the assembly first.", joint=joint.label)
    return ""


class _Builder:
    def __init__(self, joints: list[_Joint], grounded: list[DocumentObject], axes: Any) -> None:
        self._inverse = axes.inverse()
        self.parts = _rigid_sets(joints, grounded)
        self.draft = Draft()
        body = {part.Name: name for name, parts in self.parts.items() for part in parts}
        moving = [(j, [body[p.Name] for p in j.parts]) for j in joints if j.kind != "Fixed"]
        moving = [(joint, ends) for joint, ends in moving if ends[0] != ends[1]]
        self._points: dict[str, dict[str, complex]] = {name: {} for name in self.parts}
        for joint, ends in moving:
            if joint.kind == "Revolute":
                self._pin(self._place(joint), ends)
        slides = [
            # The frame guides; between two links, the one with fewer pins slides.
            (joint, sorted(ends, key=lambda name: (name == GROUND, len(self._points[name]))))
            for joint, ends in moving
            if joint.kind == "Slider"
        ]
        for joint, ends in slides:
            for name in ends:
                if name != GROUND and not self._points[name]:
                    self._points[name][self._new_point()] = self._place(joint)
        self._add_bodies()
        for joint, (link, guide) in slides:
            point, at = next(iter(self._points[link].items()))
            direction = plane.flat(self._inverse.Rotation.multVec(joint.axis))
            self.draft.add_slide(
                self.draft.name(joint.label.replace("@", " ")),
                link,
                point,
                guide,
                at,
                direction / abs(direction),
            )
        self._add_driver()

    def _place(self, joint: _Joint) -> complex:
        return plane.flat(self._inverse.multVec(joint.frames[0].Base))

    def _new_point(self) -> str:
        return fresh_name("", {name for points in self._points.values() for name in points})

    def _pin(self, at: complex, ends: list[str]) -> None:
        """Joints on one axis of one body make one pin."""
        same = {
            n
            for end in ends
            for n, z in self._points[end].items()
            if abs(z - at) * plane.MM < _APART
        }
        name = min(same, default=None) or self._new_point()
        for body, points in self._points.items():
            if body in ends or same & set(points):
                self._points[body] = {n: z for n, z in points.items() if n not in same} | {name: at}

    def _add_bodies(self) -> None:
        ground = self._points[GROUND]
        for point, at in ground.items():
            self.draft.add_point(GROUND, point, at)
        for name, points in self._points.items():
            if name != GROUND and points:
                self.draft.add_link(
                    name, dict(sorted(points.items(), key=lambda p: p[0] not in ground))
                )

    def _add_driver(self) -> None:
        """On the first link on the frame that turns fully, or else the first."""
        model, trials = self.draft.model, []
        for link in model.links:
            if any(point in model.ground for point in link.points):
                trials.append(Draft(model, self.draft.poses))
                trials[-1].add_rotary_driver(self.draft.name("motor"), link.name)
        turning = (t for t in trials if (run := run_of(t.finished())) and run.full_turn)
        self.draft = next(turning, trials[0] if trials else self.draft)


def _rigid_sets(
    joints: list[_Joint], grounded: list[DocumentObject]
) -> dict[str, list[DocumentObject]]:
    """Parts that fixed joints hold together, by the name of the link that they make."""
    sets = [list(grounded)]
    for joint in joints:
        sets += [[part] for part in joint.parts if not any(part in parts for parts in sets)]
        if joint.kind == "Fixed":
            first, *others = [parts for parts in sets if any(part in parts for part in joint.parts)]
            for other in others:
                first += other
                sets.remove(other)
    named = {GROUND: sets[0]}
    for parts in sets[1:]:
        named[fresh_name(parts[0].Label.replace("@", " "), named)] = parts
    return named
