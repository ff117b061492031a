"""Reactions and driving efforts, from the last group back to the drivers."""

from collections.abc import Sequence

import numpy as np

from ...model.errors import named
from ..linear import least_singular_value, stacked
from ..plane import Array, Motion, Poses, Real, Wrench, cross, dot
from .chain import Chain
from .group import Forces, Tangent
from .loads import applied_loads
from .pairs import Pair, site
from .run import Run

Loads = Sequence[tuple[int, Wrench]]


class Kinetostatics:
    """The forces of one run, a block of positions at a time, with the checks that span them all."""

    def __init__(self, run: Run) -> None:
        self._run, self._chain = run, run.plan.chain
        self._groups = run.plan.force_groups()
        pairs = {drive.input: drive.pair for group in self._groups for drive in group.drives}
        self._driven = [pairs[i] for i in range(len(self._chain.model.drivers))]
        self.indeterminate = self._indeterminate()
        self.power_residual = 0.0

    def columns(
        self, coordinate: Array, transfer: Motion, motion: Motion, tangents: list[Tangent]
    ) -> dict[str, Real]:
        """`transfer` has derivatives by τ and `motion` by time; `tangents` come from the motion."""
        run, chain = self._run, self._chain
        if self._groups is run.plan.groups:
            singular = [stage.singular(run.clock.tau(coordinate)) for stage in run.track.stages]
        else:
            tangents = [Tangent(group, motion.poses) for group in self._groups]
            singular = [least_singular_value(stacked(t.jacobian)) < 1e-9 for t in tangents]
        loads = list(applied_loads(chain, motion, coordinate))
        forces = _balance(chain, tangents, loads, singular)
        columns = _reaction_columns(chain, forces, motion.poses)
        columns |= dict.fromkeys(self.indeterminate, np.nan)
        efforts = self._checked_efforts(forces, loads, transfer)
        for driver, effort in zip(chain.model.drivers, efforts, strict=True):
            columns[f"{driver.name}.effort"] = effort
        return columns

    def _checked_efforts(self, forces: Forces, loads: Loads, transfer: Motion) -> list[Real]:
        """Σ effort·q′ + Σ load·v′ = 0, since the reactions do no work."""
        size = self._chain.size
        efforts = [forces.efforts[i] for i in range(len(self._driven))]
        rates = [_rate(pair, transfer) for pair in self._driven]
        driving = [effort * rate for effort, rate in zip(efforts, rates, strict=True)]
        resisting = sum(wrench.power(transfer.velocities[body]) for body, wrench in loads)
        in_play = sum(np.abs(power) for power in driving)
        for body, wrench in loads:
            # The floor of one size per radian keeps the share meaningful where a link pauses.
            in_play = in_play + np.abs(wrench.power(transfer.velocities[body]))
            in_play = in_play + np.abs(wrench.force) * size + np.abs(wrench.moment)
        share = np.atleast_1d(np.abs(resisting + sum(driving)) / in_play)
        self.power_residual = float(share[np.isfinite(share)].max(initial=self.power_residual))
        if len(efforts) == 1 and np.isnan(efforts[0]).any():
            # At a change point the reactions have no value, but the effort has.
            moves = np.abs(rates[0]) > 1e-7 * (size if self._driven[0].sliding else 1.0)
            return [np.where(np.isnan(efforts[0]) & moves, -resisting / rates[0], efforts[0])]
        return efforts

    def _indeterminate(self) -> list[str]:
        """The reactions that a strain in a redundant constraint would change, with no load."""
        if not any(group.redundancy for group in self._groups):
            return []
        chain = self._chain
        low, high = self._run.span
        poses = self._run.track.poses(low + (high - low) * np.array([0.137, 0.419, 0.683]))
        tangents = [Tangent(group, poses) for group in self._groups]
        forces = _balance(chain, tangents, [], [None] * len(tangents), prestressed=True)
        return [
            name
            for name, values in _reaction_columns(chain, forces, poses).items()
            if np.any(np.abs(values) * (1.0 if name.endswith(".M") else chain.size) > 1e-7)
        ]

    def warnings(self) -> list[str]:
        warnings = []
        if self.indeterminate:
            pairs = dict.fromkeys(
                name.rpartition(".")[0].partition("@")[0] for name in self.indeterminate
            )
            warnings.append(
                f"A redundant constraint leaves reactions in {named('pair', pairs)} indeterminate: "
                "they depend on stiffness and fit, and are left empty. Remove the redundant link "
                "or pair to get them."
            )
        if self.power_residual > 1e-6:
            warnings.append(
                f"The power balance closes only to {self.power_residual:.1e}, so the forces are "
                "no more exact than that. Keep the run away from singular positions."
            )
        driver, *others = self._chain.model.drivers
        if driver.actuator and not others:
            track = self._run.track
            rate = _rate(self._driven[0], track.motion(track.grid(*self._run.span)))
            if np.any(rate > 0) and np.any(rate < 0):
                warnings.append(
                    f"drivers.{driver.name}.actuator: slide '{driver.actuator}' reverses during "
                    "the run, and there no force in it can drive the mechanism. Shorten the run."
                )
        return warnings


def _balance(
    chain: Chain,
    tangents: Sequence[Tangent],
    loads: Loads,
    singular: Sequence[Array | None],
    prestressed: bool = False,
) -> Forces:
    totals = {body: Wrench() for body in range(len(chain.names))}
    for body, wrench in loads:
        totals[body] += wrench
    forces = Forces([], {})
    for k, tangent in reversed(list(enumerate(tangents))):
        prestress: list[float] = []
        if prestressed and tangent.group.redundancy:
            prestress = np.random.default_rng(k).normal(size=len(tangent.wrenches)).tolist()
        tangent.balance(totals, forces, singular[k], prestress)
    return forces


def _reaction_columns(chain: Chain, forces: Forces, poses: Poses) -> dict[str, Real]:
    pins = {(pin, body): 0j for pin, bodies in chain.model.pins.items() for body in bodies}
    slides = {name: Wrench() for name in chain.slides}
    for pair, wrench in forces.reactions:
        if pair.sliding:
            on_link = pair.first.body == chain.slides[pair.name].first.body
            slides[pair.name] += wrench if on_link else -wrench
        elif pair.name:
            pins[pair.name, chain.names[pair.first.body]] += wrench.force
            pins[pair.name, chain.names[pair.second.body]] -= wrench.force
    columns: dict[str, Real] = {}
    for (pin, body), force in pins.items():
        columns[f"{pin}@{body}.Fx"], columns[f"{pin}@{body}.Fy"] = force.real, force.imag
    for slide in chain.model.slides:
        point, axis = site(chain.slides[slide.name], poses)
        columns[f"{slide.name}.N"] = cross(axis, slides[slide.name].force)
        if not slide.pin:
            columns[f"{slide.name}.M"] = slides[slide.name].about(point)
    return columns


def _rate(pair: Pair, motion: Motion) -> Real:
    """The rate of a driven pair's coordinate."""
    relative = motion.velocities[pair.first.body] - motion.velocities[pair.second.body]
    if not pair.sliding:
        return relative.angular
    point, axis = site(pair, motion.poses)
    return dot(axis, relative.at(point))
