"""Keep the workbench's language the same as FreeCAD's."""

from functools import cache
from typing import Any

import FreeCAD

from ..languages import LANGUAGES, set_language

_CODES = {name: code for code, name in LANGUAGES.items()}


class _Observer:
    def onChange(self, group: Any, name: str) -> None:
        if name == "Language":
            follow_freecad()


@cache
def _general() -> Any:
    """Kept, since an observer lasts only as long as the Python object that it was attached to."""
    group = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General")
    group.Attach(_Observer())
    return group


def follow_freecad() -> None:
    """Take the preference now, and whenever it changes."""
    name = _general().GetString("Language")
    if not name and getattr(FreeCAD, "GuiUp", False):  # it is not there yet for Init.py
        import FreeCADGui

        name = FreeCADGui.getLocale()  # the system's, until the user chooses one
    set_language(_CODES.get(name, "en"))
