"""Start or stop a one-node Apache Kafka on loopback, run from the jars that `pom.xml` names.

Only the standard library is used, so this works before anything is installed.
"""

import argparse
import fcntl
import hashlib
import os
import random
import re
import shutil
import signal
import socket
import struct
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Final, NamedTuple, Self

TOOL_DIRECTORY: Final = Path(__file__).resolve().parent
HOME: Final = TOOL_DIRECTORY.parents[1] / ".kafka"

HOST: Final = "127.0.0.1"
PORT: Final = 9092
CONTROLLER_PORT: Final = 9093
CLUSTER_ID: Final = "burza-local-cluster-0g"

MIN_JAVA_VERSION: Final = 17
# Only tells a hang from a busy machine.
START_TIMEOUT_S: Final = 400
STOP_TIMEOUT_S: Final = 30
POLL_INTERVAL_S: Final = 0.05
# Below those that the kernel hands out, one of which any new connection could take first.
TEST_PORTS: Final = range(12_000, 32_000)


def free_ports(count: int) -> list[int]:
    """For a program that takes a while to start, and cannot choose a port for itself."""
    ports: list[int] = []
    for port in random.SystemRandom().sample(TEST_PORTS, 100 * count):
        with suppress(OSError), socket.create_server((HOST, port)):
            ports.append(port)
        if len(ports) == count:
            return ports
    raise OSError(f"fewer than {count} ports are free")


HOW_TO_INSTALL: Final = (
    "`apt install default-jre-headless maven` on Debian or Ubuntu, `brew install maven` on macOS"
)

