"""Runs services as a server, until a signal stops them. `run` and `demo` both do."""

import asyncio
import ipaddress
from collections.abc import Awaitable, Callable, Collection
from contextlib import AsyncExitStack, suppress
from dataclasses import asdict, dataclass, field
from datetime import datetime
from functools import cached_property, partial, reduce
from pathlib import Path

import click
import structlog

from burza.clearing.grpc_service import ClearingService
from burza.clearing.mail import Mailer, MailSettings
from burza.cli import process
from burza.cli.options import F, option, tls_options
from burza.exchange import (
    BOARD,
    CLEARING,
    DIRECTORY,
    KILL_SWITCH,
    REGULATORY,
    STATISTICS,
    SWITCH_ANSWERS,
    Exchange,
    prepare_log,
)
from burza.model.errors import InputError
from burza.model.messages import ClockMode
from burza.monitoring import Monitor
from burza.order_entry.fix.server import serve_fix
from burza.order_entry.grpc_service import OrderEntryService
from burza.past_books import book_at
from burza.regulatory.grpc_service import RegulatoryService
from burza.rpc.access import CertificateGuard
from burza.rpc.identity import Withdrawals
from burza.rpc.service import Guard, RpcService
from burza.runtime.grpc_server import serve_grpc
from burza.runtime.runner import SNAPSHOT_EVERY_RECORDS, ParkedError
from burza.runtime.telemetry import tracing
from burza.runtime.telemetry.http import serve_probes
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.tls import TlsFiles, tls_files
from burza.supervision.grpc_service import SupervisionService
from burza.supervision.venue_file import Venue

logger = structlog.get_logger()


@dataclass(frozen=True)
class Settings:
    host: str
    metrics_host: str | None
    tls_cert: Path | None
    tls_key: Path | None
    tls_ca: Path | None
    withdrawn: Path | None
    allow_anyone_without_tls: bool
    grpc_port: int
    fix_port: int
    web_port: int
    metrics_port: int
    snapshot_every: int
    otlp_endpoint: str | None
    trace_ratio: float
    log_level: str
    smtp_url: str | None = field(repr=False)
    mail_from: str
    regulator_address: str

    def check(self) -> None:
        """Refuse a bad setting before anything is opened."""
        self.mail()
        self.guard()
        if self.tls is None and not _is_loopback(self.host) and not self.allow_anyone_without_tls:
            raise InputError(
                f"without TLS, anyone who can reach {self.host} could act as any member or"
                " supervisor: give --tls-cert, or else --allow-anyone-without-tls"
            )

    @cached_property
    def tls(self) -> TlsFiles | None:
        return tls_files(self.tls_cert, self.tls_key, self.tls_ca)

    def guard(self) -> Guard:
        if self.tls is not None:
            return CertificateGuard(Withdrawals(self.withdrawn) if self.withdrawn else None)
        if self.withdrawn:
            raise InputError("--withdrawn needs TLS, without which nobody has a name")
        return Guard()

    def mail(self) -> MailSettings | None:
        if self.smtp_url is None:
            return None
        return MailSettings(self.smtp_url, self.mail_from, self.regulator_address)


def _is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


@dataclass(frozen=True)
class Addresses:
    grpc: str | None
    fix: str | None
    web: str | None
    metrics: str


def settings_options(command: F) -> F:
    port = click.IntRange(0, 65535)
    options = [
        option("--host", default="127.0.0.1", help="The address to listen on."),
        option("--metrics-host", help="That of /metrics and the probes.  [default: the same]"),
        tls_options,
        option("--withdrawn", type=click.Path(path_type=Path), help="Lists who has lost access."),
        option("--allow-anyone-without-tls", is_flag=True, help="Beyond loopback, in any role."),
        option("--grpc-port", type=port, default=50051, help="0 takes any free port."),
        option("--fix-port", type=port, default=9878, help="For FIX 4.4 order entry."),
        option("--web-port", type=port, default=8080, help="For the market watch page."),
        option("--metrics-port", type=port, default=9464, help="For /metrics, /healthz, /readyz."),
        option(
            "--snapshot-every",
            type=click.IntRange(1),
            default=SNAPSHOT_EVERY_RECORDS,
            help="Inputs between a partition's snapshots.",
        ),
        option("--otlp-endpoint", metavar="URL", help="A collector to send traces to, by gRPC."),
        option("--trace-ratio", type=click.FloatRange(0, 1), default=0.01, help="Calls to trace."),
        option("--smtp-url", metavar="URL", help="The mail server for notices to the regulator."),
        option("--mail-from", metavar="ADDRESS", default="", help="The sender of those notices."),
        option("--regulator-address", metavar="ADDRESS", default="", help="Who gets them."),
        option(
            "--log-level",
            type=click.Choice(["debug", "info", "warning", "error"], case_sensitive=False),
            default="info",
        ),
    ]
    return reduce(lambda decorated, decorate: decorate(decorated), reversed(options), command)


