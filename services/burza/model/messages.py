"""The records of `schemas/` as classes. Written by `make generate`: do not edit."""

from __future__ import annotations

from enum import Enum
from typing import ClassVar, final

from burza.model.families import Answer, Message, Report, Request, Value


class Side(Enum):
    """The side of the book."""

    BUY = "buy"
    SELL = "sell"


class Execution(Enum):
    """What becomes of the part of an order that cannot trade on entry."""

    REST = "rest"
    IOC = "ioc"


class SwitchAction(Enum):
    """What the clearing house asks for a position account."""

    KILL = "kill"
    REVIVE = "revive"


class TradingModel(Enum):
    """The rules that an instrument trades by."""

    ZSE_CONTINUOUS = "zse-continuous"


class CancelReason(Enum):
    """Why an order left the book unfilled."""

    REQUESTED = "requested"
    NOT_FILLED_AT_ONCE = "not-filled-at-once"
    KILL_SWITCH = "kill-switch"


class ClockMode(Enum):
    """Whether time passes by itself, or is moved by a replay or scenario."""

    RUNNING = "running"
    DRIVEN = "driven"


class Fault(Enum):
    """Why a partition was parked."""

    UNREADABLE = "unreadable"
    GAP = "gap"
    BROKEN_INVARIANT = "broken-invariant"


@final
class Origin(Value):
    """Who wrote a record, and why. It opens every record in the log."""

    FIELDS: ClassVar[tuple[str, ...]] = ("writer", "sequence", "cause")

    def __init__(self, writer: str, sequence: int, cause: int) -> None:
        # A service and its partition, such as matching-0.
        self.writer = writer
        # Counts from 1 without a gap, for each writer and destination. 0 from a gateway.
        self.sequence = sequence
        # The offset of the input that caused this record. -1 from a gateway.
        self.cause = cause


@final
class Refusal(Value):
    """Why a request was refused."""

    FIELDS: ClassVar[tuple[str, ...]] = ("code", "value", "limit")

    def __init__(self, code: str, value: str, limit: str) -> None:
        # Stable: see docs/refusals.md.
        self.code = code
        # What the request held.
        self.value = value
        # What would have passed, if there is such a figure.
        self.limit = limit


@final
class SwitchRequest(Value):
    """The clearing house starts or ends the kill switch for a position account."""

    FIELDS: ClassVar[tuple[str, ...]] = ("request_id", "action", "position_account", "legal_basis")

    def __init__(
        self, request_id: str, action: SwitchAction, position_account: str, legal_basis: str
    ) -> None:
        self.request_id = request_id
        self.action = action
        self.position_account = position_account
        self.legal_basis = legal_basis


@final
class SwitchAccount(Message):
    """Asks the kill switch to act."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "request")

    def __init__(self, time_us: int, request: SwitchRequest) -> None:
        self.time_us = time_us
        self.request = request


@final
class MemberSwitched(Message):
    """The marker that travels through risk to every matching partition."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "request_id", "member", "killed")

    def __init__(self, time_us: int, request_id: str, member: str, killed: bool) -> None:
        self.time_us = time_us
        self.request_id = request_id
        self.member = member
        self.killed = killed


@final
class SwitchConfirmed(Message):
    """One matching partition has obeyed a marker."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "request_id", "partition", "cancelled_orders")

    def __init__(
        self, time_us: int, request_id: str, partition: int, cancelled_orders: int
    ) -> None:
        self.time_us = time_us
        self.request_id = request_id
        self.partition = partition
        self.cancelled_orders = cancelled_orders


@final
class SwitchAnswered(Message):
    """Every partition has confirmed a request, or it was refused."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "request",
        "member",
        "killed",
        "cancelled_orders",
        "refusal",
    )

    def __init__(
        self,
        time_us: int,
        request: SwitchRequest,
        member: str,
        killed: bool,
        cancelled_orders: int,
        refusal: Refusal | None = None,
    ) -> None:
        self.time_us = time_us
        self.request = request
        self.member = member
        # Whether the member is barred once this request has acted.
        self.killed = killed
        self.cancelled_orders = cancelled_orders
        self.refusal = refusal


