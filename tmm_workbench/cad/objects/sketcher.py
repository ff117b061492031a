"""Read a Sketcher sketch into plain linework."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...authoring.linework import ORIGIN, X_AXIS, Y_AXIS, End, Kind, Line, Linework, Tie
from ...languages import tr
from ..host import DocumentObject
from ..plane import flat

_UNUSED = -2000
_LINE, _POINT = "Part::GeomLineSegment", "Part::GeomPoint"


class Element(NamedTuple):
    """What identifies an element from one reading to the next, since its number can change."""

    key: int
    tag: str
    shape: str


def elements(sketch: DocumentObject, before: list[Element], next_key: int) -> list[Element]:
    """Give each element its key from `before`, or a new one.

    Tags hold through edits but are not saved, so the shape and then the order stand in for them.
    """
    now = [(geometry.Tag, _shape(geometry)) for geometry in sketch.Geometry]
    keys: dict[int, int] = {}
    unmatched = list(before)
    for field in 0, 1:
        for index, marks in enumerate(now):
            match = next((old for old in unmatched if old[1 + field] == marks[field]), None)
            if index not in keys and match is not None:
                keys[index] = match.key
                unmatched.remove(match)
    rest = [index for index in range(len(now)) if index not in keys]
    tags_hold = {tag for tag, _ in now} & {old.tag for old in before}
    if len(rest) == len(unmatched) and (not tags_hold or all(_POINT in now[i][1] for i in rest)):
        keys |= {index: old.key for index, old in zip(rest, unmatched, strict=True)}
    new = iter(range(next_key, next_key + len(now)))
    return [Element(keys[i] if i in keys else next(new), *marks) for i, marks in enumerate(now)]


def _shape(geometry: Any) -> str:
    if geometry.TypeId == _POINT:
        numbers = [geometry.X, geometry.Y]
    else:
        numbers = [
            x for end in ("StartPoint", "EndPoint", "Center") for x in getattr(geometry, end, ())
        ]
    return " ".join([geometry.TypeId, *(f"{round(x, 6) + 0.0}" for x in numbers)])


def linework(sketch: DocumentObject, keys: list[int]) -> tuple[Linework, list[str]]:
    """The linework, and a note for each element that can be no link."""
    reader = _Reader(sketch, keys)
    constraints = [c for c in sketch.Constraints if c.Driving and c.IsActive]
    ties = tuple(tie for constraint in constraints for tie in reader.ties(constraint))
    return Linework(reader.lines, reader.places, ties, frozenset(reader.dots)), reader.notes


class _Reader:
    def __init__(self, sketch: DocumentObject, keys: list[int]) -> None:
        self._sketch, self._keys = sketch, keys
        self.lines = {
            X_AXIS: Line(tr("the x axis"), 0, 1, True),
            Y_AXIS: Line(tr("the y axis"), 0, 1j, True),
        }
        self.places: dict[End, complex] = {ORIGIN: 0j, (Y_AXIS, 1): 0j}
        self.dots: list[End] = []
        self.notes: list[str] = []
        for index, geometry in enumerate(sketch.Geometry):
            if geometry.TypeId == _LINE:
                self._add_line(
                    index,
                    tr("line {number} // of a sketch", number=index + 1),
                    sketch.getConstruction(index),
                )
            elif geometry.TypeId == _POINT:
                self.dots.append(self._end(index, 1))
            elif not sketch.getConstruction(index):
                self.notes.append(
                    tr(
                        "Element {index} is not a straight line, so it is left out.",
                        index=index + 1,
                    )
                )
        for number, shape in enumerate(_external_shapes(sketch)):
            if (
                shape.ShapeType == "Vertex"
                or getattr(getattr(shape, "Curve", None), "TypeId", "") == "Part::GeomLine"
            ):
                self._add_line(
                    -3 - number, tr("external element {number}", number=number + 1), True
                )

    def _key(self, index: int) -> int:
        return self._keys[index] if index >= 0 else index

    def _end(self, index: int, side: int) -> End:
        end = self._key(index), side
        if end not in self.places:
            self.places[end] = flat(self._sketch.getPoint(index, side))
        return end

    def _add_line(self, index: int, label: str, fixed: bool) -> None:
        start, end = (self.places[self._end(index, side)] for side in (1, 2))
        self.lines[self._key(index)] = Line(label, start, end, fixed)

    def ties(self, constraint: Any) -> Iterator[Tie]:
        c = constraint
        targets = (c.First, c.FirstPos), (c.Second, c.SecondPos), (c.Third, c.ThirdPos)
        used = [(index, side) for index, side in targets if index != _UNUSED]
        ends = tuple(self._end(index, side) for index, side in used if side)
        lines = tuple(self._key(index) for index, side in used if not side)
        # The centre of an external circle is as fixed as an external point.
        for end in ends:
            if end[0] < Y_AXIS and end[0] not in self.lines:
                yield from (Tie(kind, (end, ORIGIN)) for kind in (Kind.WIDTH, Kind.HEIGHT))
        if not all(line in self.lines for line in lines):
            if c.Type == "Block" and (dot := (lines[0], 1)) in self.dots:
                yield from (Tie(kind, (dot, ORIGIN)) for kind in (Kind.WIDTH, Kind.HEIGHT))
            return
        own_ends = ((lines[0], 1), (lines[0], 2)) if len(lines) == 1 else ()
        match c.Type, len(ends), len(lines):
            case "Coincident", 2, 0:
                yield Tie(Kind.JOINED, ends)
            case "PointOnObject" | "Distance", 1, 1:
                yield Tie(Kind.ON_LINE, ends, lines)
            case ("Distance", 2, 0) | ("Distance", 0, 1):
                yield Tie(Kind.DISTANCE, ends or own_ends, name=c.Name)
            case "DistanceX" | "Vertical", 1 | 2, 0:
                yield Tie(Kind.WIDTH, (*ends, ORIGIN)[:2], name=c.Name)
            case "DistanceY" | "Horizontal", 1 | 2, 0:
                yield Tie(Kind.HEIGHT, (*ends, ORIGIN)[:2], name=c.Name)
            case "Horizontal" | "Vertical" | "Block", 0, 1:
                yield Tie(Kind.LEVEL, (), lines)
            case "Angle", 0, 1:
                yield Tie(Kind.ANGLE, (), (X_AXIS, *lines), c.Name)
            case "Symmetric", _, _:
                yield Tie(Kind.MIRRORED if lines else Kind.MIDPOINT, ends, lines)
            case "Angle" | "Parallel" | "Perpendicular" | "Tangent", _, _:
                yield from self._angle_ties(c, tuple(self._key(i) for i, _ in used[:2]), ends)

    def _angle_ties(self, c: Any, lines: tuple[int, ...], ends: tuple[End, ...]) -> Iterator[Tie]:
        """Given on ends, a tangent or a right angle also joins them."""
        if c.Type != "Angle" and c.Third == _UNUSED and len(ends) == 2:
            yield Tie(Kind.JOINED, ends)
        if len(lines) != 2 or not all(line in self.lines for line in lines):
            return
        yield Tie(Kind.ANGLE, (), lines, c.Name if c.Type == "Angle" else "")
        if c.Type != "Angle" and c.Third == _UNUSED and len(ends) == 1:
            yield Tie(Kind.ON_LINE, ends, (lines[1],))
        elif c.Type == "Tangent" and not ends:
            # Collinear: the line that is fixed, or else was drawn first, is the guide.
            guide, runner = sorted(lines, key=lambda line: (not self.lines[line].fixed, line))
            if not self.lines[runner].fixed:
                yield from (Tie(Kind.ON_LINE, ((runner, side),), (guide,)) for side in (1, 2))


def _external_shapes(sketch: DocumentObject) -> Iterator[Any]:
    for obj, names in sketch.ExternalGeometry:
        yield from (obj.getSubObject(name) for name in names)
