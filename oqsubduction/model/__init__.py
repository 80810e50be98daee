"""Branches and their weights, and the sources that each branch stands for."""
