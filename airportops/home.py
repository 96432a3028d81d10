"""The data folder, which holds the embedded database, the queue and the secret key."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

PROJECT_DIR = Path(__file__).resolve().parent.parent
IN_CHECKOUT = (PROJECT_DIR / "manage.py").exists()
DATABASE_FILE = "airportops.sqlite3"
# What the operator types to run a command.
PROGRAM = "./run" if IN_CHECKOUT else "airportops"


def default_home(*, demo: bool = False) -> Path:
    parent = PROJECT_DIR if IN_CHECKOUT else Path.home() / ".airportops"
    return parent / ("demo-data" if demo else "data")


def data_folder() -> Path:
    folder = Path(os.environ.get("AIRPORTOPS_HOME") or default_home()).expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def stored_secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        # Linked into place, so that processes which start together agree on one whole key.
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            os.link(draft.name, path)
    return path.read_text().strip()