@final
class Party(Value):
    """One side of a trade."""

    FIELDS: ClassVar[tuple[str, ...]] = ("member", "order_id", "order_client_id")

    def __init__(self, member: str, order_id: int, order_client_id: str) -> None:
        self.member = member
        self.order_id = order_id
        # The client id under which the order was entered.
        self.order_client_id = order_client_id


@final
class TradeExecuted(Message):
    """Two orders traded."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "instrument",
        "trade_number",
        "quantity",
        "price",
        "buyer",
        "seller",
    )

    def __init__(
        self,
        time_us: int,
        instrument: str,
        trade_number: int,
        quantity: int,
        price: int,
        buyer: Party,
        seller: Party,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        # Counts from 1 for each instrument.
        self.trade_number = trade_number
        self.quantity = quantity
        self.price = price
        self.buyer = buyer
        self.seller = seller


@final
class LevelChanged(Message):
    """What a price level now shows. A quantity of 0 removes it."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "instrument",
        "side",
        "price",
        "quantity",
        "orders",
    )

    def __init__(
        self, time_us: int, instrument: str, side: Side, price: int, quantity: int, orders: int
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        self.side = side
        self.price = price
        self.quantity = quantity
        self.orders = orders


@final
class ClearedTrade(Message):
    """A trade with its counterparties, for the clearing house."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "instrument",
        "trade_number",
        "quantity",
        "price",
        "currency",
        "buyer",
        "seller",
    )

    def __init__(
        self,
        time_us: int,
        instrument: str,
        trade_number: int,
        quantity: int,
        price: int,
        currency: str,
        buyer: Party,
        seller: Party,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        self.trade_number = trade_number
        self.quantity = quantity
        self.price = price
        self.currency = currency
        self.buyer = buyer
        self.seller = seller


@final
class TickRow(Value):
    """One row of a tick table."""

    FIELDS: ClassVar[tuple[str, ...]] = ("from_price", "tick")

    def __init__(self, from_price: int, tick: int) -> None:
        self.from_price = from_price
        self.tick = tick


@final
class Instrument(Value):
    """What is listed, with every figure that the rules need."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "symbol",
        "name",
        "currency",
        "model",
        "ticks",
        "reference_price",
        "max_order_quantity",
        "max_order_value",
    )

    def __init__(
        self,
        symbol: str,
        name: str,
        currency: str,
        model: TradingModel,
        ticks: list[TickRow],
        reference_price: int | None = None,
        max_order_quantity: int | None = None,
        max_order_value: int | None = None,
    ) -> None:
        self.symbol = symbol
        self.name = name
        self.currency = currency
        self.model = model
        # By rising price, from zero.
        self.ticks = ticks
        # The previous close on the day of listing.
        self.reference_price = reference_price
        self.max_order_quantity = max_order_quantity
        self.max_order_value = max_order_value


@final
class Member(Value):
    """A firm that may trade."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "member",
        "name",
        "position_accounts",
        "max_orders_per_second",
    )

    def __init__(
        self,
        member: str,
        name: str,
        position_accounts: list[str],
        max_orders_per_second: int | None = None,
    ) -> None:
        self.member = member
        self.name = name
        # Its accounts at the clearing house.
        self.position_accounts = position_accounts
        self.max_orders_per_second = max_orders_per_second


@final
class ListInstrument(Message):
    """Asks supervision to list an instrument."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "instrument")

    def __init__(self, time_us: int, instrument: Instrument) -> None:
        self.time_us = time_us
        self.instrument = instrument


