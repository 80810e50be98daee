"""Moment budgets, magnitude distributions, floating ruptures and the along-strike balance."""
