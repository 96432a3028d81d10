"""Install the named requirements files into .venv, creating it if need be. `./run` calls this."""

import compileall
import fcntl
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "bin" / "python"


def main(names: list[str]) -> None:
    with Path(__file__).open() as lock:
        # A second ./run waits here, and then finds nothing left to do.
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not _is_usable():
            _create()
        if stale := [name for name in names if not _is_installed(name)]:
            _install(stale)


def _is_usable() -> bool:
    probe = "import sys, pip; sys.exit(sys.version_info < (3, 11))"
    return PYTHON.exists() and not subprocess.call([PYTHON, "-c", probe], stderr=subprocess.DEVNULL)


def _create() -> None:
    print(f"Creating {VENV}", flush=True)
    if subprocess.call([sys.executable, "-m", "venv", "--clear", VENV]):
        sys.exit("Could not create .venv. On Debian and Ubuntu, install the package python3-venv.")


def _is_installed(name: str) -> bool:
    copy = VENV / name
    return copy.exists() and copy.read_bytes() == (ROOT / name).read_bytes()


def _install(names: list[str]) -> None:
    print(f"Installing {' and '.join(names)}. The first time takes a minute or two.", flush=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, *(f"--requirement={ROOT / name}" for name in names)]):
        sys.exit("Could not install the requirements; pip's reason is above. Run again to retry.")
    for name in names:
        shutil.copyfile(ROOT / name, VENV / name)
    # Where Python is told to write no bytecode, every `solve` would compile the engine afresh.
    for package in ROOT.glob("*/__init__.py"):
        compileall.compile_dir(package.parent, quiet=2)


if __name__ == "__main__":
    main(sys.argv[1:])
