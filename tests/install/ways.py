"""Install this checkout in each of the ways of docs/install.md.

`python -m tests.install.ways FOLDER` does it ahead, for runs that share FOLDER as TMM_INSTALLS.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
# FreeCAD's Python, which has numpy, scipy and matplotlib already.
PYTHON = "/usr/bin/python3"


def run(*command, cwd, **variables):
    """Nothing of the calling Python or of its git repository reaches the command."""
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "GIT_"))}
    done = subprocess.run(
        command, cwd=cwd, env=kept | variables, capture_output=True, errors="replace", timeout=300
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def install(folder):
    """Leaves a plain `copy`, the wheel in `dist` and in `target`, and venvs `wheel` and `git`."""
    source, copy = folder / "source", folder / "copy"
    litter = shutil.ignore_patterns(".git", "*venv", ".*_cache", "__pycache__", "build", "dist")
    shutil.copytree(CHECKOUT, copy, ignore=litter)
    translations = copy / "tmm_workbench" / "translations"
    translations.mkdir(exist_ok=True)
    for suffix in "ts", "qm":
        (translations / f"sample.{suffix}").touch()
    shutil.copytree(copy, source)

    def pip(*arguments):
        run(sys.executable, "-m", "pip", *arguments, cwd=folder)

    def git(*arguments):
        author = "-c", "user.name=Test", "-c", "user.email="
        run("git", *author, *arguments, cwd=source, GIT_CONFIG_GLOBAL=os.devnull)

    pip("wheel", "--no-deps", "--wheel-dir", "dist", source)
    [wheel] = (folder / "dist").glob("*.whl")
    pip("install", "--no-compile", "--no-deps", "--target", "target", wheel)
    # A repository of its own has the uncommitted work too, and the checkout needs no .git.
    git("init")
    git("add", ".")
    git("commit", "--message", "Everything")
    for way, what in ("wheel", f"{wheel}[xlsx]"), ("git", f"git+{source.as_uri()}"):
        run(PYTHON, "-m", "venv", "--without-pip", "--system-site-packages", way, cwd=folder)
        pip("--python", folder / way / "bin" / "python", "install", "--no-compile", what)
    shutil.rmtree(source)


def site_packages(environment):
    [found] = environment.glob("lib/python*/site-packages")
    return found


if __name__ == "__main__":
    install(Path(sys.argv[1]).resolve())
