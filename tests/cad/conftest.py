import FreeCAD
import pytest


@pytest.fixture
def doc():
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    return document


@pytest.fixture(autouse=True)
def close_documents():
    yield
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
