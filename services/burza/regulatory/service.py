"""Follows the members' reports, and answers their filings."""

from burza.model.calendar import date_of
from burza.model.families import Filing, Message, Report
from burza.model.messages import (
    Alert,
    AlertKind,
    BlockClosed,
    BlockOffered,
    DutiesSet,
    FileShortCodes,
    FileShortSales,
    FilingAccepted,
    HolidaysDeclared,
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    OrderFilled,
    OrderManaged,
    QuoteAccepted,
    QuoteCancelled,
    RegulatoryState,
    ShortSaleNoted,
    Tick,
)
from burza.model.refusals import Code, refusal, refuse
from burza.model.service import Context, Service
from burza.regulatory.completeness import Completeness
from burza.regulatory.office import Office
from burza.regulatory.ratios import Ratios


class Regulatory(Service):
    def __init__(self, context: Context) -> None:
        self._office = Office(context)
        self.calendar = self._office.calendar
        self.ratios = Ratios(self._office)
        self.completeness = Completeness(self._office)

    def due_us(self) -> int:
        return min(self.ratios.due_us, self.completeness.due_us)

    def apply(self, message: Message) -> None:
        if isinstance(message, Report):
            self._advance(message.time_us)
            self._on_report(message)
        elif isinstance(message, Filing):
            self._advance(message.time_us)
            self._on_filing(message)
        elif isinstance(message, Tick):
            self._advance(message.time_us)
        elif isinstance(message, HolidaysDeclared):
            self.calendar.set_holidays(message.days)
        elif isinstance(message, DutiesSet):
            self._advance(message.time_us)
            self._office.duties = message.duties

    def _advance(self, time_us: int) -> None:
        office = self._office
        while self.due_us() <= time_us:
            office.now_us = max(office.now_us, self.due_us())
            if self.completeness.due_us <= office.now_us:
                self.completeness.on_due(time_us)
            else:
                self.ratios.on_due(time_us)
        office.now_us = max(office.now_us, time_us)

    def _on_report(self, report: Report) -> None:
        # A report belongs to its own day, which the partition's time may have left behind.
        day = self.calendar.day_of(report.time_us)
        if isinstance(report, OrderAccepted):
            self.ratios.count(report, day)
            self.completeness.note(report.member, report.terms.parties, day)
        elif isinstance(report, (OrderCancelled, OrderFilled, QuoteCancelled, OrderManaged)):
            self.ratios.count(report, day)
        elif isinstance(report, OrderAmended):
            self.ratios.count(report, day)
            self.completeness.note(report.member, report.terms.parties, day)
        elif isinstance(report, QuoteAccepted):
            self.ratios.count(report, day)
            self.completeness.note(report.member, report.parties, day)
        elif isinstance(report, (BlockOffered, BlockClosed)):
            # ZSE trading manual 9: blocks name their parties too. Ruling 46: they count nothing.
            self.completeness.note(report.member, report.parties, day)

    def _on_filing(self, filing: Filing) -> None:
        office, duties = self._office, self._office.duties
        codes_due_s = None if duties is None else duties.short_codes_due_s
        sales_due_s = None if duties is None else duties.short_sales_due_s
        if isinstance(filing, FileShortCodes) and codes_due_s is not None:
            late = self.completeness.file(filing, self.calendar.day_of(office.now_us))
            self._accept(filing, len(filing.mappings), late)
        elif isinstance(filing, FileShortSales) and sales_due_s is not None:
            self._accept(filing, len(filing.sales), self._note_sales(filing, sales_due_s))
        else:
            refused = refusal(Code.UNSUPPORTED_TERM, "a filing that this venue does not ask for")
            office.reports.send(refuse(filing, refused, office.now_us))

    def _accept(self, filing: Filing, rows: int, late_rows: int) -> None:
        head = (self._office.now_us, filing.member, "", filing.client_id, filing.digest)
        self._office.reports.send(FilingAccepted(*head, rows, late_rows))

    def _note_sales(self, filing: FileShortSales, due_s: int) -> int:
        """ZSE trading manual 7. A late notice is taken all the same. Return how many rows are."""
        office, late_days = self._office, []
        for sale in filing.sales:
            due_us = self.calendar.at(self.calendar.next_trading_day(sale.trade_day), due_s)
            head = (office.now_us, filing.member, filing.client_id)
            office.events.send(ShortSaleNoted(*head, sale, due_us))
            if office.now_us > due_us:
                late_days.append(sale.trade_day)
        if late_days:
            text = (
                f"Short sales were notified late in {filing.client_id}: {len(late_days):,}"
                f" of {len(filing.sales):,}, the oldest of {date_of(min(late_days))}."
            )
            office.alerts.send(
                Alert(office.now_us, AlertKind.SHORT_SALE_LATE, filing.member, "", text)
            )
        return len(late_days)

    def snapshot(self) -> Message:
        return RegulatoryState(
            self._office.now_us,
            self.calendar.holidays(),
            self.ratios.snapshot(),
            self.completeness.snapshot(),
            self.completeness.reminder_us,
            self._office.duties,
            self.completeness.grace_ends_us,
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, RegulatoryState)
        self._office.now_us = state.time_us
        self._office.duties = state.duties
        self.calendar.set_holidays(state.holidays)
        self.ratios.restore(state.days)
        self.completeness.restore(state)
