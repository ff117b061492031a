"""The mechanics: numpy only, with no I/O, no plotting and no FreeCAD."""
