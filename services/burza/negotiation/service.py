"""One negotiation partition, which serves the matching partition of the same number."""

from burza.model.families import Message, Request
from burza.model.messages import (
    AnnounceCross,
    AnswerBlock,
    CrossEnded,
    InstrumentChanged,
    InstrumentListed,
    MemberAdmitted,
    MemberChanged,
    MemberSwitched,
    NegotiationState,
    OfferBlock,
    SwitchConfirmed,
    Tick,
    Verdict,
    WaitingMarker,
)
from burza.model.service import Context, Service, unexpected
from burza.model.topics import Topic
from burza.negotiation.blocks import Blocks
from burza.negotiation.crosses import Crosses
from burza.negotiation.room import Room


class Negotiation(Service):
    def __init__(self, context: Context) -> None:
        self._room = Room(context)
        self._blocks = Blocks(self._room)
        self._crosses = Crosses(self._room, context.channel(Topic.ALERTS))
        self._kill_switch = context.channel(Topic.KILL_SWITCH_INBOX)

    def due_us(self) -> int:
        return self._blocks.due_us

    def apply(self, message: Message) -> None:
        self._advance(getattr(message, "time_us", 0))
        if isinstance(message, Request):
            self._on_request(message)
        elif isinstance(message, Verdict):
            is_cross = message.number in self._crosses.open
            (self._crosses.on_verdict if is_cross else self._blocks.on_verdict)(message)
        elif isinstance(message, CrossEnded):
            self._crosses.on_ended(message)
        elif isinstance(message, MemberSwitched):
            marker = WaitingMarker(message.request_id, message.member, message.killed, 0)
            self._room.markers.append(marker)
        elif not isinstance(message, Tick):
            self._on_reference_data(message)
        self._obey_markers()

    def _advance(self, time_us: int) -> None:
        room = self._room
        while self.due_us() <= time_us:
            room.now_us = max(room.now_us, self.due_us())
            self._blocks.end_lapsed()
        room.now_us = max(room.now_us, time_us)

    def _on_request(self, request: Request) -> None:
        if refused := self._room.check_member(request.member):
            self._room.refuse(request, refused)
        elif isinstance(request, AnnounceCross):
            self._crosses.request(request)
        elif isinstance(request, OfferBlock):
            self._blocks.offer(request)
        elif isinstance(request, AnswerBlock):
            self._blocks.answer(request)
        else:
            raise unexpected(request)

    def _obey_markers(self) -> None:
        """A kill is confirmed when its member has no offer left, not even one with matching.

        The member's later markers wait behind it, so that a quick revival saves no offer.
        """
        room, waiting = self._room, set[str]()
        for marker in list(room.markers):
            if marker.member in waiting:
                continue
            if marker.killed != (marker.member in room.killed):
                _set(room.killed, marker.member, marker.killed)
                self._blocks.end_lapsed()
            if marker.killed and self._blocks.involves(marker.member):
                waiting.add(marker.member)
            else:
                room.markers.remove(marker)
                confirmation = SwitchConfirmed(room.now_us, marker.request_id, 0, marker.closed)
                self._kill_switch.send(confirmation)

    def _on_reference_data(self, message: Message) -> None:
        room = self._room
        if isinstance(message, InstrumentListed | InstrumentChanged):
            room.listings[message.listing.instrument.symbol] = message.listing
        elif isinstance(message, MemberAdmitted | MemberChanged):
            member = message.admission.member
            room.roster.admit(member.member, message.admission.partition)
            _set(room.suspended, member.member, not member.active)
            self._blocks.end_lapsed()
        else:
            raise unexpected(message)

    def snapshot(self) -> Message:
        room = self._room
        return NegotiationState(
            room.now_us,
            room.last_number,
            list(room.listings.values()),
            room.roster.snapshot(),
            sorted(room.killed),
            sorted(room.suspended),
            list(self._crosses.open.values()),
            list(self._blocks.open.values()),
            room.markers,
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, NegotiationState)
        room = self._room
        room.now_us = state.time_us
        room.last_number = state.last_number
        room.listings = {each.instrument.symbol: each for each in state.listings}
        room.roster.restore(state.member_partitions)
        room.killed = set(state.killed_members)
        room.suspended = set(state.suspended_members)
        room.markers = state.markers
        for cross in state.crosses:
            self._crosses.keep(cross)
        for offer in state.blocks:
            self._blocks.keep(offer)


def _set(members: set[str], member: str, is_in: bool) -> None:
    if is_in:
        members.add(member)
    else:
        members.discard(member)
