"""Puts the FIX gateway together."""

from contextlib import AbstractAsyncContextManager
from functools import partial
from typing import Final

from burza.model.calendar import Calendar
from burza.order_entry.fix.acceptor import Acceptor
from burza.order_entry.fix.dictionary import published
from burza.order_entry.fix.feed import DropCopy
from burza.order_entry.fix.listener import listen
from burza.order_entry.fix.session import Applications
from burza.order_entry.fix.store import Journals
from burza.order_entry.fix.trading import Trading
from burza.order_entry.gateway import Gateway
from burza.rpc.identity import Withdrawals
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.tls import ServerTls

# The exchange's CompIDs.
TRADING: Final = "BURZA"
DROP_COPY: Final = "BURZA-COPY"


def serve_fix(
    host: str,
    port: int,
    gateway: Gateway,
    journals: Journals,
    telemetry: Telemetry,
    tls: ServerTls | None = None,
    withdrawals: Withdrawals | None = None,
) -> AbstractAsyncContextManager[int]:
    """Yields the port."""
    calendar = Calendar(journals.runners[0].shard.header.timezone)
    applications: dict[str, Applications] = {
        TRADING: partial(Trading, gateway, calendar, telemetry),
        DROP_COPY: partial(DropCopy, gateway, calendar),
    }
    acceptor = Acceptor(published(), journals, gateway.partition_of, applications, withdrawals)
    return listen(host, port, tls, acceptor.serve, telemetry.metrics.connections.labels("fix"))
