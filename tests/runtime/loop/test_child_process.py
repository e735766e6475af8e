import asyncio
import os
import socket
import time

import pytest

from burza.runtime.loop.child_process import ChildFailedError, ChildProcess


async def test_the_child_sees_the_memory_as_it_was_at_the_fork():
    parts = [b"", b"small", bytes(range(256)) * 10_000]
    child = ChildProcess(lambda: time.sleep(0.05) or parts)
    expected = parts.copy()
    parts.clear()
    assert await child.result() == expected


async def test_its_exception_is_told():
    with pytest.raises(ChildFailedError, match="KeyError: 'state'"):
        await ChildProcess(lambda: {}["state"]).result()


async def test_it_holds_no_connection_open_and_can_be_killed():
    ours, theirs = socket.socketpair()
    with ours:
        child = ChildProcess(lambda: time.sleep(600))
        theirs.close()
        ours.setblocking(False)
        assert await asyncio.get_running_loop().sock_recv(ours, 1) == b""
    child.kill()
    with pytest.raises(ChildFailedError, match="SIGKILL"):
        await child.result()


async def test_it_leaves_no_process_behind():
    child = ChildProcess(lambda: [b"%d" % os.getpid()])
    [pid] = await child.result()
    child.kill()
    with pytest.raises(ProcessLookupError):
        os.getpgid(int(pid))
