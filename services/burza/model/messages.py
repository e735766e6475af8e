"""The records of `schemas/` as classes. Written by `make generate`: do not edit."""

from __future__ import annotations

from enum import Enum
from typing import ClassVar, final

from burza.model.families import Answer, Command, Message, Report, Request, Value


class Side(Enum):
    """The side of the book."""

    BUY = "buy"
    SELL = "sell"


class Phase(Enum):
    """What a market is doing."""

    CLOSED = "closed"
    PRE_TRADING = "pre-trading"
    OPENING_AUCTION = "opening-auction"
    CONTINUOUS = "continuous"
    INTRADAY_AUCTION = "intraday-auction"
    CLOSING_AUCTION = "closing-auction"
    TRADE_AT_CLOSE = "trade-at-close"
    POST_TRADING = "post-trading"
    VOLATILITY_AUCTION = "volatility-auction"
    EXTENDED_VOLATILITY_AUCTION = "extended-volatility-auction"
    PRE_CALL = "pre-call"
    CALL = "call"
    HALTED = "halted"


class SwitchAction(Enum):
    """What the clearing house asks for a position account."""

    KILL = "kill"
    REVIVE = "revive"


class TradeKind(Enum):
    """How a trade came about."""

    CONTINUOUS = "continuous"
    AUCTION = "auction"
    TRADE_AT_CLOSE = "trade-at-close"


class PriceRule(Enum):
    """The step of price determination that decided."""

    NO_PRICE = "no-price"
    MOST_VOLUME = "most-volume"
    LEAST_SURPLUS = "least-surplus"
    BUY_SURPLUS = "buy-surplus"
    SELL_SURPLUS = "sell-surplus"
    REFERENCE_PRICE = "reference-price"
    MIDPOINT = "midpoint"
    CLOSED_END = "closed-end"


class TradingModel(Enum):
    """The rules that an instrument trades by."""

    ZSE_CONTINUOUS = "zse-continuous"
    ZSE_LOW_LIQUIDITY = "zse-low-liquidity"
    ZSE_CONTINUOUS_AUCTION = "zse-continuous-auction"


class Kind(Enum):
    """What sort of security an instrument is."""

    SHARE = "share"
    ETF = "etf"
    GOVERNMENT_BOND = "government-bond"
    CORPORATE_BOND = "corporate-bond"
    MUNICIPAL_BOND = "municipal-bond"
    COMMERCIAL_PAPER = "commercial-paper"
    TREASURY_BILL = "treasury-bill"
    STRUCTURED_PRODUCT = "structured-product"


class CancelReason(Enum):
    """Why an order or quote left the book unfilled."""

    REQUESTED = "requested"
    MASS_CANCEL = "mass-cancel"
    REPLACED = "replaced"
    NOT_FILLED_AT_ONCE = "not-filled-at-once"
    WOULD_TRADE_AT_ONCE = "would-trade-at-once"
    AUCTION_STARTED = "auction-started"
    SELF_MATCH = "self-match"
    EXPIRED = "expired"
    HALT = "halt"
    SOLD_OUT = "sold-out"
    KNOCKED_OUT = "knocked-out"
    CORPORATE_ACTION = "corporate-action"
    KILL_SWITCH = "kill-switch"


class RestateReason(Enum):
    """Why the exchange changed an order."""

    TRIGGERED = "triggered"
    SELF_MATCH = "self-match"


class ClockMode(Enum):
    """Whether time passes by itself, or is moved by a replay or scenario."""

    RUNNING = "running"
    DRIVEN = "driven"


class Fault(Enum):
    """Why a partition was parked."""

    UNREADABLE = "unreadable"
    GAP = "gap"
    BROKEN_INVARIANT = "broken-invariant"


class Place(Enum):
    """Where an open order is kept. One that is ASIDE is in no queue."""

    BOOK = "book"
    SIDE_BOOK = "side-book"
    STOPS = "stops"
    ASIDE = "aside"


