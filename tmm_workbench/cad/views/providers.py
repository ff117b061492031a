"""View providers. FreeCAD imports this module at start-up, so Coin and numpy load late."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..host import DocumentObject, ViewObject, icon
from ..objects.base import Stateless, is_a
from ..objects.mechanism import Mechanism
from ..objects.properties import Property
from ..objects.table import tables_of

if TYPE_CHECKING:
    from .display import Display

_MODE = "Diagram"

OVERLAYS = (
    Property("ShowLabels", "Bool", "Overlays", "Names of points and links", True),
    Property("ShowPaths", "Bool", "Overlays", "The paths of moving points", False),
    Property("ShowVelocities", "Bool", "Overlays", "Velocity arrows", False),
    Property("ShowAccelerations", "Bool", "Overlays", "Acceleration arrows", False),
    Property("ShowReactions", "Bool", "Overlays", "The forces in pins and slides", True),
)


def provide(obj: DocumentObject) -> None:
    obj.ViewObject.Proxy = MechanismView() if is_a(obj, Mechanism) else PartView()
    obj.ViewObject.Visibility = True


def display_of(mechanism: DocumentObject) -> Display:
    display: Display = mechanism.ViewObject.Proxy.display
    return display


class PartView(Stateless):
    """Holds an empty node, which the mechanism's scene fills with this part's glyphs."""

    node: Any
    _view: ViewObject

    def attach(self, view: ViewObject) -> None:
        from .nodes import selectable

        self._view = view
        self.node = selectable(view.Object)
        view.addDisplayMode(self.node, _MODE)

    def getDisplayModes(self, view: ViewObject) -> list[str]:
        return [_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _MODE

    def getIcon(self) -> str:
        proxy = self._view.Object.Proxy if hasattr(self, "_view") else None
        return icon(getattr(proxy, "ICON", "Mechanism"))


class MechanismView(PartView):
    display: Display

    def attach(self, view: ViewObject) -> None:
        from .display import Display

        super().attach(view)
        for declared in OVERLAYS:
            declared.ensure(view)
        self.display = Display(view.Object)

    def claimChildren(self) -> list[DocumentObject]:
        mechanism = self._view.Object
        return [*mechanism.Group, *tables_of(mechanism)]

    def onChanged(self, view: ViewObject, name: str) -> None:
        if name.startswith("Show") and hasattr(self, "display"):
            self.display.overlays_changed()

    def onDelete(self, view: ViewObject, subelements: object) -> bool:
        """Parts mean nothing without their mechanism, so they go with it."""
        document = view.Object.Document
        for child in reversed(self.claimChildren()):
            document.removeObject(child.Name)
        return True
