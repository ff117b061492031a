"""What the Addon Manager reads must agree with pyproject.toml."""

import re
import tomllib

import FreeCAD

import tmm_workbench as tmm

from ..documents import CHECKOUT

PROJECT = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]


def names(requirements):
    return [re.match(r"[\w-]+", requirement)[0] for requirement in requirements]


def test_freecad_reads_package_xml():
    package = FreeCAD.Metadata(str(CHECKOUT / "package.xml"))
    [workbench] = package.Content["workbench"]
    assert package.supportsCurrentFreeCAD()
    assert workbench.supportsCurrentFreeCAD()
    assert (package.Version, workbench.Classname) == (tmm.__version__, "TMMWorkbench")
    [licence] = package.License
    assert licence["name"] == PROJECT["license"]["text"]
    for name in package.Icon, licence["file"], f"{workbench.Subdirectory}/InitGui.py":
        assert (CHECKOUT / name).is_file()
    assert [needed["package"] for needed in workbench.Depend] == names(PROJECT["dependencies"])


def test_metadata_txt_lists_the_libraries():
    lines = (line.split("=") for line in (CHECKOUT / "metadata.txt").read_text().splitlines())
    assert {key: value.split(",") for key, value in lines} == {
        "pylibs": names(PROJECT["dependencies"]),
        "optionalpylibs": names(PROJECT["optional-dependencies"]["xlsx"]),
    }
