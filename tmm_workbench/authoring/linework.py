"""A sketch as lines and the ties between them, and the user's corrections to how it is read."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import combinations
from typing import NamedTuple

from ..languages import phrase, tr

End = tuple[int, int]
"""An element's lasting key, and 1 for its start, 2 for its end or 3 for its centre."""

X_AXIS, Y_AXIS = -1, -2
ORIGIN: End = X_AXIS, 1

_NEAR = 0.02  # of the drawing's size


class Line(NamedTuple):
    """`label` is what the user sees; `fixed` marks construction lines, axes and external ones."""

    label: str
    start: complex
    end: complex
    fixed: bool = False

    @property
    def direction(self) -> complex:
        return (self.end - self.start) / (abs(self.end - self.start) or 1.0) or 1 + 0j


class Kind(Enum):
    JOINED = auto()  # two ends coincide
    ON_LINE = auto()  # an end is on a line, or at a set distance from it
    DISTANCE = auto()  # between two ends
    WIDTH = auto()  # the x between two ends is set
    HEIGHT = auto()  # the y between two ends is set
    ANGLE = auto()  # between two lines
    LEVEL = auto()  # a line is horizontal, vertical or blocked
    MIDPOINT = auto()  # the third end is midway between two
    MIRRORED = auto()  # two ends about a line


class Tie(NamedTuple):
    kind: Kind
    ends: tuple[End, ...] = ()
    lines: tuple[int, ...] = ()
    name: str = ""


@dataclass(frozen=True)
class Linework:
    """`places` has every end, those of points and circles too. `dots` are the sketch's points."""

    lines: Mapping[int, Line]
    places: Mapping[End, complex]
    ties: tuple[Tie, ...]
    dots: frozenset[End] = frozenset()

    @property
    def size(self) -> float:
        lengths = (abs(line.end - line.start) for line in self.lines.values() if not line.fixed)
        return max(lengths, default=1.0) or 1.0

    def nodes(self, joins: Collection[tuple[End, End]]) -> dict[End, End]:
        """For each end, the least of the ends that coincide with it."""
        groups = {end: {end} for end in self.places}
        joined = [tie.ends for tie in self.ties if tie.kind is Kind.JOINED]
        for a, b in *joined, *joins, (ORIGIN, (Y_AXIS, 1)):
            if a in groups and b in groups:
                merged = groups[a] | groups[b]
                groups.update(dict.fromkeys(merged, merged))
        return {end: min(group) for end, group in groups.items()}

    def near_misses(self) -> list[tuple[End, End]]:
        """Ends of links that nearly touch another end or the origin, but are not joined to it."""
        nodes = self.nodes(())
        ends = [
            ORIGIN,
            *((key, side) for key in self.lines if key not in (X_AXIS, Y_AXIS) for side in (1, 2)),
        ]
        misses = {
            frozenset((nodes[a], nodes[b])): (a, b)
            for a, b in reversed(list(combinations(ends, 2)))
            if nodes[a] != nodes[b]
            and a[0] != b[0]
            and not (self.lines[a[0]].fixed and self.lines[b[0]].fixed)
            and abs(self.places[a] - self.places[b]) < _NEAR * self.size
        }
        return sorted(misses.values())

    def describe(self, end: End) -> str:
        if end == ORIGIN:
            return tr("the origin")
        text = phrase("the start of {line}") if end[1] == 1 else phrase("the end of {line}")
        return tr(text, line=self.lines[end[0]].label)


FRAME, IGNORED, APART = "frame", "ignored", "apart"
"""What a line can be told to be. It can also be told the key of a line that it is rigid with."""

SUPPORT, MOVING = "support", "moving"
"""What an end can be told to be."""


@dataclass(frozen=True)
class Corrections:
    """`drivers` holds names of constraints and keys of lines; if empty, they are chosen."""

    lines: Mapping[int, str | int] = field(default_factory=dict)
    ends: Mapping[End, str] = field(default_factory=dict)
    joins: tuple[tuple[End, End], ...] = ()
    drivers: tuple[str | int, ...] = ()
