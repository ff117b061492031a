"""How FreeCAD finds the workbench after a pip install: it runs `init` and `init_gui` from here.

The folder above must have no `__init__.py`, since FreeCAD and other addons share that package.
"""
