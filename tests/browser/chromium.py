"""Finding a Chromium for Playwright to drive."""

import os
import shutil
from pathlib import Path

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")


def find_chromium(playwright):
    """The one that AIRPORTOPS_CHROMIUM names, else the system's, else Playwright's own."""
    candidates = (
        os.environ.get("AIRPORTOPS_CHROMIUM"),
        *map(shutil.which, _NAMES),
        playwright.chromium.executable_path,
    )
    return next((path for path in candidates if path and Path(path).is_file()), None)
