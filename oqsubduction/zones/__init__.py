"""Segments and zones: the published tables, their corrections, and users' own tables."""
