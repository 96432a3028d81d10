from airportops.models.airports import Airport, Membership, Role
from airportops.models.audit import AuditEvent, AuditHead
from airportops.models.jobs import Job, Worker
from airportops.models.records import AirportRecord
from airportops.models.users import ApiToken, User

__all__ = [
    "Airport",
    "AirportRecord",
    "ApiToken",
    "AuditEvent",
    "AuditHead",
    "Job",
    "Membership",
    "Role",
    "User",
    "Worker",
]