@final
class AdmitMember(Message):
    """Asks supervision to admit a member."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "member")

    def __init__(self, time_us: int, member: Member) -> None:
        self.time_us = time_us
        self.member = member


@final
class Listing(Value):
    """An instrument and the matching partition that it stays on for ever."""

    FIELDS: ClassVar[tuple[str, ...]] = ("instrument", "partition")

    def __init__(self, instrument: Instrument, partition: int) -> None:
        self.instrument = instrument
        self.partition = partition


@final
class Admission(Value):
    """A member and the risk partition that it stays on for ever."""

    FIELDS: ClassVar[tuple[str, ...]] = ("member", "partition")

    def __init__(self, member: Member, partition: int) -> None:
        self.member = member
        self.partition = partition


@final
class InstrumentListed(Message):
    """An instrument trades from now on."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "listing")

    def __init__(self, time_us: int, listing: Listing) -> None:
        self.time_us = time_us
        self.listing = listing


@final
class MemberAdmitted(Message):
    """A member may trade from now on."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "admission")

    def __init__(self, time_us: int, admission: Admission) -> None:
        self.time_us = time_us
        self.admission = admission


@final
class OrderAccepted(Answer):
    """Matching has taken an order. Any fills follow."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "client_id",
        "digest",
        "order_id",
        "side",
        "quantity",
        "price",
        "execution",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        client_id: str,
        digest: bytes,
        order_id: int,
        side: Side,
        quantity: int,
        price: int,
        execution: Execution,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        # Counts from 1 for each instrument.
        self.order_id = order_id
        self.side = side
        self.quantity = quantity
        self.price = price
        self.execution = execution


@final
class OrderAmended(Answer):
    """An order has new terms. Any fills follow."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "client_id",
        "digest",
        "order_id",
        "order_client_id",
        "side",
        "open_quantity",
        "price",
        "kept_priority",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        client_id: str,
        digest: bytes,
        order_id: int,
        order_client_id: str,
        side: Side,
        open_quantity: int,
        price: int,
        kept_priority: bool,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        self.order_id = order_id
        # The client id under which the order was entered.
        self.order_client_id = order_client_id
        self.side = side
        self.open_quantity = open_quantity
        self.price = price
        self.kept_priority = kept_priority


@final
class OrderCancelled(Answer):
    """An order is gone. The client id and digest are empty unless its member asked."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "client_id",
        "digest",
        "order_id",
        "order_client_id",
        "side",
        "cancelled_quantity",
        "reason",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        client_id: str,
        digest: bytes,
        order_id: int,
        order_client_id: str,
        side: Side,
        cancelled_quantity: int,
        reason: CancelReason,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        self.order_id = order_id
        # The client id under which the order was entered.
        self.order_client_id = order_client_id
        self.side = side
        self.cancelled_quantity = cancelled_quantity
        self.reason = reason


@final
class RequestRefused(Answer):
    """A request changed nothing."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "client_id",
        "digest",
        "refusal",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        client_id: str,
        digest: bytes,
        refusal: Refusal,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        self.refusal = refusal


@final
class OrderFilled(Report):
    """One side of a trade. It does not name the other."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "order_id",
        "order_client_id",
        "side",
        "trade_number",
        "quantity",
        "price",
        "open_quantity",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        order_id: int,
        order_client_id: str,
        side: Side,
        trade_number: int,
        quantity: int,
        price: int,
        open_quantity: int,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.order_id = order_id
        # The client id under which the order was entered.
        self.order_client_id = order_client_id
        self.side = side
        self.trade_number = trade_number
        self.quantity = quantity
        self.price = price
        # What is left after this fill.
        self.open_quantity = open_quantity


