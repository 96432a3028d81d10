"""Sample airports and users, for `demo`."""

from plans.demo.seeding import seed

__all__ = ["seed"]
