"""A planar linkage: links, the pairs that join them, drivers and loads."""

import math
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property, wraps
from itertools import pairwise
from typing import Concatenate, ParamSpec, TypeVar

from ..languages import tr
from .balancing import Balancing, Counterweight
from .cam_pair import CamPair
from .checks import (
    GROUND,
    Points,
    Vector,
    check_finite,
    check_known,
    check_names,
    check_not_negative,
    check_point_of,
    check_points,
)
from .dynamics import Dynamics
from .errors import MechanismError, UnfinishedError, listed
from .gear_pair import GearPair
from .laws import TURN, Table
from .limits import check_entries
from .loads import INPUT, Load, Spring
from .lookalikes import twin_notes
from .measurement import Measured, Measurement
from .notation import Notation
from .sections import Section

_More = ParamSpec("_More")
_Found = TypeVar("_Found")


@dataclass(frozen=True)
class Link:
    """A rigid body. Points and centre are in its own axes; inertia is about the centre.

    What was `measured` takes the place of the mass, the centre and the inertia that it gives.
    """

    name: str
    points: Points
    mass: float = 0.0
    centre: Vector = (0.0, 0.0)
    inertia: float = 0.0
    section: Section | None = None
    measured: Measurement | None = None

    def __post_init__(self) -> None:
        place = f"links.{self.name}"
        if self.name == GROUND:
            raise MechanismError(
                tr(
                    "{place}: '{ground}' is the frame's name. Rename the link.",
                    place=place,
                    ground=GROUND,
                )
            )
        if not self.points:
            raise MechanismError(
                tr("{place}.points: the link has no points. Give it at least one.", place=place)
            )
        check_points(f"{place}.points", self.points)
        check_finite(place, centre=self.centre)
        check_not_negative(place, mass=self.mass, inertia=self.inertia)
        if self.section is not None:
            self.section.check(f"{place}.section")
        if found := self.findings:
            for key in self.overruled:
                object.__setattr__(self, key, getattr(found, key))

    @property
    def findings(self) -> Measured | None:
        place = f"links.{self.name}.measured"
        return self.measured.of(place, self.mass, self.centre) if self.measured else None

    @property
    def overruled(self) -> tuple[str, ...]:
        """The keys that the measurement sets."""
        measured = self.measured or Measurement()
        return ("mass", "centre") * bool(measured.readings) + ("inertia",) * bool(measured.times)


@dataclass(frozen=True)
class Slide:
    """`point` of `link` stays on the line of body `on` that passes `through` at `angle`.

    The link's x axis stays at `turn` to the line, unless `pin` lets it turn freely. The two
    bodies touch over `length`, whose `middle` lies that far along the line from `point` or, in a
    `bush`, from `through`.
    """

    name: str
    link: str
    point: str
    on: str
    through: Vector = (0.0, 0.0)
    angle: float = 0.0
    turn: float = 0.0
    pin: bool = False
    friction: float = 0.0
    _: KW_ONLY
    length: float = 0.0
    middle: float = 0.0
    bush: bool = False

    def __post_init__(self) -> None:
        place = f"slides.{self.name}"
        if self.link == self.on:
            raise MechanismError(
                tr(
                    "{place}: '{link}' cannot slide on itself. Name another body in 'on'.",
                    place=place,
                    link=self.link,
                )
            )
        check_finite(place, through=self.through, angle=self.angle, turn=self.turn)
        check_finite(place, middle=self.middle)
        check_not_negative(place, friction=self.friction, length=self.length)
        if self.length and self.pin:
            raise MechanismError(
                tr("{place}.length: a pin touches its slot at one point. Remove it.", place=place)
            )
        if (self.middle or self.bush) and not self.length:
            raise MechanismError(
                tr("{place}: 'middle' and 'bush' need the guide's 'length'. Add it.", place=place)
            )


