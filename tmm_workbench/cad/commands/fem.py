"""The command that hands a link to FEM."""

from typing import Any

import FreeCADGui

from ...languages import symbol, tr
from ...model import MechanismError
from ..host import DocumentObject
from ..objects.attachment import attachments_of
from ..objects.base import children
from ..objects.bodies import Link
from ..objects.mechanism import solution_of
from ..plane import MM
from ..qt import QtCore, QtWidgets
from ..views.providers import display_of
from .base import Command, chosen_mechanism, complain


class LinkToFem(Command):
    def texts(self) -> tuple[str, str]:
        return tr("Link to FEM…"), tr(
            "Find the stress in a link's solid, under its pin and inertia loads"
        )

    def run(self) -> None:
        from ..fem.analysis import study

        mechanism, title = chosen_mechanism(), self.texts()[0].rstrip("…")
        links = [link for link in children(mechanism, Link) if attachments_of(link)]
        if not links:
            raise MechanismError(tr("No link has a solid. Use Attach part or Make solids first."))
        dialog = _Question(title, mechanism, links)
        accepted = dialog.exec_()
        link, at, solve = links[dialog.link.currentIndex()], dialog.at(), dialog.solve.isChecked()
        dialog.deleteLater()
        if not accepted:
            return
        QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
        try:
            cautions = study(link, at, solve=solve).cautions
        finally:
            QtWidgets.QApplication.restoreOverrideCursor()
        if cautions:
            complain(title, "\n\n".join(cautions))


class _Question(QtWidgets.QDialog):  # type: ignore[misc]
    def __init__(self, title: str, mechanism: DocumentObject, links: list[DocumentObject]) -> None:
        result = solution_of(mechanism).required()
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(title)
        self._scale, unit = (
            (1.0, "°") if result.units["input"] == "deg" else (MM, f" {symbol('mm')}")
        )
        self._on_show = float(result["input"][display_of(mechanism).index])

        self.link = QtWidgets.QComboBox(objectName="link")
        self.link.addItems([link.Identifier for link in links])
        self.link.setCurrentIndex(next((k for k, x in enumerate(links) if _selected(x)), 0))
        shown = f"{round(self._on_show * self._scale, 3):g}{unit}"
        self.worst = QtWidgets.QRadioButton(tr("The worst"), checked=True)
        self.shown = QtWidgets.QRadioButton(tr("The one on show, {position}", position=shown))
        typed = QtWidgets.QRadioButton(tr("At"), objectName="typed")
        self.value = QtWidgets.QDoubleSpinBox(decimals=3, minimum=-1e6, maximum=1e6, suffix=unit)
        self.value.setValue(self._on_show * self._scale)
        self.value.setEnabled(False)
        typed.toggled.connect(self.value.setEnabled)
        self.solve = QtWidgets.QCheckBox(tr("Solve with CalculiX"), checked=True)
        box = QtWidgets.QDialogButtonBox
        buttons = box(box.Ok | box.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

        last = QtWidgets.QHBoxLayout()
        last.addWidget(typed)
        last.addWidget(self.value, 1)
        form = QtWidgets.QFormLayout(self)
        form.addRow(tr("Link"), self.link)
        form.addRow(tr("Position"), self.worst)
        for row in self.shown, last, self.solve:
            form.addRow("", row)
        form.addRow(buttons)

    def at(self) -> float | None:
        if self.worst.isChecked():
            return None
        return self._on_show if self.shown.isChecked() else float(self.value.value() / self._scale)


def _selected(link: DocumentObject) -> bool:
    """Whether the user has picked the link, or a part that it carries."""
    attachments = attachments_of(link)
    own = [link, *attachments, *(attachment.Solid for attachment in attachments)]
    picked: list[Any] = FreeCADGui.Selection.getSelection()
    return any(obj in own or obj.getParentGeoFeatureGroup() in own for obj in picked)
