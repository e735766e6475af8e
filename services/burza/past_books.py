"""Any book as it stood at any instant, by running matching over its inbox again up to then."""

import sys
from contextlib import aclosing

from burza.exchange import MATCHING
from burza.matching.book import Order
from burza.matching.service import Matching
from burza.model.messages import Incident, LogHeader, Side, Tick
from burza.model.service import Service
from burza.regulatory.past_book import PastBook, PastOrder
from burza.runtime import incidents, store
from burza.runtime.codec.records import decode, encode, unnumbered
from burza.runtime.codec.wire import DecodeError
from burza.runtime.log.batch import batch_of
from burza.runtime.log.interface import Log
from burza.runtime.log.record import Record
from burza.runtime.machine import Machine
from burza.runtime.runner import ParkedError
from burza.runtime.shard import Shard
from burza.runtime.snapshots import Snapshots


async def book_at(
    log: Log, header: LogHeader, partition: int, symbol: str, time_us: int
) -> PastBook | None:
    """After all that happened up to and including then. None if it was not yet listed."""
    shard = Shard(MATCHING, header, partition)
    machine = await _start(log, shard, time_us)
    async with aclosing(log.scan(shard.inbox, machine.position)) as batches:
        async for records in batches:
            # A partition's time is the latest stamp in its inbox, so the first later one ends it.
            end = next((n for n, each in enumerate(records) if _time_of(each) > time_us), None)
            _check(machine.apply(records.part(0, end)))
            if end is not None:
                break
    # At an offset that no waiver can name.
    closing = Record(encode(Tick(time_us), unnumbered()), offset=sys.maxsize)
    _check(machine.apply(batch_of([closing])))
    assert isinstance(machine.service, Matching)
    model = machine.service.models.get(symbol)
    if model is None:
        return None
    bids, asks = ([_past(*each) for each in model.listed(side)] for side in Side)
    listed = {each.order_id for each in bids + asks}
    waiting = [_past(o, o.price) for o in model.market.orders() if o.order_id not in listed]
    return PastBook(model.session.phase, model.session.reference_price, bids, asks, waiting)


async def _start(log: Log, shard: Shard[Service], time_us: int) -> Machine:
    """From a snapshot, if one is old enough."""
    assert shard.snapshots is not None
    waived = incidents.waived(await store.read_all(log, incidents.INCIDENTS), shard.name)
    machine = Machine(shard, waived)
    machine.encodes_outputs = False
    for snapshot in await Snapshots(log, shard.snapshots).load():
        if 0 < _time_of(Record(snapshot.state)) <= time_us:
            machine.restore(snapshot)
            break
    return machine


def _time_of(record: Record) -> int:
    try:
        return getattr(decode(record.value), "time_us", 0)
    except DecodeError:
        return 0  # The machine knows whether an operator has waived it.


def _check(incident: Incident | None) -> None:
    if incident is not None:
        raise ParkedError(f"{incident.runner} cannot get past offset {incident.offset}")


def _past(order: Order, price: int) -> PastOrder:
    head = (order.order_id, order.member, order.client_id, order.side)
    return PastOrder(*head, price, order.terms.stop_price, order.open_quantity, order.hidden)
