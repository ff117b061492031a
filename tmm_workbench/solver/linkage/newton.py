"""Close the loops of a group that has no closed form, at many positions at once."""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..linear import solved, stacked
from ..plane import Array, Pose, Poses
from ..tape import Program, Tape, UnrecordableError
from .chain import FRAME
from .group import Group, Tangent
from .pairs import Inputs

CLOSED = 1e-9
"""A loop whose gap is a smaller share of the mechanism's size counts as closed."""

_LONGEST_STEP = 0.5
_TAPES: WeakKeyDictionary[Group, Program | None] = WeakKeyDictionary()


class Closure(NamedTuple):
    coordinates: Array
    closed: Array


def gaps(group: Group, poses: Poses, inputs: Inputs) -> Array:
    """The error of each constraint, along the last axis."""
    return stacked([[row.gap(poses, inputs, group.size) for row in group.constraints]])[..., 0, :]


def jacobians(group: Group, poses: Poses) -> Array:
    return stacked(Tangent(group, poses).jacobian)


def refine(
    group: Group, known: Poses, inputs: Inputs, guess: Array, last_step: float = 1e-10
) -> Closure:
    """Newton's method, J·Δx = −gap, from a guess that is already on the wanted assembly."""
    coordinates, linearised = guess, _linearisation(group, known, inputs)
    for _ in range(7):
        gap, jacobian = linearised(coordinates)
        step = solved(jacobian, gap)
        # At a singular position the guess is the best there is.
        step = np.where(np.isfinite(step), step, 0.0)
        length = _largest(step)
        coordinates = coordinates - _shortened(step, group, coordinates)
        if not (length > last_step).any():
            break
    scale = 1 + _largest(coordinates)
    return Closure(coordinates, (_largest(gap) < CLOSED) & (length < 1e-7 * scale))


def settle(group: Group, known: Poses, inputs: Inputs, guess: Array) -> Closure:
    """Levenberg and Marquardt's method from any guess; the group may have freedoms to spare."""
    coordinates = guess
    if not group.constraints:
        return Closure(guess, np.ones(guess.shape[:-1], dtype=bool))
    identity, linearised = np.eye(len(group.joints)), _linearisation(group, known, inputs)
    for turn in range(60):
        gap, jacobian = linearised(coordinates)
        error = _largest(gap)
        flipped = jacobian.swapaxes(-1, -2)
        damping = (0.05 * error * np.minimum(error, 1.0) + 1e-13)[..., None, None] * identity
        step = solved(flipped @ jacobian + damping, (flipped @ gap[..., None])[..., 0])
        coordinates = coordinates - _shortened(step, group, coordinates)
        # Guesses that are still far off by now have found no assembly; stop waiting for them.
        if not ((error > 1e-13) & ((error < 1e-3) | (turn < 25))).any():
            break
    return Closure(coordinates, _largest(linearised(coordinates)[0]) < CLOSED)


def _linearisation(
    group: Group, known: Poses, inputs: Inputs
) -> Callable[[Array], tuple[Array, Array]]:
    """The gaps and the Jacobian at any joint coordinates, from a tape where there can be one."""
    if group not in _TAPES:
        _TAPES[group] = _recorded(group)
    program, rows = _TAPES[group], len(group.constraints)

    def direct(coordinates: Array) -> tuple[Array, Array]:
        poses = group.placed(known, coordinates)
        return gaps(group, poses, inputs), jacobians(group, poses)

    if program is None:
        return direct
    vectors = (z for body in _bases(group) for z in (known[body].origin, known[body].attitude))
    given = [part for z in vectors for part in (z.real, z.imag)]
    given += [inputs[drive.input] for drive in group.drives]
    shapes, constants = {np.shape(value) for value in given}, program.constants([])

    def replayed(coordinates: Array) -> tuple[Array, Array]:
        shape = np.broadcast_shapes(coordinates.shape[:-1], *shapes)
        table = np.empty((rows * (1 + len(group.joints)), *(shape or (1,))))
        program.run(
            constants, [*given, *(coordinates[..., j] for j in range(len(group.joints)))], table
        )
        table = np.moveaxis(table, 0, -1).reshape(*shape, rows, -1)
        return table[..., 0], table[..., 1:]

    return replayed


def _bases(group: Group) -> list[int]:
    """The moving bodies that the group hangs on."""
    pairs = *group.pairs, *(drive.pair for drive in group.drives)
    return sorted({body for pair in pairs for body in pair.bodies} - {FRAME, *group.links})


def _recorded(group: Group) -> Program | None:
    if any(pair.flank for pair in group.pairs):
        return None
    tape = Tape()
    poses = {FRAME: Pose()} | {body: Pose(tape.vectors(), tape.vectors()) for body in _bases(group)}
    inputs: Any = {drive.input: tape.array() for drive in group.drives}
    poses = group.hung(poses, [tape.array() for _ in group.joints])
    try:
        rows = zip(group.constraints, Tangent(group, poses).jacobian, strict=True)
        return tape.program(
            [a for c, row in rows for a in (c.gap(poses, inputs, group.size), *row)]
        )
    except (UnrecordableError, ZeroDivisionError):
        return None


def _largest(values: Array) -> Array:
    """Along the last axis, which is too short for numpy's own reduction to be quick."""
    sizes = np.abs(values)
    return reduce(np.maximum, (sizes[..., j] for j in range(sizes.shape[-1])))


def _shortened(step: Array, group: Group, coordinates: Array) -> Array:
    """A long step could land on another assembly. A slide far out may move in proportion."""
    if np.abs(step).max() <= _LONGEST_STEP:
        return step
    sliding = np.array([joint.sliding for joint in group.joints])
    allowed = _LONGEST_STEP * (1 + np.abs(coordinates) * sliding)
    return np.asarray(step / np.maximum(_largest(step / allowed)[..., None], 1.0))
