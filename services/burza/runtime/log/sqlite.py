"""A log in one SQLite file, held by one process, and synced before any write returns."""

import sqlite3
import zlib
from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Final

from burza.domain.errors import InputError
from burza.runtime.log.batch import RecordRun
from burza.runtime.log.embedded import Change, ChunkStore, EmbeddedLog
from burza.runtime.log.group_commit import GroupCommit
from burza.runtime.log.interface import DamagedLogError, LogError, OffsetRange, Partition

APPLICATION_ID: Final = int.from_bytes(b"BRZA")
FORMAT_VERSION: Final = 1
# A large batch costs a system call for each page, and a small one writes three whole pages.
_PAGE_BYTES: Final = 16_384

# A partition's end is stored apart from its chunks, so that the loss of the last one shows.
_CREATE: Final = f"""
BEGIN EXCLUSIVE;
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE partitions (
    topic TEXT NOT NULL,
    partition INTEGER NOT NULL,
    start_offset INTEGER NOT NULL,
    end_offset INTEGER NOT NULL,
    checksum INTEGER NOT NULL,
    PRIMARY KEY (topic, partition)
) WITHOUT ROWID;
CREATE TABLE chunks (
    topic TEXT NOT NULL,
    partition INTEGER NOT NULL,
    first_offset INTEGER NOT NULL,
    record_count INTEGER NOT NULL,
    checksum INTEGER NOT NULL,
    frames BLOB NOT NULL,
    UNIQUE (topic, partition, first_offset)
);
COMMIT;
"""
_SELECT_OFFSET_RANGES: Final = (
    "SELECT topic, partition, start_offset, end_offset, checksum FROM partitions"
)
# Seeks past the greatest possible offset, where DISTINCT would walk the whole index.
_SELECT_NEXT_PARTITION: Final = """
SELECT topic, partition FROM chunks WHERE (topic, partition, first_offset) > (?, ?, 1e19)
ORDER BY topic, partition LIMIT 1
"""
_SET_OFFSET_RANGE: Final = "REPLACE INTO partitions VALUES (?, ?, ?, ?, ?)"
_INSERT_CHUNK: Final = "INSERT INTO chunks VALUES (?, ?, ?, ?, ?, ?)"
_SELECT_CHUNK: Final = """
SELECT first_offset, record_count, checksum, CAST(frames AS BLOB) FROM chunks
WHERE topic = ? AND partition = ? AND first_offset <= ? ORDER BY first_offset DESC LIMIT 1
"""
_DELETE_CHUNKS: Final = """
DELETE FROM chunks WHERE topic = ? AND partition = ? AND first_offset + record_count <= ?
"""


class SqliteLog(EmbeddedLog):
    def __init__(self, path: Path, *, must_exist: bool = False) -> None:
        _check_path(path, must_exist)
        with _explained(path, "opening it"), ExitStack() as on_failure:
            # With no timeout, a file that another process holds is an error and not a wait.
            connection = sqlite3.connect(
                path.absolute(), timeout=0, isolation_level=None, check_same_thread=False
            )
            on_failure.callback(connection.close)
            _take_file(connection, path, must_exist)
            super().__init__(_SqliteStore(connection, path))
            on_failure.pop_all()


class _SqliteStore(ChunkStore):
    def __init__(self, connection: sqlite3.Connection, path: Path) -> None:
        self._connection = connection
        self._path = path
        self._commits = GroupCommit(self._stage, self._commit)
        self._latest: dict[Partition, deque[RecordRun]] = defaultdict(_new_run_cache)

    def offset_ranges(self) -> dict[Partition, OffsetRange]:
        offset_ranges: dict[Partition, OffsetRange] = {}
        for topic, number, start, end, checksum in self._connection.execute(_SELECT_OFFSET_RANGES):
            partition = Partition(topic, number)
            if checksum != _checksum(partition, start, end):
                raise self._damage(f"the span of {partition} fails its checksum")
            offset_ranges[partition] = OffsetRange(start, end)
        # A partition that had lost its row would be created anew, and look empty.
        last = Partition("", -1)
        while row := self._connection.execute(_SELECT_NEXT_PARTITION, last).fetchone():
            if (last := Partition(*row)) not in offset_ranges:
                raise self._damage(f"the span of {last} is missing")
        return offset_ranges

    async def write(self, change: Change, on_durable: Callable[[Change], None]) -> None:
        def on_committed() -> None:
            for partition, run in change.chunks:
                self._latest[partition].append(run)
            on_durable(change)

        await self._commits.commit(change, on_committed)

    async def settle(self) -> None:
        await self._commits.settle()

    def run_at(self, partition: Partition, offset: int) -> RecordRun:
        for run in self._latest[partition]:
            if run.first_offset <= offset < run.end:
                return run
        place = f"{partition} at offset {offset}"
        self._commits.wait_for_thread()
        with _explained(self._path, f"reading {place}"):
            row = self._connection.execute(_SELECT_CHUNK, (*partition, offset)).fetchone()
        if row is not None:
            first_offset, count, checksum, frames = row
            if not frames or checksum != _checksum(partition, first_offset, count, frames):
                raise self._damage(f"the records of {place} fail their checksum")
            if first_offset <= offset < first_offset + count:
                return RecordRun(first_offset, count, frames)
        raise self._damage(f"the records of {place} are missing")

    def close(self) -> None:
        self._commits.close()
        self._connection.close()

    def _stage(self, changes: list[Change]) -> None:
        """This only fills SQLite's cache. The commit is what writes to the file."""
        execute = self._connection.execute
        with self._writing():
            execute("BEGIN")
            for offset_ranges, chunks, trims in changes:
                for partition, span in offset_ranges.items():
                    execute(_SET_OFFSET_RANGE, (*partition, *span, _checksum(partition, *span)))
                    if trims:
                        execute(_DELETE_CHUNKS, (*partition, span.start))
                for partition, run in chunks:
                    checksum = _checksum(partition, run.first_offset, run.count, run.frames)
                    row = (*partition, run.first_offset, run.count, checksum, run.frames)
                    execute(_INSERT_CHUNK, row)

    def _commit(self) -> None:
        with self._writing():
            self._connection.commit()

    def _damage(self, finding: str) -> DamagedLogError:
        return DamagedLogError(f"{self._path} is damaged: {finding}")

    @contextmanager
    def _writing(self) -> Iterator[None]:
        with _explained(self._path, "writing"):
            try:
                yield
            except BaseException:
                self._connection.rollback()
                raise


