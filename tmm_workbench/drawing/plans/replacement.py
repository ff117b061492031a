"""The mechanism with a link in place of each cam or gear pair, between the centres of curvature."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...languages import tr
from ...model import CamPair, GearPair
from ...model.cam import FLAT
from .. import symbols
from ..paper.canvas import Canvas
from ..paper.lettering import Symbol
from ..paper.picture import PAPER, RED, Pen
from ..paper.scales import stated
from .position import Plan, Position, Sheet, digits, one
from .skeleton import draw_links, extent_of, fitting_links, name_parts

_PEN = Pen(RED, 0.5)


class _Link(NamedTuple):
    """From the cam's `centre` of curvature to the roller's centre, or to a block on the face."""

    cam: CamPair
    number: int
    centre: complex
    tip: complex
    normal: complex


def _links(position: Position) -> Iterator[_Link]:
    for cam in position.model.cams:
        pair = position.chain.cams[cam.name]
        point, normal, radius = map(one, pair.contact(position.equilibrium.state.motion.poses))
        tip = point + cam.touch[1] * normal
        yield _Link(cam, pair.first.body, point - radius * normal, tip, normal)


def _draw_gears(
    canvas: Canvas, position: Position, gear: GearPair, number: int, scale: float
) -> float:
    """Along the line of action, from one base circle to the other. Returns its length."""
    centres = [position.place(centre) / scale for centre in gear.centres]
    pole, turn = (
        centres[0] + gear.share * (centres[1] - centres[0]),
        np.exp(1j * gear.pressure_angle),
    )
    ends = [centre + (pole - centre) * turn * turn.real for centre in centres]
    canvas.line([centres[0], *ends, centres[1]], _PEN._replace(width=0.3))
    canvas.line(ends, _PEN)
    canvas.label_line(f"{number}*", ends[0], ends[1], RED)
    for end in ends:
        canvas.dot(end, 1.0, hollow=True, colour=RED)
    return float(abs(ends[1] - ends[0]) * scale)


def replacement_plan(position: Position, scale: float | None) -> Plan:
    names, canvas = [link.name for link in position.model.links], Canvas()
    links, far = list(_links(position)), position.chain.size
    near = [link.centre for link in links if abs(link.centre - link.tip) < far]
    scale = scale or fitting_links(position, [*extent_of(position, names), *near], 120 + 120j)
    name_parts(canvas, position, names, draw_links(canvas, position, names, scale, held=True))
    for link in links:
        tip, centre = link.tip / scale, link.centre / scale
        if link.centre in near:
            axis = position.poses[link.cam.link].at(complex(*link.cam.centre))
            own = (position.place(point) for point in position.model.bodies[link.cam.link])
            canvas.line(
                [min(own, key=lambda z: abs(z - axis)) / scale, centre], _PEN._replace(width=0.3)
            )
            canvas.line([centre, tip], _PEN)
            canvas.dot(centre, 1.0, hollow=True, colour=RED)
            canvas.label(Symbol("K", str(link.number)), centre, RED, clearance=0.7)
        if link.cam.touch[0] == FLAT or link.centre not in near:
            # A straight flank has its centre at infinity, and so takes a block too.
            block = tip + 1j * link.normal * symbols.rectangle(-2.5, 2.5, 2.6)
            canvas.line(symbols.closed(block), _PEN, PAPER)
        if link.cam.touch[0] != FLAT:
            canvas.dot(tip, 1.0, hollow=True, colour=RED)
        canvas.label_line(f"{link.number}*", tip, centre if link.centre in near else tip + 1, RED)
    rows = [
        (
            f"{k.number}*",
            k.cam.name,
            digits(abs(k.tip - k.centre)) if np.isfinite(k.centre) else "∞",
        )
        for k in links
    ]
    for number, gear in enumerate(position.model.gears, start=len(position.chain.names)):
        rows.append(
            (f"{number}*", gear.name, digits(_draw_gears(canvas, position, gear, number, scale)))
        )
    picture = position.caption(canvas, tr("Replacement mechanism"), stated("l", scale, "m"))
    return Plan(
        picture, scale, tables=[Sheet((tr("Link"), tr("In place of"), tr("Length, m")), rows)]
    )
