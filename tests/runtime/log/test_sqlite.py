"""What only the SQLite log has to do: hold its file, survive a crash and notice damage."""

import asyncio
import re
import sqlite3
import sys
import threading
from contextlib import closing

import pytest

from burza.domain.errors import InputError
from burza.runtime.log.interface import DamagedLogError, LogError, OffsetRange
from burza.runtime.log.sqlite import SqliteLog
from tests.runtime.log.support import ORDERS, TOPICS, TRADES, next_values, opened, records, stored

# Commits numbered pairs for ever, printing each number once it has been acknowledged.
WRITER = """
import asyncio, resource, sys
from burza.runtime.log.interface import LogError
from tests.runtime.log.support import *

async def main(path, max_file_bytes):
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(max_file_bytes),) * 2)
    async with opened(f"sqlite:{path}") as log:
        await log.create_topics(TOPICS)
        writer = await log.open_writer("matching")
        while True:
            number = (await log.offset_range(TRADES)).end
            await writer.commit({TRADES: records(b"%d" % number), ORDERS: records(bytes(20_000))})
            print(number, flush=True)

try:
    asyncio.run(main(*sys.argv[1:]))
except LogError as error:
    sys.exit(str(error))
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "burza.db"


@pytest.fixture
async def three_rows(path):
    async with opened(f"sqlite:{path}") as log:
        await log.create_topics(TOPICS)
        for values in ([b"a", b"b"], [b"c", b"d"], [b"e", b"f"]):
            await log.append({ORDERS: records(*values)})


@pytest.fixture
async def start_writer(path, pytestconfig):
    started = []

    async def start(max_file_bytes=2**30):
        command = [sys.executable, "-c", WRITER, str(path), str(max_file_bytes)]
        pipes = {"stdout": asyncio.subprocess.PIPE, "stderr": asyncio.subprocess.PIPE}
        started.append(
            await asyncio.create_subprocess_exec(*command, cwd=pytestconfig.rootpath, **pipes)
        )
        return started[-1]

    yield start
    for process in started:
        if process.returncode is None:
            process.kill()
        await process.communicate()


class SlowDisk:
    """Counts a connection's commits, and holds each back until the test lets them go."""

    def __init__(self, connection):
        self.commits = 0
        self.fails = False
        self.goes_on = threading.Event()
        connection.set_trace_callback(self._on_statement)
        connection.set_authorizer(self._authorize)

    def _authorize(self, action, name, *_):
        if (action, name) == (sqlite3.SQLITE_TRANSACTION, "COMMIT"):
            self.goes_on.wait(timeout=20)
            return sqlite3.SQLITE_DENY if self.fails else sqlite3.SQLITE_OK
        return sqlite3.SQLITE_OK

    def _on_statement(self, statement):
        self.commits += statement == "COMMIT"


@pytest.fixture
async def slow_log(path, three_rows):
    async with opened(f"sqlite:{path}") as log:
        disk = SlowDisk(log._store._connection)
        yield log, disk
        disk.goes_on.set()


async def begun(*calls):
    """Start them in this order, and check that they all have to wait."""
    tasks = [asyncio.create_task(call) for call in calls]
    done, _ = await asyncio.wait(tasks, timeout=0.05)
    assert not done
    return tasks