def _new_run_cache() -> deque[RecordRun]:
    """A reader that keeps up gets what has just been stored without asking SQLite for it."""
    return deque(maxlen=8)


def _check_path(path: Path, must_exist: bool) -> None:
    try:
        if path.is_file():
            return
        if path.exists():
            raise InputError(f"{path} is not a file")
        if must_exist:
            raise InputError(f"there is no log at {path}")
        if not path.parent.is_dir():
            raise InputError(f"cannot create {path}: there is no directory {path.parent}")
    except OSError as error:
        raise InputError(f"cannot open {path}: {error.strerror}") from error


def _take_file(connection: sqlite3.Connection, path: Path, must_exist: bool) -> None:
    """Lock the file for as long as the connection lasts. Nothing is written unless it is ours."""
    connection.execute("PRAGMA locking_mode = EXCLUSIVE")
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA fullfsync = ON")  # On macOS, a plain fsync stops at the disk cache.
    # Or a large change would be written while it is staged, which holds up the event loop.
    connection.execute("PRAGMA cache_spill = OFF")
    (application_id,) = connection.execute("PRAGMA application_id").fetchone()
    (version,) = connection.execute("PRAGMA user_version").fetchone()
    # Those reads have rolled back any creation that a crash cut short, which empties the file.
    if path.stat().st_size == 0 and not must_exist:
        connection.execute(f"PRAGMA page_size = {_PAGE_BYTES}")
        connection.executescript(_CREATE)
    elif application_id != APPLICATION_ID:
        raise InputError(f"{path} is not a Burza log")
    elif version != FORMAT_VERSION:
        raise InputError(
            f"{path} has log format {version}, and this release reads format {FORMAT_VERSION}"
        )
    _check_length(connection, path)
    connection.execute("PRAGMA journal_mode = WAL")
    connection.executescript("BEGIN EXCLUSIVE; COMMIT;")


def _check_length(connection: sqlite3.Connection, path: Path) -> None:
    """SQLite would fill up a last page that was cut short. A crash leaves it whole in the WAL."""
    (page_bytes,) = connection.execute("PRAGMA page_size").fetchone()
    wal = Path(f"{path.resolve()}-wal")
    if path.stat().st_size % page_bytes and not (wal.exists() and wal.stat().st_size):
        raise DamagedLogError(f"{path} is damaged: its last page is cut short")


def _checksum(partition: Partition, first: int, second: int, frames: bytes = b"") -> int:
    """Covers a row's place as well as its content, so a row that was moved fails too."""
    return zlib.crc32(frames, zlib.crc32(f"{partition} {first} {second}".encode()))


@contextmanager
def _explained(path: Path, doing: str) -> Iterator[None]:
    """Turn SQLite's errors into ones that name the file and the likely cause."""
    try:
        yield
    except sqlite3.Error as error:
        # The low byte is the primary code. Text that cannot be decoded comes with no code at all.
        match getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF:
            case sqlite3.SQLITE_BUSY:
                raise LogError(f"{path} is in use by another process") from error
            case sqlite3.SQLITE_NOTADB:
                raise InputError(f"{path} is not a Burza log") from error
            case sqlite3.SQLITE_FULL:
                raise LogError(f"cannot write to {path}: the disk is full") from error
            case sqlite3.SQLITE_IOERR:
                raise LogError(f"{path}: {error} while {doing}; is the disk full?") from error
            case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_CONSTRAINT | sqlite3.SQLITE_ERROR:
                raise DamagedLogError(f"{path} is damaged: {error}, while {doing}") from error
            case _:
                raise LogError(f"{path}: {error}, while {doing}") from error