class TradingStatus(Enum):
    """What supervision can set. ACTIVE lifts all but KNOCKED_OUT."""

    ACTIVE = "active"
    HALTED = "halted"
    SOLD_OUT = "sold-out"
    KNOCKED_OUT = "knocked-out"


class Execution(Enum):
    """What an order does on entry: rest, immediate or cancel, fill or kill, book or cancel."""

    REST = "rest"
    IOC = "ioc"
    FOK = "fok"
    BOC = "boc"


class Validity(Enum):
    """How long an order lives: a day, until a date, or until it is cancelled."""

    DAY = "day"
    GTD = "gtd"
    GTC = "gtc"


class Restriction(Enum):
    """The auctions outside which an order sleeps."""

    NONE = "none"
    OPENING = "opening"
    INTRADAY = "intraday"
    CLOSING = "closing"
    AUCTION = "auction"


class SelfMatch(Enum):
    """What an incoming order does in place of trading with its own kind."""

    REDUCE_BOTH = "reduce-both"
    CANCEL_INCOMING = "cancel-incoming"
    CANCEL_RESTING = "cancel-resting"


class QuoteType(Enum):
    """Only continuous auctions have more than the first. The first two are firm."""

    STANDARD = "standard"
    MATCHING = "matching"
    PRICE_WITHOUT_TURNOVER = "price-without-turnover"
    INDICATIVE = "indicative"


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
        "kind",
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
        kind: TradeKind,
        buyer: Party,
        seller: Party,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        # Counts from 1 for each instrument.
        self.trade_number = trade_number
        self.quantity = quantity
        self.price = price
        self.kind = kind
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
        # Market orders have one that no limit can: 0 to sell, just above the highest to buy.
        self.price = price
        self.quantity = quantity
        self.orders = orders


@final
class DepthCleared(Message):
    """The book no longer shows what it did. Any levels that it shows now follow."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "instrument")

    def __init__(self, time_us: int, instrument: str) -> None:
        self.time_us = time_us
        self.instrument = instrument


@final
class Indication(Value):
    """What a call would trade if it ended now."""

    FIELDS: ClassVar[tuple[str, ...]] = ("price", "quantity", "surplus", "surplus_side")

    def __init__(
        self, price: int, quantity: int, surplus: int, surplus_side: Side | None = None
    ) -> None:
        self.price = price
        self.quantity = quantity
        self.surplus = surplus
        self.surplus_side = surplus_side


@final
class Status(Value):
    """What the public knows of a market, apart from its depth and its trades."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "phase",
        "reference_price",
        "indication",
        "quote",
        "sold_out",
        "knocked_out",
    )

    def __init__(
        self,
        phase: Phase,
        reference_price: int | None = None,
        indication: Indication | None = None,
        quote: QuoteTerms | None = None,
        sold_out: bool = False,
        knocked_out: bool = False,
    ) -> None:
        self.phase = phase
        # As of this record. After the day's last auction it is the closing price.
        self.reference_price = reference_price
        self.indication = indication
        # The market maker's, in continuous auctions.
        self.quote = quote
        self.sold_out = sold_out
        self.knocked_out = knocked_out