@dataclass(frozen=True, kw_only=True)
class Bearing:
    """The size and the friction of the pin `name`.

    The pin is fixed in `holder`, by default the first body on it, and the others turn on it.
    """

    name: str
    diameter: float
    width: float = 0.0
    friction: float = 0.0
    holder: str | None = None

    def __post_init__(self) -> None:
        place = f"bearings.{self.name}"
        check_not_negative(place, diameter=self.diameter, width=self.width, friction=self.friction)
        if not self.diameter:
            raise MechanismError(
                tr("{place}.diameter: it is zero. Give the pin's diameter.", place=place)
            )

    @property
    def friction_radius(self) -> float:
        """ρ = r·sin φ, with tan φ the coefficient."""
        return self.diameter / 2 * self.friction / math.hypot(1.0, self.friction)


@dataclass(frozen=True, kw_only=True)
class Driver:
    """Prescribes the angle of `link` against `against`, or the travel along `slide`.

    `speed` holds at `start` and changes with time at the rate `acceleration`. Or else the rows
    of `table` hold a position, the speed there and, if known, the acceleration.
    """

    name: str
    link: str | None = None
    slide: str | None = None
    against: str = GROUND
    start: float
    speed: float = 0.0
    end: float | None = None
    acceleration: float = 0.0
    actuator: str | None = None
    table: Table | None = None

    def __post_init__(self) -> None:
        place = f"drivers.{self.name}"
        if (self.link is None) == (self.slide is None):
            raise MechanismError(
                tr("{place}: give either the 'link' to turn or the 'slide' to move.", place=place)
            )
        if self.link == self.against:
            raise MechanismError(
                tr(
                    "{place}: '{link}' cannot turn against itself. Name two different bodies.",
                    place=place,
                    link=self.link,
                )
            )
        if self.slide is not None and self.against != GROUND:
            raise MechanismError(
                tr("{place}.against: a slide moves against its guide. Remove it.", place=place)
            )
        check_finite(
            place, start=self.start, speed=self.speed, end=self.end, acceleration=self.acceleration
        )
        if self.end == self.start:
            raise MechanismError(
                tr("{place}.end: it equals 'start'. Move it, or remove it.", place=place)
            )
        if self.table is not None:
            self._check_table(f"{place}.table", self.table)

    def _check_table(self, place: str, table: Table) -> None:
        table.check(place, widths=(2, 3))
        if self.speed or self.acceleration:
            raise MechanismError(
                tr("{place}: it replaces 'speed' and 'acceleration'. Remove those.", place=place)
            )
        for number, (before, row) in enumerate(pairwise(table.rows), start=2):
            if row[0] == before[0]:
                raise MechanismError(
                    tr(
                        "{place}: row {number} repeats a position. Remove it.",
                        place=place,
                        number=number,
                    )
                )
        for number, (_, speed, *rest) in enumerate(table.rows, start=1):
            at_an_end = number in (1, len(table.rows))
            if speed * self.sense < 0 or not (speed or at_an_end):
                raise MechanismError(
                    tr(
                        "{place}: the driver stops or turns back at row {number}. Keep the speeds "
                        "of one sign; only the first and the last may be zero.",
                        place=place,
                        number=number,
                    )
                )
            if not speed and not (rest[0] if rest else any(row[1] for row in table.rows)):
                raise MechanismError(
                    tr(
                        "{place}: at row {number} the driver rests and has no acceleration, so it "
                        "stays there. Give it one, or leave the row out.",
                        place=place,
                        number=number,
                    )
                )

    @property
    def sense(self) -> float:
        """+1 or −1: the way it moves. One that stands still counts as leaving for its end."""
        speeds = () if self.table is None else (row[1] for row in self.table.rows)
        travel = 1.0 if self.end is None else self.end - self.start
        return math.copysign(
            1.0, next(filter(None, (*speeds, self.speed, self.acceleration, travel)))
        )

    @property
    def steady(self) -> bool:
        return self.table is None and not self.acceleration

    @property
    def rotary(self) -> bool:
        return self.link is not None


