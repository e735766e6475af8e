"""Release 0.1.0 itself, taken from the history of this clone."""

import shutil
import subprocess
import sys
from pathlib import Path
from typing import Final

VERSION: Final = "0.1.0"
COMMIT: Final = "b52c0982449bcdb8c8806b10a4d1192e4f1c7436"
ROOT: Final = Path(__file__).resolve().parents[1]
CHECKOUT: Final = ROOT / f"build/burza-{VERSION}"


def why_missing() -> str | None:
    look = ["git", "-C", str(ROOT), "cat-file", "-e", f"{COMMIT}^{{commit}}"]
    if (
        shutil.which("git")
        and not subprocess.run(look, capture_output=True, check=False).returncode
    ):
        return None
    return f"release {VERSION} is commit {COMMIT[:7]}, which git does not find in {ROOT}"


def extract(directory: Path) -> Path:
    """Return what to put on `PYTHONPATH` to run it interpreted."""
    directory.mkdir(parents=True)
    archive = subprocess.check_output(["git", "-C", str(ROOT), "archive", COMMIT])
    subprocess.run(["tar", "-xf", "-", "-C", str(directory)], input=archive, check=True)
    return directory / "services"


def built(checkout: Path = CHECKOUT) -> Path | None:
    """Where its wheel is installed, which is built once. None without its commit."""
    site = checkout / "build/site"
    if site.is_dir():
        return site
    if why_missing():
        return None
    print(f"Building {VERSION} in {checkout}. It takes a few minutes, once.", file=sys.stderr)
    shutil.rmtree(checkout, ignore_errors=True)
    extract(checkout)
    partial = site.with_suffix(".new")
    pip = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--quiet"]
    install = [*pip, "install", "--no-deps", f"--target={partial}", str(checkout)]
    if subprocess.run(install, stdout=sys.stderr, check=False).returncode:
        sys.exit(f"{VERSION} could not be built")
    return partial.rename(site)
