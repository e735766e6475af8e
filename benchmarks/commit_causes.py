"""What makes the first partition of each state machine commit, over and over."""

import asyncio
import itertools
import uuid
from typing import Final

import grpc

from burza.app import services
from burza.app.cli.process import opened_log
from burza.domain.service import Service
from burza.runtime.log.batch import Record
from burza.runtime.loop.spec import ServicePartition
from burza.v1 import clearing_pb2, order_entry_pb2, regulatory_pb2, supervision_pb2
from burza.v1.clearing_pb2_grpc import ClearingServiceStub
from burza.v1.order_entry_pb2_grpc import OrderEntryServiceStub
from burza.v1.regulatory_pb2_grpc import RegulatoryServiceStub
from burza.v1.supervision_pb2_grpc import SupervisionServiceStub
from testkit.processes import Process

# Members and instruments are given to the partitions in turn, so `ACTIVE` is on the first.
SELLER, BUYER, ACTIVE, PASSIVE = MEMBERS = ("SELLER", "BUYER", "ACTIVE", "PASSIVE")
SYMBOLS: Final = ("FIRST", "SECOND")
PRICE: Final = "100"
VENUE: Final = {
    "extends": "zse",
    "partitions": {"members": 2, "instruments": 2},
    "instruments": [{"symbol": each, "reference_price": 100, "tick": 0.01} for each in SYMBOLS],
    "members": [
        {"member": each, "position_accounts": [f"{each}-1"], "max_orders_per_second": 10**6}
        for each in MEMBERS
    ],
}

_BY_ORDERS: Final = (services.RISK, services.MATCHING, services.MARKET_DATA)
_BY_MEMBERS: Final = (services.NEGOTIATION, services.CLEARING)
_SHORT_SALES: Final = f"date,instrument,side,quantity,price\n2026-06-15,{SYMBOLS[0]},sell,1,{PRICE}"
_EVERY_S: Final = 0.02


async def keep_committing(
    url: str, service_partition: ServicePartition[Service], instance: Process, gateway: Process
) -> None:
    """Calls go to the API of that instance of the service, or else to the members' gateway."""
    spec = service_partition.spec
    if spec in _BY_ORDERS:
        return
    if spec is services.FIX_SESSIONS:
        # It commits nothing but dead letters.
        async with opened_log(url) as log:
            while True:
                await log.append({service_partition.inbox: [Record(b"garbage")]})
                await asyncio.sleep(_EVERY_S)
    address = (gateway if spec in _BY_MEMBERS else instance).grpc_address
    async with grpc.aio.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
        for is_undoing in itertools.cycle((False, True)):
            await _call(channel, service_partition, is_undoing)
            await asyncio.sleep(_EVERY_S)


async def _call(
    channel: grpc.aio.Channel, service_partition: ServicePartition[Service], is_undoing: bool
) -> None:
    new_id = uuid.uuid4().hex
    switch = {"request_id": new_id, "position_account": f"{PASSIVE}-1"}
    match service_partition.spec:
        case services.SUPERVISION:
            command = supervision_pb2.SetTraderRequest(
                request_id=new_id,
                supervisor="supervisor-1",
                member=PASSIVE,
                trader="trader-1",
                suspended=is_undoing,
            )
            await SupervisionServiceStub(channel).SetTrader(command)
        case services.NEGOTIATION:
            cross = order_entry_pb2.AnnounceCrossRequest(
                member=ACTIVE, client_id=new_id, instrument=SYMBOLS[0], quantity=1
            )
            await OrderEntryServiceStub(channel).AnnounceCross(cross)
        case services.CLEARING:
            # Trades make it commit too, but only its answer to this goes among the reports.
            edit = order_entry_pb2.EditTradeRequest(
                member=SELLER,
                client_id=new_id,
                instrument=SYMBOLS[0],
                trade_number=1,
                side="SIDE_SELL",
                text=new_id[:8],
            )
            await OrderEntryServiceStub(channel).EditTrade(edit)
        case services.KILL_SWITCH if is_undoing:
            await ClearingServiceStub(channel).Revive(clearing_pb2.ReviveRequest(**switch))
        case services.KILL_SWITCH:
            kill = clearing_pb2.KillRequest(**switch, legal_basis="Article 1")
            await ClearingServiceStub(channel).Kill(kill)
        case services.REGULATORY:
            filing = regulatory_pb2.FileShortSalesRequest(
                member=ACTIVE, client_id=new_id, file=_SHORT_SALES.encode()
            )
            await RegulatoryServiceStub(channel).FileShortSales(filing)
        case other:
            raise LookupError(f"nothing is known that makes {other.name} commit")
