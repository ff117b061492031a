"""What an analysis gives."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from ...model import Linkage
from ...model.errors import suggestion
from ..plane import Array
from .extremes import Extremes, Survey, Transmission
from .kinematics import Angles
from .run import Run
from .structure import Structure, structure

_UNITS = {
    **dict.fromkeys(("x", "y", "s"), "m"),
    **dict.fromkeys(("vx", "vy", "v"), "m/s"),
    **dict.fromkeys(("ax", "ay", "a"), "m/s^2"),
    **dict.fromkeys(("Fx", "Fy", "N"), "N"),
    "angle": "deg",
    "omega": "rad/s",
    "epsilon": "rad/s^2",
    "M": "N*m",
}


class Result(Mapping[str, Array]):
    """Columns by name, in SI units and degrees. A value that does not exist is NaN.

    `power_residual` is the largest error of the power balance, as a share of the powers in play;
    it is None without forces. `indeterminate` names the reactions that a redundant constraint
    leaves open.
    """

    def __init__(
        self,
        run: Run,
        angles: Angles,
        columns: Mapping[str, Array],
        warnings: Sequence[str],
        indeterminate: Sequence[str] = (),
        power_residual: float | None = None,
    ) -> None:
        self._run, self._angles, self._columns = run, angles, columns
        self.warnings = tuple(warnings)
        self.indeterminate = tuple(indeterminate)
        self.power_residual = power_residual

    def __getitem__(self, name: str) -> Array:
        if name not in self._columns:
            raise KeyError(f"There is no column '{name}'. {suggestion(str(name), self._columns)}")
        return self._columns[name]

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        return f"<Result of '{self.model.name}': {len(self)} columns, {len(self['input'])} steps>"

    # A mapping compares its values, which arrays do not allow.
    __eq__ = object.__eq__
    __hash__ = object.__hash__

    @property
    def model(self) -> Linkage:
        return self._run.plan.chain.model

    @cached_property
    def units(self) -> Mapping[str, str]:
        """The unit of each column."""
        drivers = self.model.drivers
        own = {f"{d.name}.effort": "N*m" if d.rotary and not d.actuator else "N" for d in drivers}
        own["input"] = "deg" if drivers[0].rotary else "m"
        return {name: own.get(name) or _UNITS[name.rpartition(".")[2]] for name in self}

    @property
    def limits(self) -> tuple[float, float] | None:
        """The span of `input` that a driver without `end` can reach, if not a full turn."""
        if self._run.limits is None:
            return None
        low, high = (float(self._run.clock.public(limit)) for limit in self._run.limits)
        return low, high

    @property
    def time(self) -> Array:
        """Seconds since the drivers' start, for each step."""
        values = self["input"]
        return np.asarray(self._run.clock.time(self._run.clock.internal(values)))

    @property
    def periodic(self) -> bool:
        """Whether the run is of whole turns and ends in the position it began in."""
        with np.errstate(all="ignore"):
            return self._run.cycle is not None

    @cached_property
    def structure(self) -> Structure:
        with np.errstate(all="ignore"):
            return structure(self._run)

    @cached_property
    def extremes(self) -> Mapping[str, Extremes]:
        """The range of each rocker and slide over the whole run, by the name of its column."""
        with np.errstate(all="ignore"):
            return Survey(self._run, self._angles).extremes()

    @cached_property
    def transmission(self) -> tuple[Transmission, ...]:
        """The transmission and pressure angles of each dyad over the whole run."""
        with np.errstate(all="ignore"):
            return Survey(self._run, self._angles).transmissions()
