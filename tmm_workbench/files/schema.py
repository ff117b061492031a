"""The keys of a linkage file. Reading and writing both follow these tables."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..model import Driver, Link, Linkage, Load, Slide
from ..model.linkage import input_is_angle
from ..model.notation import Place
from .units import (
    ACCELERATION,
    ANGLE,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    NUMBER,
    TORQUE,
    Quantity,
    driver_quantities,
)

FORMAT = 1


class Key(NamedTuple):
    """`shape` is "name", "flag", "number", "pair" or "points"."""

    shape: str
    quantity: Quantity = NUMBER
    required: bool = False


Keys = Mapping[str, Key]

GRAVITY = Key("pair", ACCELERATION)
POINTS = Key("points", LENGTH, required=True)
_NAME = Key("name")
_REQUIRED_NAME = Key("name", required=True)

SECTIONS: dict[str, type[Link | Slide | Driver | Load]] = {
    "links": Link,
    "slides": Slide,
    "drivers": Driver,
    "loads": Load,
}


def keys(section: str, rotary: bool) -> Keys:
    """`rotary` is of the driver itself or, for a load, of the first driver."""
    coordinate, speed, acceleration = driver_quantities(rotary)
    return {
        "links": {
            "points": POINTS,
            "mass": Key("number", MASS),
            "centre": Key("pair", LENGTH),
            "inertia": Key("number", INERTIA),
        },
        "slides": {
            "link": _REQUIRED_NAME,
            "point": _REQUIRED_NAME,
            "on": _REQUIRED_NAME,
            "through": Key("pair", LENGTH),
            "angle": Key("number", ANGLE),
            "turn": Key("number", ANGLE),
            "pin": Key("flag"),
            "friction": Key("number"),
        },
        "drivers": {
            "link": _NAME,
            "against": _NAME,
            "slide": _NAME,
            "start": Key("number", coordinate, required=True),
            "end": Key("number", coordinate),
            "speed": Key("number", speed, required=True),
            "acceleration": Key("number", acceleration),
            "actuator": _NAME,
        },
        "loads": {
            "link": _REQUIRED_NAME,
            "at": _NAME,
            "force": Key("pair", FORCE),
            "torque": Key("number", TORQUE),
            "between": Key("pair", coordinate),
        },
    }[section]


def entries(model: Linkage) -> Iterator[tuple[Place, Key, Any]]:
    """Every value of the model, with its place in the file."""
    yield ("gravity",), GRAVITY, model.gravity
    yield ("ground", "points"), POINTS, model.ground
    first_rotary = input_is_angle(model.drivers)
    for section in SECTIONS:
        for part in getattr(model, section):
            for name, key in keys(section, getattr(part, "rotary", first_rotary)).items():
                yield (section, part.name, name), key, getattr(part, name)
    yield ("sketch",), POINTS, model.sketch


def spelt(place: Place) -> str:
    """A place as messages give it; which of a pair's numbers is meant shows in its text."""
    return ".".join(step for step in place if isinstance(step, str))
