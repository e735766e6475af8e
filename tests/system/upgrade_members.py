"""Members who trade through whichever gateway is up, and keep what they saw for the checker."""

import asyncio
import itertools
import time
from contextlib import closing, suppress
from random import Random

from burza.client import Client, Parties, RequestRefusedError
from burza.domain.messages import OrderFilled
from burza.order_entry.api.protobuf_reports import to_report
from burza.v1.reports_pb2 import Report
from testkit import fix_client
from testkit.processes import PATIENCE_S
from tools.promises.client_history import SeenReport

SYMBOLS = ("NORTH", "SOUTH")
# Or the members would leave a small machine no time to start the new instances.
BETWEEN_ROUNDS_S = 0.1


class RoundsOfOrders:
    """In each round it enters an order in every instrument."""

    def __init__(self, name, addresses, seen):
        self.name = name
        self.rounds = 0
        self.is_wanted = True
        self._addresses = addresses
        self._seen = seen
        self._sent = seen.sent[name]
        self._chance = Random(name)

    def _new_id(self):
        self._sent.append(f"{self.name}-{len(self._sent) + 1}")
        return self._sent[-1]

    def _terms(self):
        chance = self._chance
        return chance.choice(("buy", "sell")), chance.randint(1, 9), str(chance.randint(98, 102))


class ClientMember(RoundsOfOrders):
    """It also cancels orders, and sends again some that were answered long before."""

    def __init__(self, name, addresses, seen):
        super().__init__(name, addresses, seen)
        own = Parties(account_type="P")
        self.client = Client(addresses, name, parties=own, timeout_s=PATIENCE_S)

    def trade(self):
        orders = []
        while self.is_wanted:
            for symbol in SYMBOLS:
                orders.append((self._new_id(), symbol, *self._terms()))
                self._enter(*orders[-1])
            self._enter(*self._chance.choice(orders))
            order, symbol, *_ = self._chance.choice(orders[-10:])
            try:
                self._note_answer(self.client.cancel(symbol, order, client_id=self._new_id()))
            except RequestRefusedError as error:
                self._note_answer(error.answer)
            self.rounds += 1
            time.sleep(BETWEEN_ROUNDS_S)

    def follow_reports(self):
        with closing(self.client.reports(1)) as reports:
            for report in reports:
                self._note(report)
                self._seen.streams[self.name].append(report.sequence)

    def has_heard(self, stored):
        return len(self._seen.streams[self.name]) >= len(stored.reports[self.name])

    def _enter(self, client_id, symbol, side, quantity, price):
        self._note_answer(self.client.enter(side, quantity, symbol, price, client_id=client_id))

    def _note_answer(self, answer):
        self._seen.answers[answer.client_id].add(answer.sequence)
        self._note(answer)

    def _note(self, report):
        self._seen.sightings.append(SeenReport(self.name, report.sequence, report, _as_protobuf))


def _as_protobuf(sequence, report):
    return Report.FromString(to_report(sequence, report))


class SessionMember(RoundsOfOrders):
    """It keeps one FIX session from gateway to gateway, and listens until it is told to leave."""

    def __init__(self, name, addresses, seen):
        super().__init__(name, addresses, seen)
        self.may_leave = False
        self._fills = seen.fills[name]
        self._unanswered = set()

    @property
    def is_answered(self):
        return not self._unanswered

    def trade(self):
        asyncio.run(self._stay_connected())

    def has_heard(self, stored):
        reports = stored.reports[self.name]
        return len(self._fills) >= sum(isinstance(each, OrderFilled) for _, each in reports)

    async def _stay_connected(self):
        session = fix_client.FixClient(self.name)
        for address in itertools.cycle(self._addresses):
            if self.may_leave:
                return
            with suppress(ConnectionError):
                await self._trade_on(await session.connect(address))
            await asyncio.sleep(0.05)

    async def _trade_on(self, session):
        next_round_s = 0
        while not self.may_leave:
            if self.is_wanted and not self._unanswered and time.monotonic() > next_round_s:
                next_round_s = time.monotonic() + BETWEEN_ROUNDS_S
                self.rounds += 1
                for symbol in SYMBOLS:
                    self._unanswered.add(client_id := self._new_id())
                    session.send(fix_client.order(*self._terms(), symbol, ClOrdID=client_id))
            with suppress(TimeoutError):
                async with asyncio.timeout(0.1):
                    self._note(await session.receive())

    def _note(self, message):
        if message["MsgType"] != "8":
            return
        if message["ExecType"] == "F":
            self._fills.append(int(message["ExecID"]))
        else:
            assert message["ExecType"] == "0", message
            self._seen.answers[message["ClOrdID"]].add(int(message["ExecID"]))
            self._unanswered.remove(message["ClOrdID"])
