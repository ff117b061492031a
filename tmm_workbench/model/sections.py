"""A bar's cross-section."""

import math
from dataclasses import asdict, dataclass

from ..languages import tr
from .checks import check_positive
from .errors import MechanismError

SHAPES = (("height", "thickness"), ("diameter",), ("diameter", "bore"), ("area", "modulus"))


@dataclass(frozen=True, kw_only=True)
class Section:
    """A rectangle, with its `height` in the mechanism's plane; a circle or a tube; or any shape
    by its `area` and its section `modulus` for bending in that plane."""

    height: float | None = None
    thickness: float | None = None
    diameter: float | None = None
    bore: float | None = None
    area: float | None = None
    modulus: float | None = None

    def check(self, place: str) -> None:
        given = {key: value for key, value in asdict(self).items() if value is not None}
        if tuple(given) not in SHAPES:
            raise MechanismError(
                tr(
                    "{place}: give 'height' and 'thickness'; or 'diameter', with a 'bore' for a "
                    "tube; or 'area' and 'modulus'.",
                    place=place,
                )
            )
        check_positive(place, **given)
        if given.get("bore", 0.0) >= given.get("diameter", math.inf):
            raise MechanismError(
                tr("{place}.bore: it leaves no wall. Keep it under the diameter.", place=place)
            )

    @property
    def properties(self) -> tuple[float, float]:
        """The area A and the section modulus W."""
        if self.height and self.thickness:
            return self.height * self.thickness, self.thickness * self.height**2 / 6
        if self.diameter:
            outer, inner = self.diameter, self.bore or 0.0
            return math.pi * (outer**2 - inner**2) / 4, math.pi * (outer**4 - inner**4) / outer / 32
        return self.area or 0.0, self.modulus or 0.0
