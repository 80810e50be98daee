"""Estimates of the largest magnitude of each segment."""
