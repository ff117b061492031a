"""How a mechanism was written down, kept so that saving it loses nothing."""

from collections.abc import Mapping
from dataclasses import dataclass, field

Place = tuple[str | int, ...]
"""Where a number stands in a file: ``("links", "crank", "points", "B", 0)``."""


@dataclass(frozen=True)
class Notation:
    """Units, parameters and formulas. The solver never reads them.

    A formula is saved only while it still gives the number that the model holds.
    """

    units: Mapping[str, str] = field(default_factory=dict)
    parameters: Mapping[str, float | str] = field(default_factory=dict)
    formulas: Mapping[Place, str] = field(default_factory=dict)
    comment: str = ""
