"""Properties that hold for any linkage, on seeded random chains of groups."""

import os
import random
import re
from dataclasses import replace

import numpy as np
import pytest

from tmm_workbench import MechanismError

from ..mechanisms import solve, vector, with_driver
from . import laws
from .random_chains import DYADS, GROUPS, Chain

SEEDS = range(int(os.environ.get("TMM_SEEDS", 44)))


def kinds_for(seed):
    """Each kind of group comes first equally often, with up to two more behind it."""
    draw = random.Random(seed)
    return [GROUPS[seed % len(GROUPS)], *draw.choices(GROUPS, k=draw.randrange(3))]


def moving_chain(seed, kinds):
    """A chain, with a travel of its driver that stays clear of any limit.

    One drawn a hair from locking is drawn again: differences could not check it.
    """
    for attempt in range(20):
        chain = Chain(f"{seed}.{attempt}", kinds)
        model = chain.model()
        driver = model.drivers[0]
        travel = np.copysign(0.45, driver.speed)
        try:
            solve(with_driver(model, end=driver.start + travel), 2, forces=False)
        except MechanismError as error:
            limit = float(re.search(r"past the limit at (-?[\d.]+)", str(error))[1])
            travel = (np.radians(limit) if driver.rotary else limit) - driver.start
        if abs(travel) > 0.02:
            return chain, 0.7 * travel
    raise AssertionError("no chain of these groups moves")


@pytest.mark.parametrize("seed", SEEDS)
def test_random_chain(seed):
    kinds = kinds_for(seed)
    chain, travel = moving_chain(seed, kinds)
    model = chain.model()
    model = with_driver(model, end=model.drivers[0].start + travel)
    result = solve(model, 7)

    for point, at in model.sketch.items():
        if point not in model.ground:
            assert vector(result, point)[0] == pytest.approx(complex(*at), abs=1e-9)
    laws.assert_loops_close(result)
    laws.assert_equilibrium(result)
    assert result.power_residual < 1e-9
    laws.assert_derivatives_match_differences(model, result["input"][1:-1], step=2e-4 * abs(travel))

    groups = [group for group in result.structure.groups if group.group_class > 1]
    classes = {"triad": 3, "sliding triad": 3, "tetrad": 4}
    assert [group.group_class for group in groups] == [classes.get(kind, 2) for kind in kinds]
    assert all(g.pairs == kind for g, kind in zip(groups, kinds, strict=True) if kind in DYADS)

    laws.assert_same_columns(solve(model, 61), result, rows=slice(None, None, 10))
    laws.assert_same_columns(solve(model, 1201), result, rows=slice(None, None, 200))  # by tape

    shuffle = random.Random(seed).sample
    links, slides = (tuple(shuffle(parts, len(parts))) for parts in (model.links, model.slides))
    laws.assert_same_columns(solve(replace(model, links=links, slides=slides), 7), result)

    turned = chain.model(axes_seed=seed + 1)
    turned = with_driver(turned, end=turned.drivers[0].start + travel)
    laws.assert_same_columns(solve(turned, 7), result, ignore=("input", ".angle"))


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_random_chain_keeps_its_assembly_over_all_that_it_can_reach(seed):
    """Whole turns and whole spans between limits, where branches are most easily lost."""
    kinds = [kind for kind in kinds_for(seed) if kind not in ("cylinder", "elbow")] or ["RRR"]
    model = Chain(seed, kinds).model()
    model = with_driver(model, end=None, acceleration=0.0)
    try:
        fine = solve(model, 240)
    except MechanismError as error:
        assert "nothing limits the travel" in str(error)  # noqa: PT017
        return
    assert all(np.isfinite(values).all() for values in fine.values())
    laws.assert_loops_close(fine, 1e-8)
    laws.assert_equilibrium(fine, 1e-8)
    if fine.limits is None:
        laws.assert_same_columns(solve(model, 1200), fine, 1e-8, rows=slice(None, None, 5))
    inner = fine["input"][20:-20:40]
    coarse = solve(model, at=inner)
    laws.assert_same_columns(fine, coarse, 1e-8, rows=slice(20, -20, 40))
