"""The follower's lift over a turn of the cam, and the search for extremes along it."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...languages import tr
from ...model import Cam
from ...model.cam import TYPES
from ...model.laws import TURN
from ..plane import Array
from ..roots import minima, stretches
from .laws import shape_of

BESIDE = 1e-11
"""An angle this far from a knot is on one side of it."""

_STEP = np.radians(0.25)

OfAngle = Callable[[Array], Array]


@dataclass(frozen=True)
class Impact:
    """At a `hard` one the velocity jumps, and at a soft one the acceleration, by `jump`."""

    at: float
    hard: bool
    jump: float


class Motion:
    """θ is the angle that the cam has turned through, whichever way that is."""

    def __init__(self, cam: Cam) -> None:
        self.cam, self.levels = cam, cam.levels
        self._last: tuple[Array, Array] = np.zeros(0), np.zeros((4, 0))
        self._shapes = [
            shape_of(phase, f"phases.{k}") for k, phase in enumerate(cam.phases, start=1)
        ]
        angles = np.array([phase.angle for phase in cam.phases])
        self.borders = np.append(0.0, np.cumsum(angles)) * TURN / angles.sum()
        self.pieces = [
            (k, begin + a * (end - begin), begin + b * (end - begin))
            for k, (begin, end) in enumerate(pairwise(self.borders))
            for a, b in pairwise(self._shapes[k].knots)
        ]

    def at(self, theta: Array) -> Array:
        """The lift and its three derivatives by θ, in rows. On a knot, those that follow it."""
        # The geometry and the forces each ask for the same angles in turn.
        asked, found = self._last
        if asked is not theta:
            self._last = _, found = theta, self._at(theta)
        return found

    def _at(self, theta: Array) -> Array:
        theta = (np.asarray(theta, dtype=float) + BESIDE / 10) % TURN
        phase = np.searchsorted(self.borders[1:-1], theta, side="right")
        found = np.full((4, *theta.shape), np.nan)
        for k, shape in enumerate(self._shapes):
            own, angle = phase == k, self.borders[k + 1] - self.borders[k]
            if not own.any():
                continue
            scales = (self.levels[k + 1] - self.levels[k]) / angle ** np.arange(4)
            u = (theta[own] - self.borders[k]) / angle
            values = shape.at(u)
            # The nudge that picks the side of a knot must not show in the values.
            values[:3] -= values[1:] * (BESIDE / 10 / angle)
            found[:, own] = values * scales[:, None]
            found[0, own] += self.levels[k]
        return found

    def grids(self, types: Collection[str] = TYPES) -> list[Array]:
        """One for each smooth piece of the phases of these types, with both its ends."""
        return [
            np.linspace(low + BESIDE, high - BESIDE, max(int((high - low) / _STEP), 16) + 1)
            for k, low, high in self.pieces
            if self.cam.phases[k].type in types
        ]

    def greatest(self, function: OfAngle, types: Collection[str] = TYPES) -> tuple[float, float]:
        """The greatest value in the phases of these types, and its θ."""
        grids = self.grids(types)
        values = np.split(
            np.nan_to_num(function(np.hstack(grids)), nan=-np.inf),
            np.cumsum([len(g) for g in grids])[:-1],
        )
        tops = [int(own.argmax()) for own in values]
        low, high = (
            np.array(
                [
                    grid[np.clip(k + way, 0, len(grid) - 1)]
                    for grid, k in zip(grids, tops, strict=True)
                ]
            )
            for way in (-1, 1)
        )
        places, depths = minima(lambda theta: -function(theta), low, high, parts=16, passes=7)
        best = int(
            np.argmax(
                depths <= depths.min() + 1e-11 * np.abs(np.nan_to_num(depths.min(), neginf=0.0))
            )
        )
        # The search stands the largest float in for infinity.
        return float(-depths[best] if depths[best] > -1e300 else np.inf), float(places[best])

    def spans(self, holds: OfAngle) -> list[tuple[float, float]]:
        """Where a condition holds, in degrees."""
        grid = np.hstack(self.grids())
        return [
            (a, b) for a, b in np.degrees(stretches(holds, grid, holds(grid))[1]).round(6).tolist()
        ]

    def reversal(self, phase: int) -> float:
        """How far the follower moves against the way of a phase."""
        lift = self._shapes[phase].at(np.linspace(0.0, 1.0, 721))[0]
        size = abs(self.levels[phase + 1] - self.levels[phase])
        return float(size * (np.maximum.accumulate(lift) - lift).max())

    def impacts(self) -> tuple[Impact, ...]:
        knots = np.array([low for _, low, _ in self.pieces])
        jumps = self.at(knots + BESIDE) - self.at(knots - BESIDE)
        sizes = 1e-6 * np.abs(self.at(np.hstack(self.grids()))).max(axis=1)
        return tuple(
            Impact(round(float(np.degrees(knot)), 9), bool(hard), float(jump[1 if hard else 2]))
            for knot, jump in zip(knots, jumps.T, strict=True)
            if (hard := abs(jump[1]) > sizes[1]) or abs(jump[2]) > sizes[2]
        )


def spelt_spans(spans: list[tuple[float, float]]) -> str:
    return tr(" and ").join(
        tr("from {low:.1f}° to {high:.1f}°", low=low, high=high) for low, high in spans[:4]
    )
