"""Real airport days that may not be redistributed, found through AIRPORTOPS_REFERENCE_DIR."""

import os
from pathlib import Path

import pytest


def reference(*parts):
    """A path in the reference folder. Skips the calling test when there is no such folder."""
    folder = os.environ.get("AIRPORTOPS_REFERENCE_DIR")
    if not folder:
        pytest.skip("AIRPORTOPS_REFERENCE_DIR is not set, so there is no reference data")
    return Path(folder).resolve().joinpath(*parts)
