"""Every sentence that the board's scripts show. They fill in the holes."""

from django.utils.translation import gettext as _


def board_texts() -> dict[str, str]:
    return {
        "terminal": _("Terminal %(name)s"),
        "contactGates": _("Contact gates"),
        "remoteStands": _("Remote stands"),
        "contact": _("Contact gate"),
        "remote": _("Remote stand"),
        "gate": _("Gate %(gate)s"),
        "inUse": _("%(used)s of %(total)s in use"),
        "placed": _("%(flight)s on gate %(gate)s from %(start)s to %(end)s"),
        "unplaced": _("%(flight)s has no gate from %(start)s to %(end)s"),
        "carried": _("%(flight)s of another day's plan from %(start)s to %(end)s"),
        "closed": _("Closed"),
        "closedPeriod": _("Closed %(period)s"),
        "towedFrom": _("Towed from %(gate)s"),
        "towedTo": _("Towed to %(gate)s"),
        "planner": _("Pinned"),
        "midnight": _("Fixed by another day's plan"),
        "frozen": _("Already on block"),
        "broken": _("Breaks a rule"),
        "fragile": _(
            "Fragile gap: %(gap)s min between %(first)s and %(second)s,"
            " with a %(chance)s chance of a clash."
        ),
        "clockChange": _("The clocks change to %(offset)s"),
        "notKnown": _("Not known"),
        "others": _("Others"),
        "found": _("Found: %(count)s"),
        "foundAt": _("%(position)s of %(count)s"),
        "pickedUp": _(
            "Moving %(flight)s. Up and down choose a gate, left and right a free one."
            " Enter moves it, and Escape leaves it."
        ),
        "moveTo": _("Move to %(gate)s"),
        "ownGate": _("It is on %(gate)s now."),
        "takeOff": _("Take it off its gate"),
        "swapWith": _("Swap with %(flight)s"),
        "canSwap": _("Hold Shift to swap it with %(flight)s."),
        "undo": _("Undo"),
        "undoThis": _("Undo: %(change)s"),
        "refused": _("Not changed"),
        "changed": _("This plan has just changed"),
        "status": _("Its status is now “%(status)s”."),
        "offline": _("The server cannot be reached. The board will catch up when it answers."),
        "signedOut": _("You have been logged out. Reload the page to log in again."),
        "forbidden": _("You may no longer do this. Reload the page."),
        "failed": _("The server could not answer. Try again in a moment."),
    }
