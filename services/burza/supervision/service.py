"""Gives each instrument and member its partition, and passes supervisors' commands on."""

from burza.model.calendar import Calendar, date_of
from burza.model.families import Command, Message
from burza.model.messages import (
    Admission,
    AdmitMember,
    CommandAnswered,
    CommandConfirmed,
    DeclareCorporateAction,
    DeclareHolidays,
    HolidaysDeclared,
    InstrumentListed,
    Listing,
    ListInstrument,
    MemberAdmitted,
    OpenCommand,
    Refusal,
    SetStatus,
    SupervisionState,
    TradingStatus,
)
from burza.model.refusals import Code, refusal
from burza.model.service import Channel, Context, Service, unexpected
from burza.model.topics import Topic


class Supervision(Service):
    def __init__(self, context: Context) -> None:
        self._reference = context.channel(Topic.REFERENCE)
        self._answers = context.channel(Topic.SUPERVISION_ANSWERS)
        self._risk = context.channels_to(Topic.RISK_INBOX)
        self._matching = context.channels_to(Topic.MATCHING_INBOX)
        self._kill_switch = context.channel(Topic.KILL_SWITCH_INBOX)
        self._calendar = Calendar(context.header.timezone)
        self._listings: dict[str, Listing] = {}
        self._admissions: dict[str, Admission] = {}
        self._digests: dict[str, bytes] = {}
        self._open: dict[str, OpenCommand] = {}

    def apply(self, message: Message) -> None:
        if isinstance(message, Command):
            self._on_command(message)
        elif isinstance(message, CommandConfirmed):
            self._on_confirmation(message)
        # The first of these for a name stands: two processes may load the same venue file.
        elif isinstance(message, ListInstrument):
            if message.instrument.symbol not in self._listings:
                self._list(message)
        elif isinstance(message, AdmitMember):
            if message.member.member not in self._admissions:
                self._admit(message)
        elif isinstance(message, DeclareHolidays):
            self._calendar.add_holidays(message.days)
            for channel in [self._reference, *self._risk, *self._matching]:
                channel.send(HolidaysDeclared(message.time_us, message.days))
        else:
            raise unexpected(message)

    def _list(self, command: ListInstrument) -> None:
        listing = Listing(command.instrument, len(self._listings) % len(self._matching))
        self._listings[command.instrument.symbol] = listing
        for channel in [self._reference, self._matching[listing.partition], *self._risk]:
            channel.send(InstrumentListed(command.time_us, listing))

    def _admit(self, command: AdmitMember) -> None:
        admission = Admission(command.member, len(self._admissions) % len(self._risk))
        self._admissions[command.member.member] = admission
        risk = self._risk[admission.partition]
        for channel in [self._reference, self._kill_switch, risk, *self._matching]:
            channel.send(MemberAdmitted(command.time_us, admission))

    def _on_command(self, command: Command) -> None:
        first = self._digests.get(command.request_id)
        if first is None:
            self._digests[command.request_id] = command.digest
            refused = self._obey(command)
        else:
            is_repeat = first == command.digest
            refused = None if is_repeat else refusal(Code.DUPLICATE_CLIENT_ID, command.request_id)
        if refused:
            head = (command.time_us, command.request_id, command.digest, command.supervisor)
            self._answers.send(CommandAnswered(*head, refused))

    def _obey(self, command: Command) -> Refusal | None:
        if not isinstance(command, SetStatus | DeclareCorporateAction):
            raise unexpected(command)
        if isinstance(command, DeclareCorporateAction):
            tomorrow = self._calendar.day_of(command.time_us) + 1
            if command.action.ex_day < tomorrow:
                return refusal(Code.INVALID_DATE, date_of(command.action.ex_day), date_of(tomorrow))
        elif not command.instrument and command.status in (
            TradingStatus.ACTIVE,
            TradingStatus.HALTED,
        ):
            self._forward(command, self._matching)
            return None
        if command.instrument not in self._listings:
            return refusal(Code.UNKNOWN_INSTRUMENT, command.instrument)
        self._forward(command, [self._matching[self._listings[command.instrument].partition]])
        return None

    def _forward(self, command: Command, channels: list[Channel]) -> None:
        """A command is answered only when it has taken effect everywhere."""
        request_id = command.request_id
        self._open[request_id] = OpenCommand(request_id, command.supervisor, len(channels))
        for channel in channels:
            channel.send(command)

    def _on_confirmation(self, confirmation: CommandConfirmed) -> None:
        request_id = confirmation.request_id
        command = self._open[request_id]
        command.unconfirmed -= 1
        command.refusal = command.refusal or confirmation.refusal
        if not command.unconfirmed:
            del self._open[request_id]
            head = (confirmation.time_us, request_id, self._digests[request_id])
            self._answers.send(CommandAnswered(*head, command.supervisor, command.refusal))

    def snapshot(self) -> Message:
        return SupervisionState(
            list(self._listings.values()),
            list(self._admissions.values()),
            self._calendar.holidays(),
            self._digests,
            list(self._open.values()),
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, SupervisionState)
        self._listings = {each.instrument.symbol: each for each in state.listings}
        self._admissions = {each.member.member: each for each in state.admissions}
        self._calendar.add_holidays(state.holidays)
        self._digests = state.digests
        self._open = {each.request_id: each for each in state.open_commands}
