"""The Coin nodes of one solution. Showing a frame only moves transforms and coordinates."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

import FreeCAD
import numpy as np
from pivy import coin

from ...drawing import arrows, symbols
from ...drawing.frames import Frames
from ...drawing.labels import labels
from ...drawing.schematic import Glyph, Owner, Style, schematic
from ...solver.linkage import Result
from ...solver.plane import Array
from . import nodes
from .nodes import Node
from .palette import Colour, Palette

Mover = Callable[[int], None]

_WIDTHS = {Style.FRAME: 1.5, Style.PLATE: 3, Style.BAR: 4, Style.BLOCK: 2.5, Style.MARK: 1}
_LAYER = 0.02  # pin radii between the styles, so that the later ones cover the earlier
_OVER = len(Style) + 1


class Overlay(NamedTuple):
    node: Node
    movers: list[Mover]


class Scene:
    """`parts` holds each part's nodes, and `root` what belongs to the mechanism as a whole."""

    def __init__(self, frames: Frames, palette: Palette) -> None:
        self.frames, self._palette = frames, palette
        self.parts: defaultdict[Owner, list[Node]] = defaultdict(list)
        self._movers: list[Mover] = []
        self._carriers = {body: self._carrier(body) for body in frames.poses}
        glyphs = schematic(frames)
        for glyph in glyphs:
            self.parts[glyph.owner].append(self._glyph(glyph))
        loads = arrows.load_symbols(frames)
        for symbol in loads:
            self.parts["loads", symbol.load].append(self._load(symbol))
        self._names = labels(frames, glyphs, loads)
        low, high = frames.bounds
        margin = frames.unit * (13 + 9j)
        self._corner = low - margin
        self._overlays: dict[str, Overlay] = {}
        self._shown: list[Overlay] = []
        self._scales: dict[str, arrows.Arrows] = {}
        self._legend = nodes.separator()
        self._backdrop = nodes.separator()
        # The legend goes below the diagram, and needs some width.
        right = max((high + margin).real, self._corner.real + 48 * frames.unit)
        self._box = symbols.line(
            self._corner - 8j * frames.unit, complex(right, (high + margin).imag)
        )
        self.root = nodes.separator(
            nodes.bounds(self._box), nodes.backdrop(self._backdrop, self._legend)
        )

    def show_frame(self, index: int) -> None:
        for move in self._movers:
            move(index)
        for overlay in self._shown:
            for move in overlay.movers:
                move(index)

    def show_overlays(self, names: list[str]) -> None:
        """Each overlay is built when it is first asked for."""
        if self.frames.result is None:
            names = [name for name in names if name == "Labels"]
        for name in names:
            if name not in self._overlays:
                self._overlays[name] = self._overlay(name)
                self._backdrop.addChild(self._overlays[name].node)
        for name, overlay in self._overlays.items():
            nodes.show(overlay.node, name in names)
        self._shown = [self._overlays[name] for name in names]
        self._legend.removeAllChildren()
        for row, name in enumerate(name for name in names if name in self._scales):
            self._legend.addChild(self._scale_bar(name, row))

    def fit(self, camera: Node, placement: Any, width: int, height: int) -> None:
        """Fill the view; FreeCAD's own fit goes by a sphere, which wastes a third of it."""
        middle, span = self._box.mean() * nodes.MM, np.diff(self._box)[0] * nodes.MM
        distance = 2 * abs(span)
        camera.position.setValue(
            *placement.multVec(FreeCAD.Vector(middle.real, middle.imag, distance))
        )
        camera.focalDistance = distance
        # The camera's height spans the shorter side of the view.
        camera.height = max(span.real / max(width, 1), span.imag / max(height, 1)) * max(
            min(width, height), 1
        )

    def _height(self, layer: float) -> float:
        return layer * _LAYER * self.frames.unit

    def _carrier(self, body: str) -> Node:
        pose, transform = self.frames.poses[body], coin.SoTransform()
        origins = nodes.vertices(pose.origin)
        halves = np.sqrt(np.nan_to_num(pose.attitude, nan=1.0))

        def move(index: int) -> None:
            transform.translation.setValue(*origins[index].tolist())
            transform.rotation.setValue(
                0.0, 0.0, float(halves[index].imag), float(halves[index].real)
            )

        self._movers.append(move)
        return transform

    def _follower(self, places: Array) -> Node:
        node, rows = nodes.shift(), nodes.vertices(places, self._height(_OVER))
        self._movers.append(lambda index: node.translation.setValue(*rows[index].tolist()))
        return node

    def _glyph(self, glyph: Glyph) -> Node:
        palette, style = self._palette, glyph.style
        inked = style in (Style.FRAME, Style.PIN, Style.MARK, Style.DRIVER)
        colour = palette.ink if inked else palette.link
        fill = {Style.PIN: palette.paper, Style.BLOCK: palette.paper}.get(style, colour)
        if style is Style.BLOCK:
            fill = tuple(0.7 * a + 0.3 * b for a, b in zip(palette.paper, colour, strict=True))
        return nodes.separator(
            self._carriers[glyph.body],
            nodes.paint(fill, 0.7 if style is Style.PLATE else 0.0),
            nodes.faces(glyph.fills, self._height(style.value)),
            nodes.paint(colour),
            nodes.pen(_WIDTHS.get(style, 2)),
            nodes.lines(glyph.lines, self._height(style.value + 0.5)),
        )

    def _load(self, symbol: arrows.LoadSymbol) -> Node:
        return self._while(
            symbol.acting,
            self._follower(symbol.places),
            nodes.paint(self._palette.load),
            nodes.pen(3),
            nodes.lines([symbol.shaft]),
            nodes.faces([symbol.head]),
        )

    def _while(self, shown: Array, *children: Node) -> Node:
        node = nodes.switch(*children)
        self._movers.append(lambda index: nodes.show(node, bool(shown[index])))
        return node

    def _overlay(self, name: str) -> Overlay:
        result = self.frames.result
        if name == "Labels" or result is None:
            return self._labels()
        return self._paths(result) if name == "Paths" else self._arrows(name, result)

    def _labels(self) -> Overlay:
        palette, texts = self._palette, []
        colours = {"points": palette.ink, "links": palette.link, "loads": palette.load}
        for label in self._names:
            text = (
                self._follower(label.centres),
                nodes.text(label.text, colours[label.kind], palette.paper),
            )
            texts.append(
                nodes.separator(*text) if label.shown is None else self._while(label.shown, *text)
            )
        return Overlay(nodes.switch(*texts), [])

    def _paths(self, result: Result) -> Overlay:
        frames = self.frames
        # A few hundred points draw any path smoothly.
        paths = [
            z[:: len(z) // 720 + 1] for p, z in frames.paths.items() if p not in frames.model.ground
        ]
        paths = [symbols.closed(path) for path in paths] if result.periodic else paths
        ink = nodes.paint(self._palette.path), nodes.pen(1.5, 0x3F3F)
        return Overlay(nodes.switch(*ink, nodes.lines(paths, self._height(-1))), [])

    def _arrows(self, name: str, result: Result) -> Overlay:
        find = {"Velocities": arrows.velocities, "Accelerations": arrows.accelerations}
        found = self._scales[name] = find.get(name, arrows.reactions)(self.frames, result)
        coordinates, shape = nodes.arrows(found.points.shape[1])
        rows = nodes.vertices(found.points, self._height(_OVER)).reshape(len(self.frames), -1, 3)
        node = nodes.switch(nodes.paint(self._colour(name)), nodes.pen(2), shape)
        return Overlay(node, [lambda index: nodes.set_points(coordinates, rows[index])])

    def _colour(self, name: str) -> Colour:
        colours = {
            "Velocities": self._palette.velocity,
            "Accelerations": self._palette.acceleration,
        }
        return colours.get(name, self._palette.reaction)

    def _scale_bar(self, name: str, row: int) -> Node:
        found, unit = self._scales[name], self.frames.unit
        tail = self._corner + (2 - 3.2j * row) * unit
        points = symbols.arrow(tail, found.length + 0j, 2.2 * unit)
        return nodes.separator(
            nodes.paint(self._colour(name)),
            nodes.pen(2),
            nodes.lines([points[:2]]),
            nodes.faces([points[2:]]),
            nodes.shift(points[2] + unit),
            nodes.text(
                f"{found.caption}, {name.lower()}",
                self._colour(name),
                self._palette.paper,
                centred=False,
            ),
        )
