"""Rigid bodies in the plane. A vector is a complex number, and an attitude a unit one.

Every value may be a scalar or an array, so one formula serves all positions and designs at once.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]
# numpy's stubs cannot follow scalar-or-array arithmetic, so these two only tell the reader.
Real: TypeAlias = Any
Complex: TypeAlias = Any


RIGHT_ANGLES = {k * math.pi / 2: (1 + 0j, 1j, -1 + 0j, 0 - 1j)[k % 4] for k in range(-4, 5)}


def vector(x: Real, y: Real) -> Complex:
    """`complex(x, y)`, also of arrays."""
    return x + 1j * y


def direction(angle: Real) -> Complex:
    """The unit vector at an angle. Along an axis it is exact."""
    if isinstance(angle, float | int):
        return RIGHT_ANGLES.get(angle) or complex(math.cos(angle), math.sin(angle))
    return np.exp(1j * angle)


def dot(a: Complex, b: Complex) -> Real:
    return (a.conjugate() * b).real


def cross(a: Complex, b: Complex) -> Real:
    return (a.conjugate() * b).imag


def unit(a: Complex) -> Complex:
    return a / abs(a)


def square(a: Complex) -> Real:
    return a.real * a.real + a.imag * a.imag


@dataclass(slots=True)
class Pose:
    """Where a body's own axes lie."""

    origin: Complex = 0j
    attitude: Complex = 1 + 0j

    @classmethod
    def putting(cls, local: Complex, at: Complex, attitude: Complex) -> Pose:
        """The pose that puts the body's point `local` at the place `at`."""
        return cls(at - attitude * local, attitude)

    def at(self, local: Complex) -> Complex:
        return self.origin + self.attitude * local


@dataclass(slots=True)
class Twist:
    """A velocity field v(z) = linear + i·angular·z, or the rate of change of one."""

    linear: Complex = 0j
    angular: Real = 0.0

    def at(self, point: Complex) -> Complex:
        return self.linear + 1j * (self.angular * point)

    def __add__(self, other: Twist) -> Twist:
        return Twist(self.linear + other.linear, self.angular + other.angular)

    def __sub__(self, other: Twist) -> Twist:
        return Twist(self.linear - other.linear, self.angular - other.angular)

    def __mul__(self, factor: Real) -> Twist:
        return Twist(self.linear * factor, self.angular * factor)


@dataclass(slots=True)
class Wrench:
    """A force, and a moment about the frame's origin."""

    force: Complex = 0j
    moment: Real = 0.0

    @classmethod
    def acting(cls, force: Complex, at: Complex) -> Wrench:
        return cls(force, cross(at, force))

    def about(self, point: Complex) -> Real:
        return self.moment - cross(point, self.force)

    def power(self, twist: Twist) -> Real:
        return dot(self.force, twist.linear) + self.moment * twist.angular

    def __add__(self, other: Wrench) -> Wrench:
        return Wrench(self.force + other.force, self.moment + other.moment)

    def __sub__(self, other: Wrench) -> Wrench:
        return Wrench(self.force - other.force, self.moment - other.moment)

    def __neg__(self) -> Wrench:
        return Wrench(-self.force, -self.moment)

    def __mul__(self, factor: Real) -> Wrench:
        return Wrench(self.force * factor, self.moment * factor)


Poses: TypeAlias = dict[int, Pose]
Twists: TypeAlias = dict[int, Twist]


@dataclass(slots=True)
class Motion:
    """Each body's pose, with its first and second derivatives by time or by a path's parameter."""

    poses: Poses
    velocities: Twists
    accelerations: Twists

    def point(self, body: int, local: Complex) -> tuple[Complex, Complex, Complex]:
        """Position z, velocity v and acceleration a = a₀ + iεz + iωv of a body's point."""
        twist = self.velocities[body]
        position = self.poses[body].at(local)
        velocity = twist.at(position)
        turning = 1j * (twist.angular * velocity)
        return position, velocity, self.accelerations[body].at(position) + turning

    def timed(self, speed: Real, acceleration: Real) -> Motion:
        """From transfer functions to time: v = v′τ̇ and a = v″τ̇² + v′τ̈."""
        squared = speed * speed
        return Motion(
            self.poses,
            {body: twist * speed for body, twist in self.velocities.items()},
            {
                body: self.accelerations[body] * squared + twist * acceleration
                for body, twist in self.velocities.items()
            },
        )
