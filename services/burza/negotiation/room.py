"""What a negotiation partition's crosses and blocks share."""

from typing import Final, final

from burza.model.calendar import Calendar
from burza.model.families import Request
from burza.model.listings import instrument_on
from burza.model.messages import Instrument, Listing, Refusal
from burza.model.refusals import refuse
from burza.model.roster import Roster
from burza.model.service import Context
from burza.model.topics import Topic

# For each member and partition. The rate limit does not count these, so they need their own.
MAX_OPEN: Final = 1000


@final
class Room:
    def __init__(self, context: Context) -> None:
        self.now_us = 0
        self.last_number = 0
        self.calendar = Calendar(context.header.timezone)
        self.roster = Roster(context)
        self.matching = context.channel(Topic.MATCHING_INBOX, context.partition)
        self.listings: dict[str, Listing] = {}
        self.killed: set[str] = set()
        self.suspended: set[str] = set()

    def instrument(self, symbol: str) -> Instrument:
        return instrument_on(self.listings[symbol], self.calendar.day_of(self.now_us))

    def may_trade(self, member: str) -> bool:
        is_barred = member in self.killed or member in self.suspended
        return self.roster.has(member) and not is_barred

    def new_number(self) -> int:
        self.last_number += 1
        return self.last_number

    def refuse(self, request: Request, refused: Refusal) -> None:
        self.roster.report(refuse(request, refused, self.now_us))
