from tmm_workbench.cad.preference import follow_freecad
from tmm_workbench.cad.restoring import watch_documents

follow_freecad()
watch_documents()
