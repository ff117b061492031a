"""The structure and the main figures of a mechanism."""

import html

from ...files import summary
from ..host import translate
from ..measures import shown
from ..qt import QtCore, QtGui, QtWidgets
from ..views.display import Display
from .dock import Dock


class StructurePanel(Dock):
    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(translate("TMM", "Structure"))
        self.text = _Page()
        self.text.setWordWrapMode(QtGui.QTextOption.WordWrap)
        self.setWidget(self.text)

    def rebuild(self, display: Display) -> None:
        result = display.solution.result
        notes = [display.solution.problem] if result is None else result.warnings
        page = f"<h2>{html.escape(display.mechanism.Label)}</h2>"
        page += "".join(f"<p><b>⚠</b> {html.escape(note)}</p>" for note in notes)
        if result is not None:
            page += summary.as_html(summary.sections(result, shown))
        scrolled = self.text.verticalScrollBar().value()
        self.text.setHtml(page)
        self.text.verticalScrollBar().setValue(scrolled)


class _Page(QtWidgets.QTextBrowser):  # type: ignore[misc]
    def sizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(76 * self.fontMetrics().averageCharWidth(), 500)