def input_is_angle(drivers: Sequence[Driver]) -> bool:
    """Whether the first driver turns; with no driver yet, spans count as angles."""
    return not drivers or drivers[0].rotary


@dataclass(frozen=True, kw_only=True)
class Linkage:
    """A point name on two or more bodies is a pin. An unfinished linkage is a valid model."""

    name: str = ""
    gravity: Vector = (0.0, -9.81)
    ground: Points = field(default_factory=dict)
    links: tuple[Link, ...] = ()
    slides: tuple[Slide, ...] = ()
    drivers: tuple[Driver, ...] = ()
    loads: tuple[Load, ...] = ()
    springs: tuple[Spring, ...] = ()
    bearings: tuple[Bearing, ...] = ()
    cams: tuple[CamPair, ...] = ()
    gears: tuple[GearPair, ...] = ()
    counterweights: tuple[Counterweight, ...] = ()
    balancing: Balancing | None = None
    dynamics: Dynamics | None = None
    sketch: Points = field(default_factory=dict)
    notation: Notation = field(default_factory=Notation, compare=False, repr=False)

    def __post_init__(self) -> None:
        check_finite(tr("the linkage"), gravity=self.gravity)
        check_points("ground.points", self.ground)
        check_points("sketch", self.sketch)
        for section in (
            "links",
            "slides",
            "drivers",
            "loads",
            "springs",
            "bearings",
            "cams",
            "gears",
            "counterweights",
        ):
            check_entries(section, len(getattr(self, section)))
            check_names(section, (part.name for part in getattr(self, section)))
        check_entries("points", len(self.ground) + sum(len(link.points) for link in self.links))
        _check(self)

    @cached_property
    def lookalikes(self) -> tuple[str, ...]:
        """A warning for each two points whose names look like one."""
        return twin_notes(self.carriers)

    @property
    def bodies(self) -> dict[str, Points]:
        """The points of the ground and of each link."""
        return {GROUND: self.ground, **{link.name: link.points for link in self.links}}

    @property
    def carriers(self) -> dict[str, list[str]]:
        """The bodies that carry each point."""
        carriers: dict[str, list[str]] = {}
        for body, points in self.bodies.items():
            for point in points:
                carriers.setdefault(point, []).append(body)
        return carriers

    @property
    def pins(self) -> dict[str, list[str]]:
        """The bodies that each pin joins."""
        return {point: bodies for point, bodies in self.carriers.items() if len(bodies) > 1}

    @property
    def joints(self) -> list[list[str]]:
        """The bodies of each pin and of each slide."""
        return [*self.pins.values(), *([slide.link, slide.on] for slide in self.slides)]

    @property
    def turns(self) -> int:
        """How many turns of a turning first driver the loads and its own table take to repeat."""
        counts = [max(round(load.cycle / TURN), 1) for load in self.loads]
        return math.lcm(*counts, *(d.table.turns for d in self.drivers[:1] if d.table))

    def bearing(self, pin: str) -> Bearing | None:
        return next((bearing for bearing in self.bearings if bearing.name == pin), None)

    def holder(self, pin: str) -> str:
        """The body that a pin is fixed in."""
        bearing = self.bearing(pin)
        return (bearing and bearing.holder) or self.carriers[pin][0]

    def is_angle(self, column: str) -> bool:
        """Whether the position that a load depends on is an angle."""
        return input_is_angle(self.drivers) if column == INPUT else column.endswith(".angle")

    def _check_references(self) -> None:
        bodies = self.bodies
        links = [link.name for link in self.links]
        slides = [slide.name for slide in self.slides]
        for slide in self.slides:
            place = f"slides.{slide.name}"
            check_known(f"{place}.link", "link", slide.link, bodies)
            check_known(f"{place}.on", "body", slide.on, bodies)
            check_point_of(f"{place}.point", slide.point, slide.link, bodies)
        for driver in self.drivers:
            place = f"drivers.{driver.name}"
            check_known(f"{place}.link", "moving link", driver.link, links)
            check_known(f"{place}.against", "body", driver.against, bodies)
            check_known(f"{place}.slide", "slide", driver.slide, slides)
            check_known(f"{place}.actuator", "slide", driver.actuator, slides)
        pins = self.pins if self.bearings else {}
        for bearing in self.bearings:
            place = f"bearings.{bearing.name}"
            check_known(place, "pin", bearing.name, pins)
            check_known(f"{place}.holder", "body on this pin", bearing.holder, pins[bearing.name])
        for weight in self.counterweights:
            check_known(f"counterweights.{weight.name}.link", "moving link", weight.link, links)
        if self.balancing is not None:
            check_known("balancing.about", "point of the frame", self.balancing.about, self.ground)
            for link in self.balancing.links:
                check_known("balancing.links", "moving link", link, links)
        points = self.carriers
        for point in self.sketch:
            check_known(f"sketch.{point}", "point", point, points)

    def _check_higher_pairs(self) -> None:
        bodies = self.bodies
        for cam in self.cams:
            place = f"cams.{cam.name}"
            check_known(f"{place}.link", "body", cam.link, bodies)
            check_known(f"{place}.follower", "body", cam.follower, bodies)
            check_point_of(f"{place}.point", cam.point, cam.follower, bodies)
        for gear in self.gears:
            place = f"gears.{gear.name}"
            for link, centre in zip(gear.links, gear.centres, strict=True):
                check_known(f"{place}.links", "body", link, bodies)
                check_point_of(f"{place}.centres", centre, link, bodies)
            ends = [[points[k] for k in gear.centres if k in points] for points in bodies.values()]
            if not any(len(set(own)) == 2 for own in ends):
                raise MechanismError(
                    tr(
                        "{place}.centres: no body holds {names} apart, so the wheels would part. "
                        "Pin both to the frame or to one link.",
                        place=place,
                        names=listed(gear.centres),
                    )
                )
        pairs: tuple[Slide | CamPair | GearPair, ...] = (*self.slides, *self.cams, *self.gears)
        check_names(tr("slides, cams and gears"), (pair.name for pair in pairs))

    def _check_loads(self) -> None:
        bodies = self.bodies
        links = [link.name for link in self.links]
        positions = [INPUT, *(f"{s.name}.s" for s in self.slides), *(f"{k}.angle" for k in links)]
        parts: list[tuple[str, Load | Spring]] = [
            *((f"loads.{load.name}", load) for load in self.loads),
            *((f"springs.{spring.name}", spring) for spring in self.springs),
        ]
        for place, part in parts:
            check_known(f"{place}.link", "moving link", part.link, links)
            check_known(f"{place}.against", "body", part.against, bodies)
            check_point_of(f"{place}.at", part.at, part.link, bodies)
            if isinstance(part, Spring):
                check_point_of(f"{place}.to", part.to, part.against, bodies)
                continue
            check_known(f"{place}.of", "position", part.of, positions)
            if part.period is not None and not input_is_angle(self.drivers):
                raise MechanismError(
                    tr("{place}.period: the first driver does not turn. Remove it.", place=place)
                )


def naming_lookalikes(
    work: Callable[Concatenate[Linkage, _More], _Found],
) -> Callable[Concatenate[Linkage, _More], _Found]:
    """A refusal by `work` goes on to name the points that look like a pin and are none."""

    @wraps(work)
    def named(model: Linkage, /, *args: _More.args, **options: _More.kwargs) -> _Found:
        try:
            return work(model, *args, **options)
        except MechanismError as error:
            if notes := twin_notes(model.carriers, strict=isinstance(error, UnfinishedError)):
                raise type(error)(" ".join([str(error), *notes])) from None
            raise

    return named


@naming_lookalikes
def _check(model: Linkage) -> None:
    model._check_references()
    model._check_higher_pairs()
    model._check_loads()
