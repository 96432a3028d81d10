"""The product's settings, with a throwaway data folder and quick password hashing."""

import atexit
import os
import shutil
import tempfile

_home = tempfile.mkdtemp(prefix="airportops-test-")
atexit.register(shutil.rmtree, _home, ignore_errors=True)
os.environ["AIRPORTOPS_HOME"] = _home
os.environ["AIRPORTOPS_REDIS_PREFIX"] = f"test-{os.getpid()}:"

from airportops.settings import *  # noqa: E402, F403
from airportops.settings import DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, since threads do not share an in-memory database's locks.
    DATABASES["default"]["TEST"] = {"NAME": f"{_home}/test.sqlite3"}
else:
    DATABASES["default"]["TEST"] = {"NAME": f"test_airportops_{os.getpid()}"}
