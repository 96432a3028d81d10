"""A backup of each release's database, and what its API said of the contents then."""
