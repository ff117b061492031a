"""The workbench, with its toolbar and menu."""

import FreeCADGui

from .host import icon, translate


class TMMWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "TMM"
    ToolTip = translate("TMM", "Theory of machines and mechanisms")
    Icon = icon("Mechanism")

    def Initialize(self) -> None:
        from .commands import files, results

        toolbars = {
            "TMM files": (files.OpenExample, files.Import, files.Export),
            "TMM results": (
                results.Structure,
                results.Animate,
                results.ResultTable,
                files.ExportForces,
            ),
        }
        menu = []
        for title, commands in toolbars.items():
            names = [f"TMM_{command.__name__}" for command in commands]
            for name, command in zip(names, commands, strict=True):
                FreeCADGui.addCommand(name, command())
            self.appendToolbar(title, names)
            menu += ["Separator", *names]
        self.appendMenu("&TMM", menu[1:])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    if TMMWorkbench.__name__ not in FreeCADGui.listWorkbenches():
        FreeCADGui.addWorkbench(TMMWorkbench())
