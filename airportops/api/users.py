"""User accounts. For administrators."""

from typing import Any

from django.shortcuts import get_object_or_404
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from airportops.access import require_administrator
from airportops.api.inputs import Input
from airportops.api.views import ApiView
from airportops.models import User
from airportops.services.accounts import create_user, update_user


class UserSerializer(Input, serializers.ModelSerializer):
    password = serializers.CharField(
        write_only=True,
        required=False,
        trim_whitespace=False,
        max_length=1000,
        help_text="Without one, a new user needs single sign-on, a token or a password reset.",
    )
    is_administrator = serializers.BooleanField(source="is_superuser", required=False)
    is_active = serializers.BooleanField(required=False, help_text="Users are never deleted.")
    username = serializers.CharField(max_length=150)

    class Meta:
        model = User
        fields = (
            "username", "password", "first_name", "last_name", "email", "language",
            "is_administrator", "is_active",
        )  # fmt: skip


class UsersView(mixins.ListModelMixin, ApiView):
    queryset = User.objects.all()
    serializer_class = UserSerializer

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        # Before the look-up, so that no one else can learn which names exist.
        require_administrator(self.actor)

    def create(self, request: Request) -> Response:
        values = self.read_body()
        user = create_user(actor=self.actor, password=values.pop("password", None), **values)
        return Response(UserSerializer(user).data, 201)

    def retrieve(self, request: Request, username: str) -> Response:
        return Response(UserSerializer(get_object_or_404(User, username=username)).data)

    def partial_update(self, request: Request, username: str) -> Response:
        user = get_object_or_404(User, username=username)
        values: dict[str, Any] = self.read_body()
        password = values.pop("password", None)
        user = update_user(actor=self.actor, user=user, values=values, password=password)
        return Response(UserSerializer(user).data)
