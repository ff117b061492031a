"""A planar linkage: links, the pairs that join them, drivers and loads."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from .errors import MechanismError, suggestion
from .notation import Notation

GROUND = "ground"

Vector = tuple[float, float]
Points = Mapping[str, Vector]


@dataclass(frozen=True)
class Link:
    """A rigid body. Points and centre are in its own axes; inertia is about the centre."""

    name: str
    points: Points
    mass: float = 0.0
    centre: Vector = (0.0, 0.0)
    inertia: float = 0.0

    def __post_init__(self) -> None:
        place = f"links.{self.name}"
        if self.name == GROUND:
            raise MechanismError(f"{place}: '{GROUND}' is the frame's name. Rename the link.")
        if not self.points:
            raise MechanismError(f"{place}.points: the link has no points. Give it at least one.")
        _check_points(f"{place}.points", self.points)
        _check_finite(place, centre=self.centre)
        _check_not_negative(place, mass=self.mass, inertia=self.inertia)


@dataclass(frozen=True)
class Slide:
    """`point` of `link` stays on the line of body `on` that passes `through` at `angle`.

    The link's x axis stays at `turn` to the line, unless `pin` lets it turn freely.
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

    def __post_init__(self) -> None:
        place = f"slides.{self.name}"
        if self.link == self.on:
            raise MechanismError(
                f"{place}: '{self.link}' cannot slide on itself. Name another body in 'on'."
            )
        _check_finite(place, through=self.through, angle=self.angle, turn=self.turn)
        _check_not_negative(place, friction=self.friction)


@dataclass(frozen=True, kw_only=True)
class Driver:
    """Prescribes the angle of `link` against `against`, or the travel along `slide`.

    `speed` holds at `start` and changes with time at the rate `acceleration`.
    """

    name: str
    link: str | None = None
    slide: str | None = None
    against: str = GROUND
    start: float
    speed: float
    end: float | None = None
    acceleration: float = 0.0
    actuator: str | None = None

    def __post_init__(self) -> None:
        place = f"drivers.{self.name}"
        if (self.link is None) == (self.slide is None):
            raise MechanismError(f"{place}: give either the 'link' to turn or the 'slide' to move.")
        if self.link == self.against:
            raise MechanismError(
                f"{place}: '{self.link}' cannot turn against itself. Name two different bodies."
            )
        if self.slide is not None and self.against != GROUND:
            raise MechanismError(f"{place}.against: a slide moves against its guide. Remove it.")
        _check_finite(
            place, start=self.start, speed=self.speed, end=self.end, acceleration=self.acceleration
        )
        if self.end == self.start:
            raise MechanismError(f"{place}.end: it equals 'start'. Move it, or remove it.")

    @property
    def rotary(self) -> bool:
        return self.link is not None


def input_is_angle(drivers: Sequence[Driver]) -> bool:
    """Whether the first driver turns; with no driver yet, spans count as angles."""
    return not drivers or drivers[0].rotary


@dataclass(frozen=True)
class Load:
    """A `force` in frame axes `at` a point of `link`, a `torque` on it, or both."""

    name: str
    link: str
    force: Vector | None = None
    at: str | None = None
    torque: float | None = None
    between: Vector | None = None

    def __post_init__(self) -> None:
        place = f"loads.{self.name}"
        if self.force is None and self.torque is None:
            raise MechanismError(f"{place}: the load is empty. Give a 'force' or a 'torque'.")
        if self.force is not None and self.at is None:
            raise MechanismError(f"{place}: the force has no point. Name one in 'at'.")
        _check_finite(place, force=self.force, torque=self.torque, between=self.between)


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
    sketch: Points = field(default_factory=dict)
    notation: Notation = field(default_factory=Notation, compare=False, repr=False)

    def __post_init__(self) -> None:
        _check_finite("the linkage", gravity=self.gravity)
        _check_points("ground.points", self.ground)
        _check_points("sketch", self.sketch)
        _check_names("links", (link.name for link in self.links))
        _check_names("slides", (slide.name for slide in self.slides))
        _check_names("drivers", (driver.name for driver in self.drivers))
        _check_names("loads", (load.name for load in self.loads))
        self._check_references()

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

    def _check_references(self) -> None:
        bodies = self.bodies
        links = [link.name for link in self.links]
        slides = [slide.name for slide in self.slides]
        for slide in self.slides:
            place = f"slides.{slide.name}"
            _check_known(f"{place}.link", "link", slide.link, bodies)
            _check_known(f"{place}.on", "body", slide.on, bodies)
            _check_point_of(f"{place}.point", slide.point, slide.link, bodies)
        for driver in self.drivers:
            place = f"drivers.{driver.name}"
            _check_known(f"{place}.link", "moving link", driver.link, links)
            _check_known(f"{place}.against", "body", driver.against, bodies)
            _check_known(f"{place}.slide", "slide", driver.slide, slides)
            _check_known(f"{place}.actuator", "slide", driver.actuator, slides)
        for load in self.loads:
            _check_known(f"loads.{load.name}.link", "moving link", load.link, links)
            _check_point_of(f"loads.{load.name}.at", load.at, load.link, bodies)
        points = self.carriers
        for point in self.sketch:
            _check_known(f"sketch.{point}", "point", point, points)


def _check_known(place: str, noun: str, name: str | None, choices: Iterable[str]) -> None:
    if name is not None and name not in choices:
        raise MechanismError(f"{place}: there is no {noun} '{name}'. {suggestion(name, choices)}")


def _check_point_of(place: str, point: str | None, body: str, bodies: Mapping[str, Points]) -> None:
    if point is not None and point not in bodies[body]:
        raise MechanismError(
            f"{place}: '{body}' has no point '{point}'. {suggestion(point, bodies[body])}"
        )


def _check_names(place: str, names: Iterable[str]) -> None:
    seen = set()
    for name in names:
        # "@" separates the pin from the body in a column's name.
        if not name.strip() or "@" in name:
            raise MechanismError(f"{place}: the name '{name}' is empty or holds '@'. Rename it.")
        if name in seen:
            raise MechanismError(f"{place}: two are named '{name}'. Rename one.")
        seen.add(name)


def _check_points(place: str, points: Points) -> None:
    _check_names(place, points)
    for name, point in points.items():
        if len(point) != 2 or not all(map(math.isfinite, point)):
            raise MechanismError(f"{place}.{name}: {point} is no point. Give two finite numbers.")


def _check_finite(place: str, **values: float | Vector | None) -> None:
    for key, value in values.items():
        numbers = value if isinstance(value, tuple | list) else [value or 0.0]
        if not all(map(math.isfinite, numbers)):
            raise MechanismError(f"{place}: '{key}' is {value}. Give a finite number.")


def _check_not_negative(place: str, **values: float) -> None:
    _check_finite(place, **values)
    for key, value in values.items():
        if value < 0:
            raise MechanismError(f"{place}.{key}: {value:g} is negative. Give zero or more.")
