"""Runs services as a server, until a signal stops them. `run` and `demo` both do."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from contextlib import AsyncExitStack, suppress
from dataclasses import asdict, dataclass
from datetime import datetime

import structlog

from burza.app.apis import address_of, build_apis, serve_apis
from burza.app.cli import process
from burza.app.cli.settings import Settings
from burza.app.exchange import Exchange, prepare_log
from burza.app.market_gauges import MarketGauges
from burza.app.services import (
    SERVICES,
    PortKind,
)
from burza.domain.messages import ClockMode
from burza.domain.venue_rules import lacks_lei
from burza.files.venue.venue_file import Venue
from burza.runtime.loop.runner import ParkedError
from burza.runtime.telemetry import tracing
from burza.runtime.telemetry.probes import serve_probes
from burza.runtime.telemetry.setup import Telemetry

logger = structlog.get_logger()


@dataclass(frozen=True)
class Addresses:
    grpc: str | None
    fix: str | None
    web: str | None
    metrics: str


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

    def run(self) -> None:
        self.settings.check()
        process.set_up(self.settings.log_level)
        asyncio.run(self._run())
        logger.info("stopped")

    async def _run(self) -> None:
        settings = self.settings
        async with AsyncExitStack() as stack:
            traces = tracing.exported(settings.otlp_endpoint, settings.trace_ratio, self._name)
            telemetry = Telemetry(tracing=stack.enter_context(traces))
            registry = telemetry.metrics.registry
            if tls := settings.tls:
                expiry = telemetry.metrics.certificate_expiry
                expiry.set_function(tls.expiry_s)
            host = settings.metrics_host or settings.host
            probes = serve_probes(
                host, settings.metrics_port, registry, self._not_ready, lambda: self._is_serving
            )
            metrics = address_of(host, stack.enter_context(probes))
            with process.until_signal():
                await self._serve(stack, telemetry, metrics)
            self._is_serving = False

    @property
    def _name(self) -> str:
        """As traces and Kafka's brokers know this process."""
        return f"burza-{next(iter(self.names))}" if len(self.names) == 1 else "burza"

    async def _serve(self, stack: AsyncExitStack, telemetry: Telemetry, metrics: str) -> None:
        log = await stack.enter_async_context(
            process.opened_log(self.log_url, client_id=self._name)
        )
        header = await prepare_log(log, self.venue, ClockMode.RUNNING, self.clock_start)
        exchange = Exchange(log, header, self.names, telemetry, self.settings.snapshot_every)
        self._exchange = await stack.enter_async_context(exchange.running())
        await self._catch_up(exchange)
        settings = self.settings.for_apis(self.log_url)
        apis = build_apis(exchange, self.names, settings)
        opened = await stack.enter_async_context(serve_apis(exchange, apis, settings))
        addresses = Addresses(
            grpc=opened.get(PortKind.GRPC),
            fix=opened.get(PortKind.FIX),
            web=opened.get(PortKind.WEB),
            metrics=metrics,
        )
        self._is_serving = True
        logger.info("ready", services=list(self.names), **asdict(addresses))
        await asyncio.gather(
            *(api.background.run() for api in apis.values() if api.background),
            MarketGauges(exchange).run(),
            *([self.activity(exchange, addresses)] if self.activity else []),
        )

    async def _catch_up(self, exchange: Exchange) -> None:
        # A parked partition has raised its alert, and must not keep the others from serving.
        if self.venue is not None and any(SERVICES[name].loads_venue for name in self.names):
            with suppress(ParkedError):
                await exchange.load(self.venue)
                await _warn_of_missing_leis(exchange, self.venue)
        for runner in exchange.runners:
            with suppress(ParkedError):
                await runner.catch_up()

    def _not_ready(self) -> list[str]:
        runners = self._exchange.runners if self._exchange else []
        reasons = [
            f"{runner.service_partition.name} is parked: {runner.parked}"
            if runner.parked
            else f"{runner.service_partition.name} is catching up"
            for runner in runners
            if not runner.is_ready
        ]
        return reasons or ([] if self._is_serving else ["starting or stopping"])


async def _warn_of_missing_leis(exchange: Exchange, venue: Venue) -> None:
    members = [each.member for each in (await exchange.supervision.directory()).admissions.values()]
    if names := [each.member for each in members if lacks_lei(venue.rules.duties, each)]:
        logger.warning("the order records will lack these members' LEIs", members=" ".join(names))
