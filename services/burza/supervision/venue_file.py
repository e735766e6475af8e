"""Reads a venue file. `docs/venue-file.md` describes the format."""

from dataclasses import dataclass
from pathlib import Path
from typing import Final
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from burza.files.yaml_file import Node, read_documents
from burza.model.messages import Instrument, Member, TickRow, TradingModel
from burza.supervision.rules import InstrumentTerms, MaxOrder, Rules

SHIPPED: Final = {path.stem: path for path in Path(__file__).parents[1].glob("venues/*.yaml")}
MAX_PARTITIONS: Final = 64
MAX_ACCOUNTS: Final = 1000
MAX_TICK_ROWS: Final = 1000

_RULE_KEYS: Final = ("timezone", "currency", "max_orders_per_second", "max_order", "tick_table")
_MARKET_KEYS: Final = ("extends", "name", "partitions", "instruments", "members")
TERM_KEYS: Final = ("model", "kind", "tick", "tick_band", "size_tier")


@dataclass(frozen=True)
class Venue:
    rules: Rules
    instruments: list[Instrument]
    members: list[Member]
    member_partitions: int = 1
    instrument_partitions: int = 1


def read_venue(name: str) -> Venue:
    """Read a file, or a venue that ships with the package."""
    keys = _read_keys(SHIPPED.get(name) or Path(name))
    rules = _rules(keys)
    partitions = (
        keys["partitions"].mapping(optional=("members", "instruments"))
        if "partitions" in keys
        else {}
    )
    counts = {key: node.integer(1, MAX_PARTITIONS) for key, node in partitions.items()}
    return Venue(
        rules,
        _instruments(keys["instruments"].items() if "instruments" in keys else [], rules),
        _members(keys["members"].items() if "members" in keys else [], rules),
        counts.get("members", 1),
        counts.get("instruments", 1),
    )


def read_terms(symbol: str, keys: dict[str, Node], rules: Rules) -> InstrumentTerms:
    """Read the keys that a venue file's instruments and a scenario's have in common."""
    reference = keys["reference_price"]
    kind = keys["kind"].one_of(rules.max_order) if "kind" in keys else "share"
    if kind not in rules.max_order:
        raise reference.error(f"max_order has no row for a {kind}")
    if "tick" in keys and "tick_band" in keys:
        raise keys["tick"].error("give tick or tick_band, not both")
    tiers = len(rules.max_order[kind])
    return InstrumentTerms(
        symbol,
        keys["name"].name() if "name" in keys else symbol,
        None if reference.is_null else reference.price(),
        keys["model"].choice(TradingModel) if "model" in keys else TradingModel.ZSE_CONTINUOUS,
        kind,
        keys["tick"].price() if "tick" in keys else None,
        keys["tick_band"].integer(1, len(rules.tick_bands)) if "tick_band" in keys else None,
        keys["size_tier"].integer(1, tiers) if "size_tier" in keys else 1,
    )


def _read_keys(path: Path) -> dict[str, Node]:
    root, *others = read_documents(path)
    if others:
        raise others[0].error("a venue file holds one document")
    keys = root.mapping(optional=_RULE_KEYS + _MARKET_KEYS)
    if "extends" in keys:
        return _read_keys(SHIPPED[keys["extends"].one_of(sorted(SHIPPED))]) | keys
    if missing := [key for key in _RULE_KEYS if key not in keys]:
        raise root.error(f"add `extends: zse`, or else the rules: {', '.join(missing)}")
    return keys


def _rules(keys: dict[str, Node]) -> Rules:
    rate = keys["max_orders_per_second"]
    return Rules(
        _timezone(keys["timezone"]),
        keys["currency"].name(),
        None if rate.is_null else rate.integer(1, 100_000),
        {kind: _max_orders(tiers) for kind, tiers in keys["max_order"].entries().items()},
        _tick_bands(keys["tick_table"]),
    )


def _timezone(node: Node) -> str:
    try:
        return ZoneInfo(node.name()).key
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise node.wrong("a zone such as Europe/Zagreb") from None


def _max_orders(node: Node) -> list[MaxOrder]:
    tiers = [tier.mapping(("value", "quantity")) for tier in node.items()]
    if not tiers:
        raise node.error("max_order needs at least one row for each kind")
    return [MaxOrder(each["value"].price(), each["quantity"].integer(1, 10**12)) for each in tiers]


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


def _instruments(nodes: list[Node], rules: Rules) -> list[Instrument]:
    symbols: set[str] = set()
    instruments = []
    for node in nodes:
        keys = node.mapping(("symbol", "reference_price"), ("name", *TERM_KEYS))
        symbol = _unique(keys["symbol"], symbols, "symbol")
        instruments.append(rules.instrument(read_terms(symbol, keys, rules)))
    return instruments


def _members(nodes: list[Node], rules: Rules) -> list[Member]:
    ids: set[str] = set()
    accounts: set[str] = set()
    members = []
    for node in nodes:
        keys = node.mapping(("member", "position_accounts"), ("name",))
        member = _unique(keys["member"], ids, "member")
        own = [_unique(each, accounts, "account") for each in keys["position_accounts"].items()]
        if not 0 < len(own) <= MAX_ACCOUNTS:
            raise node.error(f"a member has 1 to {MAX_ACCOUNTS} position accounts")
        members.append(rules.member(member, keys["name"].name() if "name" in keys else member, own))
    return members


def _unique(node: Node, taken: set[str], what: str) -> str:
    if node.name() in taken:
        raise node.error(f"the {what} {node.name()} appears twice")
    taken.add(node.name())
    return node.name()
