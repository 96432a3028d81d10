"""Events are stored as codes, and put into the reader's language here."""

from django.utils.translation import gettext_lazy as _

OBJECT_TYPES = {
    "plan": _("Plans"),
    "batch": _("Date ranges"),
    "flight": _("Flights"),
    "gate": _("Gates"),
    "closure": _("Closures"),
    "adjacency": _("Adjacency"),
    "preference": _("Preferences"),
    "aircraft_type": _("Aircraft types"),
    "import": _("Imports"),
    "airport": _("Airports"),
    "member": _("Members"),
    "user": _("Users"),
    "token": _("API tokens"),
    "audit": _("History"),
    "backup": _("Backups"),
}

_ACTIONS = {
    "plan.requested": _("Plan requested"),
    "plan.generated": _("Plan generated"),
    "plan.failed": _("Plan failed"),
    "plan.cancelled": _("Plan cancelled"),
    "plan.copied": _("Plan copied"),
    "plan.imported": _("Plan made by hand imported"),
    "plan.moved": _("Flight moved"),
    "plan.swapped": _("Flights swapped"),
    "plan.unassigned": _("Flight unassigned"),
    "plan.pinned": _("Flight pinned"),
    "plan.unpinned": _("Flight unpinned"),
    "plan.undone": _("Change undone"),
    "plan.submitted": _("Plan submitted"),
    "plan.approved": _("Plan approved"),
    "plan.rejected": _("Plan rejected"),
    "plan.superseded": _("Plan superseded"),
    "plan.exported": _("Plan exported"),
    "batch.requested": _("Date range requested"),
    "flight.added": _("Flight added"),
    "flight.changed": _("Flight changed"),
    "flight.deleted": _("Flight deleted"),
    "gate.added": _("Gate added"),
    "gate.changed": _("Gate changed"),
    "gate.deleted": _("Gate deleted"),
    "closure.added": _("Closure added"),
    "closure.changed": _("Closure changed"),
    "closure.deleted": _("Closure deleted"),
    "adjacency.added": _("Adjacency rule added"),
    "adjacency.changed": _("Adjacency rule changed"),
    "adjacency.deleted": _("Adjacency rule deleted"),
    "preference.added": _("Preference added"),
    "preference.changed": _("Preference changed"),
    "preference.deleted": _("Preference deleted"),
    "aircraft_type.added": _("Aircraft type added"),
    "aircraft_type.changed": _("Aircraft type changed"),
    "aircraft_type.deleted": _("Aircraft type deleted"),
    "import.completed": _("File imported"),
    "gate.exported": _("Gates exported"),
    "flight.exported": _("Flights exported"),
    "airport.added": _("Airport added"),
    "airport.changed": _("Airport settings changed"),
    "member.added": _("Member added"),
    "member.changed": _("Role changed"),
    "member.removed": _("Member removed"),
    "user.added": _("User added"),
    "user.changed": _("User changed"),
    "user.password_set": _("Password set"),
    "user.password_changed": _("Password changed"),
    "user.password_reset": _("Password reset by email"),
    "user.logged_in": _("Logged in"),
    "user.logged_out": _("Logged out"),
    "user.login_failed": _("Login failed"),
    "user.sso_linked": _("Single sign-on linked"),
    "token.issued": _("API token created"),
    "token.revoked": _("API token revoked"),
    "audit.exported": _("History exported"),
    "backup.taken": _("Backup taken"),
    "backup.restored": _("Backup restored"),
}

_CHANNELS = {
    "page": _("Page"),
    "api": _("API"),
    "worker": _("Worker"),
    "command": _("Command"),
}


def action_label(code: str) -> str:
    """A code with no label, such as one from a later release, is shown as words."""
    return str(_ACTIONS.get(code) or as_words(code))


def channel_label(via: str) -> str:
    return str(_CHANNELS.get(via, via))


def as_words(code: str) -> str:
    return code.replace(".", " ").replace("_", " ").capitalize()