@final
class EnterOrder(Request):
    """A new limit order."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "client_id",
        "digest",
        "instrument",
        "side",
        "quantity",
        "price",
        "execution",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        client_id: str,
        digest: bytes,
        instrument: str,
        side: Side,
        quantity: int,
        price: int,
        execution: Execution = Execution.REST,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.digest = digest
        self.instrument = instrument
        self.side = side
        self.quantity = quantity
        self.price = price
        self.execution = execution


@final
class AmendOrder(Request):
    """Changes the terms that it names, and leaves the others."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "client_id",
        "digest",
        "instrument",
        "order_client_id",
        "quantity",
        "price",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        client_id: str,
        digest: bytes,
        instrument: str,
        order_client_id: str,
        quantity: int | None = None,
        price: int | None = None,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.digest = digest
        self.instrument = instrument
        # The client id under which the order was entered.
        self.order_client_id = order_client_id
        # The new open quantity.
        self.quantity = quantity
        self.price = price


@final
class CancelOrder(Request):
    """Withdraws what is open of an order."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "client_id",
        "digest",
        "instrument",
        "order_client_id",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        client_id: str,
        digest: bytes,
        instrument: str,
        order_client_id: str,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.digest = digest
        self.instrument = instrument
        # The client id under which the order was entered.
        self.order_client_id = order_client_id


@final
class LogHeader(Message):
    """The log's first record: what is fixed for its whole life."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "format_version",
        "timezone",
        "clock",
        "clock_offset_us",
        "member_partitions",
        "instrument_partitions",
        "seed",
    )

    def __init__(
        self,
        format_version: int,
        timezone: str,
        clock: ClockMode,
        clock_offset_us: int,
        member_partitions: int,
        instrument_partitions: int,
        seed: bytes,
    ) -> None:
        self.format_version = format_version
        self.timezone = timezone
        self.clock = clock
        # How far a running clock is ahead of real time, or where a driven one starts.
        self.clock_offset_us = clock_offset_us
        self.member_partitions = member_partitions
        self.instrument_partitions = instrument_partitions
        # The secret behind every random auction end and iceberg peak.
        self.seed = seed


@final
class Tick(Message):
    """Time has come this far."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us",)

    def __init__(self, time_us: int) -> None:
        self.time_us = time_us


@final
class Checkpoint(Message):
    """How far a service had come, stored in one commit with its outputs."""

    FIELDS: ClassVar[tuple[str, ...]] = ("position", "written")

    def __init__(self, position: int, written: dict[str, int]) -> None:
        # The offset of its next input.
        self.position = position
        # Its last sequence number for each destination.
        self.written = written


@final
class Snapshot(Message):
    """A service's state at a position of its inbox."""

    FIELDS: ClassVar[tuple[str, ...]] = ("position", "written", "read", "state")

    def __init__(
        self, position: int, written: dict[str, int], read: dict[str, int], state: bytes
    ) -> None:
        self.position = position
        self.written = written
        # The last sequence number from each writer.
        self.read = read
        # The service's own state record, encoded.
        self.state = state


@final
class SnapshotChunk(Message):
    """A piece of an encoded snapshot."""

    FIELDS: ClassVar[tuple[str, ...]] = ("sha256", "number", "count", "content")

    def __init__(self, sha256: bytes, number: int, count: int, content: bytes) -> None:
        # Of the whole snapshot.
        self.sha256 = sha256
        self.number = number
        self.count = count
        self.content = content


@final
class UnreadableRequest(Message):
    """An inbox held something that is no request, and it was passed over."""

    FIELDS: ClassVar[tuple[str, ...]] = ("cause",)

    def __init__(self, cause: str) -> None:
        self.cause = cause


@final
class Incident(Value):
    """A record that a service could not get past."""

    FIELDS: ClassVar[tuple[str, ...]] = ("runner", "offset", "fault", "detail")

    def __init__(self, runner: str, offset: int, fault: Fault, detail: str) -> None:
        # The service and partition, such as matching-0.
        self.runner = runner
        self.offset = offset
        self.fault = fault
        self.detail = detail


@final
class PartitionParked(Message):
    """A service has stopped at a record and waits for an operator."""

    FIELDS: ClassVar[tuple[str, ...]] = ("incident",)

    def __init__(self, incident: Incident) -> None:
        self.incident = incident


