"""Compiles the hot modules with mypyc. Without a C compiler the same source runs as it is."""

import os
import shutil
import sys
import sysconfig
from pathlib import Path

from setuptools import Extension, setup

HOT = [
    "clearing/trades.py",
    "files/table.py",
    "market_data/depth.py",
    "market_data/service.py",
    "matching/**/*.py",
    "model/*.py",
    "order_entry/index.py",
    "order_entry/intake.py",
    "replay/flow.py",
    "risk/*.py",
    "runtime/codec/generated.py",
    "runtime/codec/records.py",
    "runtime/codec/wire.py",
    "runtime/log/frames.py",
    "runtime/log/record.py",
    "runtime/machine.py",
]
# Interpreted classes derive from these modules' classes, which mypyc would forbid.
COLD = {"__init__.py", "errors.py"}


def can_compile() -> bool:
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cl").split()[0]
    return bool(shutil.which(compiler)) and Path(sysconfig.get_path("include"), "Python.h").exists()


def extensions() -> list[Extension]:
    if os.environ.get("BURZA_COMPILE") == "0":
        return []
    if not can_compile():
        print("burza: no C compiler or Python headers, so it will run interpreted", file=sys.stderr)
        return []
    from mypyc.build import mypycify

    paths = {path for pattern in HOT for path in Path("services/burza").glob(pattern)}
    modules = sorted(str(path) for path in paths if path.name not in COLD)
    # The build lacks the run-time dependencies, so `make lint` is what checks their use.
    options = ["--config-file=", "--ignore-missing-imports", "--follow-imports=silent"]
    return mypycify([*options, *modules], opt_level="2", debug_level="0", group_name="burza.core")


setup(ext_modules=extensions())
