"""The real release 0.1.0 is replaced by this build, an instance at a time, while members trade."""

import asyncio
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from burza.app.cli.process import opened_log
from burza.app.services import SERVICES
from burza.domain.messages import ClearedTrade, OrderFilled, RulesRevised, Trade
from burza.domain.topics import Topic
from burza.runtime.header import require_header
from testkit import first_release
from testkit.grpc_clients import ClearingHouse, GrpcMembers, order
from testkit.kafka.broker import HOST, free_ports
from testkit.processes import wait_for
from tests.system.upgrade_members import SYMBOLS, ClientMember, SessionMember
from tools.promises.checker import check
from tools.promises.client_history import ClientHistory
from tools.promises.log_contents import LogContents

VENUE = """
extends: zse
partitions: {members: 2, instruments: 2}
max_orders_per_second: null
instruments:
  - {symbol: NORTH, reference_price: 100, tick: 1}
  - {symbol: SOUTH, reference_price: 100, tick: 1}
members:
  - {member: ALFA, position_accounts: [ALFA-ACCOUNT]}
  - {member: BRAVO, position_accounts: [BRAVO-ACCOUNT]}
  - {member: CHARLIE, position_accounts: [CHARLIE-ACCOUNT]}
  - {member: DELTA, position_accounts: [DELTA-ACCOUNT]}
"""
# By a state machine that each has, with two partitions, which shows how its two instances share.
GROUPS = {
    "risk": ["risk"],
    "fix-sessions": ["order-entry"],
    "clearing": [name for name in SERVICES if name not in ("risk", "order-entry", "matching")],
    "matching": ["matching"],
}
ROUNDS_TO_FLOW = 3


@pytest.fixture
def old_source(tmp_path):
    if reason := first_release.why_missing():
        pytest.skip(reason)
    return first_release.extract(tmp_path / "old")


class UpgradedExchange:
    def __init__(self, shell, url, old_source):
        self._shell = shell
        self._url = url
        self._venue = shell.directory / "venue.yaml"
        self._venue.write_text(VENUE)
        # Members know where each of the four gateways will be.
        ports = free_ports(8)
        self.grpc_addresses = [f"{HOST}:{port}" for port in ports[:4]]
        self.fix_addresses = [f"{HOST}:{port}" for port in ports[4:]]
        self._gateway_ports = zip(ports[:4], ports[4:], strict=True)
        # The first creates the topics, which a broker is slow to do while all the others start.
        self.pairs = {group: [] for group in GROUPS}
        self.pairs["clearing"].append(self._start("clearing", PYTHONPATH=old_source).ready())
        for group, pair in self.pairs.items():
            pair += [self._start(group, PYTHONPATH=old_source) for _ in range(2 - len(pair))]
        for group in GROUPS:
            self.until_shared(group)

    def replace(self, group, place):
        """As Kubernetes does: the old instance stops once the new one is ready."""
        old, self.pairs[group][place] = self.pairs[group][place], self._start(group).ready()
        assert old.metric("burza_parked") == 0
        assert old.stop().logged("parked") == []
        self.until_shared(group)

    def until_shared(self, group):
        pair = [each.ready() for each in self.pairs[group]]
        wait_for(lambda: [e.metric("burza_leader", service=group) for e in pair] == [1, 1], 0.1)

    def _start(self, group, **env):
        # Each build must often recover from a snapshot of the other's.
        options = [*GROUPS[group], "--snapshot-every=100"]
        if "order-entry" in options:
            grpc_port, fix_port = next(self._gateway_ports)
            options += [f"--grpc-port={grpc_port}", f"--fix-port={fix_port}"]
        return self._shell.serve(self._url, *options, venue=self._venue, **env)


@contextmanager
def trading(exchange, url, seen):
    """Gives a function that waits until every member has had more answers."""
    clients = [ClientMember(name, exchange.grpc_addresses, seen) for name in ("ALFA", "BRAVO")]
    session = SessionMember("CHARLIE", exchange.fix_addresses, seen)
    members = [*clients, session]

    def until(condition, every_s=0.01):
        def look():
            for each in work:
                if each.done():
                    each.result()
            return condition()

        wait_for(look, every_s)

    def flows():
        goals = {each: each.rounds + ROUNDS_TO_FLOW for each in members}
        until(lambda: all(each.rounds >= goal for each, goal in goals.items()))

    def is_at_rest():
        _, stored = asyncio.run(read(url))
        trades = len(stored.messages(Topic.REPORTS, OrderFilled)) // 2
        public = stored.messages(Topic.TRADES, Trade)
        cleared = stored.messages(Topic.CLEARED_TRADES, ClearedTrade)
        is_published = min(len(public), len(cleared)) >= trades
        return is_published and all(each.has_heard(stored) for each in members)

    with ThreadPoolExecutor(5) as threads:
        try:
            work = [threads.submit(each.trade) for each in members]
            work += [threads.submit(each.follow_reports) for each in clients]
            yield flows
            for each in members:
                each.is_wanted = False
            until(lambda: all(each.done() for each in work[: len(clients)]) and session.is_answered)
            until(is_at_rest, 0.2)
        finally:
            session.may_leave = True
            for each in clients:
                each.client.close()


def use_the_kill_switch(exchange, seen):
    """It passes through most of the services, whichever build each of them is by now."""
    gateway, clearing = exchange.pairs["fix-sessions"][0], exchange.pairs["clearing"][0]
    for symbol in SYMBOLS:
        request = order("DELTA", "buy", 1, "95", symbol)
        seen.sent["DELTA"].append(request.client_id)
        seen.answers[request.client_id].add(GrpcMembers(gateway).act(request).sequence)
    assert ClearingHouse(clearing).kill("DELTA-ACCOUNT").cancelled_orders == len(SYMBOLS)


async def read(url):
    async with opened_log(url) as log:
        header = await require_header(log)
        return header, await LogContents.read(log, header)


async def breaches(url, seen):
    header, stored = await read(url)
    async with opened_log(url) as log:
        return list(map(str, await check(log, header, seen, stored)))


@pytest.mark.timeout(900)
def test_a_rolling_upgrade_under_load_loses_and_repeats_nothing(shell, old_source, kafka_url):
    exchange, seen = UpgradedExchange(shell, kafka_url, old_source), ClientHistory()
    with trading(exchange, kafka_url, seen) as flows:
        flows()
        for group in GROUPS:
            exchange.replace(group, 0)
            flows()
        # Each build now leads half of every service, and stands by for the other's half.
        use_the_kill_switch(exchange, seen)
        for group in ("risk", "matching"):
            old = exchange.pairs[group][1].signal(signal.SIGSTOP)
            flows()
            old.signal(signal.SIGCONT)
        for group in GROUPS:
            exchange.until_shared(group)
            flows()
            exchange.replace(group, 1)
        flows()
        shell.verify(kafka_url)
        shell.burza("revise", f"--log={kafka_url}", "--operator=operator-1").wait()
        flows()

    assert asyncio.run(breaches(kafka_url, seen)) == []
    header, stored = asyncio.run(read(kafka_url))
    assert header.rules_revision == 1, "0.1.0 did not start the log"
    assert len(stored.messages(Topic.MATCHING_INBOX, RulesRevised)) == len(SYMBOLS)
    assert {each.instrument for each in stored.messages(Topic.TRADES, Trade)} == set(SYMBOLS)
    for pair in exchange.pairs.values():
        assert [each.logged("parked") for each in pair] == [[], []]
