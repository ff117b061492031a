"""What acts on each link apart from the pairs: weight, inertia and the user's loads."""

from collections.abc import Iterator

import numpy as np

from ...model import Vector
from ..plane import Array, Motion, Wrench
from .chain import Chain
from .clock import TURN

# A step that lands on an end of a load's span is inside it, whatever the rounding.
_EDGE = 1e-11


def applied_loads(chain: Chain, motion: Motion, coordinate: Array) -> Iterator[tuple[int, Wrench]]:
    """By d'Alembert's principle: m(g − a) at the centre of mass, and the couple −Jε."""
    model = chain.model
    gravity = complex(*model.gravity)
    for body, link in enumerate(model.links, start=1):
        if link.mass:
            centre, _, acceleration = motion.point(body, complex(*link.centre))
            yield body, Wrench.acting(link.mass * (gravity - acceleration), centre)
        if link.inertia and body not in chain.rollers:
            yield body, Wrench(0j, -link.inertia * motion.accelerations[body].angular)
    for load in model.loads:
        body = chain.number[load.link]
        wrench = Wrench(0j, load.torque or 0.0)
        if load.force is not None and load.at is not None:
            point = motion.poses[body].at(chain.points[body][load.at])
            wrench += Wrench.acting(complex(*load.force), point)
        if load.between is not None:
            wrench *= within(load.between, coordinate, model.drivers[0].rotary)
        yield body, wrench


def within(span: Vector, coordinate: Array, rotary: bool) -> Array:
    """An angular span runs counter-clockwise from its first end to its second, on every turn."""
    a, b = span
    if not rotary:
        return (coordinate >= min(a, b) - _EDGE) & (coordinate <= max(a, b) + _EDGE)
    width = b - a if b >= a else (b - a) % TURN
    return np.asarray((coordinate - a + _EDGE) % TURN <= width + 2 * _EDGE)
