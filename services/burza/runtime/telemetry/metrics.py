"""Every metric family. Labels are bounded: none names a member, an order or an instrument."""

from collections.abc import Mapping
from typing import Final

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    disable_created_metrics,
)

from burza.domain.messages import Fault
from burza.domain.refusals import Code
from burza.runtime.log.batch import Batch
from burza.runtime.log.interface import Partition
from burza.runtime.telemetry.outcomes import OutcomeCounters

_SECONDS: Final = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)
_RUNNER: Final = ("service", "partition")

# They would double the number of series, and nothing reads them.
disable_created_metrics()  # type: ignore[no-untyped-call]


class Metrics:
    def __init__(self) -> None:
        self.registry = CollectorRegistry()
        ProcessCollector(namespace="burza", registry=self.registry)
        self.read = self._counter("records_read", "Inputs applied.", *_RUNNER)
        self.repeats = self._counter("repeats_dropped", "Inputs that came twice.", *_RUNNER)
        self.written = self._counter("records_written", "Outputs stored.", *_RUNNER, "topic")
        self.position = self._gauge("input_position", "The offset of the next input.")
        self.parked = self._gauge("parked", "1 while a partition waits for an operator.")
        self.leader = self._gauge("leader", "1 while this instance writes for a partition.")
        self.takeovers = self._counter("takeovers", "Of a leader that was late.", *_RUNNER)
        self.lag = self._gauge(
            "input_lag_records", "Offsets between the inbox's end and its reader."
        )
        self.faults = self._counter(
            "faults", "Records that could not be applied.", *_RUNNER, "fault"
        )
        self.snapshot_time = self._gauge("snapshot_timestamp_seconds", "When the last was saved.")
        self.recovery = self._gauge("recovery_seconds", "How long the last recovery took.")
        self.snapshot = self._gauge("snapshot_seconds", "How long the last snapshot took.")
        self.commit = self._histogram("commit_seconds", "Storing a batch's outputs.", *_RUNNER)
        self.overdue = self._gauge("overdue_seconds", "How long the next timed step has been due.")
        self.serving = self._gauge("serving", "1 for each service that has started.", ("service",))
        self._add_gateways()
        self._add_market()

    def _add_gateways(self) -> None:
        self.answers = self._counter("answers", "Given to members, by code or OK.", "outcome")
        self.answer_seconds = self._histogram("answer_seconds", "From a call to its answers.")
        self.connections = self._gauge("connections", "Open streams and sessions.", ("protocol",))
        self.feed_subscribers = self._gauge("feed_subscribers", "Open market data streams.", ())
        self.feed_conflations = self._counter("feed_conflations", "Snapshots for those behind.")
        self.certificate_expiry = self._gauge(
            "certificate_expiry_timestamp_seconds", "When TLS stops working. 0 without TLS.", ()
        )
        # A series that first appears as 1 has no rate, so each starts at 0.
        for outcome in ("OK", *Code.__members__):
            self.answers.labels(outcome)
        for protocol in ("grpc", "fix"):
            self.connections.labels(protocol)

    def _add_market(self) -> None:
        self.outcomes = OutcomeCounters(
            self._counter("orders", "Reports on orders and quotes, as stored.", "event"),
            self._counter("refusals", "Requests that a service has refused.", "reason"),
            self._counter("trades", "Trades published."),
            self._counter("kill_switches", "Uses of the kill switch that took effect.", "action"),
        )
        self.markets = self._gauge("markets", "Instruments in a phase.", ("partition", "phase"))
        self.volatility_auctions = self._counter("volatility_auctions", "Those that have begun.")
        self.killed_accounts = self._gauge("killed_accounts", "Those under the kill switch.", ())
        self.unconfirmed_switch = self._gauge(
            "kill_switch_unconfirmed_seconds", "The age of the oldest open request, or 0.", ()
        )
        self.unsent_notices = self._gauge("unsent_notices", "Mail that the regulator is owed.", ())

    def _counter(self, name: str, text: str, *labels: str) -> Counter:
        return Counter(name, text, labels, "burza", registry=self.registry)

    def _gauge(self, name: str, text: str, labels: tuple[str, ...] = _RUNNER) -> Gauge:
        return Gauge(name, text, labels, "burza", registry=self.registry)

    def _histogram(self, name: str, text: str, *labels: str) -> Histogram:
        return Histogram(name, text, labels, "burza", registry=self.registry, buckets=_SECONDS)


class RunnerMetrics:
    """One runner's series, which exist from its start so that a rate can be taken from zero."""

    def __init__(self, metrics: Metrics, service: str, partition: int) -> None:
        self._labels = (service, str(partition))
        self.position = metrics.position.labels(*self._labels)
        self.parked = metrics.parked.labels(*self._labels)
        self.recovery_seconds = metrics.recovery.labels(*self._labels)
        self.snapshot_seconds = metrics.snapshot.labels(*self._labels)
        self.commit_seconds = metrics.commit.labels(*self._labels)
        self.snapshot_time = metrics.snapshot_time.labels(*self._labels)
        self.lag = metrics.lag.labels(*self._labels)
        self._leader = metrics.leader
        self._takeovers = metrics.takeovers
        self._faults = {each: metrics.faults.labels(*self._labels, each.value) for each in Fault}
        self._read = metrics.read.labels(*self._labels)
        self._repeats = metrics.repeats.labels(*self._labels)
        self._written = metrics.written
        self._outcomes = metrics.outcomes

    @property
    def leader(self) -> Gauge:
        """Made on first use, so that a runner which never writes has no such series."""
        return self._leader.labels(*self._labels)

    @property
    def takeovers(self) -> Counter:
        return self._takeovers.labels(*self._labels)

    def count_fault(self, fault: Fault) -> None:
        self._faults[fault].inc()

    def count_read(self, read: int, repeats: int) -> None:
        self._read.inc(read)
        self._repeats.inc(repeats)

    def count_written(self, outputs: Mapping[Partition, Batch]) -> None:
        for partition, records in outputs.items():
            self._written.labels(*self._labels, partition.topic).inc(len(records))
            self._outcomes.count(partition.topic, records)
