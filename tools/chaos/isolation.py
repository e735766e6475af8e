"""Runs a command in network, mount and process namespaces of its own.

All that it makes there goes away with it, even after SIGKILL: processes, links and mounts.
"""

import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Final

# Names the namespaces of whoever asked for the isolation.
_OUTER: Final = "BURZA_CHAOS_OUTER_NAMESPACES"
_PROGRAMS: Final = ("ip", "mount", "nsenter", "setpriv", "setsid", "umount", "unshare")
# Debian keeps some of them off an ordinary user's PATH.
_PATH: Final = os.pathsep.join([*os.get_exec_path(), "/usr/sbin", "/sbin"])
_TRIAL: Final = "ip link add one type bridge && ip link add two type veth peer name three"


class ChaosError(Exception):
    """The run itself has failed, which says nothing about the exchange."""


def why_no_namespaces() -> str | None:
    if sys.platform != "linux":
        return "only Linux has them"
    if missing := [each for each in _PROGRAMS if shutil.which(each, path=_PATH) is None]:
        return f"{', '.join(missing)} cannot be found: `apt install iproute2 mount util-linux`"
    trial = subprocess.run(
        _isolated(["sh", "-c", _TRIAL]),
        env=os.environ | {"PATH": _PATH},
        capture_output=True,
        text=True,
        check=False,
    )
    return (trial.stderr.strip() or "unshare failed") if trial.returncode else None


def run_isolated(command: Sequence[str]) -> int:
    """Return its exit code. An exception here, as from a signal, kills it."""
    environment = os.environ | {"PATH": _PATH, _OUTER: " ".join(_namespaces())}
    return subprocess.call(_isolated(command), env=environment)


def is_isolated() -> bool:
    return _OUTER in os.environ and _namespaces().isdisjoint(os.environ[_OUTER].split())


def administer(*command: str | Path) -> None:
    """Change a link or a mount, which must never be one of the machine's."""
    words = [*map(str, command)]
    if not is_isolated():
        raise ChaosError(f"`{shlex.join(words)}` may run only in the run's own namespaces")
    result = subprocess.run(words, capture_output=True, text=True, check=False)
    if result.returncode:
        raise ChaosError(f"`{shlex.join(words)}` failed: {result.stderr.strip()}")


def _isolated(command: Sequence[str]) -> list[str]:
    # Each dies with its parent, and the death of a namespace's first process ends all the others.
    wrapper = ["setpriv", "--pdeathsig=KILL", "unshare", "--kill-child"]
    as_root = ["--map-root-user"] if os.geteuid() else []
    return [*wrapper, *as_root, "--net", "--mount", "--pid", "--mount-proc", *command]


def _namespaces() -> set[str]:
    return {str(Path("/proc/self/ns", kind).readlink()) for kind in ("net", "mnt")}
