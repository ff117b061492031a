"""A parameter study's dealings with the document."""

from collections.abc import Iterator, Mapping

from ...languages import tr
from ...model import MechanismError
from ...sweeps.variants import Variants
from ..host import DocumentObject
from .base import children
from .bodies import SOLIDS, Link
from .laws import parameters_of
from .properties import put
from .reading import model_of, numbers


def set_numbers(design: DocumentObject, values: Mapping[str, float]) -> None:
    """By a study's names. Raises unless the document then gives just that design."""
    variants = Variants(model_of(design))
    holders = {place: (obj, key) for place, obj, key in numbers(design)}
    if owner := parameters_of(design):
        holders |= {place: (owner, key) for place, key in owner.Proxy.numbers(owner)}
    for name, value in values.items():
        variable = variants.variable(name)
        if variable.place in holders:
            obj, key = holders[variable.place]
            obj.setExpression(key, None)
            put(obj, key, variable.in_si(value))
    design.Document.recompute()
    now = Variants(model_of(design)).variables
    for name, value in values.items():
        if name not in now or abs(now[name].value - value) > 1e-9 * max(abs(value), 1e-3):
            raise MechanismError(
                tr(
                    "{name}: a sketch, a solid or a table sets it, so nothing was changed. Give it "
                    "the value there.",
                    name=name,
                )
            )


def held_still(design: DocumentObject) -> Iterator[str]:
    """What would follow the numbers in the document, but cannot in a study."""
    if any(link.MassFrom == SOLIDS for link in children(design, Link)):
        yield tr("Masses that come from solids stay as they are now.")
