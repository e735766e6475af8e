"""The market as the public sees it now, with the latest updates for subscribers to pull.

It follows matching's events, where an instrument's trades, depth and status are in one order. It
passes them through a `MarketData` of its own, and so knows no more than the public topics hold,
apart from bonds' terms, Banja Luka's queues of orders and the causes of halts, for which their
records have no room.
"""

from collections import deque
from itertools import islice
from typing import Final, assert_never, cast, final

from burza.domain.calendar import Calendar
from burza.domain.matching_events import MatchingEvent
from burza.domain.message_kinds import Message
from burza.domain.messages import (
    BoardState,
    BondVersion,
    CrossNotice,
    CrossRequest,
    DepthCleared,
    DepthUpdate,
    HaltChanged,
    InstrumentChanged,
    InstrumentListed,
    InstrumentUpdate,
    LevelChanged,
    LevelState,
    MarketDataState,
    OutageChanged,
    Phase,
    Quotation,
    Side,
    StatisticsState,
    Status,
    StatusUpdate,
    Trade,
    TradeCancellation,
    TradeExecuted,
)
from burza.domain.service import Service, ServiceContext
from burza.domain.topics import Topic
from burza.market_data.day_totals import print_of
from burza.market_data.order_queues import OrderQueues, QueueUpdate
from burza.market_data.profiles import bonds_of
from burza.market_data.service import MarketData
from burza.market_data.statistics import Statistics, StatisticsInput

KEPT_PRINTS: Final = 50
KEPT_CROSSES: Final = 10
# Over all of a partition's instruments.
KEPT_UPDATES: Final = 20_000

# What `MarketData` writes to its topics other than the tape, and what only the feed has.
FeedRecord = (
    DepthUpdate
    | Trade
    | StatusUpdate
    | InstrumentUpdate
    | TradeCancellation
    | CrossRequest
    | QueueUpdate
    | HaltChanged
    | OutageChanged
)


@final
class FeedUpdate:
    def __init__(self, quotation: Quotation, record: FeedRecord) -> None:
        self.instrument = quotation.instrument
        self.sequence = quotation.sequence
        self.record = record
        self.bonds: list[BondVersion] | None = quotation.bonds
        # Filled in for the first subscriber that needs it, and shared by the rest.
        self.encoded = b""


