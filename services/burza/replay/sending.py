"""Hands a flow's rows to order entry, each at its own time."""

from burza.model.families import Request
from burza.model.messages import Refusal
from burza.model.refusals import RefusedError
from burza.order_entry.sender import Sender
from burza.replay.flow import Row
from burza.runtime.clock import DrivenClock


def request_of(row: Row) -> Request | Refusal:
    try:
        return row.request()
    except RefusedError as error:
        return error.refusal


def send_rows(
    rows: list[Row], sender: Sender, clock: DrivenClock, midnight_us: int
) -> list[tuple[Row, Refusal]]:
    """Return those that order entry would not take."""
    not_taken: list[tuple[Row, Refusal]] = []
    for row in rows:
        request = request_of(row)
        if isinstance(request, Refusal):
            not_taken.append((row, request))
        else:
            clock.move_to(midnight_us + row.time_of_day_us)
            sender.send(request)
    return not_taken
