import sys

# Tests under cad/ run inside FreeCAD, through scripts/test-freecad.
# Those under install/ need FreeCAD and pip's index, so they run only when named.
collect_ignore = ["install"] if "FreeCAD" in sys.modules else ["cad", "install"]
