"""Telling people of a submission or a decision: in the site, and by email once it is committed."""

from collections.abc import Iterable

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db import transaction
from django.db.models import QuerySet
from django.utils import translation
from django.utils.translation import gettext as _

from airportops.access import visible_airports
from airportops.models import User
from plans.models import Notification, Plan, Status


def notify(users: Iterable[User], plan: Plan, actor: User, comment: str) -> None:
    notifications = Notification.objects.bulk_create(
        Notification(user=user, plan=plan, status=plan.status, actor=actor, comment=comment)
        for user in users
        if user != actor and user.is_active
    )
    emails = [_email(each) for each in notifications if settings.EMAIL_ENABLED and each.user.email]
    if emails:
        # A mail server that is down must not undo, or seem to undo, the decision.
        transaction.on_commit(lambda: get_connection().send_messages(emails), robust=True)


def headline(notification: Notification) -> str:
    templates: dict[str, str] = {
        Status.SUBMITTED: _("%(actor)s submitted the %(airport)s plan %(plan)s for approval"),
        Status.APPROVED: _("%(actor)s approved the %(airport)s plan %(plan)s"),
        Status.REJECTED: _("%(actor)s rejected the %(airport)s plan %(plan)s"),
    }
    plan = notification.plan
    names = {"actor": notification.actor, "airport": plan.airport.code, "plan": plan}
    return templates[notification.status] % names


def notifications_for(user: User) -> QuerySet[Notification]:
    return user.notifications.filter(plan__airport__in=visible_airports(user))


def mark_read(*, user: User, plan: Plan | None = None) -> None:
    unread = user.notifications.filter(read=False, **({"plan": plan} if plan else {}))
    if unread.exists():
        unread.update(read=True)


def _email(notification: Notification) -> EmailMessage:
    with translation.override(notification.user.language or settings.LANGUAGE_CODE):
        subject = " ".join(headline(notification).split())
    link = settings.SITE_URL and settings.SITE_URL + notification.plan.get_absolute_url()
    body = "\n\n".join(filter(None, (subject, notification.comment, link)))
    return EmailMessage(subject, body, to=[notification.user.email])
