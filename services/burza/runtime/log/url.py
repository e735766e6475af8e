"""Opens the log that a URL names."""

import re
from pathlib import Path
from typing import Final, NamedTuple

from burza.domain.errors import InputError
from burza.runtime.log.interface import Log
from burza.runtime.log.kafka_security import KafkaSecurity
from burza.runtime.log.memory import MemoryLog
from burza.runtime.log.sqlite import SqliteLog

DEFAULT_PREFIX: Final = "burza"

_KAFKA_FORM: Final = "kafka://HOST:PORT[,HOST:PORT][/PREFIX][?ca=FILE&user=NAME&password-file=FILE]"
_HOST_NAME: Final = r"[\w-]{1,63}(?:\.[\w-]{1,63})*\.?"
_ADDRESS: Final = re.compile(
    rf"(?:(?P<name>{_HOST_NAME})|\[(?P<ipv6>[\da-fA-F:]{{2,39}})\]):(?P<port>\d{{1,9}})", re.ASCII
)
_PREFIX: Final = re.compile(r"[\w.-]{1,128}", re.ASCII)


class KafkaUrl(NamedTuple):
    addresses: list[tuple[str, int]]
    prefix: str
    security: KafkaSecurity


async def open_log(url: str, *, must_exist: bool = False, client_id: str | None = None) -> Log:
    """Open a log. With `must_exist`, one that would have to be created is an `InputError`.

    `client_id` is the name by which Kafka's quotas, metrics and logs know this process.
    """
    scheme, colon, rest = url.partition(":")
    match scheme + colon:
        case "memory:":
            if rest:
                raise _bad_url(url, "nothing may follow memory:")
            if must_exist:
                raise InputError("memory: keeps nothing, so there is no log to read")
            return MemoryLog()
        case "sqlite:":
            if not rest:
                raise _bad_url(url, "the path is missing, as in sqlite:burza.db")
            # The shell leaves a tilde alone in the middle of a word.
            path = Path.home() / rest[2:] if rest.startswith("~/") else Path(rest)
            return SqliteLog(path, must_exist=must_exist)
        case "kafka:":
            addresses, prefix, security = parse_kafka_url(url)
            # Importing aiokafka is slow, and a run on an embedded log should not wait for it.
            from burza.runtime.log.kafka.log import KafkaLog

            return await KafkaLog.open(
                addresses, prefix, security, must_exist=must_exist, client_id=client_id
            )
        case _:
            raise _bad_url(url, f"expected memory:, sqlite:PATH or {_KAFKA_FORM}")


def parse_kafka_url(url: str) -> KafkaUrl:
    if not url.startswith("kafka://"):
        raise _bad_url(url, f"expected {_KAFKA_FORM}")
    if "@" in url.partition("?")[0]:
        raise InputError(f"a log URL holds no login: expected {_KAFKA_FORM}")
    place, _, query = url.removeprefix("kafka://").partition("?")
    authority, _, prefix = place.partition("/")
    addresses = [_parse_address(url, address) for address in authority.split(",")]
    if prefix and not _PREFIX.fullmatch(prefix):
        raise _bad_url(url, "a prefix is up to 128 letters, digits, '.', '_' and '-'")
    return KafkaUrl(addresses, prefix or DEFAULT_PREFIX, KafkaSecurity.from_query(query))


def _parse_address(url: str, address: str) -> tuple[str, int]:
    match = _ADDRESS.fullmatch(address)
    if match is None:
        raise _bad_url(url, f"{address!r} is not HOST:PORT")
    if not 1 <= int(match["port"]) <= 65535:
        raise _bad_url(url, f"port {match['port']} is not between 1 and 65535")
    return match["name"] or match["ipv6"], int(match["port"])


def _bad_url(url: str, cause: str) -> InputError:
    return InputError(f"bad log URL {url.partition('?')[0]!r}: {cause}")
