"""Subduction interface source models for the OpenQuake engine."""
