"""How services refuse: ValidationError is a 400, PermissionDenied a 403, ConflictError a 409."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import PermissionDenied, ValidationError
from django.utils.translation import gettext

from engine.messages import Message, MessageError


class ConflictError(Exception):
    """The request was made for a state that has since changed."""

    def __init__(self, *messages: str) -> None:
        super().__init__(" ".join(messages))
        self.messages = list(messages)


REFUSALS = (ValidationError, PermissionDenied, ConflictError)


def refusal_messages(error: Exception) -> list[str]:
    return getattr(error, "messages", None) or [str(error)]


def refusal_status(error: Exception) -> int:
    if isinstance(error, ConflictError):
        return 409
    return 403 if isinstance(error, PermissionDenied) else 400


def translated(message: Message) -> str:
    return message.render(gettext)


@contextmanager
def engine_refusals() -> Iterator[None]:
    """Turn what the engine refuses into a ValidationError in the user's language."""
    try:
        yield
    except MessageError as error:
        raise ValidationError([translated(cause) for cause in error.messages]) from error
