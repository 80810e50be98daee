"""Mmax from the forest of forerunning earthquakes (Kambala & Senatorski)."""
