"""The mechanism: a group of parts that is solved whenever one of them changes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import FreeCAD

from ...files.units import ACCELERATION
from ...model import Linkage, MechanismError
from ...model.errors import UnfinishedError
from ...model.notation import Place
from ..host import Document, DocumentObject, placement_of, replaying
from . import points
from .base import Proxy, is_a
from .properties import HIDDEN, OUTPUT, READ_ONLY, Property, assign
from .table import CONTENTS, fill_tables

if TYPE_CHECKING:
    from ...solver.linkage import Result

SOLVED = "Solved"


class Solution(NamedTuple):
    """`result` is None if the solver refuses the model, and `model` too if the parts make none."""

    model: Linkage | None
    result: Result | None
    problem: str = ""
    unfinished: bool = False

    def required(self) -> Result:
        if self.result is None:
            raise MechanismError(self.problem)
        return self.result


class Mechanism(Proxy):
    TYPE = "App::DocumentObjectGroupPython"
    ICON = "Mechanism"
    PROPERTIES = (
        Property("Placement", "Placement", "Base", "Where the mechanism's plane lies"),
        Property(
            "Title", "String", "Base", "The name in files; it follows the label", flags=HIDDEN
        ),
        Property("Comment", "String", "Base", "The comment at the top of its file"),
        Property("FileUnits", "Map", "Base", "The units of bare numbers in its file", flags=HIDDEN),
        Property("Steps", "Integer", "Analysis", "Positions in the animation and in exports", 360),
        Property("TableSteps", "Integer", "Analysis", "Rows of the result table", 12),
        Property(
            "TableContent", "Enumeration", "Analysis", "Columns of the result table", CONTENTS
        ),
        Property(
            "Status", "String", "Analysis", "Solved, or what is wrong", "", READ_ONLY | OUTPUT
        ),
        Property(
            "Warnings", "StringList", "Analysis", "What needs attention", [], READ_ONLY | OUTPUT
        ),
        *(
            Property(f"Gravity{axis}", ACCELERATION, "Gravity", f"Along the document's {axis} axis")
            for axis in "XYZ"
        ),
        Property("Points", "StringList", "Sketch", "The points whose rough positions are given"),
    )

    _solved: tuple[int, Solution] | None = None

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if name == "Points" and not replaying(obj):
            points.ensure(obj, "Sketch", "The rough {axis} of point {point}; it picks the assembly")
        elif name == "Label" and not replaying(obj):
            assign(obj, "Title", obj.Label)

    def numbers(self, obj: DocumentObject) -> Iterator[tuple[Place, str]]:
        if placement_of(obj).Rotation.isIdentity():
            yield from ((("gravity", i), f"Gravity{axis}") for i, axis in enumerate("XY"))
        yield from points.numbers(obj, ("sketch",))

    def solution(self, obj: DocumentObject) -> Solution:
        """Of the parts as they are now, so that an undo can never leave a stale one."""
        from ...solver.linkage import analyze
        from .reading import linkage_of

        try:
            model = linkage_of(obj)
        except MechanismError as error:
            return Solution(None, None, str(error))
        if self._solved is None or (self._solved[0], self._solved[1].model) != (obj.Steps, model):
            try:
                self._solved = obj.Steps, Solution(model, analyze(model, obj.Steps))
            except MechanismError as error:
                unfinished = isinstance(error, UnfinishedError)
                self._solved = obj.Steps, Solution(model, None, str(error), unfinished)
        return self._solved[1]

    def execute(self, obj: DocumentObject) -> None:
        solution = self.solution(obj)
        warnings = [] if solution.result is None else list(solution.result.warnings)
        for warning in warnings:
            if warning not in obj.Warnings:
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {warning}\n")
        assign(obj, "Status", solution.problem or SOLVED)
        assign(obj, "Warnings", warnings)
        fill_tables(obj, solution)
        # A mechanism that is still being built is no failure.
        if solution.problem and not solution.unfinished:
            raise MechanismError(solution.problem)


def solution_of(mechanism: DocumentObject) -> Solution:
    solution: Solution = mechanism.Proxy.solution(mechanism)
    return solution


def mechanisms(document: Document) -> list[DocumentObject]:
    return [obj for obj in document.Objects if is_a(obj, Mechanism)]


def mechanism_of(obj: DocumentObject) -> DocumentObject | None:
    """The mechanism that an object is, is a part of, or shows the results of."""
    related = obj, getattr(obj, "Mechanism", None), *obj.InList
    return next((other for other in related if is_a(other, Mechanism)), None)
