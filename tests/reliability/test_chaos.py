"""A short round of `make chaos`, and proof that its faults are real."""

import re
import socket
import subprocess
import sys
from collections import Counter
from random import Random

import pytest
from click.testing import CliRunner

from burza.domain.messages import TradeKind
from testkit.processes import PATIENCE_S
from tools.chaos import isolation, report
from tools.chaos.__main__ import main
from tools.chaos.isolation import ChaosError, run_isolated, why_no_namespaces
from tools.chaos.plan import InjectedFault, plan
from tools.chaos.run import ChaosResult


@pytest.fixture
def namespaces(pytestconfig, monkeypatch):
    if cause := why_no_namespaces():
        pytest.skip(f"needs namespaces: {cause}")
    monkeypatch.chdir(pytestconfig.rootpath)


def isolated_output(capfd, script, *arguments):
    exit_code = run_isolated([sys.executable, "-c", script, *map(str, arguments)])
    output = capfd.readouterr()
    assert exit_code == 0, output.err
    return output.out.splitlines()


@pytest.mark.usefixtures("kafka_installed", "namespaces")
@pytest.mark.timeout(900)
def test_every_promise_is_kept_in_both_venues():
    bursts = [
        "fill-broker-disk,kill-service,split-service-from-kafka:2,freeze-service",
        "freeze-coordinator:5,stop-service,drop-kafka-to-service:7,split-gateway-from-members:4",
    ]
    command = [sys.executable, "-m", "tools.chaos", *(f"--burst={each}" for each in bursts)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr + done.stdout
    rows = {
        name: [int(each.replace(",", "")) for each in counts.split()]
        for name, counts in re.findall(r"^ *([a-z][a-z -]*?)((?: +[\d,]+){3})$", done.stdout, re.M)
    }
    assert rows["faults"] == [4, 4, 8]
    assert rows["split-service-from-kafka"] == rows["restarts of brokers"] == [1, 0, 1]
    assert min(rows["restarts of services"] + rows["continuous"] + rows["auction"]) > 0
    assert "Every promise was kept" in done.stdout


SPLITS = """
import socket, subprocess, sys
from tools.chaos.network import Direction, Network, both_ways

CONNECT = '''
import socket, sys
try:
    socket.create_connection((sys.argv[1], 7000), float(sys.argv[2]))
    print("connected", end=" ")
except OSError as error:
    print(type(error).__name__, end=" ")
'''
network = Network()
own, one, other = network.own_host, network.add_host(), network.add_host()
server = socket.create_server((own.address, 7000))

def connect(*timeouts_s):
    for host, timeout_s in zip((one, other), timeouts_s):
        subprocess.run([*host.launcher, sys.executable, "-Sc", CONNECT, own.address, timeout_s])
    print(flush=True)

two_way, one_way = both_ways([Direction(one, own)]), [Direction(own, one)]
connect("60", "60")
network.cut(two_way)
connect("0.3", "60")
network.cut(one_way)
network.mend(two_way)
connect("0.3", "60")
# The requests of that last attempt did arrive, and only the answers were lost.
print(sum(line.split()[3] == "03" for line in open("/proc/net/tcp")), flush=True)
network.mend(one_way)
connect("60", "60")
"""


@pytest.mark.usefixtures("namespaces")
def test_a_split_silently_cuts_only_its_own_directions_until_it_is_mended(capfd):
    interfaces = socket.if_nameindex()
    assert [line.split() for line in isolated_output(capfd, SPLITS)] == [
        ["connected", "connected"],
        ["TimeoutError", "connected"],
        ["TimeoutError", "connected"],
        ["1"],
        ["connected", "connected"],
    ]
    assert socket.if_nameindex() == interfaces


IDLE_SPLIT = """
from tools.chaos.isolation import ChaosError
from tools.chaos.network import Direction, Network

network = Network()
network._set_neighbour = lambda *_: None
try:
    network.cut([Direction(network.own_host, network.add_host())])
except ChaosError as error:
    print(error)
"""


@pytest.mark.usefixtures("namespaces")
def test_a_split_that_does_not_cut_fails_the_run(capfd):
    assert isolated_output(capfd, IDLE_SPLIT) == [
        "the way from 192.0.2.1 to 192.0.2.2 should be cut"
    ]


FULL_DISK = """
import pathlib, sys
from tools.chaos.disk import Disk

data = pathlib.Path(sys.argv[1])
with Disk(data) as disk:
    disk.fill()
    try:
        (data / "record").write_text("refused")
    except OSError as error:
        print(error.strerror)
    disk.free()
    (data / "record").write_text("stored")
"""


@pytest.mark.usefixtures("namespaces")
def test_a_full_disk_refuses_writes_until_it_is_freed_and_its_files_are_kept(capfd, tmp_path):
    assert isolated_output(capfd, FULL_DISK, tmp_path / "data") == ["No space left on device"]
    assert {each.name: each.read_text() for each in tmp_path.glob("*/*")} == {"record": "stored"}


@pytest.mark.usefixtures("namespaces")
def test_nothing_outlives_a_run_that_is_killed():
    script = (
        "from tools.chaos.isolation import run_isolated;"
        f"run_isolated(['sh', '-c', 'sleep {2 * PATIENCE_S} & echo started; wait'])"
    )
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as outer:
        assert outer.stdout.readline() == b"started\n"
        outer.kill()
        # The pipe ends only when every process that holds it has gone.
        assert outer.communicate(timeout=PATIENCE_S)[0] == b""


@pytest.mark.usefixtures("namespaces")
def test_no_command_runs_outside_the_namespaces(tmp_path):
    with pytest.raises(ChaosError, match="only in the run's own namespaces"):
        isolation.administer("touch", tmp_path / "ran")
    assert not (tmp_path / "ran").exists()


def test_a_machine_without_namespaces_is_told_how_to_run(monkeypatch, tmp_path):
    monkeypatch.setattr(isolation, "_PATH", str(tmp_path))
    monkeypatch.setattr("signal.signal", lambda *_: None)
    result = CliRunner().invoke(main)
    assert result.exit_code == 1
    assert re.search("need namespaces.*--without-splits", result.output)


@pytest.mark.parametrize(
    ("burst", "cause"),
    [
        ("melt-broker", "'melt-broker' is none of kill-service"),
        ("freeze-broker:nan", "from 0 to 60 s"),
        ("kill-broker,freeze-broker", "one of Kafka's at most"),
    ],
)
def test_a_bad_burst_is_refused(burst, cause):
    result = CliRunner().invoke(main, [f"--burst={burst}"])
    assert (result.exit_code, cause in result.output) == (2, True)


def test_a_run_without_an_auction_fails():
    def failures(kind):
        counts = dict.fromkeys(("service_restarts", "broker_restarts", "takeovers", "requests"), 1)
        result = ChaosResult(breaches=[], faults=Counter(), trades=Counter([kind]), **counts)
        return [*report.failures({"zagreb": result})]

    assert failures(TradeKind.AUCTION) == []
    assert "no auction traded" in failures(TradeKind.CONTINUOUS)[0]


@pytest.mark.parametrize("seed", range(5))
def test_a_plan_of_two_hundred_has_every_kind_of_fault_for_each_venue(seed):
    bursts = plan(200, Random(seed))
    for half in (bursts[:20], bursts[20:]):
        faults = [fault for burst in half for fault in burst]
        assert len(faults) == 100
        assert {each.kind for each in faults} == set(InjectedFault)
        assert {0.5, 7, 12} <= {each.duration_s for each in faults}


def test_a_plan_without_namespaces_only_kills_stops_and_freezes():
    faults = [fault for burst in plan(103, Random(0), has_namespaces=False) for fault in burst]
    assert len(faults) == 103
    assert {each.kind.value.partition("-")[0] for each in faults} == {"kill", "stop", "freeze"}
