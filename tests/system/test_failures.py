"""When the machine lets it down, Burza says how and exits. It neither hangs nor loses anything."""

import asyncio
import socket
from concurrent.futures import ThreadPoolExecutor, wait

import grpc
import pytest

from burza.app.cli.process import opened_log
from burza.domain.topics import Topic
from burza.runtime.log.interface import Partition
from testkit.grpc_clients import GrpcMembers, order
from testkit.kafka.broker import Broker
from testkit.processes import BURZA, FREE_PORTS, PATIENCE_S


@pytest.fixture
def taken_port():
    """It accepts connections and never answers."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener.getsockname()[1]


def test_an_unreachable_broker_is_named_by_every_command(shell, synthetic_flow, taken_port):
    with socket.socket() as refusing:
        refusing.bind(("127.0.0.1", 0))
        addresses = [f"127.0.0.1:{port}" for port in (refusing.getsockname()[1], taken_port)]
        commands = [synthetic_flow.replay, ["verify"], ["run", "--venue=sample", *FREE_PORTS]]
        # Together, as each waits out a deadline.
        started = [
            (address, shell.burza(*command, f"--log=kafka://{address}"))
            for address in addresses
            for command in commands
        ]
        for address, process in started:
            assert address in process.error(1)


@pytest.mark.usefixtures("kafka_installed")
def test_an_exchange_that_loses_its_broker_exits(shell, tmp_path):
    with Broker.on_free_ports(tmp_path / "kafka") as broker:
        server = shell.serve(f"kafka://{broker.address}").ready()
        GrpcMembers(server).enter("M1", "buy", 10, "42.50")
    assert broker.address in server.error(1)


def until_trade_is_stored(url):
    async def wait_for_each():
        async with asyncio.timeout(PATIENCE_S), opened_log(url) as log:
            for topic in (Topic.TRADES, Topic.CLEARED_TRADES):
                reader = await log.open_reader(Partition(topic.value, 0), 0)
                while not await reader.read():
                    pass

    asyncio.run(wait_for_each())


@pytest.mark.usefixtures("kafka_installed")
def test_no_producer_stays_stuck_after_a_short_outage(shell, tmp_path):
    """The order gets its answer, or else the process exits and its successor gives it."""
    with Broker.on_free_ports(tmp_path / "kafka") as broker, ThreadPoolExecutor(1) as pool:
        url = f"kafka://{broker.address}"
        server = shell.serve(url).ready()
        sold = GrpcMembers(server).enter("M1", "sell", 10, "42.50")
        for quantity, begin, end in (
            (3, broker.freeze, broker.thaw),
            (4, broker.kill, broker.start),
        ):
            request = order("M2", "buy", quantity, "42.50")
            begin()
            during = pool.submit(GrpcMembers(server).act, request)
            wait([during], timeout=1)
            assert not during.done()
            end()
            wait([during])
            # On a slow machine the outage may outlast its patience, even after it has answered.
            try:
                GrpcMembers(server).act(request)
            except grpc.RpcError:
                assert broker.address in server.error(1)
                server = shell.serve(url).ready()
                GrpcMembers(server).act(request)
            if begin == broker.freeze:
                # A lone broker that is killed in mid-commit may leave that transaction hanging,
                # as docs/operations/reliability.md says. So the trade is first seen through.
                until_trade_is_stored(url)
        assert [fill[:2] for fill in GrpcMembers(server).fills("M1")] == [
            (sold.client_id, 3),
            (sold.client_id, 4),
        ]


def test_a_replay_that_fills_the_disk_goes_on_once_there_is_room(shell, synthetic_flow, sqlite_url):
    replay = (*synthetic_flow.replay, f"--log={sqlite_url}")
    limited = shell.start("sh", "-c", 'ulimit -f 6000 && exec "$@"', "sh", *BURZA, *replay)
    message = limited.error(1)
    assert "exchange.db" in message
    assert "disk full" in message
    synthetic_flow.check(shell.burza(*replay))
    shell.verify(sqlite_url)


def test_a_second_process_on_a_sqlite_file_is_refused(shell, sqlite_url, synthetic_flow):
    server = shell.serve(sqlite_url).ready()
    for second in (
        shell.serve(sqlite_url),
        shell.burza("verify", f"--log={sqlite_url}"),
        shell.burza(*synthetic_flow.replay, f"--log={sqlite_url}"),
    ):
        assert second.error(1).endswith("exchange.db is in use by another process\n")
    GrpcMembers(server).enter("M1", "buy", 10, "42.50")
    server.stop()
    shell.verify(sqlite_url)


@pytest.mark.parametrize("flag", ["--grpc-port", "--fix-port", "--web-port", "--metrics-port"])
def test_a_taken_port_names_its_option(shell, taken_port, flag):
    message = shell.serve("memory:", f"{flag}={taken_port}").error(1)
    assert f"127.0.0.1:{taken_port}" in message
    assert flag in message


def test_a_replay_ends_quietly_when_nobody_reads_its_output(shell, synthetic_flow):
    process = shell.start("sh", "-c", '"$@" | true', "sh", *BURZA, *synthetic_flow.replay)
    assert process.wait().stderr == ""
