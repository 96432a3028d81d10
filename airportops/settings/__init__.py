"""Settings come from the environment; docs/operations.md lists every variable."""

from airportops.settings.api import *  # noqa: F403
from airportops.settings.limits import *  # noqa: F403
from airportops.settings.logins import *  # noqa: F403
from airportops.settings.logs import *  # noqa: F403
from airportops.settings.security import *  # noqa: F403
from airportops.settings.site import *  # noqa: F403
from airportops.settings.storage import *  # noqa: F403
