"""Comparing what a file holds with what is stored. Nothing here writes."""
