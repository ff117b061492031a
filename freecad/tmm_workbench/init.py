from tmm_workbench.cad.restoring import watch_documents

watch_documents()
