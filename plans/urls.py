from django.urls import include, path

from plans.views import actions, asking, detail, home, lists, review

_of_an_airport = [
    path("", home.airport_home, name="airport-home"),
    path("plans/", lists.plan_list, name="plan-list"),
    path("plans/new/", asking.new_plan, name="plan-new"),
    path("batches/new/", asking.new_batch, name="batch-new"),
    path("batches/<int:batch_id>/", lists.batch_page, name="batch"),
    path("batches/<int:batch_id>/cancel/", lists.batch_cancel, name="batch-cancel"),
]

_of_a_plan = [
    path("", detail.plan_detail, name="plan"),
    path("history/", detail.history, name="plan-history"),
    path("review/", review.review, name="plan-review"),
    path("replan/", asking.replan_page, name="plan-replan"),
    path("submit/", actions.submit, name="plan-submit"),
    path("copy/", actions.copy, name="plan-copy"),
    path("reoptimise/", actions.reoptimise, name="plan-reoptimise"),
    path("cancel/", actions.cancel, name="plan-cancel"),
    path("advice/", actions.ask_advice, name="plan-advice"),
    path("parts/head/", detail.head_part, name="plan-head-part"),
    path("parts/details/", detail.details_part, name="plan-details-part"),
    path("parts/progress/", detail.progress_part, name="plan-progress-part"),
    path("parts/advice/", detail.advice_part, name="plan-advice-part"),
]

urlpatterns = [
    path("", home.home, name="home"),
    path("notifications/", home.notifications, name="notifications"),
    path("airports/<slug:code>/", include(_of_an_airport)),
    path("plans/<int:plan_id>/", include(_of_a_plan)),
]
