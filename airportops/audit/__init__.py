"""The append-only, hash-chained history of who did what."""

from airportops.audit.trail import Entry, fields_of, record, record_many

__all__ = ["Entry", "fields_of", "record", "record_many"]
