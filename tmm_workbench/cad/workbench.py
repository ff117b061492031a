"""The workbench, with its toolbar and menu."""

import sys

import FreeCADGui

from .host import icon, translate


class TMMWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "TMM"
    ToolTip = translate("TMM", "Theory of machines and mechanisms")
    Icon = icon("Mechanism")

    def Initialize(self) -> None:
        from .commands import cams, drawing, fem, files, gears, parts, results, studies, tools

        toolbars = {
            "TMM files": (files.OpenExample, files.Import, files.Export),
            "TMM model": (
                *(drawing.FromSketch, drawing.NewMechanism, tools.AddSupport, tools.AddLink),
                *(tools.AddPoint, tools.AddSlider, tools.AddSlottedLink, tools.AddCylinder),
                *(tools.AddDriver, tools.AddForce, tools.AddTorque, tools.AddSpring, drawing.Flip),
            ),
            "TMM parts": (parts.Attach, parts.MakeSolids, parts.FromAssembly, fem.LinkToFem),
            "TMM results": (
                *(results.Structure, results.Animate, results.Plot, results.Values),
                *(results.ResultTable, results.ColourGroups, results.Positions, results.PathCurve),
                *(results.Plans, results.PlansPage, results.Strength, results.ParameterStudy),
                *(files.Report, files.ExportForces, files.SaveGif),
            ),
            "TMM dynamics": (
                *(studies.Balance, studies.Flywheel, studies.MeasureInertia),
                *(studies.Rotor, studies.AddRotorMass, studies.RotorPlane),
            ),
            "TMM cams and gears": (
                *(cams.Cam, tools.AddCamPair, gears.GearTrain, gears.Planetary),
                *(gears.IdentifyGear, gears.CutTeeth, tools.AddGearPair),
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

    def Deactivated(self) -> None:
        tool = sys.modules.get(f"{__package__}.views.tool")
        if tool is not None and tool.Tool.active is not None:
            tool.Tool.active.end()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    if TMMWorkbench.__name__ not in FreeCADGui.listWorkbenches():
        FreeCADGui.addWorkbench(TMMWorkbench())
