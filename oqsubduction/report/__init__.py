"""Figures and the HTML report. No science lives here."""