@dataclass
class Server:
    settings: Settings
    log_url: str | None
    venue: Venue | None
    names: Collection[str]
    clock_start: datetime | None
    # Called once the services are ready, and cancelled when they stop.
    activity: Callable[[Exchange, Addresses], Awaitable[None]] | None = None
    _exchange: Exchange | None = None
    _is_serving: bool = False
    _market_data: RpcService | None = None
    _background: list[Callable[[], Awaitable[None]]] = field(default_factory=list)

    def run(self) -> None:
        self.settings.check()
        process.set_up(self.settings.log_level)
        asyncio.run(self._run())
        logger.info("stopped")

    async def _run(self) -> None:
        settings = self.settings
        async with AsyncExitStack() as stack:
            service = f"burza-{next(iter(self.names))}" if len(self.names) == 1 else "burza"
            traces = tracing.exported(settings.otlp_endpoint, settings.trace_ratio, service)
            telemetry = Telemetry(tracing=stack.enter_context(traces))
            registry = telemetry.metrics.registry
            if tls := settings.tls:
                expiry = telemetry.metrics.certificate_expiry
                expiry.set_function(tls.expiry_s)
            host = settings.metrics_host or settings.host
            probes = serve_probes(host, settings.metrics_port, registry, self._not_ready)
            metrics = f"{host}:{stack.enter_context(probes)}"
            with process.until_signal():
                await self._serve(stack, telemetry, metrics)
            self._is_serving = False

    async def _serve(self, stack: AsyncExitStack, telemetry: Telemetry, metrics: str) -> None:
        log = await stack.enter_async_context(process.opened_log(self.log_url))
        header = await prepare_log(log, self.venue, ClockMode.RUNNING, self.clock_start)
        exchange = Exchange(log, header, self.names, telemetry, self.settings.snapshot_every)
        self._exchange = await stack.enter_async_context(exchange.running())
        await self._catch_up(exchange)
        fix = await self._serve_fix(stack, exchange) if "order-entry" in self.names else None
        web = await self._publish(stack, exchange) if "market-data" in self.names else None
        addresses = Addresses(await self._serve_grpc(stack, exchange), fix, web, metrics)
        self._background.append(Monitor(exchange).run)
        self._is_serving = True
        logger.info("ready", services=list(self.names), **asdict(addresses))
        if self.activity:
            self._background.append(partial(self.activity, exchange, addresses))
        await asyncio.gather(asyncio.Event().wait(), *(run() for run in self._background))

    async def _catch_up(self, exchange: Exchange) -> None:
        # A parked partition has raised its alert, and must not keep the others from serving.
        if self.venue is not None and "supervision" in self.names:
            with suppress(ParkedError):
                await exchange.load(self.venue)
        for runner in exchange.runners:
            with suppress(ParkedError):
                await runner.catch_up()

    async def _serve_grpc(self, stack: AsyncExitStack, exchange: Exchange) -> str | None:
        services: list[RpcService] = [self._market_data] if self._market_data else []
        if "order-entry" in self.names:
            services.append(OrderEntryService(exchange.orders, exchange.telemetry))
        if "clearing" in self.names:
            services.append(self._clearing(exchange))
        if "supervision" in self.names:
            services.append(SupervisionService(exchange.supervision, exchange.telemetry))
        if "regulatory" in self.names:
            services.append(self._regulatory(exchange))
        if not services:
            return None
        host, port = self.settings.host, self.settings.grpc_port
        guard, tls = self.settings.guard(), self.settings.tls
        streams = exchange.telemetry.metrics.connections.labels("grpc")
        adders = {s.name: partial(s.add_to, guard=guard, streams=streams) for s in services}
        server = serve_grpc(host, port, adders, tls.server_credentials() if tls else None)
        return f"{host}:{await stack.enter_async_context(server)}"

    async def _serve_fix(self, stack: AsyncExitStack, exchange: Exchange) -> str:
        settings = self.settings
        withdrawals = Withdrawals(settings.withdrawn) if settings.withdrawn else None
        parts = (exchange.orders, exchange.fix_journals, exchange.telemetry)
        server = serve_fix(settings.host, settings.fix_port, *parts, settings.tls, withdrawals)
        return f"{settings.host}:{await stack.enter_async_context(server)}"

    async def _publish(self, stack: AsyncExitStack, exchange: Exchange) -> str:
        # The web server is slow to load, and no other service should wait for it.
        from burza.market_data.servers.publication import Publication

        settings, boards = self.settings, exchange.runners_of(BOARD)
        publication = Publication(
            exchange.log,
            self.log_url,
            boards,
            STATISTICS,
            exchange.telemetry,
            settings.snapshot_every,
        )
        self._market_data = publication.service
        self._background.append(publication.run)
        port = await stack.enter_async_context(
            publication.serving(settings.host, settings.web_port)
        )
        return f"{settings.host}:{port}"

    def _clearing(self, exchange: Exchange) -> RpcService:
        [switch], [answers] = exchange.runners_of(KILL_SWITCH), exchange.runners_of(SWITCH_ANSWERS)
        mailer = Mailer(self.settings.mail(), exchange.log, exchange.clock, answers, switch)
        self._background.append(mailer.run)
        exchange.telemetry.metrics.unsent_notices.set_function(mailer.unsent_count)
        trades = exchange.runners_of(CLEARING)
        gateway, telemetry = exchange.kill_switch, exchange.telemetry
        return ClearingService(exchange.log, gateway, switch, trades, mailer, telemetry)

    def _regulatory(self, exchange: Exchange) -> RpcService:
        [directory], runners = exchange.runners_of(DIRECTORY), exchange.runners_of(REGULATORY)
        books = partial(book_at, exchange.log, exchange.header)
        service = RegulatoryService(
            exchange.log, exchange.orders, directory, runners, books, exchange.telemetry
        )
        self._background.append(service.identifiers.run)
        return service

    def _not_ready(self) -> list[str]:
        runners = self._exchange.runners if self._exchange else []
        reasons = [
            f"{runner.shard.name} is parked: {runner.parked}"
            if runner.parked
            else f"{runner.shard.name} is catching up"
            for runner in runners
            if not runner.is_ready
        ]
        return reasons or ([] if self._is_serving else ["starting or stopping"])
