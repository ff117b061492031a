"""The language follows FreeCAD's preference, and documents do not depend on it."""

from dataclasses import replace

import FreeCAD
import pytest

from tmm_workbench import cad
from tmm_workbench.cad.measures import shown
from tmm_workbench.files.mechanism import examples
from tmm_workbench.model import MechanismError

from .. import sketches
from ..documents import speaking
from .linked import read


@pytest.mark.parametrize(
    ("language", "words", "torque"),
    [
        ("Russian", "не механизм", "2 Н·м"),
        ("Ukrainian", "не механізм", "2 Н·м"),
        ("German", "is no mechanism", "2 N·m"),
    ],
)
def test_messages_and_units_follow_the_preference(doc, language, words, torque):
    with speaking(language):
        assert shown(2.0, "N*m") == torque
        with pytest.raises(MechanismError, match=words):
            cad.model_of(doc.addObject("Part::Box", "Box"))


@pytest.mark.parametrize(
    ("kind", "example"), [("", "compressor"), ("cams", "rocker"), ("gears", "gearbox")]
)
def test_a_document_from_another_language_gives_the_same(doc, tmp_path, kind, example):
    def built(document):
        design = cad.insert(examples(kind)[example], document)
        return design, cad.result_table(design)

    design, sheet = built(doc)
    with speaking("Russian"):
        other = FreeCAD.newDocument()
        built(other)
        other.saveAs(str(tmp_path / "russian.FCStd"))
        FreeCAD.closeDocument(other.Name)
    other = FreeCAD.openDocument(str(tmp_path / "russian.FCStd"))
    assert [obj.Name for obj in other.Objects] == [obj.Name for obj in doc.Objects]
    assert other.getObject(sheet.Name).cells.Content == sheet.cells.Content
    reopened = other.getObject(design.Name)
    reopened.touch()
    other.recompute()
    assert reopened.Status == "Solved"
    assert cad.model_of(reopened) == cad.model_of(design)


@pytest.mark.parametrize("draw", [sketches.four_bar, sketches.shaper, sketches.ternary])
def test_a_sketch_is_read_the_same_in_every_language(pen, draw):
    draw(pen)
    other = sketches.Pen(FreeCAD.newDocument())
    draw(other)
    with speaking("Ukrainian"):
        found = cad.model_of(read(other))
    assert replace(found, name="") == replace(cad.model_of(read(pen)), name="")
