"""The daily price list, as a file for a spreadsheet."""

from collections.abc import Iterable
from typing import Final

from burza.files.spreadsheet import BYTE_ORDER_MARK, csv_of
from burza.market_data.servers.protobuf import to_line
from burza.model.calendar import date_of
from burza.model.messages import DaySummary, Profile

_OF_LINE: Final = ("instrument", "name", "isin", "currency", "previous_close", "close")
_OF_BOOK: Final = ("open", "high", "low", "last", "vwap", "trades", "volume", "turnover")
_OF_BLOCKS: Final = ("trades", "volume", "turnover")


def to_csv(lines: Iterable[tuple[str, Profile, DaySummary]]) -> bytes:
    header = ["date", *_OF_LINE, *_OF_BOOK, *(f"block_{name}" for name in _OF_BLOCKS)]
    return (BYTE_ORDER_MARK + csv_of([header, *(_row(*each) for each in lines)])).encode()


def _row(symbol: str, profile: Profile, summary: DaySummary) -> list[object]:
    line = to_line(symbol, profile, summary)
    return [
        date_of(summary.day),
        *(line[name] for name in _OF_LINE),
        *(line["book"][name] for name in _OF_BOOK),
        *(line["blocks"][name] for name in _OF_BLOCKS),
    ]
