"""Counts what became of orders, from the records that a commit has stored.

So each outcome is counted once, by its leader and whatever the protocol, and no rule knows of it.
"""

import collections
from collections.abc import Sequence
from typing import Final

from prometheus_client import Counter

from burza.model.families import Message
from burza.model.messages import (
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    OrderFilled,
    QuoteAccepted,
    RequestRefused,
    SwitchAction,
    SwitchAnswered,
)
from burza.model.refusals import Code
from burza.model.topics import Topic
from burza.runtime.codec.records import decode
from burza.runtime.codec.wire import PREFIX_BYTES
from burza.runtime.log.record import Record

_ORDER_EVENTS: Final[dict[type[Message], str]] = {
    OrderAccepted: "accepted",
    OrderAmended: "amended",
    OrderCancelled: "cancelled",
    OrderFilled: "filled",
    QuoteAccepted: "quoted",
}


class Outcomes:
    def __init__(self, orders: Counter, refusals: Counter, trades: Counter, kills: Counter) -> None:
        self._orders = {kind: orders.labels(event) for kind, event in _ORDER_EVENTS.items()}
        self._refusals = {code.name: refusals.labels(code.name) for code in Code}
        self._switches = {action: kills.labels(action.value) for action in SwitchAction}
        self._trades = trades
        self._kind_by_prefix: dict[bytes, type[Message]] = {}

    def count(self, topic: str, records: Sequence[Record]) -> None:
        if topic == Topic.REPORTS.value:
            self._count_reports(records)
        elif topic == Topic.TRADES.value:
            self._trades.inc(len(records))
        elif topic == Topic.KILL_SWITCH_ANSWERS.value:
            for answer in (decode(record.value) for record in records):
                if isinstance(answer, SwitchAnswered) and answer.refusal is None:
                    self._switches[answer.request.action].inc()

    def _count_reports(self, records: Sequence[Record]) -> None:
        """A record's first bytes name its schema, so only refusals need decoding."""
        prefixes = [record.value[:PREFIX_BYTES] for record in records]
        for prefix, count in collections.Counter(prefixes).items():
            if prefix not in self._kind_by_prefix:
                self._kind_by_prefix[prefix] = type(decode(records[prefixes.index(prefix)].value))
            kind = self._kind_by_prefix[prefix]
            if kind in self._orders:
                self._orders[kind].inc(count)
            elif kind is RequestRefused:
                self._count_refusals([r.value for r in records if r.value.startswith(prefix)])

    def _count_refusals(self, values: list[bytes]) -> None:
        codes = (r.refusal.code for r in map(decode, values) if isinstance(r, RequestRefused))
        for code, count in collections.Counter(codes).items():
            if code in self._refusals:  # A counter must never be what stops a service.
                self._refusals[code].inc(count)
