"""What the markets of a partition share: the time, the calendar, chance, and their outlets."""

from hashlib import blake2b
from typing import final

from burza.model.calendar import Calendar
from burza.model.messages import Refusal
from burza.model.refusals import Code, refusal
from burza.model.roster import Roster
from burza.model.service import Context
from burza.model.topics import Topic


@final
class Floor:
    def __init__(self, context: Context) -> None:
        self.now_us = 0
        self.calendar = Calendar(context.header.timezone)
        self.events = context.channel(Topic.MATCHING_EVENTS, context.partition)
        self.roster = Roster(context)
        self.killed: set[str] = set()
        self.suspended: set[str] = set()
        self._seed = context.header.seed

    def draw(self, occasion: str, low: int, high: int) -> int:
        """A number that no member can predict, and that a rebuild finds again."""
        digest = blake2b(occasion.encode(), key=self._seed, digest_size=16).digest()
        return low + int.from_bytes(digest) % (high - low + 1)

    def check_member(self, member: str) -> Refusal | None:
        """Risk lets nothing through behind a marker. The promise does not rest on that alone."""
        if len(self.killed) > 0 and member in self.killed:
            return refusal(Code.MEMBER_KILLED, member)
        if len(self.suspended) > 0 and member in self.suspended:
            return refusal(Code.MEMBER_SUSPENDED, member)
        return None
