"""Reads the rules of a venue file. `docs/venue-file.md` describes the format."""

from typing import Final, NamedTuple
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from burza.files.yaml_file import Node
from burza.model.messages import (
    IcebergRule,
    Kind,
    Phase,
    PriceLimits,
    Schedule,
    Slot,
    TickRow,
    TradingModel,
    Window,
)
from burza.model.prices import HUNDRED_PERCENT
from burza.model.terms.rules import MAX_QUANTITY
from burza.model.ticks import flat_tick
from burza.supervision.rules import KindRules, MaxOrder, ModelRules, Rules

RULE_KEYS: Final = ("timezone", "currency", "holidays", "max_orders_per_second", "models", "kinds")
MAX_TICK_ROWS: Final = 1000
MAX_HOLIDAYS: Final = 10_000
_DAY_S: Final = 24 * 3600


class _Shape(NamedTuple):
    """What a trading model needs of its schedule."""

    # Each phase of its timetable, and those that may come next.
    next_phases: dict[Phase, tuple[Phase, ...]]
    # A name that ends in `_s` is a duration in seconds, and any other a time of day.
    windows: tuple[str, ...]


_WITH_AUCTIONS: Final[dict[Phase, tuple[Phase, ...]]] = {
    Phase.CLOSED: (Phase.PRE_TRADING, Phase.OPENING_AUCTION),
    Phase.PRE_TRADING: (Phase.OPENING_AUCTION,),
    Phase.OPENING_AUCTION: (Phase.CONTINUOUS,),
    Phase.CONTINUOUS: (Phase.INTRADAY_AUCTION, Phase.CLOSING_AUCTION),
    Phase.INTRADAY_AUCTION: (Phase.CONTINUOUS,),
    Phase.CLOSING_AUCTION: (Phase.TRADE_AT_CLOSE, Phase.POST_TRADING),
    Phase.TRADE_AT_CLOSE: (Phase.POST_TRADING,),
    Phase.POST_TRADING: (Phase.CLOSED,),
}
_SHAPES: Final = {
    TradingModel.ZSE_CONTINUOUS: _Shape(
        _WITH_AUCTIONS,
        ("volatility_auction_s", "extended_auction_s", "extended_auction_after_split_s"),
    ),
    TradingModel.ZSE_LOW_LIQUIDITY: _Shape(
        _WITH_AUCTIONS, ("volatility_auction_s", "extended_opening_ends", "extended_auction_ends")
    ),
    TradingModel.ZSE_CONTINUOUS_AUCTION: _Shape(
        {
            Phase.CLOSED: (Phase.PRE_TRADING, Phase.PRE_CALL),
            Phase.PRE_TRADING: (Phase.PRE_CALL,),
            Phase.PRE_CALL: (Phase.POST_TRADING,),
            Phase.POST_TRADING: (Phase.CLOSED,),
        },
        ("call_s",),
    ),
}


def read_rules(keys: dict[str, Node]) -> Rules:
    rate, holidays = keys["max_orders_per_second"], keys["holidays"].items()
    if len(holidays) > MAX_HOLIDAYS:
        raise keys["holidays"].error(f"a venue has at most {MAX_HOLIDAYS:,} holidays")
    kinds = {name.choice(Kind): _kind(node) for name, node in keys["kinds"].named()}
    models = {
        name.choice(TradingModel): _model(node, _SHAPES[name.choice(TradingModel)], kinds)
        for name, node in keys["models"].named()
    }
    if not models:
        raise keys["models"].error("a venue needs at least one trading model")
    return Rules(
        _timezone(keys["timezone"]),
        keys["currency"].name(),
        [each.day() for each in holidays],
        None if rate.is_null else rate.integer(1, 100_000),
        models,
        kinds,
    )


def read_price_limits(node: Node) -> PriceLimits:
    keys = node.mapping(PriceLimits.FIELDS)
    return PriceLimits(*(keys[name].price() for name in PriceLimits.FIELDS))


def _timezone(node: Node) -> str:
    try:
        return ZoneInfo(node.name()).key
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise node.wrong("a zone such as Europe/Zagreb") from None


