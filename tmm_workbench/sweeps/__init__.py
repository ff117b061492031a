"""Parameter studies: figures of a mechanism for every combination of some values."""

from .result import Sweep
from .running import sweep

__all__ = ["Sweep", "sweep"]
