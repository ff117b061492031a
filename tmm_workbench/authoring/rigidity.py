"""Which lines and points of a sketch are rigid with each other, and which with the frame."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from .linework import (
    APART,
    FRAME,
    IGNORED,
    MOVING,
    SUPPORT,
    X_AXIS,
    Y_AXIS,
    Corrections,
    End,
    Kind,
    Linework,
    Tie,
)


@dataclass(eq=False)
class Body:
    lines: list[int]
    nodes: set[End]


class Rigidity:
    """Starts with a body for each line, and merges them for as long as any rule applies.

    The `released` constraints are drivers, so they hold nothing. The `welded` lines are frame.
    """

    def __init__(
        self,
        work: Linework,
        corrections: Corrections,
        released: Collection[str],
        welded: Collection[int],
    ) -> None:
        self.work, self._corrections = work, corrections
        self.node = work.nodes(corrections.joins)
        roles = corrections.lines
        ties = [tie._replace(ends=tuple(self.node[end] for end in tie.ends)) for tie in work.ties]
        self.released = [tie for tie in ties if tie.name and tie.name in released]
        spans = {key: self.ends_of(key) for key, line in work.lines.items() if not line.fixed}
        # A line whose own length is driven is a cylinder, not a link.
        stretched = [set(tie.ends) for tie in self.released if tie.kind is Kind.DISTANCE]
        keys = [k for k in work.lines if roles.get(k) != IGNORED and spans.get(k) not in stretched]
        self.ties = [
            tie
            for tie in ties
            if tie not in self.released
            and set(tie.lines) <= set(keys)
            and not (len(tie.ends) == 2 and not tie.lines and set(tie.ends) in spans.values())
        ]
        self.frame = Body([], {self.node[end] for end in self._ends_told(SUPPORT)})
        self.links: list[Body] = []
        for key in keys:
            body = Body([key], self.ends_of(key))
            self.links.append(body)
            if roles.get(key, FRAME if work.lines[key].fixed or key in welded else None) == FRAME:
                self._merge(self.frame, body)
        while self._hold_points() | self._merge_one():
            pass

    def ends_of(self, line: int) -> set[End]:
        return {self.node[line, side] for side in ((1,) if line in (X_AXIS, Y_AXIS) else (1, 2))}

    def body_of(self, line: int) -> Body | None:
        return next((body for body in (self.frame, *self.links) if line in body.lines), None)

    def carriers(self, node: End) -> list[Body]:
        return [body for body in (self.frame, *self.links) if node in body.nodes]

    def _ends_told(self, role: str) -> list[End]:
        return [
            end for end, told in self._corrections.ends.items() if told == role and end in self.node
        ]

    def _merge(self, one: Body, other: Body) -> None:
        if other is self.frame or (one is not self.frame and min(other.lines) < min(one.lines)):
            one, other = other, one
        one.lines += other.lines
        one.nodes |= other.nodes
        self.links.remove(other)
        self.frame.nodes -= {self.node[end] for end in self._ends_told(MOVING)}

    def _merge_one(self) -> bool:
        for one, other in self._rigid_pairs():
            if one is not other:
                self._merge(one, other)
                return True
        return False

    def _rigid_pairs(self) -> Iterator[tuple[Body, Body]]:
        roles = self._corrections.lines
        for key, role in roles.items():
            if (
                isinstance(role, int)
                and (one := self.body_of(key))
                and (other := self.body_of(role))
            ):
                yield one, other
        free = [body for body in self.links if not any(roles.get(k) == APART for k in body.lines)]
        bodies = [self.frame, *free]
        pinned = [(a, b) for a, b in combinations(bodies, 2) if a.nodes & b.nodes]
        for a, b in pinned:
            if len(a.nodes & b.nodes) > 1 or (a is not self.frame and self._turn_is_held(a, b)):
                yield a, b
        for a, b in pinned:
            for c in bodies:
                if (c.nodes & a.nodes) - b.nodes and (c.nodes & b.nodes) - a.nodes:
                    yield a, b  # a triangle

    def angle_is_set(self, a: Body, b: Body) -> bool:
        angles = (tie.lines for tie in self.ties if tie.kind is Kind.ANGLE)
        return any(set(lines) & set(a.lines) and set(lines) & set(b.lines) for lines in angles)

    def _turn_is_held(self, a: Body, b: Body) -> bool:
        """Links on one pin are one if their angle is set, or an end lies on the other."""
        return self.angle_is_set(a, b) or any(
            tie.lines[0] in guide.lines and tie.ends[0] in runner.nodes - guide.nodes
            for tie in self.ties
            if tie.kind is Kind.ON_LINE
            for guide, runner in ((a, b), (b, a))
        )

    def _hold_points(self) -> bool:
        moving = {self.node[end] for end in self._ends_told(MOVING)}
        grown = False
        for body in self.frame, *self.links:
            held = self._held_by(body) - (moving if body is self.frame else set())
            body.nodes |= held
            grown |= bool(held)
        return grown

    def _held_by(self, body: Body) -> set[End]:
        """The points that dimensions alone fix in a body.

        Link lengths take no part, so a mechanism drawn at a dead centre does not look locked.
        """
        rows = [row for tie in self.ties for row in self._rows(tie, body)]
        nodes = sorted({node for row in rows for node in row} - body.nodes)
        if not nodes:
            return set()
        gradients = np.array([[row.get(node, 0j) for node in nodes] for row in rows], dtype=complex)
        _, values, axes = np.linalg.svd(gradients.view(float))
        free = np.abs(axes[(values > 1e-6).sum() :]).reshape(-1, len(nodes), 2)
        return {node for k, node in enumerate(nodes) if not (free[:, k] > 1e-6).any()}

    def _rows(self, tie: Tie, body: Body) -> Iterator[dict[End, complex]]:
        """The tie's equations while the body stands still, as gradients by each point."""
        ends = tie.ends
        if len(set(ends)) < len(ends) or not set(tie.lines) <= set(body.lines):
            return
        along = self.work.lines[tie.lines[0]].direction if tie.lines else 0j
        match tie.kind:
            case Kind.ON_LINE:
                yield {ends[0]: 1j * along}
            case Kind.DISTANCE:
                chord = self.work.places[ends[1]] - self.work.places[ends[0]]
                yield {ends[0]: -chord / (abs(chord) or 1), ends[1]: chord / (abs(chord) or 1)}
            case Kind.WIDTH | Kind.HEIGHT if body is self.frame:
                axis = 1 if tie.kind is Kind.WIDTH else 1j
                yield {ends[0]: -axis, ends[1]: axis}
            case Kind.MIDPOINT:
                yield from ({ends[0]: axis, ends[1]: axis, ends[2]: -2 * axis} for axis in (1, 1j))
            case Kind.MIRRORED:
                yield {ends[0]: 1j * along, ends[1]: 1j * along}
                yield {ends[0]: along, ends[1]: -along}
