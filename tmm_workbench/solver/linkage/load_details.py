"""Where a load changes within less than a cell of a grid, so that the grid could miss it."""

import numpy as np

from ...model import Load, Table
from ...model.loads import INPUT
from ..laws import ascending
from ..plane import Array

_MOST = 500  # of a long table, its sharpest corners


def fine_details(load: Load, ends: Array, finest: float, rotary: bool) -> Array:
    """The first driver's coordinates between its `ends`: of brief spans, and of close rows."""
    found = [np.empty(0)]
    if load.between is not None:
        first, last = load.between
        width = (last - first) % load.cycle if rotary else last - first
        if abs(width) < finest:
            found.append(first + width * np.array([0.0, 0.5, 1.0]))
    for table in (law for law in load.laws if isinstance(law, Table) and load.of == INPUT):
        x, y = ascending(table)[:, :2].T
        gaps, rises = np.diff(x), np.diff(y)
        close = (gaps[:-1] < finest) | (gaps[1:] < finest)
        bends = np.where(close, np.abs(np.diff(rises)), 0.0)
        sharpest = np.argsort(-bends)[:_MOST]
        found.append(x[1:-1][sharpest[bends[sharpest] > 1e-3 * np.ptp(y)]])
    places = np.concatenate(found)
    if rotary:
        first = ends.min() + (places - ends.min()) % load.cycle
        places = np.add.outer(first, np.arange(0.0, np.ptp(ends), load.cycle)).ravel()
    return np.asarray(places[(places > ends.min()) & (places < ends.max())])
