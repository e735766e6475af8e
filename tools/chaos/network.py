"""Hosts that are network namespaces on one bridge, and silent splits between them."""

import ctypes
import os
import secrets
import socket
import threading
import time
from collections import Counter
from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from ipaddress import IPv4Network
from typing import Final, NamedTuple

from testkit.kafka.broker import Host
from tools.chaos.isolation import ChaosError, administer

# Set aside for documentation, so it is no real machine's.
_SUBNET: Final = IPv4Network("192.0.2.0/24")
_BRIDGE: Final = "bridge0"
# Without one of its own, a bridge changes its address as ports are added.
_BRIDGE_MAC: Final = "02:00:00:00:00:01"
# No interface has this address, so every host discards a frame that is sent to it.
_NOBODY: Final = "02:00:00:00:00:00"
_CLONE_NEWNET: Final = 0x4000_0000
# A packet crosses the bridge within the call that sends it, unless the machine is very busy.
_PROBE_S: Final = 0.02
_PATIENCE_S: Final = 30


class Direction(NamedTuple):
    sender: Host
    receiver: Host


def both_ways(directions: Collection[Direction]) -> list[Direction]:
    return [*directions, *(Direction(receiver, sender) for sender, receiver in directions)]


class Network:
    """It lasts as long as the process, which must be isolated."""

    def __init__(self) -> None:
        self._addresses = map(str, _SUBNET.hosts())
        # Where this process is, and so the members too.
        self.own_host = Host(next(self._addresses))
        administer("ip", "link", "add", _BRIDGE, "address", _BRIDGE_MAC, "type", "bridge")
        _bring_up(self.own_host, _BRIDGE)
        self._probes = {self.own_host: _probe_socket()}
        # Splits overlap, and a direction is open again when the last of them has ended.
        self._cuts: Counter[Direction] = Counter()
        self._changing = threading.Lock()

    def add_host(self) -> Host:
        # Only the thread that makes a namespace enters it, and this one then ends.
        with ThreadPoolExecutor(1) as thread:
            descriptor, probe = thread.submit(_enter_new_namespace).result()
        namespace, port = f"/proc/{os.getpid()}/fd/{descriptor}", f"port{len(self._probes)}"
        # Linux shares the processors out by session, and one share would starve a whole cluster.
        host = Host(next(self._addresses), ("nsenter", f"--net={namespace}", "setsid"))
        peer = ("peer", "name", "eth0", "netns", namespace)
        administer("ip", "link", "add", port, "up", "master", _BRIDGE, "type", "veth", *peer)
        _bring_up(host, "eth0")
        self._probes[host] = probe
        self._check(both_ways([Direction(self.own_host, host)]))
        return host

    def cut(self, directions: Collection[Direction]) -> None:
        """Packets vanish, and their sender gets no error. It is proved before this returns."""
        with self._changing:
            for each in directions:
                self._cuts[each] += 1
                self._set_neighbour(each, "replace", "lladdr", _NOBODY, "nud", "permanent")
            self._check(both_ways(directions))

    def mend(self, directions: Collection[Direction]) -> None:
        with self._changing:
            for each in directions:
                self._cuts[each] -= 1
                if not self._cuts[each]:
                    self._set_neighbour(each, "delete")
            self._check(directions)

    def _set_neighbour(self, direction: Direction, verb: str, *details: str) -> None:
        sender, receiver = direction
        entry = (receiver.address, "dev", _BRIDGE if sender == self.own_host else "eth0")
        administer(*sender.launcher, "ip", "neighbour", verb, *entry, *details)

    def _check(self, directions: Collection[Direction]) -> None:
        for each in set(directions):
            is_open = not self._cuts[each]
            if self._carries(each, _PATIENCE_S if is_open else _PROBE_S) != is_open:
                ends = f"from {each.sender.address} to {each.receiver.address}"
                raise ChaosError(f"the way {ends} should be {'open' if is_open else 'cut'}")

    def _carries(self, direction: Direction, within_s: float) -> bool:
        sender, receiver = (self._probes[each] for each in direction)
        token, deadline_s = secrets.token_bytes(8), time.monotonic() + within_s
        while True:
            sender.sendto(token, (direction.receiver.address, receiver.getsockname()[1]))
            with suppress(TimeoutError):
                while receiver.recv(len(token)) != token:
                    pass
                return True
            if time.monotonic() > deadline_s:
                return False


def _enter_new_namespace() -> tuple[int, socket.socket]:
    """Return a descriptor that keeps the namespace alive, and a socket that stays inside it."""
    if ctypes.CDLL(None, use_errno=True).unshare(_CLONE_NEWNET):
        raise ChaosError(f"cannot make a network namespace: {os.strerror(ctypes.get_errno())}")
    return os.open("/proc/thread-self/ns/net", os.O_RDONLY), _probe_socket()


def _probe_socket() -> socket.socket:
    probe = socket.socket(type=socket.SOCK_DGRAM)
    probe.bind(("", 0))
    probe.settimeout(_PROBE_S)
    return probe


def _bring_up(host: Host, device: str) -> None:
    address = f"{host.address}/{_SUBNET.prefixlen}"
    administer(*host.launcher, "ip", "address", "add", address, "dev", device)
    for each in (device, "lo"):
        administer(*host.launcher, "ip", "link", "set", each, "up")
