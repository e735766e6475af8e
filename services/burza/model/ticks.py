"""Tick tables: which prices an instrument may trade at."""

from burza.model.messages import TickRow


def flat_tick(tick: int) -> list[TickRow]:
    return [TickRow(0, tick)]


def tick_at(table: list[TickRow], price: int) -> int:
    """A price is tested in its own row of the table (ZSE ruling 39)."""
    for row in reversed(table):
        if price >= row.from_price:
            return row.tick
    return table[0].tick