class Board(Service):
    def __init__(self, context: ServiceContext) -> None:
        self.quotations: dict[str, Quotation] = {}
        self.queues = OrderQueues()
        self._calendar = Calendar(context.header.timezone)
        self._context = context
        self._public = ServiceContext(context.header, context.partition)
        self._market_data = MarketData(self._public)
        # The tape does not say what a bond in lots is worth, so its statistics are kept here.
        self.bonds_in_lots = Statistics(self._public)
        self._changed: set[str] = set()
        self._keeps_updates = True
        self._updates: deque[FeedUpdate] = deque()
        self._updates_of: dict[str, deque[FeedUpdate]] = {}

    def levels(self, instrument: str, side: Side) -> list[LevelState]:
        return self._market_data.depths[instrument].shown(side)

    def updates_after(self, instrument: str, sequence: int, most: int) -> list[FeedUpdate] | None:
        """None if there are more than `most`, or if some are no longer kept."""
        kept = self._updates_of[instrument]
        count = self.quotations[instrument].sequence - sequence
        if not 0 <= count <= min(most, len(kept)):
            return None
        return list(islice(reversed(kept), count))[::-1]

    def keep_updates(self, is_wanted: bool) -> None:
        """A subscriber starts with a snapshot, so none are wanted while there is no subscriber."""
        if self._keeps_updates and not is_wanted:
            self._updates.clear()
            for kept in self._updates_of.values():
                kept.clear()
        self._keeps_updates = is_wanted

    def take_changed(self) -> set[str]:
        changed, self._changed = self._changed, set()
        return changed

    def apply(self, message: MatchingEvent) -> None:
        self._public.rules_revision = self._context.rules_revision
        self._market_data.apply(message)
        for index, sent in enumerate(self._public.sent):
            if self._public.sent_to[index].topic is not Topic.TAPE:
                record = cast(FeedRecord, sent)
                quotation = self._update_quotation(record)
                if isinstance(message, (InstrumentListed, InstrumentChanged)):
                    quotation.bonds = bonds_of(message.listing)
                self._add_update(quotation, record)
            else:
                self._count_if_in_lots(cast(StatisticsInput, sent), message)
        self._public.clear()
        if isinstance(message, (HaltChanged, OutageChanged)):
            self._add_update(self._update_quotation(message), message)
        if isinstance(message, LevelChanged):
            self.queues.change(message)
        elif isinstance(message, DepthCleared):
            self.queues.clear(message)
        if self.queues.updates:
            for update in self.queues.updates:
                self._add_update(self._update_quotation(update), update)
            self.queues.updates.clear()

    def _count_if_in_lots(self, record: StatisticsInput, cause: MatchingEvent) -> None:
        bonds = self.quotations[record.instrument].bonds
        if not bonds or bonds[0].bond.nominal is None:
            return
        if isinstance(record, Trade):
            assert isinstance(cause, TradeExecuted)
            assert cause.bond is not None
            self.bonds_in_lots.add_trade(record, cause.bond.unpaid_principal)
        else:
            self.bonds_in_lots.apply(record)

    def _update_quotation(self, record: FeedRecord) -> Quotation:
        if isinstance(record, (DepthUpdate, QueueUpdate)):
            return self.quotations[record.instrument]
        if isinstance(record, InstrumentUpdate):
            return self._update_profiles(record)
        if isinstance(record, StatusUpdate):
            quotation = self.quotations[record.instrument]
            quotation.status = record.status
            if record.status.phase is not Phase.CLOSED:
                self._start_day_if_new(quotation, record.time_us)
        elif isinstance(record, Trade):
            quotation = self.quotations[record.instrument]
            self._start_day_if_new(quotation, record.time_us)
            quotation.prints.append(print_of(record))
            del quotation.prints[:-KEPT_PRINTS]
        elif isinstance(record, TradeCancellation):
            quotation = self.quotations[record.instrument]
            for each in quotation.prints:
                if each.trade_number == record.trade_number:
                    each.is_cancelled = True
        elif isinstance(record, CrossRequest):
            quotation = self.quotations[record.instrument]
            quotation.crosses.append(CrossNotice(record.time_us, record.quantity))
            del quotation.crosses[:-KEPT_CROSSES]
        elif isinstance(record, HaltChanged):
            quotation = self.quotations[record.instrument]
            quotation.halt = record.halt
        elif isinstance(record, OutageChanged):
            quotation = self.quotations[record.instrument]
            quotation.outage = record.outage
        else:
            assert_never(record)
        return quotation

    def _update_profiles(self, update: InstrumentUpdate) -> Quotation:
        symbol, price = update.instrument, update.listing_price
        if symbol not in self.quotations:
            self._add_quotation(
                Quotation(
                    instrument=symbol,
                    sequence=0,
                    profiles=[],
                    status=Status(phase=Phase.CLOSED, reference_price=price),
                    day=0,
                    prints=[],
                    crosses=[],
                    base_price=price,
                )
            )
        self.quotations[symbol].profiles = update.profiles
        return self.quotations[symbol]

    def _add_quotation(self, quotation: Quotation) -> None:
        self.quotations[quotation.instrument] = quotation
        self._updates_of[quotation.instrument] = deque()

    def _start_day_if_new(self, quotation: Quotation, time_us: int) -> None:
        day = self._calendar.day_of(time_us)
        if day > quotation.day:
            quotation.day = day
            quotation.base_price = quotation.status.reference_price
            quotation.prints.clear()
            quotation.crosses.clear()

    def _add_update(self, quotation: Quotation, record: FeedRecord) -> None:
        quotation.sequence += 1
        self._changed.add(quotation.instrument)
        if not self._keeps_updates:
            return
        update = FeedUpdate(quotation, record)
        self._updates.append(update)
        self._updates_of[update.instrument].append(update)
        if len(self._updates) > KEPT_UPDATES:
            self._updates_of[self._updates.popleft().instrument].popleft()

    def snapshot(self) -> Message:
        return BoardState(
            depths=self._market_data.snapshot().depths,
            quotations=list(self.quotations.values()),
            histories=self.bonds_in_lots.snapshot().histories or None,
            sections=self.queues.snapshot() or None,
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, BoardState)
        self._market_data.restore(MarketDataState(state.depths))
        self.bonds_in_lots.restore(StatisticsState(state.histories or []))
        self.queues.restore(state.sections or [])
        for quotation in state.quotations:
            self._add_quotation(quotation)
