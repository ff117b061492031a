"""From a linkage to the text of its file."""

import dataclasses
import json
import math
import re
from collections.abc import Mapping
from typing import Any

from ..model import Linkage, MechanismError
from ..model.notation import Place
from .schema import FORMAT, SECTIONS, Key, entries, spelt
from .scope import Scope

# A guide reads better with its line spelt out, even when it is the x axis.
_ALWAYS = ("through", "angle")


def write_linkage(model: Linkage) -> str:
    notation = model.notation
    writer = _Writer(Scope(notation.units, notation.parameters), notation.formulas)
    heading = {"kind": "linkage", "format": FORMAT} | ({"name": model.name} if model.name else {})
    tables: dict[Place, dict[str, Any]] = {
        (): heading,
        ("units",): dict(notation.units),
        ("parameters",): dict(notation.parameters),
    }
    for place, key, value in entries(model):
        if place == ("sketch",):
            tables[place] = writer.value(place, key, value)
        elif value is not None and (not _is_default(place, value) or writer.has_formula(place)):
            tables.setdefault(place[:-1], {})[str(place[-1])] = writer.value(place, key, value)
    comment = "".join(f"# {line}".rstrip() + "\n" for line in notation.comment.splitlines())
    return comment + "\n".join(_table(place, table) for place, table in tables.items() if table)


def _is_default(place: Place, value: object) -> bool:
    if place[0] not in SECTIONS or place[-1] in _ALWAYS:
        return False
    fields = dataclasses.fields(SECTIONS[str(place[0])])
    return any(field.name == place[-1] and field.default == value for field in fields)


class _Writer:
    def __init__(self, scope: Scope, formulas: Mapping[Place, str]) -> None:
        self._scope, self._formulas = scope, formulas

    def has_formula(self, place: Place) -> bool:
        return place in self._formulas or any((*place, i) in self._formulas for i in (0, 1))

    def value(self, place: Place, key: Key, value: Any) -> Any:
        match key.shape:
            case "points":
                pair = key._replace(shape="pair")
                return {name: self.value((*place, name), pair, at) for name, at in value.items()}
            case "pair":
                return [self._number((*place, i), key, part) for i, part in enumerate(value)]
            case "number":
                return self._number(place, key, value)
        return value

    def _number(self, place: Place, key: Key, value: float) -> float | str:
        formula = self._formulas.get(place)
        try:
            # A value that has been through FreeCAD's units may differ in its last digit.
            if formula and math.isclose(
                self._scope.term(formula, key.quantity, spelt(place)).value, value, rel_tol=1e-13
            ):
                return formula
        except MechanismError:
            pass  # it names a parameter that is gone; the number still holds
        return self._scope.written(value, key.quantity)


def _table(place: Place, table: Mapping[str, Any]) -> str:
    header = f"[{'.'.join(_key(str(step)) for step in place)}]\n" if place else ""
    return header + "".join(f"{_key(key)} = {_value(value)}\n" for key, value in table.items())


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _value(key)


def _value(value: Any) -> str:
    if isinstance(value, dict):
        inner = ", ".join(f"{_key(key)} = {_value(item)}" for key, item in value.items())
        return f"{{ {inner} }}" if value else "{}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    if isinstance(value, float):
        return repr(float(value) + 0.0).removesuffix(".0")
    # JSON's strings, integers and flags are TOML's, but for one control character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
