"""Keeps what the user typed into parts that a sketch drops for a while.

A line that is made a construction line, or a joint that is taken apart and made again, must come
back with its mass, speed and loads.
"""

from collections.abc import Collection
from typing import Any

from ..host import DocumentObject
from .base import Part, children
from .bodies import SOLIDS, VALUES, Link
from .loads import Load

_TYPED = (
    *("MassFrom", "Mass", "CentreX", "CentreY", "Inertia", "Friction", "PinInSlot"),
    *("Speed", "Acceleration", "HasEnd", "End"),
)
_OF_A_LOAD = tuple(declared.name for declared in Load.PROPERTIES if declared.name != "Link")

Shelf = dict[str, dict[str, Any]]


def stock(mechanism: DocumentObject) -> Shelf:
    """What is typed into each part now, by the part's class and name."""
    shelf: Shelf = {}
    for obj in children(mechanism, Part):
        load = isinstance(obj.Proxy, Load)
        names = [name for name in (_OF_A_LOAD if load else _TYPED) if hasattr(obj, name)]
        if names:
            shelf[_key(obj)] = {
                "owner": obj.Link.Identifier if load and obj.Link else obj.Identifier,
                "values": {n: getattr(getattr(obj, n), "Value", getattr(obj, n)) for n in names},
                "expressions": {n: text for n, text in obj.ExpressionEngine if n in names},
            }
    return shelf


def restock(
    mechanism: DocumentObject, before: Shelf, shelf: Shelf, names: Collection[str]
) -> Shelf:
    """Refill the parts that are back, and return what is still away.

    `before` is the stock before the sketch was read, and `names` are those it may yet bring back.
    """
    links = {obj.Identifier: obj for obj in children(mechanism, Link)}
    parts = {_key(obj): obj for obj in children(mechanism, Part)}
    for key, entry in shelf.items():
        kind, _, name = key.partition(" ")
        link, point = links.get(entry["owner"]), entry["values"].get("Point")
        if (
            kind == Load.__name__
            and key not in parts
            and link
            and (not point or point in link.Points)
        ):
            parts[key] = Load.create(mechanism.Document, name)
            parts[key].Link = link
            mechanism.addObject(parts[key])
        if key in parts and key not in before:
            _refill(parts[key], entry)
    return {
        k: entry
        for k, entry in (shelf | before).items()
        if k not in parts and entry["owner"] in names
    }


def _refill(obj: DocumentObject, entry: dict[str, Any]) -> None:
    for name, value in entry["values"].items():
        # Its attachments went with it, so the figures that they gave are all that is left.
        setattr(obj, name, VALUES if (name, value) == ("MassFrom", SOLIDS) else value)
    for name, text in entry["expressions"].items():
        obj.setExpression(name, text)
    obj.Proxy.execute(obj)


def _key(obj: DocumentObject) -> str:
    return f"{type(obj.Proxy).__name__} {obj.Identifier}"
