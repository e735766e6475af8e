"""Computes in a forked copy of this process, which sees the memory as it was at the fork."""

import asyncio
import gc
import os
import signal
import socket
import struct
import threading
import traceback
import warnings
from collections.abc import Callable
from typing import ClassVar, Final, NoReturn

DEADLINE_S: Final = 600
_LENGTH: Final = struct.Struct("<I")


class ChildFailedError(Exception):
    pass


class ChildProcess:
    """The work must only compute: the child has none of our threads, files or sockets."""

    running: ClassVar[set[int]] = set()

    def __init__(self, work: Callable[[], list[bytes]]) -> None:
        ours, theirs = socket.socketpair()
        with theirs, warnings.catch_warnings():
            # Python warns of other threads' locks, which such work never takes.
            warnings.simplefilter("ignore", DeprecationWarning)
            try:
                self._pid = os.fork()
            except OSError:
                ours.close()
                raise
            if self._pid == 0:
                _do(work, theirs)
        self._socket = ours
        self.running.add(self._pid)
        self._is_reaped = False
        self._reaping = threading.Lock()
        self._outcome = asyncio.get_running_loop().run_in_executor(None, self._collect)

    async def result(self) -> list[bytes]:
        exit_code, parts = await asyncio.shield(self._outcome)
        if exit_code < 0:
            raise ChildFailedError(f"its process was ended by {signal.Signals(-exit_code).name}")
        if exit_code:
            raise ChildFailedError(b"".join(parts).decode(errors="replace"))
        return parts

    def kill(self) -> None:
        with self._reaping:  # Once it is reaped, its id may be another process's.
            if not self._is_reaped:
                os.kill(self._pid, signal.SIGKILL)

    def _collect(self) -> tuple[int, list[bytes]]:
        parts: list[bytes] = []
        with self._socket:
            while len(head := self._receive(_LENGTH.size)) == _LENGTH.size:
                parts.append(self._receive(*_LENGTH.unpack(head)))
        with self._reaping:
            self._is_reaped = True
            self.running.discard(self._pid)
        return os.waitstatus_to_exitcode(os.waitpid(self._pid, 0)[1]), parts

    def _receive(self, size: int) -> bytes:
        """In as few calls as may be, since after each this thread waits its turn to run again."""
        data = b""
        while len(data) < size and (
            more := self._socket.recv(size - len(data), socket.MSG_WAITALL)
        ):
            data += more
        return data


def _do(work: Callable[[], list[bytes]], parent: socket.socket) -> NoReturn:
    exit_code = 1
    try:
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(DEADLINE_S)
        # A collection would touch, and so copy, all of the parent's memory.
        gc.disable()
        # Or a port, a lock or a member's connection would stay open after the parent closed it.
        signal.set_wakeup_fd(-1)
        os.closerange(3, parent.fileno())
        os.closerange(parent.fileno() + 1, os.sysconf("SC_OPEN_MAX"))
        try:
            parts, is_done = work(), True
        except Exception:
            parts, is_done = [traceback.format_exc().encode(errors="replace")], False
        for part in parts:
            parent.sendall(_LENGTH.pack(len(part)) + part)
        exit_code = 0 if is_done else 1
    finally:
        os._exit(exit_code)
