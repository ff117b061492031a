"""Close the loops of a group that has no closed form, at many positions at once."""

from typing import NamedTuple

import numpy as np

from ..linear import invert, stacked
from ..plane import Array, Poses
from .group import Group, Tangent
from .pairs import Inputs

CLOSED = 1e-9
"""A loop whose gap is a smaller share of the mechanism's size counts as closed."""

_LONGEST_STEP = 0.5


class Closure(NamedTuple):
    coordinates: Array
    closed: Array


def gaps(group: Group, poses: Poses, inputs: Inputs) -> Array:
    """The error of each constraint, along the last axis."""
    return stacked([[row.gap(poses, inputs, group.size) for row in group.constraints]])[..., 0, :]


def jacobians(group: Group, poses: Poses) -> Array:
    return stacked(Tangent(group, poses).jacobian)


def refine(group: Group, known: Poses, inputs: Inputs, guess: Array) -> Closure:
    """Newton's method, J·Δx = −gap, from a guess that is already on the wanted assembly."""
    coordinates = guess
    for _ in range(7):
        poses = group.placed(known, coordinates)
        gap = gaps(group, poses, inputs)
        step = (invert(jacobians(group, poses)) @ gap[..., None])[..., 0]
        # At a singular position the guess is the best there is.
        step = np.where(np.isfinite(step), step, 0.0)
        length = np.abs(step).max(axis=-1)
        coordinates = coordinates - _shortened(step, group, coordinates)
        if not (length > 1e-10).any():
            break
    scale = 1 + np.abs(coordinates).max(axis=-1)
    return Closure(coordinates, (np.abs(gap).max(axis=-1) < CLOSED) & (length < 1e-7 * scale))


def settle(group: Group, known: Poses, inputs: Inputs, guess: Array) -> Closure:
    """Levenberg and Marquardt's method from any guess; the group may have freedoms to spare."""
    coordinates = guess
    if not group.constraints:
        return Closure(guess, np.ones(guess.shape[:-1], dtype=bool))
    identity = np.eye(len(group.joints))
    for turn in range(60):
        poses = group.placed(known, coordinates)
        gap = gaps(group, poses, inputs)
        error = np.abs(gap).max(axis=-1)
        jacobian = jacobians(group, poses)
        flipped = jacobian.swapaxes(-1, -2)
        damping = (0.05 * error * np.minimum(error, 1.0) + 1e-13)[..., None, None] * identity
        step = (invert(flipped @ jacobian + damping) @ (flipped @ gap[..., None]))[..., 0]
        coordinates = coordinates - _shortened(step, group, coordinates)
        # Guesses that are still far off by now have found no assembly; stop waiting for them.
        if not ((error > 1e-13) & ((error < 1e-3) | (turn < 25))).any():
            break
    error = np.abs(gaps(group, group.placed(known, coordinates), inputs)).max(axis=-1)
    return Closure(coordinates, error < CLOSED)


def _shortened(step: Array, group: Group, coordinates: Array) -> Array:
    """A long step could land on another assembly. A slide far out may move in proportion."""
    sliding = np.array([joint.sliding for joint in group.joints])
    allowed = _LONGEST_STEP * (1 + np.abs(coordinates) * sliding)
    return np.asarray(step / np.maximum(np.abs(step / allowed).max(axis=-1, keepdims=True), 1.0))
