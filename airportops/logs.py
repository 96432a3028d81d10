"""The form of a log line: time, level, request id, plan or other subject, and text."""

import logging
import re

from airportops.tracing import current_trace

_SECRETS = (
    # The password in a database's or a broker's URL.
    re.compile(r"(://[^/\s:@]*:)[^\s/]+(?=@)"),
    # What makes a password reset link work.
    re.compile(r"(/password/reset/[^/\s]+/)[^/\s]+"),
)


class TracedFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        trace = current_trace()
        context = ", ".join(filter(None, [trace.request_id, trace.subject])) or "-"
        text = super().format(record)
        for secret in _SECRETS:
            text = secret.sub(r"\1***", text)
        return f"{self.formatTime(record)} {record.levelname} [{context}] {record.name}: {text}"
