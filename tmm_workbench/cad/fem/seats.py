"""Find the bore or the journal through which a pin loads a solid. Lengths are in millimetres."""

import cmath
import math
from typing import Any, NamedTuple

import Part

from ...languages import tr
from ...model import MechanismError
from ...solver.linkage.loads import Kind
from ...solver.linkage.strength.snapshot import Snapshot
from .. import plane

_OFF_CENTRE = 0.05  # of the radius
_ARCS = 72
# A bore may have a keyway. A convex face that is not whole is the outside of an eye.
_LEAST_ARCS = {True: 54, False: _ARCS}


class Seat(NamedTuple):
    """A cylinder across the mechanism's plane; a bore if it is `hollow`, and else a journal."""

    centre: complex
    radius: float
    hollow: bool

    def faces(self, solid: Any) -> list[Any]:
        return [face for face in solid.Faces if self.holds(face)]

    def holds(self, face: Any) -> bool:
        other = _cylinder(face)
        return (
            other is not None
            and other.hollow == self.hollow
            and abs(other.centre - self.centre) + abs(other.radius - self.radius) < 1e-4
        )


def xy(point: Any) -> complex:
    return complex(point.x, point.y)


def seats_of(solid: Any, loads: Snapshot) -> dict[str, Seat]:
    """For each loaded point that has one. Every pin must."""
    cylinders = [seat for seat in map(_cylinder, solid.Faces) if seat is not None]
    cylinders.sort(key=lambda seat: (not seat.hollow, seat.radius))
    found: dict[str, Seat] = {}
    for action in loads.applied:
        if action.seat is None or action.seat in found:
            continue
        at = action.point * plane.MM
        near = (seat for seat in cylinders if abs(seat.centre - at) <= _OFF_CENTRE * seat.radius)
        seat = next((seat for seat in near if _goes_round(seat, solid)), None)
        if seat is not None:
            found[action.seat] = seat
        elif action.kind is Kind.PIN:
            x, y = (round(value, 3) + 0 for value in (at.real, at.imag))
            raise MechanismError(
                tr(
                    "links.{link}.points.{seat}: the solid has no bore or journal at this pin, "
                    "({x:g}, {y:g}) mm in the link's axes. Add one square to the mechanism's "
                    "plane, or move the part so that its own lies there.",
                    link=loads.link.name,
                    seat=action.seat,
                    x=x,
                    y=y,
                )
            )
    return found


def _cylinder(face: Any) -> Seat | None:
    surface = face.Surface
    if not isinstance(surface, Part.Cylinder) or abs(xy(surface.Axis)) > 1e-6:
        return None
    u, _, v, _ = face.ParameterRange
    outwards = xy(face.valueAt(u, v)) - xy(surface.Center)
    hollow = (xy(face.normalAt(u, v)) / outwards).real < 0
    return Seat(xy(surface.Center), surface.Radius, hollow)


def _goes_round(seat: Seat, solid: Any) -> bool:
    arcs = set()
    for face in seat.faces(solid):
        first, last, v, _ = face.ParameterRange
        for k in range(2 * _ARCS + 1):
            point = face.valueAt(first + (last - first) * k / (2 * _ARCS), v)
            arcs.add(round(cmath.phase(xy(point) - seat.centre) / math.tau * _ARCS) % _ARCS)
    return len(arcs) >= _LEAST_ARCS[seat.hollow]
