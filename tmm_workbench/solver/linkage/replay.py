"""Solve many positions from a tape of the solver.

A tape is recorded from the linkage's `Form` alone, so it serves whatever the dimensions are.
It covers regular positions of one driver, with no friction, tables, cams or gears.
"""

import math
from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import lru_cache
from itertools import count
from typing import NamedTuple

import numpy as np

from ...model import Linkage
from ..plane import Array, Pose, Poses, Real
from ..tape import Program, Tape, UnrecordableError
from .blanks import blanked, filled
from .chain import Chain
from .clock import Clock
from .dyad_branch import kept
from .kinematics import Angles, GivenAngles
from .patterns import DrivenLink, Dyad, recognise
from .plan import Plan, grouped
from .run import Course, Run
from .sketch import Sketch
from .state import State
from .trace import driven
from .track import Branch, Placer, Stage, Stop, Track

Reading = Callable[[State], Mapping[str, Real]]
"""What is wanted of each position, by name. It is a part of the tape's key, so it must hash."""


class Form(NamedTuple):
    """All that the solver's choices depend on. `guides` says which links' guides vary."""

    blank: Hashable
    groups: tuple[tuple[int, ...], ...]
    rollers: tuple[int, ...]
    sense: float
    guides: tuple[tuple[int, bool], ...]


class Recording(NamedTuple):
    """Its numbers are the model's, the size, each group's sign and the steady guides. Its arrays
    are the driver's coordinate, the poses that have no closed form and the other guides."""

    program: Program
    names: list[str]


def form_of(
    run: Run, model: Linkage, guides: Mapping[int, Real], forces: bool, numbers: list[Real]
) -> Form | None:
    """None if no tape can serve the run. The numbers of `model`, a variant, go to the list."""
    chain = run.plan.chain
    if model.cams or model.gears or run.clock.table or not run.clock.single or run.plan.geometry:
        return None
    if any(stage.bridges for stage in run.track.stages):
        return None
    if forces and (
        any(load.laws for load in model.loads)
        or any(slide.friction for slide in model.slides)
        or any(bearing.friction for bearing in model.bearings)
        or any(driver.actuator for driver in model.drivers)
    ):
        return None
    return Form(
        blanked(model, forces, numbers),
        tuple([group.links for group in run.plan.groups]),
        tuple(chain.rollers),
        run.clock.sense,
        tuple([(body, isinstance(guide, np.ndarray)) for body, guide in guides.items()]),
    )


def blank_plan(form: Form, numbers: Iterator[Real]) -> Plan:
    """`numbers` are the model's, and then its size."""
    model = filled(form.blank, numbers)
    chain = Chain(model, (next(numbers), form.rollers))
    groups = grouped(chain, form.groups)
    return Plan(chain, Sketch(chain), groups, [recognise(group) for group in groups])


@lru_cache(maxsize=32)
def recording(form: Form, reading: Reading) -> Recording | None:
    tape = Tape()
    try:
        plan = blank_plan(form, (tape.number() for _ in count()))
        clock, coordinate = Clock(plan.chain, form.sense), tape.array()
        track = Track(clock.path, 0.0, Stop(-math.inf), Stop(math.inf))
        for group, pattern in zip(plan.groups, plan.patterns, strict=True):
            place = _placer(tape, group.links, pattern)
            track.stages.append(Stage(group, Branch(place, track.low, track.high)))
        guides = {body: tape.array() if varies else tape.number() for body, varies in form.guides}
        angles = GivenAngles(plan.chain, clock.path, guides)
        values = reading(State(Course(plan, clock, track), angles, coordinate))
        return Recording(tape.program(list(values.values())), list(values))
    except (UnrecordableError, ZeroDivisionError):
        return None


def _placer(tape: Tape, links: tuple[int, ...], pattern: DrivenLink | Dyad | None) -> Placer:
    if isinstance(pattern, DrivenLink):
        return driven(pattern)
    if isinstance(pattern, Dyad):
        return kept(pattern, tape.number())
    given = {k: Pose(tape.vectors(), tape.vectors()) for k in links}
    return lambda tau, poses, inputs: given


class Replay:
    """A recording, bound to one run."""

    def __init__(self, run: Run, angles: Angles, found: Recording, numbers: list[Real]) -> None:
        self._run, self._angles, (self._program, self.names) = run, angles, found
        stages = list(zip(run.plan.groups, run.plan.patterns, run.seeds, strict=True))
        self._iterated = [k for group, pattern, _ in stages if pattern is None for k in group.links]
        signs = [float(seed) for _, pattern, seed in stages if isinstance(pattern, Dyad)]
        self._constants = self._program.constants(
            [*numbers, run.plan.chain.size, *signs, *angles.steady_guides]
        )

    @classmethod
    def of(cls, run: Run, angles: Angles, reading: Reading, forces: bool) -> "Replay | None":
        numbers: list[Real] = []
        form = form_of(run, run.plan.chain.model, angles.guides, forces, numbers)
        found = form and recording(form, reading)
        try:
            return cls(run, angles, found, numbers) if found else None
        except ArithmeticError:
            return None

    def fill(self, coordinate: Array, table: Array) -> bool:
        """One row of the table for each name. False if some position is not regular."""
        tau = self._run.clock.tau(coordinate)
        if any(stage.at_limit(tau) is not None for stage in self._run.track.stages):
            return False
        poses: Poses = self._run.track.poses(tau) if self._iterated else {}
        vectors = (z for k in self._iterated for z in (poses[k].origin, poses[k].attitude))
        arrays = [coordinate, *(part for z in vectors for part in (z.real, z.imag))]
        arrays += self._angles.varying_guides(tau)
        try:
            with np.errstate(all="raise", under="ignore"):
                self._program.run(self._constants, arrays, table)
        except FloatingPointError:
            return False
        return not self._iterated or bool(np.isfinite(table.sum()))