@final
class StatusChanged(Message):
    """A market has a new status."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "instrument", "status")

    def __init__(self, time_us: int, instrument: str, status: Status) -> None:
        self.time_us = time_us
        self.instrument = instrument
        self.status = status


@final
class Segment(Value):
    """Neighbouring ticks at which the same quantities would be bought and sold."""

    FIELDS: ClassVar[tuple[str, ...]] = ("low", "high", "demand", "supply")

    def __init__(self, low: int, high: int, demand: int, supply: int) -> None:
        self.low = low
        self.high = high
        self.demand = demand
        self.supply = supply


@final
class CallEnded(Message):
    """How an auction's price was found. It shows hidden quantities, so it is not public."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "instrument",
        "phase",
        "rule",
        "segments",
        "traded",
        "price",
    )

    def __init__(
        self,
        time_us: int,
        instrument: str,
        phase: Phase,
        rule: PriceRule,
        segments: list[Segment],
        traded: bool,
        price: int | None = None,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        self.phase = phase
        self.rule = rule
        # Those nearest the price, rising.
        self.segments = segments
        # False if there is no price, or if it lies beyond a limit.
        self.traded = traded
        self.price = price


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
        "in_percent",
        "kind",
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
        in_percent: bool,
        kind: TradeKind,
        buyer: Party,
        seller: Party,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        self.trade_number = trade_number
        self.quantity = quantity
        self.price = price
        self.currency = currency
        # Whether the price is a percentage of the quantity, which is then nominal.
        self.in_percent = in_percent
        self.kind = kind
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
class Slot(Value):
    """A line of a timetable. The phase lasts until the next line's starts."""

    FIELDS: ClassVar[tuple[str, ...]] = ("phase", "start_s", "random_s")

    def __init__(self, phase: Phase, start_s: int, random_s: int) -> None:
        self.phase = phase
        # Venue time, in seconds after midnight.
        self.start_s = start_s
        # It starts up to this much later.
        self.random_s = random_s


@final
class Window(Value):
    """A random duration or time of day lies between these two."""

    FIELDS: ClassVar[tuple[str, ...]] = ("earliest_s", "latest_s")

    def __init__(self, earliest_s: int, latest_s: int) -> None:
        self.earliest_s = earliest_s
        self.latest_s = latest_s


@final
class Schedule(Value):
    """When a trading model does what."""

    FIELDS: ClassVar[tuple[str, ...]] = ("timetable", "windows")

    def __init__(self, timetable: list[Slot], windows: dict[str, Window]) -> None:
        # The last line closes the market.
        self.timetable = timetable
        # The model's other times, by the names that a venue file gives them.
        self.windows = windows


@final
class PriceLimits(Value):
    """How far a trade may lie from a reference price, in percent."""

    FIELDS: ClassVar[tuple[str, ...]] = ("dynamic", "static", "extended")

    def __init__(self, dynamic: int, static: int, extended: int) -> None:
        self.dynamic = dynamic
        self.static = static
        self.extended = extended


@final
class IcebergRule(Value):
    """The smallest iceberg, and the smallest peak."""

    FIELDS: ClassVar[tuple[str, ...]] = ("min_value", "min_peak_percent")

    def __init__(self, min_value: int, min_peak_percent: int) -> None:
        self.min_value = min_value
        self.min_peak_percent = min_peak_percent


@final
class Instrument(Value):
    """What is listed, with every figure that the rules need."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "symbol",
        "name",
        "currency",
        "model",
        "kind",
        "in_percent",
        "lot_size",
        "ticks",
        "schedule",
        "market_makers",
        "reference_price",
        "price_limits",
        "iceberg_rule",
        "max_order_quantity",
        "max_order_value",
    )

    def __init__(
        self,
        symbol: str,
        name: str,
        currency: str,
        model: TradingModel,
        kind: Kind,
        in_percent: bool,
        lot_size: int,
        ticks: list[TickRow],
        schedule: Schedule,
        market_makers: list[str],
        reference_price: int | None = None,
        price_limits: PriceLimits | None = None,
        iceberg_rule: IcebergRule | None = None,
        max_order_quantity: int | None = None,
        max_order_value: int | None = None,
    ) -> None:
        self.symbol = symbol
        self.name = name
        self.currency = currency
        self.model = model
        self.kind = kind
        # Whether prices are percentages of a nominal value, as those of debt are.
        self.in_percent = in_percent
        self.lot_size = lot_size
        # By rising price, from zero.
        self.ticks = ticks
        self.schedule = schedule
        # The members that may quote.
        self.market_makers = market_makers
        # The previous close on the day of listing.
        self.reference_price = reference_price
        self.price_limits = price_limits
        self.iceberg_rule = iceberg_rule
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
class DeclareHolidays(Message):
    """Asks supervision to close the venue on these days."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "days")

    def __init__(self, time_us: int, days: list[int]) -> None:
        self.time_us = time_us
        self.days = days


@final
class HolidaysDeclared(Message):
    """These days too are no trading days."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "days")

    def __init__(self, time_us: int, days: list[int]) -> None:
        self.time_us = time_us
        self.days = days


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
        "terms",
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
        terms: Terms,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        # Counts from 1 for each instrument.
        self.order_id = order_id
        self.side = side
        self.terms = terms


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
        "terms",
        "previous_quantity",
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
        terms: Terms,
        previous_quantity: int,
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
        # The quantity is what is now open.
        self.terms = terms
        # What was open before.
        self.previous_quantity = previous_quantity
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
class OrderRestated(Report):
    """An order has changed without its member asking."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "order_id",
        "order_client_id",
        "side",
        "reason",
        "terms",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        order_id: int,
        order_client_id: str,
        side: Side,
        reason: RestateReason,
        terms: Terms,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.order_id = order_id
        # The client id under which the order was entered.
        self.order_client_id = order_client_id
        self.side = side
        self.reason = reason
        # The quantity is what is now open.
        self.terms = terms


@final
class QuoteAccepted(Answer):
    """Matching has taken a quote. Each side has an order id, which its fills name."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "client_id",
        "digest",
        "bid_order_id",
        "ask_order_id",
        "quote",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        client_id: str,
        digest: bytes,
        bid_order_id: int,
        ask_order_id: int,
        quote: QuoteTerms,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        self.bid_order_id = bid_order_id
        self.ask_order_id = ask_order_id
        self.quote = quote


@final
class QuoteCancelled(Answer):
    """A quote is gone. The client id and digest are empty unless its member cancelled it."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "client_id",
        "digest",
        "quote_client_id",
        "bid_quantity",
        "ask_quantity",
        "reason",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        client_id: str,
        digest: bytes,
        quote_client_id: str,
        bid_quantity: int,
        ask_quantity: int,
        reason: CancelReason,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        self.quote_client_id = quote_client_id
        # What was still open.
        self.bid_quantity = bid_quantity
        self.ask_quantity = ask_quantity
        self.reason = reason


@final
class MassCancelled(Answer):
    """A mass cancellation is done. Each order and quote has had its own report."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "instrument",
        "client_id",
        "digest",
        "cancelled",
        "kept",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        instrument: str,
        client_id: str,
        digest: bytes,
        cancelled: int,
        kept: int,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.instrument = instrument
        self.client_id = client_id
        self.digest = digest
        self.cancelled = cancelled
        # How many stay, in markets that take no cancellation now.
        self.kept = kept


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
    """A new order."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "client_id",
        "digest",
        "instrument",
        "side",
        "terms",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        client_id: str,
        digest: bytes,
        instrument: str,
        side: Side,
        terms: Terms,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.digest = digest
        self.instrument = instrument
        self.side = side
        self.terms = terms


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
        "changed",
        "terms",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        client_id: str,
        digest: bytes,
        instrument: str,
        order_client_id: str,
        changed: list[str],
        terms: Terms,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.digest = digest
        self.instrument = instrument
        # The client id under which the order was entered.
        self.order_client_id = order_client_id
        # Names of fields of Terms.
        self.changed = changed
        # Their new values. The quantity is the new open quantity.
        self.terms = terms


@final
class CancelOrder(Request):
    """Withdraws what is open of an order or a quote."""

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
class EnterQuote(Request):
    """A market maker's quote, in place of its last."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "client_id",
        "digest",
        "instrument",
        "quote",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        client_id: str,
        digest: bytes,
        instrument: str,
        quote: QuoteTerms,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.digest = digest
        self.instrument = instrument
        self.quote = quote


@final
class MassCancel(Request):
    """Withdraws a member's orders in one instrument or, if that is empty, in all."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member",
        "client_id",
        "digest",
        "instrument",
        "side",
    )

    def __init__(
        self,
        time_us: int,
        member: str,
        client_id: str,
        digest: bytes,
        instrument: str,
        side: Side | None = None,
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.digest = digest
        self.instrument = instrument
        # With a side, quotes stay.
        self.side = side


@final
class MassCancelConfirmed(Message):
    """One matching partition has done its part of a mass cancellation."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "member", "client_id", "cancelled", "kept")

    def __init__(
        self, time_us: int, member: str, client_id: str, cancelled: int, kept: int
    ) -> None:
        self.time_us = time_us
        self.member = member
        self.client_id = client_id
        self.cancelled = cancelled
        self.kept = kept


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
class OpenCommand(Value):
    """A command that some partitions have yet to confirm."""

    FIELDS: ClassVar[tuple[str, ...]] = ("request_id", "supervisor", "unconfirmed", "refusal")

    def __init__(
        self, request_id: str, supervisor: str, unconfirmed: int, refusal: Refusal | None = None
    ) -> None:
        self.request_id = request_id
        self.supervisor = supervisor
        self.unconfirmed = unconfirmed
        self.refusal = refusal


@final
class SupervisionState(Message):
    """A snapshot of supervision."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "listings",
        "admissions",
        "holidays",
        "digests",
        "open_commands",
    )

    def __init__(
        self,
        listings: list[Listing],
        admissions: list[Admission],
        holidays: list[int],
        digests: dict[str, bytes],
        open_commands: list[OpenCommand],
    ) -> None:
        self.listings = listings
        self.admissions = admissions
        self.holidays = holidays
        # Of every command, by its request id.
        self.digests = digests
        self.open_commands = open_commands


