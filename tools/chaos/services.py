"""`burza run` processes, each started again when it ends, as a supervisor would."""

import asyncio
import json
import os
import signal
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from typing import Any, Final

from testkit.kafka.broker import Host
from testkit.processes import BURZA, FREE_PORTS, clean_environment

_RESTART_AFTER_S: Final = 0.5
# On a small machine, services that start over and over would starve the brokers they wait for.
_RESTART_AT_LEAST_EVERY_S: Final = 4
_MAX_LINE_BYTES: Final = 1 << 20
# A service ends with 1 when it has lost the log.
_EXPECTED_EXIT_CODES: Final = (0, 1, -signal.SIGKILL, -signal.SIGTERM)


class ServiceInstance:
    def __init__(
        self, names: Sequence[str], options: Sequence[str], host: Host, output: Path
    ) -> None:
        self.names = names
        self.host = host
        # What its `ready` line said, for as long as it lives.
        self.addresses: dict[str, Any] | None = None
        self.exits = 0
        self.takeovers = 0
        self._was_ready = False
        self.unexpected_exits = 0
        self.output = output
        self._command = [*host.launcher, *BURZA, "run", *names, *options]
        self._command += [f"--host={host.address}", *FREE_PORTS]
        self._child: asyncio.subprocess.Process | None = None

    @property
    def is_running(self) -> bool:
        return self._child is not None and self._child.returncode is None

    def signal(self, number: signal.Signals) -> None:
        if self._child is not None and self.is_running:
            with suppress(ProcessLookupError):
                os.kill(self._child.pid, number)
        if number in (signal.SIGKILL, signal.SIGTERM):
            self.addresses = None

    async def supervise(self) -> None:
        pause_s = _RESTART_AFTER_S
        while True:
            self._was_ready = False
            await self._run_once()
            self.exits += 1
            longer_s = min(2 * pause_s, _RESTART_AT_LEAST_EVERY_S)
            pause_s = _RESTART_AFTER_S if self._was_ready else longer_s
            await asyncio.sleep(pause_s)

    async def _run_once(self) -> None:
        child = self._child = await asyncio.create_subprocess_exec(
            *self._command,
            stdin=asyncio.subprocess.DEVNULL,
            stderr=asyncio.subprocess.PIPE,
            env=clean_environment(),
            limit=_MAX_LINE_BYTES,
        )
        assert child.stderr is not None
        try:
            with self.output.open("ab", buffering=0) as output:
                async for line in child.stderr:
                    output.write(line)
                    self._read(line)
        finally:
            self.signal(signal.SIGKILL)
            self.unexpected_exits += await child.wait() not in _EXPECTED_EXIT_CODES

    def _read(self, line: bytes) -> None:
        # The first frame of an error that nothing caught, as opposed to a library thread's.
        self.unexpected_exits += line.rstrip().endswith(b"in _run_module_as_main")
        with suppress(ValueError):
            entry = json.loads(line) if line.startswith(b"{") else {}
            if entry.get("event") == "ready":
                self.addresses, self._was_ready = entry, True
            self.takeovers += entry.get("event") == "taking over"


@asynccontextmanager
async def supervised(instances: Sequence[ServiceInstance]) -> AsyncIterator[None]:
    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(each.supervise()) for each in instances]
        yield
        for task in tasks:
            task.cancel()
