"""Commands for those who work on AirportOps. They are not part of the installed package."""
