"""The task panel for the exact values of any object of a mechanism."""

import cmath
import re
from collections.abc import Callable
from functools import partial
from typing import Any

from ...files.units import ANGLE, FORCE
from ...model import MechanismError
from ..host import DocumentObject, icon, translate
from ..objects import points
from ..objects.base import Part, children, is_a
from ..objects.bodies import Body, Frame, Link
from ..objects.loads import Load
from ..objects.pairs import Pin, Slide
from ..objects.parameters import Parameters
from ..objects.properties import HIDDEN, Property, get, put
from ..objects.removal import remove_point
from ..objects.source import source_of
from ..qt import QtGui, QtWidgets
from . import fields
from .fields import Field
from .task import TaskPanel

# What a sketch rewrites on each recompute.
_FROM_SKETCH = (
    "Link",
    "Point",
    "Turn",
    "Guide",
    "ThroughX",
    "ThroughY",
    "Angle",
    "Against",
    "Slide",
)


class PartPanel(TaskPanel):
    def __init__(self, obj: DocumentObject) -> None:
        super().__init__(obj)
        self._rows = QtWidgets.QFormLayout()
        self._rows.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        self.layout.addLayout(self._rows)
        self._direction = 0.0
        self.fields: dict[str, Field] = {}
        self._linked = (
            getattr(obj, "Source", None) is not None and source_of(self.mechanism) is not None
        )
        if not is_a(obj, (Frame, Parameters)):
            name = fields.text(
                lambda: getattr(obj, "Identifier", obj.Label), self._rename, self.commit
            )
            self._add("Label", translate("TMM", "Name"), name)
        if is_a(obj, Body):
            self._add_points()
        elif is_a(obj, Load):
            self._add_force()
        elif is_a(obj, Pin):
            joined = QtWidgets.QLabel(", ".join(body.Label for body in obj.Bodies))
            self._rows.addRow(translate("TMM", "Joins"), joined)
        elif is_a(obj, Parameters):
            for (_, title), key in obj.Proxy.numbers(obj):
                self._add(key, str(title), fields.quantity(obj, key, str(title), self.commit))
        for declared in obj.Proxy.PROPERTIES:
            label = re.sub(r"(?<=[a-z])[A-Z]", lambda match: f" {match[0].lower()}", declared.name)
            if not declared.flags & HIDDEN and (field := self._field(declared, label)):
                field.widget.setToolTip(declared.tip)
                self._add(declared.name, label, field)

    def _add(self, key: str, label: str, field: Field) -> None:
        self.fields[key] = field
        self._rows.addRow(label, field.widget)

    def refresh(self) -> None:
        obj = self.obj
        for key, (widget, refresh) in self.fields.items():
            if key.endswith(("_x", "_y")) and not hasattr(obj, key):
                widget.parentWidget().setEnabled(False)  # its point was removed
                continue
            refresh()
            mode = obj.getEditorMode(key) if hasattr(obj, key) else []
            drawn = self._linked and (key in _FROM_SKETCH or key.endswith(("_x", "_y")))
            locked = drawn or "ReadOnly" in mode or "ReadOnly" in self._type(key)
            if isinstance(widget, QtWidgets.QLineEdit):
                # Greyed text is hard to read, and these are figures that users look up.
                widget.setReadOnly(locked)
                widget.setStyleSheet("border: none; background: transparent" if locked else "")
            else:
                widget.setEnabled(not locked)
            for part in filter(None, (widget, self._rows.labelForField(widget))):
                part.setHidden("Hidden" in mode or self._needless(key))

    def _type(self, key: str) -> list[str]:
        return list(self.obj.getTypeOfProperty(key)) if hasattr(self.obj, key) else []

    def _needless(self, key: str) -> bool:
        """A torque alone has no use for the rows of a force."""
        return (
            is_a(self.obj, Load)
            and not self.obj.Point
            and key in ("Size", "Direction", "ForceX", "ForceY")
        )

    def _rename(self, name: str) -> None:
        if not name:
            raise MechanismError(translate("TMM", "The name is empty. Type one."))
        self.obj.Label = name

    def _add_points(self) -> None:
        obj, own = self.obj, points.read(self.obj)
        places = list(own.values())
        if is_a(obj, Link) and len(places) == 2 and places[0] == (0, 0) and not places[1][1]:
            name, label = points.coordinates(list(own)[1])[0], translate("TMM", "Length")
            self._add(name, label, fields.quantity(obj, name, label, self.commit))
            return
        for point in own:
            row = QtWidgets.QWidget()
            layout = QtWidgets.QHBoxLayout(row)
            layout.setContentsMargins(0, 0, 0, 0)
            for name in points.coordinates(point):
                self.fields[name] = fields.quantity(obj, name, name, self.commit)
                layout.addWidget(self.fields[name].widget)
            remove = QtWidgets.QToolButton(icon=QtGui.QIcon(icon("Remove")), autoRaise=True)
            remove.setToolTip(translate("TMM", "Remove this point"))
            remove.setEnabled(not self._linked)
            remove.clicked.connect(partial(self._remove, point))
            layout.addWidget(remove)
            self._rows.addRow(f"{point} (x, y)", row)

    def _remove(self, point: str, checked: bool = False) -> None:
        self.commit(lambda: remove_point(self.obj, point))

    def _add_force(self) -> None:
        obj = self.obj

        def force() -> complex:
            return complex(get(obj, "ForceX"), get(obj, "ForceY"))

        def heading() -> float:
            """A force of no size has no direction, so the last one stands in."""
            return cmath.phase(force()) if force() else self._direction

        def set_force(size: float, direction: float) -> None:
            self._direction = direction
            vector = cmath.rect(size, direction)
            for name, part in ("ForceX", vector.real), ("ForceY", vector.imag):
                put(obj, name, part if abs(part) > 1e-12 * abs(size) else 0.0)

        size, direction = translate("TMM", "Size"), translate("TMM", "Direction")
        self._add(
            "Size",
            size,
            fields.derived(
                obj,
                size,
                FORCE.dimension,
                lambda: abs(force()),
                lambda value: set_force(value, heading()),
                self.commit,
            ),
        )
        self._add(
            "Direction",
            direction,
            fields.derived(
                obj,
                direction,
                ANGLE.dimension,
                heading,
                lambda value: set_force(abs(force()), value),
                self.commit,
            ),
        )

    def _field(self, declared: Property, label: str) -> Field | None:
        obj, name = self.obj, declared.name
        if not isinstance(declared.kind, str):
            return fields.quantity(obj, name, label, self.commit)
        if declared.kind in ("Bool", "Integer"):
            return (fields.flag if declared.kind == "Bool" else fields.count)(
                obj, name, self.commit
            )
        options = self._options(declared)
        return options and fields.choice(
            options, partial(getattr, obj, name), partial(self._choose, name), self.commit
        )

    def _choose(self, name: str, value: Any) -> None:
        obj = self.obj
        setattr(obj, name, value)
        if name == "Link" and getattr(obj, "Point", None) and obj.Point not in value.Points:
            obj.Point = value.Points[0]

    def _options(self, declared: Property) -> Callable[[], list[tuple[str, Any]]] | None:
        obj, none = self.obj, translate("TMM", "none")

        def parts(kind: type[Part]) -> list[tuple[str, Any]]:
            return [(part.Identifier, part) for part in children(self.mechanism, kind)]

        if declared.kind == "Enumeration":
            return lambda: [(value, value) for value in declared.default]
        return {
            "Link": lambda: parts(Body if is_a(obj, Slide) else Link),
            "Guide": lambda: parts(Body),
            "Against": lambda: parts(Body),
            "Slide": lambda: parts(Slide),
            "Actuator": lambda: [(none, None), *parts(Slide)],
            "Point": lambda: (
                [(none, "")] * is_a(obj, Load) + [(p, p) for p in getattr(obj.Link, "Points", ())]
            ),
        }.get(declared.name)