def execute(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


def files_beside(path):
    return {file.name: file.read_bytes() for file in path.parent.iterdir()}


async def whole_commits(path):
    """Check that the writer's commits are all whole and in order, and count them."""
    async with opened(f"sqlite:{path}") as log:
        trades = await stored(log, TRADES)
        assert [int(trade) for trade in trades] == list(range(len(trades)))
        assert len(await stored(log, ORDERS)) == len(trades)
        return len(trades)


async def test_the_file_is_marked_and_synced_through_a_write_ahead_log(path):
    async with opened(f"sqlite:{path}") as log:
        full = 2
        assert log._store._connection.execute("PRAGMA synchronous").fetchone() == (full,)
    assert execute(path, "PRAGMA journal_mode") == [("wal",)]
    assert execute(path, "PRAGMA application_id") == [(int.from_bytes(b"BRZA"),)]
    assert execute(path, "PRAGMA user_version") == [(1,)]


async def test_every_acknowledged_commit_survives_repeated_kills(path, start_writer):
    for commits in (1, 20, 150):
        writer = await start_writer()
        output = b"".join([await writer.stdout.readline() for _ in range(commits)])
        writer.kill()
        output += (await writer.communicate())[0]
        acknowledged = int(output.split()[-1]) + 1
        assert await whole_commits(path) in (acknowledged, acknowledged + 1)


async def test_a_file_that_cannot_grow_is_an_error_and_loses_nothing(path, start_writer):
    writer = await start_writer(max_file_bytes=500_000)
    output, message = await writer.communicate()
    assert message.decode() == f"{path}: disk I/O error while writing; is the disk full?\n"
    assert await whole_commits(path) == len(output.split()) > 0


async def test_after_a_full_disk_no_smaller_write_overtakes_the_failed_one(path, three_rows):
    async with opened(f"sqlite:{path}") as log:
        log._store._connection.execute("PRAGMA max_page_count = 10")
        for value in (bytes(400_000), b"small"):
            with pytest.raises(LogError, match="the disk is full"):
                await log.append({TRADES: records(b"x"), ORDERS: records(value)})
        assert await log.offset_range(TRADES) == OffsetRange(0, 0)
        assert len(await stored(log, ORDERS)) == 6


async def test_nothing_is_read_or_acknowledged_before_its_commit_has_ended(slow_log):
    log, disk = slow_log
    reader = await log.open_reader(TRADES, 0)
    tasks = await begun(
        log.append({TRADES: records(b"x")}), next_values(reader), log.offset_range(TRADES)
    )
    assert await log.offset_range(ORDERS) == OffsetRange(0, 6)
    disk.goes_on.set()
    assert await asyncio.gather(*tasks) == [None, [b"x"], OffsetRange(0, 1)]


async def test_writes_that_wait_share_one_commit_and_keep_their_order(slow_log):
    log, disk = slow_log
    tasks = await begun(*(log.append({TRADES: records(b"%d" % n)}) for n in range(5)))
    disk.goes_on.set()
    await asyncio.gather(*tasks)
    assert disk.commits == 2
    assert await stored(log, TRADES) == [b"0", b"1", b"2", b"3", b"4"]


async def test_a_failed_commit_fails_the_writes_that_wait_behind_it(path, slow_log):
    log, disk = slow_log
    tasks = await begun(*(log.append({TRADES: records(b"x")}) for _ in range(3)))
    disk.fails = True
    disk.goes_on.set()
    await asyncio.wait(tasks)
    assert [type(task.exception()) for task in tasks] == [LogError] * 3
    assert await log.offset_range(TRADES) == OffsetRange(0, 0)
    await log.close()
    assert execute(path, "SELECT * FROM chunks WHERE topic = 'trades'") == []


async def test_a_new_writer_waits_for_the_commits_of_a_cancelled_one(slow_log):
    log, disk = slow_log
    old = await log.open_writer("matching")
    for task in await begun(*(old.commit({TRADES: records(each)}) for each in (b"x", b"y"))):
        task.cancel()
    [opening] = await begun(log.open_writer("matching"))
    disk.goes_on.set()
    await opening
    assert disk.commits == 2
    assert await stored(log, TRADES) == [b"x", b"y"]


async def test_closing_stores_the_writes_and_trims_that_wait(path, slow_log):
    log, disk = slow_log
    tasks = await begun(
        log.append({ORDERS: records(b"g")}),
        log.append({ORDERS: records(b"h")}),
        log.trim(ORDERS, 4),
        log.append({ORDERS: records(b"i")}),
        log.close(),
    )
    disk.goes_on.set()
    await asyncio.gather(*tasks)
    async with opened(f"sqlite:{path}") as again:
        assert await again.offset_range(ORDERS) == OffsetRange(4, 9)
        assert await stored(again, ORDERS) == [b"e", b"f", b"g", b"h", b"i"]


async def test_a_second_process_is_refused_and_changes_nothing(path, three_rows, start_writer):
    async with opened(f"sqlite:{path}") as log:
        second = await start_writer()
        assert await second.communicate() == (
            b"",
            f"{path} is in use by another process\n".encode(),
        )
        await log.append({TRADES: records(b"first")})
    async with opened(f"sqlite:{path}") as log:
        assert await stored(log, TRADES) == [b"first"]


async def test_a_refused_second_opening_does_not_release_the_lock(path, start_writer):
    async with opened(f"sqlite:{path}"):
        with pytest.raises(LogError, match="in use"):
            SqliteLog(path)
        second = await start_writer()
        assert await second.stdout.readline() == b""
        assert b"in use" in await second.stderr.read()


@pytest.mark.parametrize(
    "make",
    [
        pytest.param(lambda path: path.write_text("price,quantity\n" * 100), id="text"),
        pytest.param(lambda path: path.write_text("\n"), id="one byte"),
        pytest.param(lambda path: execute(path, "CREATE TABLE chunks (x)"), id="database"),
        pytest.param(lambda path: execute(path, "PRAGMA journal_mode = WAL"), id="wal database"),
    ],
)
def test_a_file_that_is_not_a_log_is_refused_and_left_alone(path, make):
    make(path)
    before = files_beside(path)
    with pytest.raises(InputError, match=re.escape(f"{path} is not a Burza log")):
        SqliteLog(path)
    assert files_beside(path) == before


def test_a_newer_format_is_refused_and_left_alone(path, three_rows):
    execute(path, "PRAGMA user_version = 2")
    before = files_beside(path)
    with pytest.raises(InputError, match="has log format 2, and this release reads format 1"):
        SqliteLog(path)
    assert files_beside(path) == before


async def test_an_empty_file_becomes_a_log_unless_one_must_exist(path):
    path.touch()
    with pytest.raises(InputError, match="is not a Burza log"):
        SqliteLog(path, must_exist=True)
    assert files_beside(path) == {path.name: b""}
    await SqliteLog(path).close()
    await SqliteLog(path, must_exist=True).close()


@pytest.mark.parametrize(
    ("name", "cause"),
    [("missing/a.db", "there is no directory"), (".", "is not a file"), ("x" * 300, "too long")],
    ids=["missing directory", "directory", "long name"],
)
def test_a_path_that_cannot_hold_a_log_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        SqliteLog(tmp_path / name)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("damage", "offset", "finding"),
    [
        ("UPDATE chunks SET frames = x'020000007a' WHERE first_offset = 2", 2, "checksum"),
        ("UPDATE chunks SET record_count = 1 WHERE first_offset = 2", 2, "checksum"),
        ("UPDATE chunks SET record_count = 'two' WHERE first_offset = 2", 2, "checksum"),
        ("DELETE FROM chunks WHERE first_offset = 0", 0, "are missing"),
        ("DELETE FROM chunks WHERE first_offset = 2", 2, "are missing"),
        ("DELETE FROM chunks WHERE first_offset = 4", 4, "are missing"),
    ],
)
async def test_a_reader_gets_the_good_records_and_then_the_place_of_the_damage(
    path, three_rows, damage, offset, finding
):
    execute(path, damage)
    async with opened(f"sqlite:{path}") as log:
        reader = await log.open_reader(ORDERS, 0)
        if offset:
            assert await next_values(reader) == [b"a", b"b", b"c", b"d"][:offset]
        with pytest.raises(DamagedLogError, match=rf"orders\[0\] at offset {offset}\b") as raised:
            await reader.read()
        assert finding in str(raised.value)