@final
class SeenRequests(Value):
    """The client ids of one day, with their digests."""

    FIELDS: ClassVar[tuple[str, ...]] = ("day", "digests")

    def __init__(self, day: int, digests: dict[str, bytes]) -> None:
        self.day = day
        self.digests = digests


@final
class OpenMassCancel(Value):
    """A mass cancellation that some partitions have yet to confirm."""

    FIELDS: ClassVar[tuple[str, ...]] = ("instrument", "digest", "unconfirmed", "cancelled", "kept")

    def __init__(
        self, instrument: str, digest: bytes, unconfirmed: int, cancelled: int, kept: int
    ) -> None:
        self.instrument = instrument
        self.digest = digest
        self.unconfirmed = unconfirmed
        self.cancelled = cancelled
        self.kept = kept


@final
class MemberRiskState(Value):
    """What risk knows of a member."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "member",
        "killed",
        "seen",
        "counted_times_us",
        "mass_cancels",
    )

    def __init__(
        self,
        member: Member,
        killed: bool,
        seen: list[SeenRequests],
        counted_times_us: list[int],
        mass_cancels: dict[str, OpenMassCancel],
    ) -> None:
        self.member = member
        self.killed = killed
        self.seen = seen
        self.counted_times_us = counted_times_us
        # By client id.
        self.mass_cancels = mass_cancels


@final
class RiskState(Message):
    """A snapshot of a risk partition."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "listings", "members", "holidays")

    def __init__(
        self,
        time_us: int,
        listings: list[Listing],
        members: list[MemberRiskState],
        holidays: list[int],
    ) -> None:
        self.time_us = time_us
        self.listings = listings
        self.members = members
        self.holidays = holidays