def _model(node: Node, shape: _Shape, kinds: dict[Kind, KindRules]) -> ModelRules:
    keys = node.mapping(("kinds", "timetable", *shape.windows), ("iceberg",))
    known = [kind.value for kind in kinds]
    own_kinds = [Kind(each.one_of(known)) for each in keys["kinds"].items()]
    if not own_kinds:
        raise keys["kinds"].error("a trading model needs at least one kind of instrument")
    windows = {name: _window(keys[name], name.endswith("_s")) for name in shape.windows}
    schedule = Schedule(_timetable(keys["timetable"], shape), windows)
    return ModelRules(own_kinds, schedule, _iceberg(keys["iceberg"]) if "iceberg" in keys else None)


def _timetable(node: Node, shape: _Shape) -> list[Slot]:
    slots: list[Slot] = []
    before = Slot(Phase.CLOSED, -1, 0)
    for line in node.items():
        keys = line.mapping(("from", "phase"), ("random_s",))
        if slots and before.phase is Phase.CLOSED:
            raise line.error("nothing can follow the close")
        phase = Phase(keys["phase"].one_of([p.value for p in shape.next_phases[before.phase]]))
        random_s = keys["random_s"].integer(0, 3600) if "random_s" in keys else 0
        slot = Slot(phase, keys["from"].time_of_day_s(), random_s)
        if slot.start_s <= before.start_s + before.random_s or slot.start_s + random_s >= _DAY_S:
            raise line.error("each phase must start after the one before, and before midnight")
        slots.append(before := slot)
    if not slots or before.phase is not Phase.CLOSED:
        raise node.error("a timetable must end with the phase closed")
    return slots


def _window(node: Node, is_duration: bool) -> Window:
    ends = [end.integer(1, _DAY_S) if is_duration else end.time_of_day_s() for end in node.pair()]
    if ends[0] > ends[1]:
        raise node.error("the earliest end must come first")
    return Window(*ends)


def _iceberg(node: Node) -> IcebergRule:
    keys = node.mapping(IcebergRule.FIELDS)
    percent = keys["min_peak_percent"].price(low=0)
    if percent > HUNDRED_PERCENT:
        raise keys["min_peak_percent"].wrong("at most 100")
    return IcebergRule(keys["min_value"].price(low=0), percent)


def _kind(node: Node) -> KindRules:
    keys = node.mapping(optional=("in_percent", "tick", "tick_table", "price_limits", "max_order"))
    if "tick" in keys:
        bands = [flat_tick(keys["tick"].price())]
    else:
        bands = _tick_bands(keys["tick_table"]) if "tick_table" in keys else []
    return KindRules(
        "in_percent" in keys and keys["in_percent"].boolean(),
        bands,
        [read_price_limits(row) for row in items_of(keys, "price_limits")],
        [_max_order(row) for row in items_of(keys, "max_order")],
    )


def items_of(keys: dict[str, Node], key: str) -> list[Node]:
    return keys[key].items() if key in keys and not keys[key].is_null else []


def _max_order(node: Node) -> MaxOrder:
    keys = node.mapping(("value", "quantity"))
    return MaxOrder(keys["value"].price(), keys["quantity"].integer(1, MAX_QUANTITY))


def _tick_bands(node: Node) -> list[list[TickRow]]:
    rows = [(start.price(low=0), ticks) for start, ticks in node.pairs()]
    if not 0 < len(rows) <= MAX_TICK_ROWS or rows[0][0] != 0 or not rows[0][1].items():
        raise node.error(f"tick_table must have 1 to {MAX_TICK_ROWS} rows, the first from 0")
    bands: list[list[TickRow]] = [[] for _ in rows[0][1].items()]
    for start, ticks in rows:
        if len(ticks.items()) != len(bands):
            raise ticks.error(f"each row of tick_table must have {len(bands)} ticks")
        for band, tick in zip(bands, ticks.items(), strict=True):
            if band and start <= band[-1].from_price:
                raise ticks.error("the prices of tick_table must rise")
            if start % tick.price() or (band and start % band[-1].tick):
                raise tick.error("a row must start on its own tick and on that of the row before")
            band.append(TickRow(start, tick.price()))
    return bands
