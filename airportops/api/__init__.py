"""What every route of the REST API shares, and the routes for airports, people and history."""
