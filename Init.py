# FreeCAD restores a document only if the modules of its proxies are known.
import tmm_workbench.cad  # noqa: F401
