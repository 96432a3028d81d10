import pytest

from imports.services import import_file


@pytest.fixture
def load(planner, airport):
    """Imports text or bytes as the API does."""

    def run(kind, content, **choices):
        content = content.encode() if isinstance(content, str) else content
        file = {"kind": kind, "name": f"{kind}.csv", "content": content}
        return import_file(actor=planner, airport=airport, **file, **choices)

    return run
