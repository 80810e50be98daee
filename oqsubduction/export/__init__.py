"""Writing a model as NRML, logic trees, jobs and tables, and reading it back."""
