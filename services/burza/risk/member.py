"""What risk remembers of one member."""

from typing import final

from burza.model.calendar import SECOND_US, Calendar
from burza.model.messages import Member, MemberRiskState, SeenRequests


@final
class MemberRisk:
    def __init__(self, member: Member) -> None:
        self.member = member
        self.killed = False
        self._seen: list[SeenRequests] = []
        self._counted_times_us: list[int] = []

    def digest_under(self, client_id: str, today: int) -> bytes | None:
        for seen in self._seen:
            digest = seen.digests.get(client_id)
            if digest is not None and today <= seen.last_day:
                return digest
        return None

    def remember(self, client_id: str, digest: bytes, today: int, calendar: Calendar) -> None:
        """A client id is remembered through the next trading day."""
        if not self._seen or self._seen[-1].last_day <= today:
            self._seen = [seen for seen in self._seen if today <= seen.last_day]
            self._seen.append(SeenRequests(calendar.next_trading_day(today), {}))
        self._seen[-1].digests[client_id] = digest

    def count_order(self, now_us: int) -> bool:
        """Count one, unless that is too many over any one second (ZSE ruling 41)."""
        limit = self.member.max_orders_per_second
        if limit is None:
            return True
        times = self._counted_times_us
        if len(times) >= limit:
            if now_us - times[0] < SECOND_US:
                return False
            times.pop(0)
        times.append(now_us)
        return True

    def snapshot(self) -> MemberRiskState:
        return MemberRiskState(self.member, self.killed, self._seen, self._counted_times_us)

    def restore(self, state: MemberRiskState) -> None:
        self.killed = state.killed
        self._seen = state.seen
        self._counted_times_us = state.counted_times_us
