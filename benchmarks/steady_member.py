"""Members who trade at a steady rate through one gateway, whatever happens behind it."""

import threading
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from typing import Final, Self

from benchmarks.figure import expect
from burza.v1 import order_entry_pb2 as pb
from testkit.grpc_clients import GrpcMembers, order
from testkit.processes import Process, wait_for

# At this rate each order is a commit of its own, and 100 would fill two cores before any fault.
ORDERS_PER_S: Final = 40
# A fault may hold up a later order than the first, as when the new leader is itself replaced.
_WATCH_AFTER_S: Final = 0.5


class SteadyMembers:
    """A seller and a buyer, who send by the clock and do not wait for their answers."""

    def __init__(
        self, gateway: Process, seller: str, buyer: str, symbols: Sequence[str], price: str
    ) -> None:
        self._members = GrpcMembers(gateway)
        self._turns = list(product([(seller, "sell"), (buyer, "buy")], symbols))
        self._price = price
        self._sent: list[pb.EnterOrderRequest] = []
        self._answered_s: list[float] = []
        self._stopping = threading.Event()

    def __enter__(self) -> Self:
        self._started_s = time.perf_counter()
        thread = ThreadPoolExecutor(1)
        self._trading = thread.submit(self._trade)
        thread.shutdown(wait=False)
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        self._stopping.set()
        if failure is None:
            self._trading.result()
            self._check_reports()

    def longest_wait_s(self, since_s: float) -> float:
        """Of the orders that were unanswered at `since_s`, or have been sent since."""
        goal = int((time.perf_counter() + _WATCH_AFTER_S - self._started_s) * ORDERS_PER_S)
        wait_for(lambda: len(self._answered_s) > goal or self._trading.done())
        if self._trading.done():
            self._trading.result()
        return max(
            answered_s - self._due_s(number)
            for number, answered_s in enumerate(self._answered_s[:])
            if answered_s >= since_s
        )

    def _due_s(self, number: int) -> float:
        return self._started_s + number / ORDERS_PER_S

    def _orders(self) -> Iterator[pb.EnterOrderRequest]:
        while not self._stopping.is_set():
            for (member, side), symbol in self._turns:
                time.sleep(max(0, self._due_s(len(self._sent)) - time.perf_counter()))
                self._sent.append(order(member, side, 1, self._price, symbol))
                yield self._sent[-1]

    def _trade(self) -> None:
        for number, answer in enumerate(self._members.submit_singly(self._orders())):
            self._answered_s.append(time.perf_counter())
            found = answer.refused.text or answer.client_id
            expect(f"answer {number + 1}", found, self._sent[number].client_id)
        expect("answers", len(self._answered_s), len(self._sent))

    def _check_reports(self) -> None:
        """Each order must have been accepted once and filled once."""
        for member in {each.member for each in self._sent}:
            due = Counter(each.client_id for each in self._sent if each.member == member)
            reports = self._members.reports(member)
            accepted = Counter(e.client_id for e in reports if e.HasField("accepted"))
            filled = Counter(e.filled.order_client_id for e in reports if e.HasField("filled"))
            for what, found in (("accepted", accepted), ("filled", filled)):
                expect(f"{member}'s orders that were never {what}", (due - found).total(), 0)
                expect(f"{member}'s orders that were {what} again", (found - due).total(), 0)