async def test_a_row_moved_to_another_partition_fails_its_checksum(path, three_rows):
    async with opened(f"sqlite:{path}") as log:
        await log.append({TRADES: records(b"x", b"y")})
    execute(path, "DELETE FROM chunks WHERE topic = 'trades'")
    execute(path, "UPDATE chunks SET topic = 'trades' WHERE first_offset = 0")
    async with opened(f"sqlite:{path}") as log:
        with pytest.raises(DamagedLogError, match=r"trades\[0\] at offset 0 fail their checksum"):
            await stored(log, TRADES)


def test_an_end_moved_back_to_hide_records_is_noticed(path, three_rows):
    execute(path, "UPDATE partitions SET end_offset = 4 WHERE end_offset = 6")
    with pytest.raises(DamagedLogError, match=r"the span of orders\[0\] fails its checksum"):
        SqliteLog(path)


def test_a_partition_that_has_lost_its_row_does_not_pass_for_a_new_one(path, three_rows):
    execute(path, "DELETE FROM partitions WHERE topic = 'orders'")
    with pytest.raises(DamagedLogError, match=r"the span of orders\[0\] is missing"):
        SqliteLog(path)


@pytest.mark.parametrize("lost_bytes", [1, 4096, 16_384])
def test_a_truncated_file_is_noticed(path, three_rows, lost_bytes):
    path.write_bytes(path.read_bytes()[:-lost_bytes])
    with pytest.raises(DamagedLogError, match="is damaged"):
        SqliteLog(path)


async def test_an_overwritten_page_is_reported_where_it_is_read(path, three_rows):
    [(page,)] = execute(path, "SELECT rootpage FROM sqlite_schema WHERE name = 'chunks'")
    [(size,)] = execute(path, "PRAGMA page_size")
    with path.open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)
    async with opened(f"sqlite:{path}") as log:
        with pytest.raises(DamagedLogError, match=r"malformed.*orders\[0\] at offset 0"):
            await stored(log, ORDERS)


async def test_trimming_deletes_only_the_rows_wholly_below_the_offset(path, three_rows):
    async with opened(f"sqlite:{path}") as log:
        await log.trim(ORDERS, 3)
    assert execute(path, "SELECT first_offset FROM chunks ORDER BY 1") == [(2,), (4,)]
