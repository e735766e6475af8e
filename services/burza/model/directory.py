"""The instruments, members and holidays that supervision has announced."""

from burza.model.families import Message
from burza.model.messages import (
    Admission,
    HolidaysDeclared,
    InstrumentListed,
    Listing,
    MemberAdmitted,
)
from burza.model.service import Context, View, unexpected


class Directory(View):
    def __init__(self, context: Context) -> None:
        self.listings: dict[str, Listing] = {}
        self.admissions: dict[str, Admission] = {}
        self.holidays: set[int] = set()

    def apply(self, message: Message) -> None:
        if isinstance(message, InstrumentListed):
            self.listings[message.listing.instrument.symbol] = message.listing
        elif isinstance(message, MemberAdmitted):
            self.admissions[message.admission.member.member] = message.admission
        elif isinstance(message, HolidaysDeclared):
            self.holidays.update(message.days)
        else:
            raise unexpected(message)
