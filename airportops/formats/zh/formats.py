from airportops.formats.iso import *  # noqa: F403
