"""Sentences that are made in one place and read later, in the reader's language."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

Translate = Callable[[str], str]


@dataclass(frozen=True, slots=True)
class Message:
    """An English template with `%(name)s` holes, which is also its translation's key."""

    template: str
    params: dict[str, str | int | float | Message | tuple[str | Message, ...]] = field(
        default_factory=dict
    )

    def render(self, translate: Translate = str) -> str:
        values = {name: _render(value, translate) for name, value in self.params.items()}
        return translate(self.template) % values

    def __str__(self) -> str:
        return self.render()


Param = str | int | float | Message | tuple[str | Message, ...]


def message(template: str, /, **params: Param) -> Message:
    """Make a message. The template must be a literal, so that translators find it."""
    return Message(template, params)


def _render(value: Param, translate: Translate) -> str | int | float:
    if isinstance(value, Message):
        return value.render(translate)
    if isinstance(value, tuple):
        return ", ".join(str(_render(item, translate)) for item in value)
    return value


class MessageError(Exception):
    """A refusal whose causes can be shown to the user as they are."""

    def __init__(self, messages: Message | Iterable[Message]) -> None:
        self.messages = (messages,) if isinstance(messages, Message) else tuple(messages)
        super().__init__(self.messages)

    def __str__(self) -> str:
        return "\n".join(map(str, self.messages))
