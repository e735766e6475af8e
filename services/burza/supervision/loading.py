"""Works out what a venue file adds to a log."""

from burza.model.directory import Directory
from burza.model.errors import InputError
from burza.model.families import Message, Value
from burza.model.messages import AdmitMember, DeclareHolidays, ListInstrument
from burza.supervision.venue_file import Venue


def additions(venue: Venue, directory: Directory, now_us: int) -> list[Message]:
    """The commands for what is new. The log's word stands for the rest, so the file must agree."""
    commands: list[Message] = []
    if holidays := sorted(set(venue.rules.holidays) - directory.holidays):
        commands.append(DeclareHolidays(now_us, holidays))
    for instrument in venue.instruments:
        if listing := directory.listings.get(instrument.symbol):
            _check_same(f"instrument {instrument.symbol}", listing.instrument, instrument)
        else:
            commands.append(ListInstrument(now_us, instrument))
    owners = {
        account: admission.member.member
        for admission in directory.admissions.values()
        for account in admission.member.position_accounts
    }
    for member in venue.members:
        if admission := directory.admissions.get(member.member):
            _check_same(f"member {member.member}", admission.member, member)
        elif taken := [account for account in member.position_accounts if account in owners]:
            raise InputError(f"account {taken[0]} belongs to {owners[taken[0]]} in this log")
        else:
            commands.append(AdmitMember(now_us, member))
    return commands


def _check_same(what: str, logged: Value, given: Value) -> None:
    if fields := logged.differences(given):
        raise InputError(
            f"{what} is in this log already, with a different {' and '.join(fields)};"
            " give what it was first given, or use a new log"
        )
