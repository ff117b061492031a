"""Theory of machines and mechanisms: load, analyze and save planar linkages.

FreeCAD imports this package at start-up, so numpy and the solver load only when first used.
"""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING

from .model.errors import MechanismError, MechanismWarning

if TYPE_CHECKING:
    from collections.abc import Sequence
    from os import PathLike

    from .model import Linkage
    from .solver.linkage import Result

__all__ = ["MechanismError", "MechanismWarning", "analyze", "load", "save"]
__version__ = "0.1.0"


def load(path: str | PathLike[str]) -> Linkage:
    """Read a mechanism file."""
    from .files import mechanism

    return mechanism.load(path)


def save(model: Linkage, path: str | PathLike[str]) -> None:
    """Write a mechanism file that loads as an equal model, with its parameters and units."""
    from .files import mechanism

    mechanism.save(model, path)


def analyze(
    model: Linkage, steps: int = 360, *, at: Sequence[float] | None = None, forces: bool = True
) -> Result:
    """Solve at `steps` equal steps of the run, or `at` given values of the first driver.

    Values in `at` and in the result are in SI units and degrees. Each of `result.warnings` is
    also issued as a `MechanismWarning`.
    """
    from .solver import linkage

    result = linkage.analyze(model, steps, at=at, forces=forces)
    for message in result.warnings:
        warnings.warn(message, MechanismWarning, stacklevel=2)
    return result
