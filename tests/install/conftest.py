import os
from pathlib import Path

import pytest

from .ways import install


@pytest.fixture(scope="session")
def installs(tmp_path_factory):
    if shared := os.environ.get("TMM_INSTALLS"):
        return Path(shared).resolve()
    folder = tmp_path_factory.mktemp("installs")
    install(folder)
    return folder
