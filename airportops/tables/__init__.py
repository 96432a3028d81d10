"""Reading tables as people save them, and writing tables that spreadsheets open safely.

Nothing here needs Django. A file goes through `opening` (format, sheet, header, columns) to
`rows`; the readers of gates and flights turn those into records, and a `Job` gathers the faults.
"""

from airportops.tables.decoding import ENCODINGS
from airportops.tables.delimited import SEPARATORS
from airportops.tables.faults import Fault, Question, ReadError
from airportops.tables.fields import Field
from airportops.tables.options import ALL_SHEETS, OnProgress, ReadOptions, Source
from airportops.tables.reading import Column, Detected, Reading

__all__ = [
    "ALL_SHEETS",
    "ENCODINGS",
    "SEPARATORS",
    "Column",
    "Detected",
    "Fault",
    "Field",
    "OnProgress",
    "Question",
    "ReadError",
    "ReadOptions",
    "Reading",
    "Source",
]