@final
class OrderState(Value):
    """An open order, or a side of a quote."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "order_id",
        "member",
        "client_id",
        "side",
        "terms",
        "open_quantity",
        "hidden",
        "stamp",
        "last_day",
        "place",
    )

    def __init__(
        self,
        order_id: int,
        member: str,
        client_id: str,
        side: Side,
        terms: Terms,
        open_quantity: int,
        hidden: int,
        stamp: int,
        last_day: int,
        place: Place,
    ) -> None:
        self.order_id = order_id
        self.member = member
        self.client_id = client_id
        self.side = side
        self.terms = terms
        self.open_quantity = open_quantity
        self.hidden = hidden
        self.stamp = stamp
        self.last_day = last_day
        self.place = place


@final
class QuoteState(Value):
    """A standing quote. Those of its sides that have quantity left are among the orders."""

    FIELDS: ClassVar[tuple[str, ...]] = ("member", "client_id", "terms", "bid_order_id")

    def __init__(self, member: str, client_id: str, terms: QuoteTerms, bid_order_id: int) -> None:
        self.member = member
        self.client_id = client_id
        self.terms = terms
        self.bid_order_id = bid_order_id


@final
class Session(Value):
    """Where a market is in its day. The fields after actions belong to single models."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "phase",
        "day",
        "slot",
        "ends_us",
        "reference_price",
        "actions",
        "static_reference_price",
        "auction",
        "closing_auction_price",
        "split_day",
        "sold_out",
        "knocked_out",
    )

    def __init__(
        self,
        phase: Phase,
        day: int,
        slot: int,
        ends_us: int,
        reference_price: int | None,
        actions: list[CorporateAction],
        static_reference_price: int | None = None,
        auction: Phase | None = None,
        closing_auction_price: int | None = None,
        split_day: int | None = None,
        sold_out: bool = False,
        knocked_out: bool = False,
    ) -> None:
        self.phase = phase
        # Once the market has closed, the next trading day.
        self.day = day
        # The line of the timetable that is due next.
        self.slot = slot
        # When a phase that the timetable does not know ends.
        self.ends_us = ends_us
        self.reference_price = reference_price
        # Those yet to take effect.
        self.actions = actions
        self.static_reference_price = static_reference_price
        # The scheduled auction that the present call is, or extends.
        self.auction = auction
        self.closing_auction_price = closing_auction_price
        self.split_day = split_day
        self.sold_out = sold_out
        self.knocked_out = knocked_out


