"""Lists instruments, and changes them by order or by review."""

from typing import Final

from burza.model.calendar import date_of
from burza.model.families import Message
from burza.model.messages import (
    Change,
    ChangeInstrument,
    DayCleared,
    InstrumentChanged,
    InstrumentListed,
    Listing,
    ListInstrument,
    Refusal,
    RegisterEntry,
    ReviewInstrument,
    VenueRules,
)
from burza.model.refusals import Code, refusal
from burza.supervision import register, reviews
from burza.supervision.office import Office
from burza.supervision.rules import fault_in, instrument_of

# The yearly review looks at the whole of the year before.
_HISTORY_DAYS: Final = 2 * 366
# Trades that wait to be settled depend on these, and a price moves only by trading.
_FIXED: Final = ("symbol", "kind", "reference_price")


class Instruments:
    def __init__(self, office: Office) -> None:
        self.entries: dict[str, RegisterEntry] = {}
        self._office = office

    def list(self, command: ListInstrument) -> Refusal | None:
        office, given = self._office, command.particulars
        if given.symbol in self.entries:
            return refusal(Code.ALREADY_EXISTS, given.symbol)
        if fault := fault_in(office.rules, given):
            return refusal(Code.INVALID_PARTICULARS, fault)
        first, changes = given.copy(), []
        if command.from_day is not None and command.from_day > office.today:
            first.listed = False
            changes.append(Change(command.from_day, ["listed"], given))
        partition = len(self.entries) % len(office.matching)
        listing = Listing(instrument_of(office.rules, first), partition)
        entry = self.entries[given.symbol] = RegisterEntry(listing, first, changes, [])
        entry.listing = register.plan(entry, office.rules, office.today)
        self._tell(InstrumentListed(office.now_us, entry.listing, given), partition)
        return None

    def change(self, command: ChangeInstrument) -> Refusal | None:
        change = command.change
        if not change.changed:
            return refusal(Code.EMPTY_AMENDMENT)
        if fixed := [name for name in change.changed if name in _FIXED]:
            return refusal(Code.INVALID_PARTICULARS, f"{fixed[0]} cannot change")
        return self._check_days(change) or self._add(self.entries[command.instrument], change)

    def _check_days(self, change: Change) -> Refusal | None:
        office = self._office
        if change.from_day <= office.today:
            return refusal(Code.INVALID_DATE, date_of(change.from_day), date_of(office.today + 1))
        if change.last_day is None:
            return None
        # ZSE trading manual 4.1: only a class can be set aside for a time, and only for so long.
        if change.changed != ["liquidity_class"] or office.rules.reviews is None:
            return refusal(Code.INVALID_PARTICULARS, "only liquidity_class can have a last day")
        days = office.rules.reviews.max_override_days
        latest = office.calendar.next_trading_day(change.from_day - 1, days + 1) - 1
        if not change.from_day <= change.last_day <= latest:
            return refusal(Code.INVALID_DATE, date_of(change.last_day), date_of(latest))
        return None

    def review(self, command: ReviewInstrument) -> Refusal | None:
        office, entry = self._office, self.entries[command.instrument]
        today, rules = office.today, office.rules
        if rules.reviews is None:
            return refusal(Code.UNSUPPORTED_TERM, "a review")
        if command.from_day is not None and command.from_day <= today:
            return refusal(Code.INVALID_DATE, date_of(command.from_day), date_of(today + 1))
        found = register.particulars_on(entry, today).copy()
        changes = []
        if command.market_cap is not None:
            day = command.from_day or reviews.next_tier_day(today)
            turnover = command.average_turnover
            if turnover is None:
                turnover = reviews.average_turnover(entry.history, date_of(day).year - 1)
            if turnover is None:
                return refusal(Code.MISSING_TERM, "market_cap", "with average_turnover")
            kind = rules.kinds[found.kind.value]
            found.size_tier = reviews.size_tier(kind, command.market_cap, turnover)
            changes.append(Change(day, ["size_tier"], found))
        if command.average_trades is not None:
            if len(rules.kinds[found.kind.value].tick_bands) < 2:
                return refusal(Code.INVALID_PARTICULARS, f"a {found.kind.value} has no tick bands")
            found.tick_band = reviews.tick_band(rules.reviews, command.average_trades)
            day = command.from_day or reviews.next_band_day(today)
            changes.append(Change(day, ["tick_band"], found))
        refusals = [self._add(entry, change) for change in changes]
        return next(filter(None, refusals), None) if changes else refusal(Code.EMPTY_AMENDMENT)

    def on_day_cleared(self, cleared: DayCleared) -> str | None:
        """Return what a review has changed, if one has."""
        office, entry, day = self._office, self.entries[cleared.instrument], cleared.figures.day
        entry.history = [each for each in entry.history if each.day > day - _HISTORY_DAYS]
        entry.history.append(cleared.figures)
        next_day = office.calendar.next_trading_day(day)
        lasting = [change for change in entry.changes if change.last_day is None]
        planned = register.particulars_on(
            RegisterEntry(entry.listing, entry.particulars, lasting, []), next_day
        )
        found = planned.copy()
        findings = reviews.after_close(day, planned, entry.history, office.rules, office.calendar)
        for name, value in findings.items():
            setattr(found, name, value)
        changed = found.differences(planned)
        if not changed or self._add(entry, Change(next_day, changed, found)):
            return None
        what = f"model {found.model.value}, liquidity class {found.liquidity_class}"
        return f"{cleared.instrument} has {what} from {date_of(next_day)}"

    def check_rules(self, rules: VenueRules) -> Refusal | None:
        for symbol, entry in self.entries.items():
            if fault := register.fault_ahead(entry, rules, self._office.today):
                return refusal(Code.INVALID_PARTICULARS, f"{symbol}: {fault}")
        return None

    def replan(self, entry: RegisterEntry) -> None:
        office = self._office
        listing = register.plan(entry, office.rules, office.today)
        if listing != entry.listing:
            entry.listing = listing
            self._tell(InstrumentChanged(office.now_us, listing), listing.partition)

    def _add(self, entry: RegisterEntry, change: Change) -> Refusal | None:
        if fault := register.add_change(entry, change, self._office.rules, self._office.today):
            return refusal(Code.INVALID_PARTICULARS, fault)
        self.replan(entry)
        return None

    def _tell(self, message: Message, partition: int) -> None:
        office = self._office
        office.tell(
            message, office.matching[partition], office.negotiation[partition], *office.risk
        )
