"""Engine values as plain JSON data, and back."""

from typing import Any, TypeVar

import msgspec

T = TypeVar("T")


def to_data(value: object) -> Any:
    # Through JSON, so that the data is the same before and after a database holds it.
    return msgspec.json.decode(msgspec.json.encode(value))


def from_data(data: object, kind: type[T]) -> T:
    return msgspec.convert(data, kind)