@final
class MarketState(Value):
    """One instrument's market."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "instrument",
        "session",
        "last_order_id",
        "last_trade_number",
        "last_stamp",
        "orders",
        "quotes",
    )

    def __init__(
        self,
        instrument: Instrument,
        session: Session,
        last_order_id: int,
        last_trade_number: int,
        last_stamp: int,
        orders: list[OrderState],
        quotes: list[QuoteState],
    ) -> None:
        self.instrument = instrument
        self.session = session
        self.last_order_id = last_order_id
        self.last_trade_number = last_trade_number
        self.last_stamp = last_stamp
        # By priority in each queue.
        self.orders = orders
        # Oldest first.
        self.quotes = quotes


@final
class MatchingState(Message):
    """A snapshot of a matching partition."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "member_partitions",
        "killed_members",
        "markets",
        "holidays",
    )

    def __init__(
        self,
        time_us: int,
        member_partitions: dict[str, int],
        killed_members: list[str],
        markets: list[MarketState],
        holidays: list[int],
    ) -> None:
        self.time_us = time_us
        self.member_partitions = member_partitions
        self.killed_members = killed_members
        self.markets = markets
        self.holidays = holidays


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

    FIELDS: ClassVar[tuple[str, ...]] = (
        "instrument",
        "currency",
        "in_percent",
        "last_update_number",
        "levels",
    )

    def __init__(
        self,
        instrument: str,
        currency: str,
        in_percent: bool,
        last_update_number: int,
        levels: list[LevelState],
    ) -> None:
        self.instrument = instrument
        self.currency = currency
        self.in_percent = in_percent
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

    FIELDS: ClassVar[tuple[str, ...]] = ("instruments", "last_trade_numbers")

    def __init__(self, instruments: list[Instrument], last_trade_numbers: dict[str, int]) -> None:
        self.instruments = instruments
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

    FIELDS: ClassVar[tuple[str, ...]] = ("day", "first_sequence", "digests", "sequences")

    def __init__(
        self, day: int, first_sequence: int, digests: list[bytes], sequences: list[int]
    ) -> None:
        self.day = day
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

    FIELDS: ClassVar[tuple[str, ...]] = ("members", "holidays")

    def __init__(self, members: list[MemberReportsState], holidays: list[int]) -> None:
        self.members = members
        self.holidays = holidays


