"""The flow that every figure is measured on, and the trades that each must make of it."""

import os
import subprocess
import sys
import tempfile
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from pathlib import Path
from typing import Final, Self

from testkit import flows, plain_matcher
from testkit.flows import FlowCommand, FlowTrade
from testkit.kafka.broker import Broker
from testkit.processes import BURZA, Shell

SHARED: Final = Path(__file__).resolve().parents[2] / "shared"
_SYNTHETIC_COMMANDS: Final = 90_000
_QUICK_DIVISOR: Final = 50


@dataclass(frozen=True)
class Build:
    """The Burza that a process runs: this one, or the baseline, which is release 0.1.0."""

    baseline_site: Path | None = None

    @property
    def is_baseline(self) -> bool:
        return self.baseline_site is not None

    @property
    def environment(self) -> dict[str, str]:
        return {"PYTHONPATH": str(self.baseline_site)} if self.is_baseline else {}


THIS_BUILD: Final = Build()


@dataclass(frozen=True)
class Workload:
    name: str
    path: Path
    commands: list[FlowCommand]
    trades: list[FlowTrade]
    scratch: Path
    is_quick: bool
    # For what must last until every round is over.
    cleanup: ExitStack
    # It may have to build the baseline, so only a benchmark that needs one calls it.
    find_baseline: Callable[[], Path | None]
    running_broker: str | None

    def of(self, path: Path, commands: list[FlowCommand], trades: list[FlowTrade]) -> Self:
        return replace(self, name=path.name, path=path, commands=commands, trades=trades)

    def size(self, full: int) -> int:
        return max(1, full // _QUICK_DIVISOR) if self.is_quick else full

    @property
    def members(self) -> list[str]:
        return sorted({each.member for each in self.commands})

    @cached_property
    def builds(self) -> list[Build]:
        site = self.find_baseline()
        return [THIS_BUILD] if site is None else [THIS_BUILD, Build(site)]

    def shell(self, build: Build = THIS_BUILD, **environment: str) -> Shell:
        return Shell(Path(tempfile.mkdtemp(dir=self.scratch)), **build.environment | environment)

    @cached_property
    def broker_address(self) -> str:
        if self.running_broker is not None:
            return self.running_broker
        return self.cleanup.enter_context(Broker.on_free_ports(self.scratch / "kafka")).address

    def new_kafka_url(self) -> str:
        return new_kafka_url(self.broker_address)

    def check(self, who: str, trades: list[FlowTrade]) -> None:
        for number, (made, expected) in enumerate(zip_longest(trades, self.trades), 1):
            if made != expected:
                sys.exit(f"{who} is wrong at trade {number}: {made}, where {expected} was due")

    def replay(self, log: Path, build: Build = THIS_BUILD) -> str:
        """Run `burza replay` into a SQLite file, and return what it prints."""
        command = ["replay", str(self.path), *flows.REPLAY_OPTIONS, f"--log=sqlite:{log}"]
        return burza(*command, build=build)


def new_kafka_url(broker_address: str) -> str:
    return f"kafka://{broker_address}/bench-{uuid.uuid4().hex[:12]}"


def burza(*arguments: str, build: Build = THIS_BUILD) -> str:
    command, environment = [*BURZA, *arguments], os.environ | build.environment
    run = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if run.returncode:
        sys.exit(run.stderr)
    return run.stdout


@contextmanager
def load(
    scratch: Path,
    is_quick: bool,
    find_baseline: Callable[[], Path | None] = lambda: None,
    running_broker: str | None = None,
) -> Iterator[Workload]:
    if (path := SHARED / flows.REAL_FLOW).exists():
        commands = flows.parse_flow(flows.read_text(path))
        trades = flows.parse_trades(flows.read_text(SHARED / flows.REAL_TRADES))
    else:
        # Without amendments, since liquibook sends a reduced order to the back of its queue.
        commands = flows.synthetic_flow(1, _SYNTHETIC_COMMANDS, amend_share=0)
        path = flows.write_flow(scratch / "synthetic.csv", commands)
        trades = plain_matcher.trades_of(commands)
    with ExitStack() as cleanup:
        yield Workload(
            path.name,
            path,
            commands,
            trades,
            scratch,
            is_quick,
            cleanup,
            find_baseline,
            running_broker,
        )
