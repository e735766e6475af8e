"""What risk remembers of one member."""

from typing import final

from burza.model.calendar import SECOND_US
from burza.model.messages import Member, MemberRiskState, OpenMassCancel, SeenRequests


@final
class MemberRisk:
    def __init__(self, member: Member) -> None:
        self.member = member
        self.killed = False
        self.mass_cancels: dict[str, OpenMassCancel] = {}
        self._seen: list[SeenRequests] = []
        self._counted_times_us: list[int] = []

    def digest_under(self, client_id: str, oldest_day: int) -> bytes | None:
        for seen in self._seen:
            digest = seen.digests.get(client_id)
            if digest is not None and seen.day >= oldest_day:
                return digest
        return None

    def remember(self, client_id: str, digest: bytes, today: int, oldest_day: int) -> None:
        if not self._seen or self._seen[-1].day < today:
            self._seen = [seen for seen in self._seen if seen.day >= oldest_day]
            self._seen.append(SeenRequests(today, {}))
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
        return MemberRiskState(
            self.member, self.killed, self._seen, self._counted_times_us, self.mass_cancels
        )

    def restore(self, state: MemberRiskState) -> None:
        self.killed = state.killed
        self.mass_cancels = state.mass_cancels
        self._seen = state.seen
        self._counted_times_us = state.counted_times_us
