import sys

# Tests under cad/ run inside FreeCAD, through scripts/test-freecad.
collect_ignore = [] if "FreeCAD" in sys.modules else ["cad"]
