"""Run Gmsh and CalculiX, as FEM's preferences find them."""

import math
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import FreeCAD
from femmesh.gmshtools import GmshTools
from femtools.ccxtools import FemToolsCcx

from ...languages import tr
from ...model import MechanismError
from ..host import DocumentObject

_RETRIES = 2


class Outcome(NamedTuple):
    """FEM's result object, and the largest reaction of a support in newtons."""

    result: DocumentObject
    reaction: float


def run_gmsh(mesh: DocumentObject, place: str) -> None:
    said = _mesh_once(mesh, place)
    for _ in range(_RETRIES):
        if "Error" in said and mesh.FemMesh.VolumeCount:
            # A curved element is too distorted. Where that happens is luck, so try other sizes.
            mesh.CharacteristicLengthMax *= 0.8
            mesh.CharacteristicLengthMin *= 0.8
            said = _mesh_once(mesh, place)
    if not mesh.FemMesh.VolumeCount:
        raise MechanismError(
            tr(
                "{place}: Gmsh could not mesh the solid ({first_error}). Check it with Part, Check "
                "geometry, and remove its smallest details.",
                place=place,
                first_error=_first_error(said),
            )
        )


def _mesh_once(mesh: DocumentObject, place: str) -> str:
    """Gmsh's warnings and errors."""
    tools = GmshTools(mesh)
    try:
        said = str(tools.create_mesh() or "")
    except (OSError, RuntimeError, FreeCAD.Base.FreeCADError) as error:  # no file to read
        said = f"Error: {error}"
    if not shutil.which(tools.gmsh_bin):
        raise MechanismError(
            tr(
                "{place}: Gmsh, which makes the mesh, is missing. Install it (the package gmsh), "
                "or give its path in Preferences, FEM, Gmsh.",
                place=place,
            )
        )
    return said


def calculix() -> str | None:
    """The program, if it is there. FEM's own search would open a message box."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Fem/Ccx")
    chosen: str = settings.GetString("ccxBinaryPath", "")
    if chosen and not settings.GetBool("UseStandardCcxLocation", True):
        return shutil.which(chosen)
    bundled = str(Path(FreeCAD.getHomePath(), "bin"))
    return shutil.which("ccx") or shutil.which("ccx", path=bundled) or shutil.which(chosen)


def run_calculix(
    program: str, analysis: DocumentObject, solver: DocumentObject, place: str
) -> Outcome:
    tools = FemToolsCcx(analysis, solver)
    with tempfile.TemporaryDirectory(prefix="tmm_fem_") as folder:
        tools.update_objects()
        tools.setup_working_dir(folder)
        tools.write_inp_file()
        deck = Path(tools.inp_file_name)
        try:
            done = subprocess.run(
                [program, "-i", deck.stem],
                cwd=folder,
                capture_output=True,
                text=True,
                errors="replace",
            )
            said, failed = done.stdout + done.stderr, done.returncode != 0
        except OSError as error:
            said, failed = f"Error: {error}", True
        if failed or "*ERROR" in said or not deck.with_suffix(".frd").exists():
            raise MechanismError(
                tr(
                    "{place}: CalculiX failed ({first_error}). Build the analysis without solving, "
                    "mesh it finer, and run it from FEM.",
                    place=place,
                    first_error=_first_error(said),
                )
            )
        before = analysis.Group
        tools.load_results()
        totals = re.findall(r"total force.*\n\s*(.*)", deck.with_suffix(".dat").read_text())
    [result] = [
        obj
        for obj in analysis.Group
        if obj not in before and obj.isDerivedFrom("Fem::FemResultObject")
    ]
    return Outcome(result, max(math.hypot(*map(float, row.split())) for row in totals))


def _first_error(output: str) -> str:
    lines = (" ".join(line.split()) for line in output.splitlines() if "error" in line.lower())
    return next(lines, tr("it gave no reason"))
