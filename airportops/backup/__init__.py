"""Backups that do not depend on the kind of database.

A backup is gzipped JSON, one value to a line. The first is a header. Each table follows as an
object that names it and its columns, and then an array for each row. The last line is `END`.
Django's dumpdata will not do: it rounds times to milliseconds, which breaks the audit hashes.
"""

FORMAT = "airportops-backup-1"
END = {"end": True}
