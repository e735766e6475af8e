"""Cross Requests: ZSE market model 5.2.3 and ruling 44. Matching judges the orders that follow."""

from collections import Counter
from typing import final

from burza.model.calendar import SECOND_US
from burza.model.messages import (
    Alert,
    AlertKind,
    AnnounceCross,
    CrossAccepted,
    CrossEnded,
    JudgeCross,
    Notice,
    NoticeKind,
    OpenCross,
    RequestRefused,
    Verdict,
)
from burza.model.refusals import Code, refusal
from burza.model.service import Channel
from burza.negotiation.room import MAX_OPEN, Room


@final
class Crosses:
    def __init__(self, room: Room, alerts: Channel) -> None:
        self.open: dict[int, OpenCross] = {}
        self._room = room
        self._alerts = alerts
        self._counts: Counter[str] = Counter()

    def keep(self, cross: OpenCross) -> None:
        self.open[cross.number] = cross
        self._counts[cross.member] += 1

    def _take(self, number: int) -> OpenCross:
        cross = self.open.pop(number)
        self._counts[cross.member] -= 1
        return cross

    def request(self, request: AnnounceCross) -> None:
        room = self._room
        rule = room.instrument(request.instrument).cross_rule
        if rule is None:  # The day has changed since risk let it through.
            room.refuse(request, refusal(Code.UNSUPPORTED_TERM, "cross request"))
            return
        if self._counts[request.member] >= MAX_OPEN:
            room.refuse(request, refusal(Code.TOO_MANY_OPEN, MAX_OPEN + 1, MAX_OPEN))
            return
        number, symbol = room.new_number(), request.instrument
        head = (number, symbol, request.member, request.client_id, request.digest)
        self.keep(OpenCross(*head, request.quantity, rule.after_s))
        room.matching.send(JudgeCross(room.now_us, number, symbol, request.quantity))

    def on_verdict(self, verdict: Verdict) -> None:
        room, cross = self._room, self.open[verdict.number]
        head = (room.now_us, cross.member, cross.instrument, cross.client_id, cross.digest)
        if verdict.refusal is not None:
            self._take(verdict.number)
            room.roster.report(RequestRefused(*head, verdict.refusal))
            return
        from_us = verdict.time_us + cross.after_s.earliest_s * SECOND_US
        until_us = verdict.time_us + cross.after_s.latest_s * SECOND_US
        room.roster.report(CrossAccepted(*head, cross.quantity, from_us, until_us))
        text = f"A cross of {cross.quantity} in {cross.instrument} has been announced."
        for member in room.roster.members():
            notice = Notice(room.now_us, member, cross.instrument, NoticeKind.CROSS_REQUEST, text)
            notice.quantity = cross.quantity
            room.roster.report(notice)

    def on_ended(self, ended: CrossEnded) -> None:
        cross = self._take(ended.number)
        if not ended.was_followed:
            text = f"No order marked :x followed request {cross.client_id} for {cross.quantity}."
            kind = AlertKind.CROSS_NOT_FOLLOWED
            self._alerts.send(Alert(ended.time_us, kind, cross.member, cross.instrument, text))
