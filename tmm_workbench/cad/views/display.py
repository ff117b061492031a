"""Keeps a mechanism's scene in step with its document, and knows the frame on show."""

from functools import cache

import FreeCAD

from ...drawing.frames import Frames
from ..host import Document, DocumentObject, placement_of
from ..objects.base import Part, children, is_a
from ..objects.mechanism import Mechanism, Solution, mechanisms, solution_of
from ..qt import QtCore
from . import nodes
from .palette import palette
from .providers import OVERLAYS, display_of
from .scene import Scene


class Events(QtCore.QObject):  # type: ignore[misc]
    """`removed` carries a mechanism, and the other signals its `Display`."""

    rebuilt = QtCore.Signal(object)
    moved = QtCore.Signal(object)
    restyled = QtCore.Signal(object)
    removed = QtCore.Signal(object)

    def slotRecomputedDocument(self, document: Document) -> None:
        for mechanism in mechanisms(document):
            if hasattr(mechanism.ViewObject.Proxy, "display"):
                display_of(mechanism).refresh()

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if is_a(obj, Mechanism):
            self.removed.emit(obj)

    def slotDeletedDocument(self, document: Document) -> None:
        for mechanism in mechanisms(document):
            self.removed.emit(mechanism)


@cache
def events() -> Events:
    observer = Events()
    FreeCAD.addDocumentObserver(observer)
    return observer


class Display:
    def __init__(self, mechanism: DocumentObject) -> None:
        self.mechanism = mechanism
        self.solution = Solution(None, None)
        self.scene: Scene | None = None
        self.index = 0
        self._built_for: tuple[object, ...] = ()
        events()
        # While a document opens, the parts are not there yet.
        QtCore.QTimer.singleShot(0, self._first_refresh)

    def _first_refresh(self) -> None:
        try:
            ready = not self.mechanism.Document.Restoring
        except (ReferenceError, RuntimeError, AttributeError):
            return  # closed again already
        if ready:
            self.refresh()
        else:
            QtCore.QTimer.singleShot(20, self._first_refresh)

    @property
    def count(self) -> int:
        return 1 if self.scene is None else len(self.scene.frames)

    def refresh(self) -> None:
        """Build the scene again if the solution, the plane or the set of parts has changed."""
        mechanism = self.mechanism
        solution, parts, colours = solution_of(mechanism), children(mechanism, Part), palette()
        built_for = (
            solution,
            placement_of(mechanism),
            [part.ViewObject.Proxy for part in parts],
            colours,
        )
        if built_for == self._built_for:
            return
        self._built_for, self.solution = built_for, solution
        self.scene = None
        if solution.result is not None:
            self.scene = Scene(Frames.solved(solution.result), colours)
        elif solution.model is not None:
            self.scene = Scene(Frames.sketched(solution.model), colours)
        self._fill(mechanism, [] if self.scene is None else [self.scene.root])
        for part in parts:
            owner = part.Proxy.SECTION, part.Identifier
            self._fill(part, [] if self.scene is None else self.scene.parts[owner])
        self.index = min(self.index, self.count - 1)
        self.overlays_changed()
        events().rebuilt.emit(self)

    def _fill(self, obj: DocumentObject, content: list[nodes.Node]) -> None:
        node = obj.ViewObject.Proxy.node
        node.removeAllChildren()
        node.addChild(
            nodes.separator(nodes.placed(placement_of(self.mechanism)), nodes.unlit(), *content)
        )

    def overlays_changed(self) -> None:
        if self.scene is not None:
            view = self.mechanism.ViewObject
            shown = (overlay.name for overlay in OVERLAYS if getattr(view, overlay.name))
            self.scene.show_overlays([name.removeprefix("Show") for name in shown])
            self.scene.show_frame(self.index)
            events().restyled.emit(self)

    def go_to(self, index: int) -> None:
        self.index = index % self.count
        if self.scene is not None:
            self.scene.show_frame(self.index)
        events().moved.emit(self)