@final
class SetStatus(Command):
    """Halts or resumes one instrument or, if that is empty, the whole market."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "request_id",
        "digest",
        "supervisor",
        "instrument",
        "status",
    )

    def __init__(
        self,
        time_us: int,
        request_id: str,
        digest: bytes,
        supervisor: str,
        instrument: str,
        status: TradingStatus,
    ) -> None:
        self.time_us = time_us
        self.request_id = request_id
        self.digest = digest
        self.supervisor = supervisor
        self.instrument = instrument
        self.status = status


@final
class CorporateAction(Value):
    """From its day on, the reference price is (price - cash) * old_shares / new_shares."""

    FIELDS: ClassVar[tuple[str, ...]] = ("ex_day", "old_shares", "new_shares", "cash")

    def __init__(self, ex_day: int, old_shares: int, new_shares: int, cash: int) -> None:
        self.ex_day = ex_day
        self.old_shares = old_shares
        self.new_shares = new_shares
        self.cash = cash


@final
class DeclareCorporateAction(Command):
    """Announces a split, a reverse split or a payout."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "time_us",
        "request_id",
        "digest",
        "supervisor",
        "instrument",
        "action",
    )

    def __init__(
        self,
        time_us: int,
        request_id: str,
        digest: bytes,
        supervisor: str,
        instrument: str,
        action: CorporateAction,
    ) -> None:
        self.time_us = time_us
        self.request_id = request_id
        self.digest = digest
        self.supervisor = supervisor
        self.instrument = instrument
        self.action = action


@final
class CommandConfirmed(Message):
    """One partition has obeyed a command, or refused it."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "request_id", "refusal")

    def __init__(self, time_us: int, request_id: str, refusal: Refusal | None = None) -> None:
        self.time_us = time_us
        self.request_id = request_id
        self.refusal = refusal


@final
class CommandAnswered(Message):
    """A supervisor's command has taken effect, or was refused."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "request_id", "digest", "supervisor", "refusal")

    def __init__(
        self,
        time_us: int,
        request_id: str,
        digest: bytes,
        supervisor: str,
        refusal: Refusal | None = None,
    ) -> None:
        self.time_us = time_us
        self.request_id = request_id
        self.digest = digest
        self.supervisor = supervisor
        self.refusal = refusal


