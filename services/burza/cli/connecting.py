"""What the commands that use the client share: where to connect, and how to print."""

import json
from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from typing import Any, Final

import click
from google.protobuf.json_format import MessageToDict
from google.protobuf.message import Message

from burza.cli.options import option, timeout_option
from burza.cli.tls import tls_files, tls_options
from burza.client import Client, NoAnswerError, RequestRefusedError
from burza.model.errors import BurzaError, InputError
from burza.model.refusals import Code
from burza.rpc.channel import DEFAULT_ADDRESS

# The demo leaves it for whoever is trying it.
_DEMO_MEMBER: Final = "M1"

member_option = option("--member", help=f"[default: the certificate's, or else {_DEMO_MEMBER}]")


def with_client(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options of a connection, and pass it the client."""

    @option("--address", default=DEFAULT_ADDRESS, help="Of the exchange, as HOST:PORT.")
    @timeout_option(10, "How long to go on trying, in seconds.")
    @option("--json", "as_json", is_flag=True, help="Print lines of JSON.")
    @tls_options
    @wraps(command)
    def connected(address: str, timeout: float, member: str | None = None, **given: Any) -> None:
        try:
            for text in (address, member, *given.values()):
                str(text).encode()
        except UnicodeEncodeError as error:
            raise InputError(f"{error.object!r} is not valid text") from None
        tls = tls_files(*(given.pop(f"tls_{each}") for each in ("cert", "key", "ca")))
        member = member or ("" if tls else _DEMO_MEMBER)
        try:
            with Client(address, member, tls=tls, timeout_s=timeout) as client:
                command(client, **given)
        except RequestRefusedError as error:
            if error.code == Code.MALFORMED_REQUEST.name:
                raise InputError(str(error)) from None
            raise
        except NoAnswerError as error:
            advice = "Is the exchange running? `burza demo` starts one."
            if error.client_id:
                advice += f"\nIt may yet act. To be sure, repeat with --client-id {error.client_id}"
            raise BurzaError(f"{error}\n{advice}") from None

    return connected


def plain(message: Message) -> dict[str, Any]:
    return MessageToDict(message, True, preserving_proto_field_name=True)


def echo_json(message: Message) -> None:
    click.echo(json.dumps(plain(message)))


def word(enum: Any, number: int) -> str:
    """An enum's symbol as people read it, such as "opening auction"."""
    prefix = enum.Name(0).removesuffix("UNSPECIFIED")
    return str(enum.Name(number).removeprefix(prefix).lower().replace("_", " "))


def table(heads: Sequence[str], rows: Iterable[Sequence[object]], texts: int = 0) -> list[str]:
    """The first `texts` columns are set to the left, and the others, as numbers, to the right."""
    lines = [list(heads), *([_cell(each) for each in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return [
        "  ".join(
            cell.ljust(width) if number < texts else cell.rjust(width)
            for number, (cell, width) in enumerate(zip(line, widths, strict=True))
        ).rstrip()
        for line in lines
    ]


def _cell(value: object) -> str:
    return f"{value:,}" if isinstance(value, int) else printable(str(value))


def printable(text: str) -> str:
    """Someone else's text must not be able to steer the terminal."""
    return "".join(each if each.isprintable() else "?" for each in text)


def money(price: object, decimals: int = 2) -> str:
    """With at least so many decimals, and never fewer than it has."""
    whole, _, fraction = str(price).partition(".")
    return f"{int(whole):,}.{fraction.ljust(decimals, '0')}" if whole else ""
