"""Dates and times are written the same way in every language."""
