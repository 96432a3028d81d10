from functools import cache
from typing import Any

from django.http import HttpRequest

from airportops.models import User
from plans.services.notifying import notifications_for


def unread_notifications(request: HttpRequest) -> dict[str, Any]:
    # Counted only if the template shows it: most fragments do not.
    @cache
    def count() -> int:
        user = getattr(request, "user", None)
        return notifications_for(user).filter(read=False).count() if isinstance(user, User) else 0

    return {"unread_notifications": count}
