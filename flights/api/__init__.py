"""The routes for flights and aircraft types."""
