"""`burza demo`."""

import asyncio
from datetime import datetime
from functools import partial
from typing import Any, Final

import click

from burza.cli.options import log_option
from burza.cli.serving import Addresses, Server, Settings, settings_options
from burza.exchange import SERVICES, Exchange
from burza.model.calendar import Calendar
from burza.model.messages import Trade
from burza.model.prices import format_price
from burza.model.topics import Topic
from burza.runtime import store
from burza.runtime.log.interface import Partition
from burza.simulated_members import SimulatedMember
from burza.supervision.venue_file import Venue, read_venue

_CLOCK_START: Final = datetime.fromisoformat("2026-06-15 10:00")
# The sample venue's first members are left for the person who tries the demo.
_FREE_MEMBERS: Final = 2

_WELCOME: Final = """\
Burza is open, with {simulated} trading {symbols}.

  gRPC     {grpc}  (burza.v1.OrderEntryService and ClearingService, with reflection)
  metrics  http://{metrics}/metrics

{free} are yours. From a second terminal in the checkout, try:

  .venv/bin/python examples/trade.py {grpc}

Ctrl-C stops it. The public trades follow.
"""


@click.command()
@log_option(default=None)
@settings_options
def demo(log_url: str | None, **settings: Any) -> None:
    """Run the whole exchange in one process, with a sample venue and simulated members."""
    venue = read_venue("sample")
    activity = partial(_trade, venue)
    Server(Settings(**settings), log_url, venue, SERVICES, _CLOCK_START, activity).run()


async def _trade(venue: Venue, exchange: Exchange, addresses: Addresses) -> None:
    names = [member.member for member in venue.members]
    free, simulated = names[:_FREE_MEMBERS], names[_FREE_MEMBERS:]
    click.echo(
        _WELCOME.format(
            simulated=", ".join(simulated),
            symbols=", ".join(instrument.symbol for instrument in venue.instruments),
            free=" and ".join(free),
            grpc=addresses.grpc,
            metrics=addresses.metrics,
        )
    )
    await asyncio.gather(
        *(_print_trades(exchange, n) for n in range(exchange.header.instrument_partitions)),
        *(SimulatedMember(name, venue.instruments, exchange.orders).run() for name in simulated),
    )


async def _print_trades(exchange: Exchange, number: int) -> None:
    calendar = Calendar(exchange.header.timezone)
    partition = Partition(Topic.TRADES.value, number)
    reader = await exchange.log.open_reader(partition, (await exchange.log.span(partition)).end)
    while True:
        for record in await reader.read():
            trade = store.decode_at(partition, record)
            assert isinstance(trade, Trade)
            click.echo(
                f"{calendar.local(trade.time_us):%H:%M:%S}  trade {trade.trade_number:>4}"
                f"  {trade.instrument:<8} {trade.quantity:>5} at"
                f" {format_price(trade.price, 2):>7} {trade.currency}"
            )
