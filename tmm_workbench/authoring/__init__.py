"""Build and change linkages from what a user draws. No FreeCAD here: places are complex, in m."""
