"""What one file may hold. Each limit is well above a season at the busiest airport."""

MEGABYTE = 1024 * 1024

MAX_BYTES = 50 * MEGABYTE
MAX_ROWS = 500_000
MAX_CELLS = 12_000_000
MAX_COLUMNS = 1_000
MAX_FAULTS = 10_000
# What a file of repeating flights, such as SSIM, may expand to.
MAX_MOVEMENTS = 500_000

MAX_UNPACKED_BYTES = 400 * MEGABYTE
MAX_WORKBOOK_MEMORY = 1536 * MEGABYTE
MAX_WORKBOOK_SECONDS = 120

# The database's own limits, so that whatever is read can be stored.
MAX_CODE_LENGTH = 64
MAX_ID_LENGTH = 100
MAX_NOTE_LENGTH = 200
YEARS = range(1971, 2199)