# The quick compiler and the simplest collector give the shortest start on a small machine.
JVM_OPTIONS: Final = (
    *("-Xms256m", "-Xmx768m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
    # Its file in /tmp is named after the process id, which another namespace may be using too.
    "-XX:-UsePerfData",
)

SETTINGS: Final = {
    "process.roles": "broker,controller",
    "node.id": "1",
    "controller.listener.names": "CONTROLLER",
    "inter.broker.listener.name": "CLIENT",
    "listener.security.protocol.map": "CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT",
    # Clients ask for it with every lookup, and a topic made that way forgets after a week.
    "auto.create.topics.enable": "false",
    "offsets.topic.num.partitions": "1",
    "offsets.topic.replication.factor": "1",
    "transaction.state.log.num.partitions": "1",
    "transaction.state.log.replication.factor": "1",
    "transaction.state.log.min.isr": "1",
    # A dead writer's transaction holds up every reader until this sweep finds it.
    "transaction.abort.timed.out.transaction.cleanup.interval.ms": "500",
    "group.initial.rebalance.delay.ms": "0",
    "log.cleaner.dedupe.buffer.size": str(8 * 1024 * 1024),
}


class BrokerError(Exception):
    """A failure whose message tells the user what to do about it."""


class Host(NamedTuple):
    """Where a process runs: on loopback, or in a network namespace."""

    address: str = HOST
    # Put before a command, it runs that command there, under the same process id.
    launcher: tuple[str, ...] = ()


LOOPBACK: Final = Host()


class Broker:
    """A node that keeps its settings, data, output and process id in one directory."""

    def __init__(
        self,
        directory: Path,
        port: int = PORT,
        controller_port: int = CONTROLLER_PORT,
        settings: Mapping[str, str] | None = None,
        host: Host = LOOPBACK,
    ) -> None:
        self.host = host
        self.directory = directory.resolve()
        self.port = port
        self.controller_port = controller_port
        self.address = f"{host.address}:{port}"
        self.data_directory = self.directory / "data"
        self.output_file = self.directory / "broker.log"
        # For the tool that formats a new node's storage, as `--add-scram` is.
        self.format_options: list[str] = []
        self._settings = {**SETTINGS, **(settings or {})}
        self._settings_file = self.directory / "broker.properties"
        self._pid_file = self.directory / "broker.pid"
        self._child: subprocess.Popen[bytes] | None = None

    @classmethod
    def on_free_ports(cls, directory: Path, settings: Mapping[str, str] | None = None) -> Self:
        port, controller_port = free_ports(2)
        return cls(directory, port, controller_port, settings)

    def new_peer(self, directory: Path, node_id: int) -> Self:
        """Another broker for the cluster that this node controls, on a free port."""
        [port] = free_ports(1)
        settings = {
            "process.roles": "broker",
            "node.id": str(node_id),
            "listeners": f"CLIENT://{HOST}:{port}",
        }
        return type(self)(directory, port, self.controller_port, settings)

    def configure(self, settings: Mapping[str, str]) -> None:
        """They apply from the next start."""
        self._settings |= settings

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()

    @property
    def pid(self) -> int | None:
        """The running node's process id. One that has passed to another program does not count."""
        if self._child is not None and self._child.poll() is None:
            return self._child.pid
        try:
            pid = int(self._pid_file.read_text())
        except (FileNotFoundError, ValueError):
            return None
        return pid if f"kafka.Kafka {self._settings_file}" in _command_line(pid) else None

    def start(self, *, detach: bool = False) -> None:
        """Return once the node serves. With `detach`, it outlives the terminal that started it."""
        with ExitStack() as on_failure:
            if self.pid is None:
                on_failure.callback(self.kill)
                self._launch(detach)
            self._wait_until_serving()
            on_failure.pop_all()

    def stop(self) -> None:
        """Shut down cleanly if the node will, and by force if not. The data stays."""
        self._signal(signal.SIGTERM)
        self.thaw()
        self._wait_until_gone()
        self.kill()

    def kill(self) -> None:
        self._signal(signal.SIGKILL)
        self._wait_until_gone()
        self._pid_file.unlink(missing_ok=True)

    def freeze(self) -> None:
        """Stop answering but keep every connection open, as behind a broken network."""
        self._signal(signal.SIGSTOP)

    def thaw(self) -> None:
        self._signal(signal.SIGCONT)

    def coordinator_of(self, transactional_id: str) -> int | None:
        """The id of the node that coordinates those transactions, if this one can name it."""
        find_coordinator, version, correlation_id, no_client_id, transaction = 10, 1, 0, -1, 1
        key = transactional_id.encode()
        request = struct.pack(">hhih", find_coordinator, version, correlation_id, no_client_id)
        request += struct.pack(f">h{len(key)}sb", len(key), key, transaction)
        try:
            with socket.create_connection((self.host.address, self.port), timeout=2) as connection:
                connection.sendall(struct.pack(">i", len(request)) + request)
                with connection.makefile("rb") as response:
                    *_, error, message_bytes = struct.unpack(">iiihh", response.read(16))
                    response.read(max(message_bytes, 0))
                    [node_id] = struct.unpack(">i", response.read(4))
        except (OSError, struct.error):
            return None
        return None if error else int(node_id)

    def _signal(self, number: signal.Signals) -> None:
        if (pid := self.pid) is not None:
            with suppress(ProcessLookupError):
                os.kill(pid, number)

    def _launch(self, detach: bool) -> None:
        if problem := missing_prerequisite():
            raise BrokerError(problem)
        if self.host == LOOPBACK:
            _check_port_is_free(self.port)
            if "controller" in self._settings["process.roles"]:
                _check_port_is_free(self.controller_port)
        java = [
            "java",
            *JVM_OPTIONS,
            f"-Dlog4j2.configurationFile={TOOL_DIRECTORY / 'log4j2.properties'}",
            *("-cp", str(fetch_jars() / "*")),
        ]
        self.directory.mkdir(parents=True, exist_ok=True)
        self._write_settings()
        if not (self.data_directory / "meta.properties").exists():
            options = [f"--cluster-id={CLUSTER_ID}", f"--config={self._settings_file}"]
            options += self.format_options
            _run("format the storage", [*java, "kafka.tools.StorageTool", "format", *options])
        with self.output_file.open("wb") as output:
            self._child = subprocess.Popen(
                [*self.host.launcher, *java, "kafka.Kafka", str(self._settings_file)],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                cwd=self.directory,
                start_new_session=detach,
            )
        self._pid_file.write_text(f"{self._child.pid}\n")

    def _write_settings(self) -> None:
        controller = f"{self.host.address}:{self.controller_port}"
        settings = {
            "listeners": f"CLIENT://{self.address},CONTROLLER://{controller}",
            "advertised.listeners": f"CLIENT://{self.address}",
            "controller.quorum.voters": f"1@{controller}",
            # Java reads this file as Latin-1, with escapes for everything else.
            "log.dirs": re.sub(r"[^ -~]", _java_escape, str(self.data_directory)),
            **self._settings,
        }
        self._settings_file.write_text("".join(f"{k}={v}\n" for k, v in settings.items()))

    def _wait_until_serving(self) -> None:
        deadline = time.monotonic() + START_TIMEOUT_S
        # A transaction coordinator is the last thing that a new node is able to name.
        while self.coordinator_of("probe") is None:
            if self.pid is None:
                output = _last_lines(self.output_file.read_text(errors="replace"))
                raise BrokerError(
                    f"Kafka stopped as it started. {self.output_file} ends:\n{output}"
                )
            if time.monotonic() > deadline:
                raise BrokerError(
                    f"Kafka is not serving after {START_TIMEOUT_S} s: see {self.output_file}"
                )
            time.sleep(POLL_INTERVAL_S)

    def _wait_until_gone(self) -> None:
        deadline = time.monotonic() + STOP_TIMEOUT_S
        while self.pid is not None and time.monotonic() < deadline:
            time.sleep(POLL_INTERVAL_S)


def missing_prerequisite() -> str | None:
    """Say what this machine lacks to run a broker, and how to get it."""
    if (version := _java_version()) < MIN_JAVA_VERSION:
        found = f"this is Java {version}" if version else "there is none on the PATH"
        return f"Kafka needs Java {MIN_JAVA_VERSION} or later, and {found}: {HOW_TO_INSTALL}"
    if not _jar_directory().is_dir() and shutil.which("mvn") is None:
        return f"Maven fetches Kafka, and there is no mvn on the PATH: {HOW_TO_INSTALL}"
    return None


def fetch_jars() -> Path:
    jars = _jar_directory()
    with _locked("jars"):
        if not jars.is_dir():
            print("Fetching Kafka with Maven. This happens once.", file=sys.stderr)
            partial = jars.with_suffix(".partial")
            shutil.rmtree(partial, ignore_errors=True)
            maven = ["mvn", "--batch-mode", "--quiet", "--file", str(TOOL_DIRECTORY / "pom.xml")]
            goal = ["dependency:copy-dependencies", "-DincludeScope=runtime"]
            _run("fetch Kafka", [*maven, *goal, f"-DoutputDirectory={partial}"])
            partial.rename(jars)
    return jars


def _jar_directory() -> Path:
    """Named after the pom's content, so that a new version is fetched afresh."""
    digest = hashlib.sha256((TOOL_DIRECTORY / "pom.xml").read_bytes()).hexdigest()
    return HOME / f"jars-{digest[:12]}"


def _java_version() -> int:
    try:
        banner = subprocess.run(["java", "-version"], capture_output=True, text=True, check=False)
    except OSError:
        return 0
    match = re.search(r'version "(?:1\.)?(\d+)', banner.stderr)
    return int(match[1]) if match else 0


def _java_escape(match: re.Match[str]) -> str:
    return "\\u" + match[0].encode("utf-16-be").hex(" ", 2).replace(" ", "\\u")


def _check_port_is_free(port: int) -> None:
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        raise BrokerError(f"{HOST}:{port} is taken by another program: stop that first") from error


def _command_line(pid: int) -> str:
    if not Path("/proc/self").exists():
        ps = ["ps", "-ww", "-o", "command=", "-p", str(pid)]
        return subprocess.run(ps, capture_output=True, text=True, check=False).stdout
    try:
        return os.fsdecode(Path(f"/proc/{pid}/cmdline").read_bytes()).replace("\0", " ")
    except OSError:
        return ""


def _run(purpose: str, command: list[str]) -> None:
    result = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if result.returncode != 0:
        raise BrokerError(f"could not {purpose}:\n{_last_lines(result.stdout + result.stderr)}")


def _last_lines(output: str) -> str:
    return "\n".join(output.splitlines()[-20:])


@contextmanager
def _locked(name: str) -> Iterator[None]:
    HOME.mkdir(exist_ok=True)
    with (HOME / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def up(broker: Broker) -> str:
    state = "is up" if broker.pid is None else "was already up"
    broker.start(detach=True)
    return f"Kafka {state}: use --log kafka://{broker.address}"


def down(broker: Broker) -> str:
    state = "was not running" if broker.pid is None else f"is down; {broker.directory} has its data"
    broker.stop()
    return f"Kafka {state}"


def main() -> None:
    commands = {"up": up, "down": down}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=commands)
    command = commands[parser.parse_args().command]
    try:
        with _locked("broker"):
            print(command(Broker(HOME / "broker")))
    except BrokerError as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)


if __name__ == "__main__":
    main()
