"""The routes for plans."""
