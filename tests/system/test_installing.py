"""The package, installed outside the checkout. Its dependencies are borrowed, not downloaded."""

import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib.metadata import packages_distributions

import grimp
import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.system.site import ROOT, Site

pytestmark = pytest.mark.embedded
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())
PACKAGES = PROJECT["tool"]["importlinter"]["root_packages"]


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def from_a_wheel(folder):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, cwd=ROOT)
    return next(folder.glob("*.whl"))


def from_a_git_url(folder):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for name in (*PACKAGES, "templates"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "LICENSE", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    for arguments in (["init"], ["add", "."], [*author, "commit", "-m", "Copy"]):
        run("git", *arguments, cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [from_a_wheel, from_a_git_url])
def test_the_installed_command_runs_the_demo_with_all_its_files(tmp_path, source):
    place, folder = tmp_path / "venv", tmp_path / "source"
    folder.mkdir()
    venv.create(place, symlinks=True)
    (next(place.glob("lib/*/site-packages")) / "borrowed.pth").write_text(
        sysconfig.get_path("purelib")
    )
    offline = ("--no-deps", "--no-index", "--no-build-isolation")
    run(place / "bin/python", "-m", "pip", "install", *offline, source(folder), cwd=tmp_path)
    shutil.rmtree(folder)

    with Site(program=[place / "bin/airportops"], PYTHONPATH="") as site:
        demo = site.serve("demo")
        pages = site.pages("viewer", re.search(r"viewer +(\S+)", demo.output)[1])
        board = pages.get("/plans/1/", headers={"Accept-Language": "zh-CN"}).text
        assert "机位" in board
        assert all(pages.get(path).ok for path in re.findall(r'"(/static/[^"#]+)', board))
        assert pages.get("/plans/1/export.pdf").content.startswith(b"%PDF")
        assert "B738" in pages.get("/airports/HRW/aircraft-types/?q=737").text


def test_whatever_the_product_imports_is_declared_and_pinned():
    graph = grimp.build_graph(*PACKAGES, include_external_packages=True, cache_dir=None)
    imported = {module.partition(".")[0] for module in graph.modules}
    providers = packages_distributions()
    needed = {
        canonicalize_name(providers[name][0])
        for name in imported - {*PACKAGES, *sys.stdlib_module_names}
    }
    ranges = map(Requirement, PROJECT["project"]["dependencies"])
    declared = {canonicalize_name(each.name): each.specifier for each in ranges}
    pins = re.findall(r"(?m)^([\w.-]+)\S*==(\S+)", (ROOT / "requirements.txt").read_text())
    pinned = {canonicalize_name(name): version for name, version in pins}
    assert needed - declared.keys() == set()
    assert all(pinned[name] in allowed for name, allowed in declared.items())
