"""Earthquake catalogues: reading them, choosing interface earthquakes, and their statistics."""
