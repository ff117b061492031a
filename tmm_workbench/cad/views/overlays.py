"""What can be switched on over the diagram, and the legend that explains it."""

from collections.abc import Callable
from typing import NamedTuple

from ...drawing import arrows, symbols
from ...drawing.frames import Frames
from ...drawing.glyphs import Glyph
from ...drawing.positions import ghosts
from ...languages import tr
from ...solver.linkage import Result
from ...solver.plane import Array
from ..measures import measure
from . import nodes
from .nodes import Node
from .palette import Colour, Palette

Mover = Callable[[int], None]


class Overlay(NamedTuple):
    """`legend` is a row for under the diagram, drawn from the origin."""

    node: Node
    movers: tuple[Mover, ...] = ()
    legend: Node = None


def paths(frames: Frames, result: Result, palette: Palette, height: float) -> Overlay:
    # A few hundred points draw any path smoothly.
    lines = [
        z[:: len(z) // 720 + 1] for p, z in frames.paths.items() if p not in frames.model.ground
    ]
    lines = [symbols.closed(line) for line in lines] if result.periodic else lines
    return Overlay(
        nodes.switch(nodes.paint(palette.path), nodes.pen(1.5, 0x3F3F), nodes.lines(lines, height))
    )


def positions(
    frames: Frames, result: Result, palette: Palette, height: float, glyphs: list[Glyph], count: int
) -> Overlay:
    parts = []
    for ghost in ghosts(frames, result, glyphs, count):
        colour = palette.acceleration if ghost.dead else palette.path
        parts.append(
            nodes.separator(
                nodes.paint(colour),
                nodes.pen(2 if ghost.dead else 1, 0x3F3F if ghost.dead else 0xFFFF),
                nodes.lines(ghost.lines, height),
                nodes.shift(ghost.label_place),
                nodes.text(ghost.label, colour, palette.paper),
            )
        )
    return Overlay(nodes.switch(*parts))


def vectors(
    name: str, frames: Frames, result: Result, palette: Palette, height: float, zoom: float
) -> Overlay:
    """`name` is "Velocities", "Accelerations" or "Reactions"."""
    find, colour, title = {
        "Velocities": (arrows.velocities, palette.velocity, tr("velocities")),
        "Accelerations": (
            arrows.accelerations,
            palette.acceleration,
            tr("accelerations"),
        ),
        "Reactions": (arrows.reactions, palette.reaction, tr("reactions")),
    }[name]
    return _arrows(frames, find(frames, result), colour, title, palette, height, zoom)


def shaking(
    frames: Frames, result: Result, palette: Palette, height: float, zoom: float
) -> Overlay:
    """The force from the point that the moment is about, with the curve of its end."""
    field, title = arrows.shaking(frames, result), tr("shaking force")
    overlay = _arrows(frames, field, palette.acceleration, title, palette, height, zoom)
    if overlay.movers:
        tips = arrows.to_scale(frames, field, zoom)[0][:, 0, 2]
        overlay.node.getChild(0).addChild(nodes.pen(1.5, 0x3F3F))
        overlay.node.getChild(0).addChild(
            nodes.lines([symbols.closed(tips) if result.periodic else tips], height)
        )
    return overlay


def _arrows(
    frames: Frames,
    field: arrows.Field,
    colour: Colour,
    title: str,
    palette: Palette,
    height: float,
    zoom: float,
) -> Overlay:
    if not (abs(field.vectors) > 1e-9).any():
        return Overlay(nodes.switch())
    symbol, code, size = measure(field.unit)
    points, value, length = arrows.to_scale(frames, field, zoom, size)
    coordinates, shape = nodes.arrows(points.shape[1])
    rows = nodes.vertices(points, height).reshape(len(frames), -1, 3)
    large = code == "N" and value >= 1000
    caption = tr("{force:g} kN", force=value / 1000) if large else f"{value:g} {symbol}"
    return Overlay(
        nodes.switch(nodes.paint(colour), nodes.pen(2), shape),
        (lambda index: nodes.set_points(coordinates, rows[index]),),
        _key(
            symbols.arrow(0j, length + 0j, 2.2 * frames.unit),
            f"{caption}, {title}",
            colour,
            palette,
            frames,
        ),
    )


def _key(arrow: Array, caption: str, colour: Colour, palette: Palette, frames: Frames) -> Node:
    return nodes.separator(
        nodes.paint(colour),
        nodes.pen(2),
        nodes.lines([arrow[:2]]),
        nodes.faces([arrow[2:]]),
        nodes.shift(arrow[2] + frames.unit),
        nodes.text(caption, colour, palette.paper, centred=False),
    )


def group_key(frames: Frames, result: Result, palette: Palette) -> Overlay:
    """The formula's terms in their groups' colours."""
    parts, along = [], 0.0
    for k, group in enumerate(result.structure.groups):
        label = nodes.text(group.symbol, palette.group(k), palette.paper, centred=False)
        parts.append(nodes.separator(nodes.shift(along * frames.unit), label))
        along += 4 + 1.2 * len(group.symbol)
    return Overlay(nodes.switch(), (), nodes.separator(*parts))
