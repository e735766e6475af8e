"""The daily price list, as a file for a spreadsheet."""

import csv
import io
from collections.abc import Iterable
from typing import Final

from burza.market_data.servers.protobuf import to_line
from burza.model.calendar import date_of
from burza.model.messages import DaySummary, Profile

_TEXTS: Final = ("instrument", "name", "isin", "currency")
_PRICES: Final = ("previous_close", "close")
_OF_BOOK: Final = ("open", "high", "low", "last", "vwap", "trades", "volume", "turnover")
_OF_BLOCKS: Final = ("trades", "volume", "turnover")


def to_csv(lines: Iterable[tuple[str, Profile, DaySummary]]) -> bytes:
    text = io.StringIO()
    table = csv.writer(text)
    table.writerow(["date", *_TEXTS, *_PRICES, *_OF_BOOK, *(f"block_{n}" for n in _OF_BLOCKS)])
    for symbol, profile, summary in lines:
        line = to_line(symbol, profile, summary)
        table.writerow(
            [
                date_of(summary.day),
                *(_inert(line[name]) for name in _TEXTS),
                *(line[name] for name in _PRICES),
                *(line["book"][name] for name in _OF_BOOK),
                *(line["blocks"][name] for name in _OF_BLOCKS),
            ]
        )
    # Without the byte-order mark, Excel garbles letters such as č.
    return text.getvalue().encode("utf-8-sig")


def _inert(text: str) -> str:
    """A spreadsheet would take it for a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