@final
class UnparkPartition(Message):
    """An operator tells a parked service to go on."""

    FIELDS: ClassVar[tuple[str, ...]] = ("incident", "operator", "reason")

    def __init__(self, incident: Incident, operator: str, reason: str) -> None:
        self.incident = incident
        self.operator = operator
        self.reason = reason


@final
class IncidentWaived(Message):
    """The service obeyed, and so does every later rebuild."""

    FIELDS: ClassVar[tuple[str, ...]] = ("incident",)

    def __init__(self, incident: Incident) -> None:
        self.incident = incident


@final
class SupervisionState(Message):
    """A snapshot of supervision."""

    FIELDS: ClassVar[tuple[str, ...]] = ("listings", "admissions")

    def __init__(self, listings: list[Listing], admissions: list[Admission]) -> None:
        self.listings = listings
        self.admissions = admissions


@final
class SeenRequests(Value):
    """The client ids that are forgotten after one day, with their digests."""

    FIELDS: ClassVar[tuple[str, ...]] = ("last_day", "digests")

    def __init__(self, last_day: int, digests: dict[str, bytes]) -> None:
        self.last_day = last_day
        self.digests = digests


@final
class MemberRiskState(Value):
    """What risk knows of a member."""

    FIELDS: ClassVar[tuple[str, ...]] = ("member", "killed", "seen", "counted_times_us")

    def __init__(
        self, member: Member, killed: bool, seen: list[SeenRequests], counted_times_us: list[int]
    ) -> None:
        self.member = member
        self.killed = killed
        self.seen = seen
        self.counted_times_us = counted_times_us


@final
class RiskState(Message):
    """A snapshot of a risk partition."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "listings", "members")

    def __init__(
        self, time_us: int, listings: list[Listing], members: list[MemberRiskState]
    ) -> None:
        self.time_us = time_us
        self.listings = listings
        self.members = members


@final
class OrderState(Value):
    """An order in a book."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "order_id",
        "member",
        "client_id",
        "side",
        "open_quantity",
        "price",
    )

    def __init__(
        self, order_id: int, member: str, client_id: str, side: Side, open_quantity: int, price: int
    ) -> None:
        self.order_id = order_id
        self.member = member
        self.client_id = client_id
        self.side = side
        self.open_quantity = open_quantity
        self.price = price


@final
class MarketState(Value):
    """One instrument's market."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "instrument",
        "last_order_id",
        "last_trade_number",
        "orders",
        "reference_price",
    )

    def __init__(
        self,
        instrument: Instrument,
        last_order_id: int,
        last_trade_number: int,
        orders: list[OrderState],
        reference_price: int | None = None,
    ) -> None:
        self.instrument = instrument
        self.last_order_id = last_order_id
        self.last_trade_number = last_trade_number
        # By priority on each side.
        self.orders = orders
        self.reference_price = reference_price


@final
class MatchingState(Message):
    """A snapshot of a matching partition."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member_partitions",
        "killed_members",
        "markets",
    )

    def __init__(
        self,
        time_us: int,
        member_partitions: dict[str, int],
        killed_members: list[str],
        markets: list[MarketState],
    ) -> None:
        self.time_us = time_us
        self.member_partitions = member_partitions
        self.killed_members = killed_members
        self.markets = markets


@final
class LevelState(Value):
    """A price level."""

    FIELDS: ClassVar[tuple[str, ...]] = ("side", "price", "quantity", "orders")

    def __init__(self, side: Side, price: int, quantity: int, orders: int) -> None:
        self.side = side
        self.price = price
        self.quantity = quantity
        self.orders = orders


@final
class DepthState(Value):
    """One instrument's depth."""

    FIELDS: ClassVar[tuple[str, ...]] = ("instrument", "currency", "last_update_number", "levels")

    def __init__(
        self, instrument: str, currency: str, last_update_number: int, levels: list[LevelState]
    ) -> None:
        self.instrument = instrument
        self.currency = currency
        self.last_update_number = last_update_number
        self.levels = levels


