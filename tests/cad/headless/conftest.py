import pytest

from ..sketches import Pen


@pytest.fixture
def pen(doc):
    return Pen(doc)
