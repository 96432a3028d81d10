from django.urls import path

from airportops.views import account, administration, history

urlpatterns = [
    path("language/", account.set_language, name="set-language"),
    path("account/", account.details, name="account"),
    path("account/tokens/", account.new_token, name="token-new"),
    path("account/tokens/<int:pk>/revoke/", account.revoke, name="token-revoke"),
    path("admin/", administration.airport_list, name="admin-airports"),
    path("admin/airports/add/", administration.airport_form, name="admin-airport-add"),
    path("admin/airports/<slug:code>/settings/", administration.airport_form, name="admin-airport"),
    path("admin/airports/<slug:code>/members/", administration.members, name="admin-members"),
    path("admin/users/", administration.user_list, name="admin-users"),
    path("admin/users/add/", administration.user_form, name="admin-user-add"),
    path("admin/users/<int:pk>/", administration.user_form, name="admin-user"),
    path("admin/history/", history.of_the_site, name="admin-history"),
    path("admin/history.csv", history.of_the_site, {"as_csv": True}, "admin-history-export"),
    path("airports/<slug:code>/history/", history.of_an_airport, name="audit-list"),
    path(
        "airports/<slug:code>/history.csv", history.of_an_airport, {"as_csv": True}, "audit-export"
    ),
]
