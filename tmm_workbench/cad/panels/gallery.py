"""Choose an example by its picture."""

from pathlib import Path

import FreeCADGui

from ...drawing.frames import Frames
from ...files import mechanism
from ...solver.linkage import analyze
from ..host import translate
from ..qt import QtCore, QtGui, QtWidgets
from .picture import picture

_FIRST = ("slider_crank", "four_bar", "six_bar", "shaper", "cylinder_driven")
_PICTURE = QtCore.QSize(200, 140)
_CELL = QtCore.QSize(216, 192)


class Gallery(QtWidgets.QDialog):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(translate("TMM", "Open an example"))
        self.list = view = QtWidgets.QListWidget()
        view.setViewMode(QtWidgets.QListView.IconMode)
        view.setMovement(QtWidgets.QListView.Static)
        view.setResizeMode(QtWidgets.QListView.Adjust)
        view.setIconSize(_PICTURE)
        view.setGridSize(_CELL)
        view.setWordWrap(True)
        models = {path: mechanism.load(path) for path in mechanism.examples().values()}
        self._paths = sorted(
            models, key=lambda path: (path.stem not in _FIRST, len(models[path].links))
        )
        for model in map(models.__getitem__, self._paths):
            image = picture(Frames.solved(analyze(model, 72, forces=False)), _PICTURE)
            item = QtWidgets.QListWidgetItem(
                QtGui.QIcon(QtGui.QPixmap.fromImage(image)), model.name, view
            )
            item.setToolTip(model.notation.comment)
        view.setCurrentRow(0)
        view.itemDoubleClicked.connect(lambda item: self.accept())
        buttons = QtWidgets.QDialogButtonBox(
            QtWidgets.QDialogButtonBox.Open | QtWidgets.QDialogButtonBox.Cancel
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addWidget(view)
        layout.addWidget(buttons)
        self.resize(5 * _CELL.width() + 60, 3 * _CELL.height() + 70)

    def choose(self) -> Path | None:
        chosen = self._paths[self.list.currentRow()] if self.exec_() else None
        self.deleteLater()
        return chosen