@final
class MarketDataState(Message):
    """A snapshot of a market data partition."""

    FIELDS: ClassVar[tuple[str, ...]] = ("depths",)

    def __init__(self, depths: list[DepthState]) -> None:
        self.depths = depths


@final
class ClearingState(Message):
    """A snapshot of a clearing partition."""

    FIELDS: ClassVar[tuple[str, ...]] = ("currencies", "last_trade_numbers")

    def __init__(self, currencies: dict[str, str], last_trade_numbers: dict[str, int]) -> None:
        self.currencies = currencies
        self.last_trade_numbers = last_trade_numbers


@final
class OpenSwitch(Value):
    """A request that some partitions have yet to confirm."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "request",
        "member",
        "killed",
        "unconfirmed",
        "cancelled_orders",
    )

    def __init__(
        self,
        request: SwitchRequest,
        member: str,
        killed: bool,
        unconfirmed: list[int],
        cancelled_orders: int,
    ) -> None:
        self.request = request
        self.member = member
        self.killed = killed
        self.unconfirmed = unconfirmed
        self.cancelled_orders = cancelled_orders


@final
class KillSwitchState(Message):
    """A snapshot of the kill switch."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "admissions",
        "killed_accounts",
        "requests",
        "open_switches",
    )

    def __init__(
        self,
        admissions: list[Admission],
        killed_accounts: list[str],
        requests: list[SwitchRequest],
        open_switches: list[OpenSwitch],
    ) -> None:
        self.admissions = admissions
        self.killed_accounts = killed_accounts
        self.requests = requests
        self.open_switches = open_switches


@final
class ReportDay(Value):
    """The answers of one trading day: their requests, and their numbers."""

    FIELDS: ClassVar[tuple[str, ...]] = ("last_day", "first_sequence", "digests", "sequences")

    def __init__(
        self, last_day: int, first_sequence: int, digests: list[bytes], sequences: list[int]
    ) -> None:
        self.last_day = last_day
        # Of the first report of that day.
        self.first_sequence = first_sequence
        self.digests = digests
        self.sequences = sequences


@final
class MemberReportsState(Value):
    """Where a member's reports are."""

    FIELDS: ClassVar[tuple[str, ...]] = ("member", "first_sequence", "offsets", "days")

    def __init__(
        self, member: str, first_sequence: int, offsets: list[int], days: list[ReportDay]
    ) -> None:
        self.member = member
        self.first_sequence = first_sequence
        self.offsets = offsets
        self.days = days


@final
class ReportIndexState(Message):
    """A snapshot of an order entry partition."""

    FIELDS: ClassVar[tuple[str, ...]] = ("members",)

    def __init__(self, members: list[MemberReportsState]) -> None:
        self.members = members


@final
class DepthUpdate(Message):
    """What one of the best 20 levels of a side now shows. A quantity of 0 removes it."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "instrument",
        "update_number",
        "side",
        "price",
        "quantity",
        "orders",
    )

    def __init__(
        self,
        time_us: int,
        instrument: str,
        update_number: int,
        side: Side,
        price: int,
        quantity: int,
        orders: int,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        # Counts from 1 for each instrument, without a gap.
        self.update_number = update_number
        self.side = side
        self.price = price
        self.quantity = quantity
        self.orders = orders


@final
class Trade(Message):
    """A trade, as the market sees it."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "instrument",
        "trade_number",
        "quantity",
        "price",
        "currency",
    )

    def __init__(
        self,
        time_us: int,
        instrument: str,
        trade_number: int,
        quantity: int,
        price: int,
        currency: str,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        # Counts from 1 for each instrument, without a gap.
        self.trade_number = trade_number
        self.quantity = quantity
        self.price = price
        self.currency = currency
