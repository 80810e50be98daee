"""Trench lines and interface surfaces, and how the engine meshes them."""
