"""Record what a formula does with symbols, and replay it on arrays with no waste.

The solver's formulas are general: they multiply by zeros and ones, and work out much twice. Run
once on symbols, they leave a plain list of real operations, from which all that is gone.
"""

from .program import Program
from .symbols import Tape, UnrecordableError

__all__ = ["Program", "Tape", "UnrecordableError"]
