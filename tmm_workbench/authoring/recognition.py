"""Read a sketch as a linkage. `docs/sketching.md` states the rules."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..languages import tr
from ..solver.linkage.unfinished import freedoms, run_of
from .contacts import Hint, hints
from .linework import MOVING, Corrections, Kind, Linework, Tie
from .transcript import Transcript

_DRIVABLE = (Kind.ANGLE, Kind.DISTANCE, Kind.WIDTH, Kind.HEIGHT)
_MEANT = re.compile("driv|input|motor|привод|привід", re.IGNORECASE)
_LIKELY = re.compile("cyl|stroke|travel|actuator|piston|phi|theta|цил|ход|хід", re.IGNORECASE)


class Recognition(NamedTuple):
    """`drivers` are those in use, and `choices` all that could be. `notes` need a look."""

    transcript: Transcript
    drivers: list[str | int]
    choices: list[str | int]
    notes: list[str]


def recognise(
    work: Linework, corrections: Corrections | None = None, names: Mapping[str, str] | None = None
) -> Recognition:
    """`names` is `transcript.names.given` of the reading before this one."""
    corrections = corrections or Corrections()
    named = [tie for tie in work.ties if tie.name and tie.kind in _DRIVABLE]
    asked = [
        d for d in corrections.drivers if d in work.lines or any(tie.name == d for tie in named)
    ]
    reader = _Reader(work, corrections, asked)
    if not asked:
        reader.release_named(named)
    reader.free_a_slider()
    reader.take_hints()
    if not asked:
        reader.choose_drivers(named)
    transcript = Transcript(work, reader.corrections, reader.drivers, reader.hints, names)
    notes = [
        tr(
            "{first} nearly touches {second}, but they are not joined.",
            first=work.describe(a).capitalize(),
            second=work.describe(b),
        )
        for a, b in work.near_misses()
        if transcript.rigid.node[a] != transcript.rigid.node[b]
    ]
    if len(asked) < len(corrections.drivers):
        notes.append(tr("A chosen driver is no longer in the sketch."))
    choices: list[str | int] = [*_pivoted_lines(transcript), *(tie.name for tie in named)]
    return Recognition(transcript, reader.drivers, choices, notes)


def _pivoted_lines(transcript: Transcript) -> list[int]:
    rigid = transcript.rigid
    return [min(body.lines) for body in rigid.links if body.nodes & rigid.frame.nodes]


class _Reader:
    """Settles what the constraints leave open, by what gives a mechanism that can move."""

    def __init__(self, work: Linework, corrections: Corrections, drivers: list[str | int]) -> None:
        self._work, self.corrections = work, corrections
        self.drivers = drivers
        self.hints: list[Hint] = []
        self._current = self._read(drivers)
        self._freedoms = freedoms(self._current.model)

    def _read(self, drivers: list[str | int], taken: Sequence[Hint] = ()) -> Transcript:
        return Transcript(self._work, self.corrections, drivers, taken)

    def _adopt(self, drivers: list[str | int], taken: list[Hint], least: int, most: float) -> None:
        """Go over to another reading if its mobility is in this range and its drivers all exist."""
        trial = self._read(drivers, taken)
        mobility = freedoms(trial.model)
        if least <= mobility <= most and len(trial.model.drivers) == len(drivers):
            self.drivers, self.hints, self._current, self._freedoms = (
                drivers,
                taken,
                trial,
                mobility,
            )

    def release_named(self, named: list[Tie]) -> None:
        """A named dimension stays one, unless its name says otherwise or nothing else can move."""
        for tie in named:
            if _MEANT.search(tie.name):
                self._adopt([*self.drivers, tie.name], [], self._freedoms, float("inf"))
        # Among equals the one added last is the likeliest.
        ranked = sorted(named, key=lambda t: (bool(_LIKELY.search(t.name)), t.kind is Kind.ANGLE))
        for tie in reversed(ranked):
            if self._freedoms < 1:
                self._adopt([*self.drivers, tie.name], [], 1, 1)

    def free_a_slider(self) -> None:
        """If nothing can move, the last dimension along a guide only poses its slider."""
        work, given = self._work, self.corrections
        node = self._current.rigid.node
        guided = {node[tie.ends[0]] for tie in work.ties if tie.kind is Kind.ON_LINE}
        guided -= {node[end] for end in given.ends if end in node}
        dimensioned = (
            node[end] for tie in reversed(work.ties) if tie.kind in _DRIVABLE for end in tie.ends
        )
        for end in dict.fromkeys(filter(guided.__contains__, dimensioned)):
            if self._freedoms >= 1:
                return
            self.corrections = replace(given, ends={**given.ends, end: MOVING})
            self._adopt(self.drivers, [], 1, 1)
            if self._freedoms < 1:
                self.corrections = given

    def take_hints(self) -> None:
        for hint in hints(self._current.rigid):
            wanted = max(len(self.drivers), 1)
            if self._freedoms > wanted:
                self._adopt(self.drivers, [*self.hints, hint], wanted, self._freedoms - 1)

    def choose_drivers(self, named: list[Tie]) -> None:
        frame = self._current.rigid.frame
        for tie in named:
            poses = tie.kind is Kind.ANGLE and any(line in frame.lines for line in tie.lines)
            if poses and tie.name not in self.drivers and len(self.drivers) < self._freedoms:
                self._adopt([*self.drivers, tie.name], self.hints, self._freedoms, self._freedoms)
        driven = {driver.link for driver in self._current.model.drivers}
        lines = [
            line
            for line in _pivoted_lines(self._current)
            if self._current.names.given[f"link {line}"] not in driven
        ]
        # Special dimensions can give a freedom that the count of pairs does not show.
        missing = max(self._freedoms, 1) - len(self.drivers)
        if missing == 1 and len(lines) > 1:
            runs = (
                (line, run_of(self._read([*self.drivers, line], self.hints).model))
                for line in lines
            )
            lines = [next((line for line, run in runs if run and run.full_turn), lines[0])]
        elif missing > 1 and not run_of(
            self._read([*self.drivers, *lines[:missing]], self.hints).model
        ):
            missing = 0 if self.drivers else 1
        self.drivers = [*self.drivers, *lines[: max(missing, 0)]]
