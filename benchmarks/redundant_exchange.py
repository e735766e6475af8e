"""An exchange on Kafka with two processes for every service, so that each leader has a standby."""

import re
import sys
import time
from collections.abc import Callable, Mapping
from typing import Final

import yaml

from burza.app.exchange import new_header
from burza.app.services import SERVICES, specs_of
from burza.domain.messages import ClockMode
from burza.domain.service import Service
from burza.files.venue.venue_file import read_venue
from burza.runtime.loop.spec import ServicePartition
from testkit.processes import Process, Shell

# Each look at the metrics costs the process that it asks some milliseconds.
_LOOK_EVERY_S: Final = 0.5
_SETTLE_WITHIN_S: Final = 90
_LEADER: Final = re.compile(r'^burza_leader\{partition="(\d+)",service="(.+)"\} 1', re.MULTILINE)


class RedundantExchange:
    def __init__(self, shell: Shell, url: str, venue: Mapping[str, object]) -> None:
        self.url = url
        self._shell = shell
        self._venue = shell.directory / "venue.yaml"
        self._venue.write_text(yaml.safe_dump(dict(venue)))
        self._header = new_header(read_venue(str(self._venue)), ClockMode.RUNNING, None)
        # The first creates the topics, which a broker is slow to do while all the others start.
        self.instances: dict[str, list[Process]] = {name: [] for name in SERVICES}
        self.instances["supervision"].append(self._start("supervision").ready())
        for name, pair in self.instances.items():
            pair += [self._start(name) for _ in range(2 - len(pair))]
        for name in SERVICES:
            self.restore(name)

    def committers(self, name: str) -> list[list[ServicePartition[Service]]]:
        """The partitions of each of a service's state machines that commit."""
        everything = (spec.service_partitions(self._header) for spec in specs_of([name]))
        return [partitions for partitions in everything if partitions[0].checkpoints]

    def restore(self, name: str) -> None:
        """Replace an instance that was stopped, and wait until both are ready."""
        pair = self.instances[name]
        for place, instance in enumerate(pair):
            if instance.was_stopped:
                pair[place] = self._start(name)
        for instance in pair:
            instance.ready()

    def until_shared(self, name: str) -> None:
        """Wait until each instance leads half of the partitions."""
        names = {each.name for partitions in self.committers(name) for each in partitions}
        self._until(name, lambda one, other: one ^ other == names and len(one) == len(other))

    def leader_and_standby(
        self, name: str, partition: ServicePartition[Service], *, never: Process | None = None
    ) -> tuple[Process, Process]:
        """An instance learns that it is fenced only by a commit, so the partition must be busy."""
        pair = self.instances[name]

        def has_one_leader(*led: set[str]) -> bool:
            leaders = [each for each, own in zip(pair, led, strict=True) if partition.name in own]
            return len(leaders) == 1 and leaders[0] is not never

        first, _ = self._until(name, has_one_leader)
        return (pair[0], pair[1]) if partition.name in first else (pair[1], pair[0])

    def _until(self, name: str, condition: Callable[[set[str], set[str]], bool]) -> list[set[str]]:
        pair, deadline_s = self.instances[name], time.monotonic() + _SETTLE_WITHIN_S
        while not condition(*(led := [_led_by(each) for each in pair])):
            if time.monotonic() > deadline_s:
                said = "\n".join(each.stderr[-2000:] for each in pair)
                sys.exit(f"the instances of {name} still lead {led}. They said:\n{said}")
            time.sleep(_LOOK_EVERY_S)
        return led

    def _start(self, name: str) -> Process:
        return self._shell.serve(self.url, name, venue=self._venue)


def _led_by(instance: Process) -> set[str]:
    """Without a parser, which would hold up the members that trade from this process."""
    try:
        metrics = instance.get("/metrics")[1]
    except OSError as error:
        sys.exit(f"an instance does not answer ({error}). It said:\n{instance.stderr[-3000:]}")
    return {f"{service}-{partition}" for partition, service in _LEADER.findall(metrics)}
