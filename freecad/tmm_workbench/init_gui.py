from tmm_workbench.cad.workbench import register

register()
