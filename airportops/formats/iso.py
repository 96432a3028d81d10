DATE_FORMAT = SHORT_DATE_FORMAT = "Y-m-d"
TIME_FORMAT = "H:i"
DATETIME_FORMAT = SHORT_DATETIME_FORMAT = "Y-m-d H:i"

# Nothing like 03/02/2026 is taken, since people disagree about what it means.
DATE_INPUT_FORMATS = ["%Y-%m-%d"]
TIME_INPUT_FORMATS = ["%H:%M", "%H%M"]
DATETIME_INPUT_FORMATS = ["%Y-%m-%d %H:%M"]
