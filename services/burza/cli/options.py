"""Options and kinds of value that the commands share."""

from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any, Final, TypeVar

import click

from burza.model.prices import PriceError, parse_price

F = TypeVar("F", bound=Callable[..., Any])

DEFAULT_LOG: Final = "sqlite:burza.db"
LOG_FORMS: Final = "sqlite:PATH, kafka://HOST:PORT[,HOST:PORT][/PREFIX] or memory:"
MAX_TEXT_LENGTH: Final = 1000


def variable_of(flag: str) -> str:
    return "BURZA_" + flag.removeprefix("--").replace("-", "_").upper()


def option(flag: str, *names: str, **settings: Any) -> Callable[[F], F]:
    """An option that can also be set as `BURZA_*`, under one name for every command."""
    return click.option(
        flag, *names, envvar=variable_of(flag), show_default=True, show_envvar=True, **settings
    )


def tls_options(command: F) -> F:
    file = click.Path(dir_okay=False, path_type=Path)
    for flag, text in (
        ("--tls-ca", "The authority that has signed the other side's certificate."),
        ("--tls-key", "Its private key."),
        ("--tls-cert", "This side's certificate, for mutual TLS."),
    ):
        option(flag, type=file, help=text)(command)
    return command


def log_option(default: str | None = DEFAULT_LOG) -> Callable[[F], F]:
    text = LOG_FORMS if default else f"{LOG_FORMS}  [default: a temporary SQLite file]"
    return option("--log", "log_url", default=default, metavar="URL", help=text)


class PriceType(click.ParamType):
    name = "price"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        try:
            price = parse_price(value)
        except PriceError as error:
            self.fail(f"{value!r} {error}", param, ctx)
        if price <= 0:
            self.fail(f"{value!r} is not above zero", param, ctx)
        return price


class TextType(click.ParamType):
    """Words that go on the record."""

    name = "text"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        text = str(value).strip()
        if not (0 < len(text) <= MAX_TEXT_LENGTH and text.isprintable()):
            self.fail(f"it must be 1 to {MAX_TEXT_LENGTH:,} printable characters", param, ctx)
        return text


class MomentType(click.ParamType):
    name = "time"

    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> datetime:
        try:
            moment = datetime.fromisoformat(value)
        except ValueError:
            self.fail(f"{value!r} is not a time such as '2026-06-15 10:00'", param, ctx)
        if not 2000 <= moment.year < 2200:
            self.fail(f"{value!r} is not in the years 2000 to 2199", param, ctx)
        return moment
