"""Mechanisms as frozen, self-validating data in SI units, with angles in radians."""

from .errors import MechanismError, MechanismWarning
from .linkage import GROUND, Driver, Link, Linkage, Load, Slide, Vector
from .notation import Notation

__all__ = [
    "GROUND",
    "Driver",
    "Link",
    "Linkage",
    "Load",
    "MechanismError",
    "MechanismWarning",
    "Notation",
    "Slide",
    "Vector",
]
