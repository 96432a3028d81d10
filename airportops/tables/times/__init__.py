"""Dates and times as people write them.

`stamps` reads one cell and `dates` its date. `survey` settles what only the whole file can tell,
such as the order of day and month, and `timeline` turns cells into the engine's minutes.
"""