@final
class Terms(Value):
    """All of an order that its member chooses and may amend."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "quantity",
        "price",
        "execution",
        "validity",
        "valid_until",
        "stop_price",
        "peak",
        "min_peak",
        "max_peak",
        "only",
        "trade_at_close",
        "persistent",
        "self_match_id",
        "self_match",
        "text",
    )

    def __init__(
        self,
        quantity: int,
        price: int | None = None,
        execution: Execution = Execution.REST,
        validity: Validity = Validity.DAY,
        valid_until: int | None = None,
        stop_price: int | None = None,
        peak: int | None = None,
        min_peak: int | None = None,
        max_peak: int | None = None,
        only: Restriction = Restriction.NONE,
        trade_at_close: bool = False,
        persistent: bool = True,
        self_match_id: int | None = None,
        self_match: SelfMatch = SelfMatch.REDUCE_BOTH,
        text: str = "",
    ) -> None:
        # For debt, the nominal value.
        self.quantity = quantity
        # None makes a market order.
        self.price = price
        self.execution = execution
        self.validity = validity
        self.valid_until = valid_until
        self.stop_price = stop_price
        # How much of an iceberg shows.
        self.peak = peak
        # With max_peak, the range of the random peaks that follow the first.
        self.min_peak = min_peak
        self.max_peak = max_peak
        self.only = only
        self.trade_at_close = trade_at_close
        self.persistent = persistent
        # A member's orders with the same id do not trade with each other.
        self.self_match_id = self_match_id
        self.self_match = self_match
        self.text = text

    def differences(self, other: object) -> list[str]:
        assert isinstance(other, Terms)
        names = []
        if self.quantity is not other.quantity and self.quantity != other.quantity:
            names.append("quantity")
        if self.price is not other.price and self.price != other.price:
            names.append("price")
        if self.execution is not other.execution and self.execution != other.execution:
            names.append("execution")
        if self.validity is not other.validity and self.validity != other.validity:
            names.append("validity")
        if self.valid_until is not other.valid_until and self.valid_until != other.valid_until:
            names.append("valid_until")
        if self.stop_price is not other.stop_price and self.stop_price != other.stop_price:
            names.append("stop_price")
        if self.peak is not other.peak and self.peak != other.peak:
            names.append("peak")
        if self.min_peak is not other.min_peak and self.min_peak != other.min_peak:
            names.append("min_peak")
        if self.max_peak is not other.max_peak and self.max_peak != other.max_peak:
            names.append("max_peak")
        if self.only is not other.only and self.only != other.only:
            names.append("only")
        if (
            self.trade_at_close is not other.trade_at_close
            and self.trade_at_close != other.trade_at_close
        ):
            names.append("trade_at_close")
        if self.persistent is not other.persistent and self.persistent != other.persistent:
            names.append("persistent")
        if (
            self.self_match_id is not other.self_match_id
            and self.self_match_id != other.self_match_id
        ):
            names.append("self_match_id")
        if self.self_match is not other.self_match and self.self_match != other.self_match:
            names.append("self_match")
        if self.text is not other.text and self.text != other.text:
            names.append("text")
        return names

    def merged(self, other: Terms, names: list[str]) -> Terms:
        """A copy in which the named fields are those of the other."""
        return Terms(
            other.quantity if "quantity" in names else self.quantity,
            other.price if "price" in names else self.price,
            other.execution if "execution" in names else self.execution,
            other.validity if "validity" in names else self.validity,
            other.valid_until if "valid_until" in names else self.valid_until,
            other.stop_price if "stop_price" in names else self.stop_price,
            other.peak if "peak" in names else self.peak,
            other.min_peak if "min_peak" in names else self.min_peak,
            other.max_peak if "max_peak" in names else self.max_peak,
            other.only if "only" in names else self.only,
            other.trade_at_close if "trade_at_close" in names else self.trade_at_close,
            other.persistent if "persistent" in names else self.persistent,
            other.self_match_id if "self_match_id" in names else self.self_match_id,
            other.self_match if "self_match" in names else self.self_match,
            other.text if "text" in names else self.text,
        )

    def copy(self) -> Terms:
        return Terms(
            self.quantity,
            self.price,
            self.execution,
            self.validity,
            self.valid_until,
            self.stop_price,
            self.peak,
            self.min_peak,
            self.max_peak,
            self.only,
            self.trade_at_close,
            self.persistent,
            self.self_match_id,
            self.self_match,
            self.text,
        )


@final
class QuoteTerms(Value):
    """A market maker's bid and ask. Either quantity may be 0."""

    FIELDS: ClassVar[tuple[str, ...]] = (
        "bid_quantity",
        "bid_price",
        "ask_quantity",
        "ask_price",
        "quote_type",
    )

    def __init__(
        self,
        bid_quantity: int,
        bid_price: int,
        ask_quantity: int,
        ask_price: int,
        quote_type: QuoteType = QuoteType.STANDARD,
    ) -> None:
        self.bid_quantity = bid_quantity
        self.bid_price = bid_price
        self.ask_quantity = ask_quantity
        self.ask_price = ask_price
        self.quote_type = quote_type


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
        price: int | None,
        quantity: int,
        orders: int,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        # Counts from 1 for each instrument, without a gap.
        self.update_number = update_number
        self.side = side
        # None for market orders, which come first.
        self.price = price
        self.quantity = quantity
        self.orders = orders


@final
class StatusUpdate(Message):
    """A market's whole status, whenever part of it changes."""

    FIELDS: ClassVar[tuple[str, ...]] = ("time_us", "instrument", "status")

    def __init__(self, time_us: int, instrument: str, status: Status) -> None:
        self.time_us = time_us
        self.instrument = instrument
        self.status = status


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
        "in_percent",
        "kind",
    )

    def __init__(
        self,
        time_us: int,
        instrument: str,
        trade_number: int,
        quantity: int,
        price: int,
        currency: str,
        in_percent: bool,
        kind: TradeKind,
    ) -> None:
        self.time_us = time_us
        self.instrument = instrument
        # Counts from 1 for each instrument, without a gap.
        self.trade_number = trade_number
        self.quantity = quantity
        self.price = price
        self.currency = currency
        # Whether the price is a percentage of the quantity, which is then nominal.
        self.in_percent = in_percent
        self.kind = kind
