"""Share a study's designs out in parts, and gather what comes back."""

import math
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import closing
from functools import partial
from itertools import islice

import numpy as np

from ..languages import tr
from ..model import MechanismError, Model
from ..solver.plane import Array
from .job import Job, Part
from .result import Sweep

Progress = Callable[[int, int], object]
"""Is told how many designs are done, and of how many. It cancels the study by returning False."""

MOST_DESIGNS = 1_000_000

# Parts of about a tenth of a second, so that progress shows and a cancel takes at once.
_POSITIONS, _ONE_BY_ONE = 180_000, 4
# A design that comes near to locking gets a second look, at finer steps.
_STEPS = 360, 5760
_MOST_WAITING = 256


def sweep(
    model: Model,
    vary: Mapping[str, Iterable[float | str]],
    figures: Sequence[str] = (),
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Sweep:
    job = Job(model)
    ranges = _ranges(job, vary)
    names = list(dict.fromkeys([figures] if isinstance(figures, str) else figures))
    names = names or job.figures.usual()
    job.figures.check(names)
    if twice := set(names) & set(ranges):
        raise MechanismError(
            tr("figures: '{twice}' is also varied. Rename that parameter.", twice=min(twice))
        )
    grids = np.meshgrid(*ranges.values(), indexing="ij")
    values = {name: grid.ravel() for name, grid in zip(ranges, grids, strict=True)}
    count = grids[0].size
    rows, works = np.full((len(names), count), np.nan), np.zeros(count, dtype=bool)
    notes, waiting = np.full(count, tr("Cancelled."), dtype=object), np.ones(count, dtype=bool)
    stages: list[tuple[Callable[..., Part], int]] = []
    if job.can_batch(list(ranges), names):
        stages += [(partial(job.together, steps=n), _POSITIONS // n) for n in _STEPS]
    going = progress is None or progress(0, count) is not False
    for work, size in *stages, (job.one_by_one, _ONE_BY_ONE):
        left = np.flatnonzero(waiting) if going else np.empty(0, dtype=int)
        shares = (left[first : first + size] for first in range(0, len(left), size))
        tasks = ((own, {k: v[own] for k, v in values.items()}, names) for own in shares)
        with closing(_parts(work, tasks, executor)) as parts:
            for part in parts:
                rows[:, part.designs], works[part.designs] = part.figures, part.works
                notes[part.designs], waiting[part.designs] = part.notes, False
                if progress and progress(count - int(waiting.sum()), count) is False:
                    going = False
                    break
    columns = values | dict(zip(names, np.where(works, rows, np.nan), strict=True))
    return Sweep(job, ranges, columns, works, tuple(notes), waiting)


def _ranges(job: Job, vary: Mapping[str, Iterable[float | str]]) -> dict[str, Array]:
    if not vary:
        raise MechanismError(tr("vary: nothing is varied. Name a parameter, and give its values."))
    ranges = {}
    for name, given in vary.items():
        job.variants.variable(name)
        try:
            each = [given] if isinstance(given, str) else given
            values = [job.variants.number(name, v) if isinstance(v, str) else v for v in each]
            ranges[name] = np.array(values, dtype=float)
        except MechanismError:
            raise
        except (TypeError, ValueError):
            ranges[name] = np.empty(0)
        if ranges[name].ndim != 1 or not ranges[name].size or not np.isfinite(ranges[name]).all():
            raise MechanismError(
                tr("vary: give '{name}' a list of one or more finite values.", name=name)
            )
    check_count(math.prod(map(len, ranges.values())))
    return ranges


def evenly(first: float, last: float, count: int) -> list[float]:
    """Without the last digits' noise, so that round values stay round."""
    check_count(count)
    scale = max(abs(first), abs(last)) or 1.0
    values = np.round(np.linspace(first, last, count), 13 - math.floor(math.log10(scale)))
    return [float(f"{value:.14g}") + 0.0 for value in values]


def check_count(count: int) -> None:
    if count > MOST_DESIGNS:
        raise MechanismError(
            tr(
                "vary: that makes {count} designs, and the limit is {most_designs}. Take fewer "
                "values.",
                count=count,
                most_designs=MOST_DESIGNS,
            )
        )


def _parts(
    work: Callable[..., Part], tasks: Iterable[tuple[object, ...]], executor: Executor | None
) -> Generator[Part, None, None]:
    if executor is None:
        yield from (work(*task) for task in tasks)
        return
    # Only so many wait at a time, so that a large study takes little memory and stops at once.
    tasks, pending = iter(tasks), set[Future[Part]]()
    try:
        while pending := pending | {
            executor.submit(work, *task) for task in islice(tasks, _MOST_WAITING - len(pending))
        }:
            done, pending = wait(pending, return_when=FIRST_COMPLETED)
            yield from (future.result() for future in done)
    finally:
        for future in pending:
            future.cancel()
