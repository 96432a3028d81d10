"""Who has which role at an airport. For administrators."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.access import require_administrator
from airportops.api.inputs import Input
from airportops.api.views import AirportView
from airportops.models import Membership, Role, User
from airportops.services.airports import remove_member, set_member


class MemberSerializer(Input):
    username = serializers.CharField(source="user")
    role = serializers.ChoiceField(Role.choices)

    def validate_username(self, username: str) -> User:
        if user := User.objects.filter(username=username).first():
            return user
        raise serializers.ValidationError(
            _("There is no user “%(name)s”. Add the user first.") % {"name": username}
        )


class MembersView(mixins.ListModelMixin, AirportView):
    queryset = Membership.objects.none()
    serializer_class = MemberSerializer
    member: Membership

    def get_queryset(self) -> QuerySet[Membership]:
        return self.airport.memberships.select_related("user")

    def locate(self) -> None:
        super().locate()
        if name := self.kwargs.get("username"):
            self.member = get_object_or_404(self.get_queryset(), user__username=name)

    def authorise(self) -> None:
        require_administrator(self.actor)

    def create(self, request: Request, **path: Any) -> Response:
        """Add a user to the airport, or give a member another role."""
        member = set_member(actor=self.actor, airport=self.airport, **self.read_body())
        return Response(MemberSerializer(member).data, 201)

    def destroy(self, request: Request, **path: Any) -> Response:
        remove_member(actor=self.actor, airport=self.airport, user=self.member.user)
        return Response(status=204)
