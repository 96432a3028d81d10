from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect

from airportops.pages import PageRequest, flash_refusal
from plans.exports.service import export_plan
from plans.models import Plan
from plans.pages import plan_page


@plan_page()
def export(request: PageRequest, plan: Plan, extension: str) -> HttpResponse:
    try:
        return export_plan(
            actor=request.user,
            plan=plan,
            extension=extension,
            terminal=request.GET.get("terminal", ""),
            airline=request.GET.get("airline", ""),
        )
    except ValidationError as error:
        flash_refusal(request, error)
        return redirect(plan)
