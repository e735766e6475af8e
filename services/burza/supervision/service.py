"""Obeys supervisors' commands, and keeps the record of who ordered what."""

from typing import Final

from burza.model.calendar import date_of
from burza.model.families import Command, Message
from burza.model.messages import (
    AdmitMember,
    CancelTrade,
    ChangeInstrument,
    ChangeMember,
    CommandAnswered,
    CommandConfirmed,
    ConfigureVenue,
    CorrectTrade,
    DayCleared,
    DeclareCorporateAction,
    DutiesSet,
    GrantException,
    HolidaysDeclared,
    ListInstrument,
    OpenCommand,
    Refusal,
    RerunAuction,
    ReviewInstrument,
    SetStatus,
    SetTrader,
    SupervisionState,
    TradingStatus,
    VenueConfigured,
)
from burza.model.refusals import Code, refusal
from burza.model.service import Channel, Context, Service, unexpected
from burza.model.topics import Topic
from burza.supervision.actions import describe
from burza.supervision.instruments import Instruments
from burza.supervision.members import Members
from burza.supervision.office import Office

REVIEWER: Final = "the periodic review"
_FOR_THE_WHOLE_MARKET: Final = (TradingStatus.ACTIVE, TradingStatus.HALTED)


class Supervision(Service):
    def __init__(self, context: Context) -> None:
        self._office = Office(context)
        self._instruments = Instruments(self._office)
        self._members = Members(self._office)
        self._answers = context.channel(Topic.SUPERVISION_ANSWERS)
        self._digests: dict[str, bytes] = {}
        self._open: dict[str, OpenCommand] = {}

    def apply(self, message: Message) -> None:
        if not isinstance(message, Command | CommandConfirmed | DayCleared):
            raise unexpected(message)
        now_us = self._office.now_us = max(self._office.now_us, message.time_us)
        if isinstance(message, Command):
            self._on_command(message)
        elif isinstance(message, CommandConfirmed):
            self._on_confirmation(message)
        elif action := self._instruments.on_day_cleared(message):
            self._answers.send(CommandAnswered(now_us, "", b"", REVIEWER, action))

    def _on_command(self, command: Command) -> None:
        first = self._digests.get(command.request_id)
        if first == command.digest:
            return
        if first is None:
            self._digests[command.request_id] = command.digest
            refused = self._check_names(command) or self._obey(command)
            if command.request_id in self._open:
                return
        else:
            refused = refusal(Code.DUPLICATE_CLIENT_ID, command.request_id)
        head = (self._office.now_us, command.request_id, command.digest, command.supervisor)
        self._answers.send(CommandAnswered(*head, describe(command), refused))

    def _check_names(self, command: Command) -> Refusal | None:
        if self._office.venue_rules is None and not isinstance(command, ConfigureVenue):
            return refusal(Code.INVALID_PARTICULARS, "the venue has no rules yet")
        member, symbol = getattr(command, "member", None), getattr(command, "instrument", None)
        if isinstance(member, str) and member not in self._members.admissions:
            return refusal(Code.UNKNOWN_MEMBER, member)
        if symbol is None or symbol in self._instruments.entries:
            return None
        is_for_all = isinstance(command, SetStatus) and command.status in _FOR_THE_WHOLE_MARKET
        return None if is_for_all and not symbol else refusal(Code.UNKNOWN_INSTRUMENT, symbol)

    def _obey(self, command: Command) -> Refusal | None:
        office = self._office
        match command:
            case ConfigureVenue():
                return self._configure(command)
            case ListInstrument():
                return self._instruments.list(command)
            case ChangeInstrument():
                return self._instruments.change(command)
            case ReviewInstrument():
                return self._instruments.review(command)
            case AdmitMember():
                return self._members.admit(command)
            case ChangeMember():
                return self._members.change(command)
            case SetTrader():
                return self._members.set_trader(command)
            case GrantException():
                office.risk[self._members.admissions[command.member].partition].send(command)
            case DeclareCorporateAction() if command.action.ex_day <= office.today:
                tomorrow = date_of(office.today + 1)
                return refusal(Code.INVALID_DATE, date_of(command.action.ex_day), tomorrow)
            case CorrectTrade() if command.account_type not in office.rules.duties.account_types:
                allowed = ", ".join(office.rules.duties.account_types)
                return refusal(Code.INVALID_ACCOUNT, f"type {command.account_type}", allowed)
            case (
                SetStatus()
                | DeclareCorporateAction()
                | CancelTrade()
                | CorrectTrade()
                | RerunAuction()
            ):
                self._forward(command, self._partitions_of(command.instrument))
            case _:
                raise unexpected(command)
        return None

    def _configure(self, command: ConfigureVenue) -> Refusal | None:
        office, rules = self._office, command.rules
        if refused := self._instruments.check_rules(rules):
            return refused
        office.venue_rules = rules
        office.calendar.add_holidays(rules.holidays)
        office.tell(VenueConfigured(office.now_us, rules))
        for channel in [office.kill_switch, *office.risk, *office.matching]:
            channel.send(HolidaysDeclared(office.now_us, rules.holidays))
        for channel in [office.kill_switch, *office.risk]:
            channel.send(DutiesSet(office.now_us, rules.duties))
        for entry in self._instruments.entries.values():
            self._instruments.replan(entry)
        return None

    def _partitions_of(self, symbol: str) -> list[Channel]:
        matching = self._office.matching
        return (
            [matching[self._instruments.entries[symbol].listing.partition]] if symbol else matching
        )

    def _forward(self, command: Command, channels: list[Channel]) -> None:
        """Such a command is answered only when it has taken effect everywhere."""
        head = (command.request_id, command.supervisor, describe(command))
        self._open[command.request_id] = OpenCommand(*head, len(channels))
        for channel in channels:
            channel.send(command)

    def _on_confirmation(self, confirmation: CommandConfirmed) -> None:
        request_id = confirmation.request_id
        command = self._open[request_id]
        command.unconfirmed -= 1
        command.refusal = command.refusal or confirmation.refusal
        if not command.unconfirmed:
            del self._open[request_id]
            head = (self._office.now_us, request_id, self._digests[request_id], command.supervisor)
            self._answers.send(CommandAnswered(*head, command.action, command.refusal))

    def snapshot(self) -> Message:
        return SupervisionState(
            self._office.now_us,
            list(self._instruments.entries.values()),
            list(self._members.admissions.values()),
            self._office.calendar.holidays(),
            self._digests,
            list(self._open.values()),
            self._office.venue_rules,
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, SupervisionState)
        self._office.now_us = state.time_us
        self._office.venue_rules = state.rules
        self._office.calendar.add_holidays(state.holidays)
        self._instruments.entries = {each.particulars.symbol: each for each in state.entries}
        for admission in state.admissions:
            self._members.keep(admission)
        self._digests = state.digests
        self._open = {each.request_id: each for each in state.open_commands}
