"""The routes that import a file in one call."""
