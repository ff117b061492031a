"""`tmm analyze`."""

import argparse
import sys
from collections.abc import Sequence

from ..files import mechanism, summary, tables
from ..files.scope import Scope
from ..files.units import driver_quantities
from ..model import Linkage, MechanismError
from ..model.linkage import input_is_angle
from ..solver import linkage


def analyze(options: argparse.Namespace) -> None:
    model = mechanism.load(options.file)
    try:
        at = None if options.at is None else _positions(model, options.at)
        result = linkage.analyze(model, 360 if options.steps is None else options.steps, at=at)
    except MechanismError as error:
        raise MechanismError(f"{options.file}: {error}") from None
    if options.output:
        tables.export(result, options.output)
    for warning in result.warnings:
        print(f"tmm: warning: {options.file}: {warning}", file=sys.stderr)
    if options.json:
        print(tables.as_json(result))
    else:
        print(summary.as_text(model.name, summary.sections(result)))


def _positions(model: Linkage, texts: Sequence[str]) -> list[float]:
    """In the unit of the `input` column, whatever the file's `[units]` say."""
    quantity, _, _ = driver_quantities(input_is_angle(model.drivers))
    scope = Scope({}, {})
    values = (scope.term(text, quantity, "--at").value for text in texts)
    return [float(f"{value / scope.bare.get(quantity.dimension, 1.0):.15g}") for value in values]
