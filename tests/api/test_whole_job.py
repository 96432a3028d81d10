from tests.api.calling import PVG, V1, act, answer, client_for, solved_plan, upload
from tests.reference import reference


def test_pudongs_files_become_an_approved_and_exported_plan(as_administrator, django_user_model):
    airport = {"code": "PVG", "name": "Shanghai Pudong", "timezone": "Asia/Shanghai"}
    answer(as_administrator.post(f"{V1}/airports/", airport), 201)
    for role in ("planner", "supervisor"):
        answer(as_administrator.post(f"{V1}/users/", {"username": role}), 201)
        answer(as_administrator.post(f"{PVG}/members/", {"username": role, "role": role}), 201)
    planner, supervisor = map(client_for, django_user_model.objects.filter(is_superuser=False))
    for kind in ("gates", "flights"):
        answer(upload(planner, kind, reference("data", "pudong", f"{kind}.csv").read_bytes()))

    plan = solved_plan(planner, date="2018-01-20", buffer=45)
    figures = {"flights": 305, "placed": 257, "gates_used": 66, "proven": True}
    assert plan["summary"].items() >= figures.items()
    assert len(plan["unassigned"]) == 48

    plan = answer(act(planner, plan, "submit"))
    plan = answer(act(supervisor, plan, "approve", comment="The rest go to remote stands."))
    assert plan["status"] == "approved"
    assert supervisor.get(f"{V1}/plans/{plan['id']}/export.pdf").content.startswith(b"%PDF")
    table = planner.get(f"{V1}/plans/{plan['id']}/export.csv").content
    assert len(table.splitlines()) == 1 + 305
