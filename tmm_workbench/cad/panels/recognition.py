"""Shows how a sketch was read, and takes the user's corrections."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui

from ...authoring import linework
from ...authoring.recognition import Recognition
from ...languages import tr
from ...model import GROUND, Linkage
from ..host import DocumentObject
from ..objects.mechanism import solution_of
from ..objects.properties import put
from ..objects.source import correct, corrections_of
from ..plane import axes_of
from ..qt import QtCore, QtWidgets
from . import fields
from .task import TaskPanel

_G = -Linkage().gravity[1]


class RecognitionPanel(TaskPanel):
    def __init__(self, source: DocumentObject) -> None:
        super().__init__(source)
        self.summary = QtWidgets.QLabel(wordWrap=True, textFormat=QtCore.Qt.PlainText)
        self.tree = QtWidgets.QTreeWidget(columnCount=2, headerHidden=True, indentation=10)
        self.tree.setMinimumHeight(22 * self._line_height())
        self.tree.header().setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
        self.tree.header().setStretchLastSection(False)
        self.tree.header().resizeSection(1, 7 * self._line_height())
        self._gravity = fields.choice(
            self._gravities, self._gravity_now, self._set_gravity, self.commit
        )
        edit = QtWidgets.QPushButton(tr("Edit the sketch"), autoDefault=False)
        edit.clicked.connect(lambda: self._edit_sketch())
        row = QtWidgets.QFormLayout()
        row.addRow(tr("Gravity // in a panel"), self._gravity.widget)
        self.layout.addWidget(self.summary)
        self.layout.addWidget(self.tree)
        self.layout.addLayout(row)
        self.layout.addWidget(edit)
        self.editors: dict[object, Any] = {}

    def _line_height(self) -> int:
        return int(self.form.fontMetrics().height())

    def refresh(self) -> None:
        # The editor that has just been used is about to be replaced, so let its signal end first.
        QtCore.QTimer.singleShot(0, self._fill)

    def _fill(self) -> None:
        if TaskPanel.current is not self:
            return
        found, _ = self.obj.Proxy.read(self.obj)
        solution, scrolled = solution_of(self.mechanism), self.tree.verticalScrollBar().value()
        lines = [solution.result.structure.formula] if solution.result is not None else []
        if solution.model is not None and not any(solution.model.gravity):
            lines.append(tr("No weight acts in the sketch's plane."))
        self.summary.setText("\n".join([*lines, *self.obj.Notes]))
        self.tree.clear()
        self._add_near_misses(found)
        self._add_drivers(found)
        self._add_lines(found)
        self._add_points(found)
        self.tree.expandAll()
        self.tree.verticalScrollBar().setValue(scrolled)
        self._gravity.refresh()

    def _section(self, title: str) -> Any:
        item = QtWidgets.QTreeWidgetItem(self.tree, [title])
        font = item.font(0)
        font.setBold(True)
        item.setFont(0, font)
        item.setFirstColumnSpanned(True)
        return item

    def _row(self, section: Any, text: str, key: object, editor: Any) -> None:
        item = QtWidgets.QTreeWidgetItem(section, [text])
        item.setToolTip(0, text)
        self.tree.setItemWidget(item, 1, editor)
        self.editors[key] = editor

    def _tick(self, title: str, on: bool, change: Callable[[], None]) -> Any:
        box = QtWidgets.QCheckBox(title, checked=on)
        box.clicked.connect(lambda: self.commit(change))
        return box

    def _role(self, field: str, key: object, options: Sequence[tuple[str, object]]) -> Any:
        told = dict(getattr(corrections_of(self.obj), field))

        def write(role: object) -> None:
            correct(
                self.obj,
                **{field: {k: v for k, v in (told | {key: role}).items() if v is not None}},
            )

        choices = [(tr("as read"), None), *options]
        widget, refresh = fields.choice(lambda: choices, partial(told.get, key), write, self.commit)
        refresh()
        return widget

    def _add_near_misses(self, found: Recognition) -> None:
        work, joins = found.transcript.rigid.work, corrections_of(self.obj).joins
        misses = [*work.near_misses()]
        section = self._section(tr("Ends that nearly touch")) if misses else None
        for miss in misses:
            change = partial(correct, self.obj, joins=tuple({*joins} ^ {miss}))
            first, second = map(work.describe, miss)
            text = tr("{first} and {second}", first=first, second=second).replace("the ", "")
            self._row(section, text, miss, self._tick(tr("join"), miss in joins, change))

    def _add_drivers(self, found: Recognition) -> None:
        section, names = self._section(tr("Driver")), found.transcript.names.given
        for choice in found.choices:
            # Ticking one more replaces the driver, unless the mechanism is short of one.
            others = [driver for driver in found.drivers if driver != choice]
            adding = choice in found.drivers or solution_of(self.mechanism).unfinished
            drivers = (
                *(others if adding else others[:-1]),
                *[choice] * (choice not in found.drivers),
            )
            text = (
                tr("constraint “{name}”", name=choice)
                if isinstance(choice, str)
                else names[f"link {choice}"]
            )
            tick = self._tick(
                tr("drives"),
                choice in found.drivers,
                partial(correct, self.obj, drivers=drivers),
            )
            self._row(section, text, ("driver", choice), tick)

    def _add_lines(self, found: Recognition) -> None:
        rigid, bodies = found.transcript.rigid, found.transcript.bodies
        section = self._section(tr("Lines"))
        lines = {key: line for key, line in rigid.work.lines.items() if key >= 0}
        for key, line in lines.items():
            body = rigid.body_of(key)
            options: list[tuple[str, object]] = [
                (tr("own link"), linework.APART),
                (tr("frame"), linework.FRAME),
                (tr("left out"), linework.IGNORED),
            ]
            options += [(f"+ {other.label}", k) for k, other in lines.items() if k != key]
            text = f"{line.label}: {'–' if body is None else bodies[body]}"
            self._row(section, text, ("line", key), self._role("lines", key, options))

    def _add_points(self, found: Recognition) -> None:
        model, section = found.transcript.model, self._section(tr("Points"))
        options = [
            (tr("support"), linework.SUPPORT),
            (tr("moving"), linework.MOVING),
        ]
        told = corrections_of(self.obj).ends
        for node, name in sorted(found.transcript.points.items(), key=lambda entry: entry[1]):
            bodies = model.carriers[name]
            kinds = [tr("support")] * (GROUND in bodies)
            kinds = kinds or [tr("pin") if len(bodies) > 1 else tr("point")]
            kinds += [
                tr("on {slide}", slide=slide.name) for slide in model.slides if slide.point == name
            ]
            key = next((end for end in told if found.transcript.rigid.node.get(end) == node), node)
            self._row(
                section,
                f"{name}: {', '.join(kinds)}",
                ("point", name),
                self._role("ends", key, options),
            )
        # Ends of lines that were all read as frame have no name, but may need setting free.
        rigid = found.transcript.rigid
        ends = {
            rigid.node[k, side]: (k, side)
            for k, line in rigid.work.lines.items()
            if not line.fixed
            for side in (1, 2)
        }
        for node, end in ends.items():
            if node not in found.transcript.points:
                text = rigid.work.describe(end).removeprefix("the ")
                self._row(section, text, ("point", end), self._role("ends", node, options))

    def _gravities(self) -> list[tuple[str, Any]]:
        down = axes_of(self.mechanism).Rotation.multVec(FreeCAD.Vector(0, -_G, 0))
        return [
            (tr("down the document's Z"), (0.0, 0.0, -_G)),
            (tr("down the sketch's Y"), tuple(round(part, 9) + 0.0 for part in down)),
            (tr("none"), (0.0, 0.0, 0.0)),
        ]

    def _gravity_now(self) -> tuple[float, ...]:
        return tuple(
            round(getattr(self.mechanism, f"Gravity{axis}").Value / 1000, 9) for axis in "XYZ"
        )

    def _set_gravity(self, gravity: tuple[float, ...]) -> None:
        for axis, part in zip("XYZ", gravity, strict=True):
            put(self.mechanism, f"Gravity{axis}", part)

    def _edit_sketch(self) -> None:
        sketch = self.obj.Sketch
        self.close(keep=True)
        QtCore.QTimer.singleShot(
            100, lambda: FreeCADGui.getDocument(sketch.Document.Name).setEdit(sketch)
        )
