"""Reads a venue file's instruments and members. `docs/venue-file.md` describes the format."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Final

from burza.files.yaml_file import Node, read_documents
from burza.model.messages import Instrument, Kind, Member, TradingModel
from burza.model.terms.rules import MAX_QUANTITY
from burza.supervision.rules import Particulars, Rules
from burza.supervision.rules_file import RULE_KEYS, items_of, read_price_limits, read_rules

SHIPPED: Final = {path.stem: path for path in Path(__file__).parents[1].glob("venues/*.yaml")}
MAX_PARTITIONS: Final = 64
MAX_ACCOUNTS: Final = 1000
MAX_CLASS: Final = 3

_MARKET_KEYS: Final = ("extends", "name", "partitions", "instruments", "members")
# The keys that a venue file's instruments and a scenario's have in common.
PARTICULARS: Final = (
    "model",
    "kind",
    "tick",
    "tick_band",
    "liquidity_class",
    "size_tier",
    "lot_size",
    "price_limits",
)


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
    rules = read_rules(keys)
    partitions = (
        keys["partitions"].mapping(optional=("members", "instruments"))
        if "partitions" in keys
        else {}
    )
    counts = {key: node.integer(1, MAX_PARTITIONS) for key, node in partitions.items()}
    members = _members(items_of(keys, "members"), rules)
    instruments = _instruments(items_of(keys, "instruments"), rules, [m.member for m in members])
    return Venue(
        rules, instruments, members, counts.get("members", 1), counts.get("instruments", 1)
    )


def read_particulars(symbol: str, keys: dict[str, Node], rules: Rules) -> Particulars:
    models = [model.value for model in rules.models]
    model = TradingModel(keys["model"].one_of(models) if "model" in keys else models[0])
    kinds = [kind.value for kind in rules.models[model].kinds]
    kind = Kind(keys["kind"].one_of(kinds) if "kind" in keys else kinds[0])
    tables, reference = rules.kinds[kind], keys["reference_price"]
    if "tick" not in keys and not tables.tick_bands:
        raise reference.error(f"a {kind.value} has no tick table, so it needs a tick")
    limits = keys.get("price_limits")
    if limits and limits.is_mapping and not tables.price_limits:
        raise limits.error(f"a {kind.value} has no such price limits")
    return Particulars(
        symbol,
        keys["name"].name() if "name" in keys else symbol,
        None if reference.is_null else reference.price(),
        model,
        kind,
        keys["tick"].price() if "tick" in keys else None,
        _row_number(keys.get("tick_band"), tables.tick_bands),
        _row_number(keys.get("liquidity_class"), tables.price_limits) or 1,
        _row_number(keys.get("size_tier"), tables.max_order) or 1,
        keys["lot_size"].integer(1, MAX_QUANTITY) if "lot_size" in keys else 1,
        limits is None or limits.is_mapping or limits.boolean(),
        read_price_limits(limits) if limits and limits.is_mapping else None,
    )


def _row_number(node: Node | None, rows: Collection[object]) -> int | None:
    """Where one row holds for all, as for debt, a class may be named but changes nothing."""
    return None if node is None else node.integer(1, len(rows) if len(rows) > 1 else MAX_CLASS)


def _read_keys(path: Path) -> dict[str, Node]:
    root, *others = read_documents(path)
    if others:
        raise others[0].error("a venue file holds one document")
    return _extended(root).mapping(RULE_KEYS, _MARKET_KEYS)


def _extended(root: Node) -> Node:
    keys = root.mapping(optional=RULE_KEYS + _MARKET_KEYS)
    if "extends" in keys:
        [base] = read_documents(SHIPPED[keys["extends"].one_of(sorted(SHIPPED))])
        # Down to the keys of one model or kind, a file need give only what it changes.
        return root.laid_over(_extended(base), depth=3)
    if missing := [key for key in RULE_KEYS if key not in keys]:
        raise root.error(f"add `extends: zse`, or else the rules: {', '.join(missing)}")
    return root


def _instruments(nodes: list[Node], rules: Rules, members: list[str]) -> list[Instrument]:
    symbols: set[str] = set()
    instruments = []
    for node in nodes:
        keys = node.mapping(("symbol", "reference_price"), ("name", "market_makers", *PARTICULARS))
        given = read_particulars(_unique(keys["symbol"], symbols, "symbol"), keys, rules)
        makers = items_of(keys, "market_makers")
        if stranger := next((each for each in makers if each.name() not in members), None):
            raise stranger.error(f"the market maker {stranger.name()} is not among the members")
        given = replace(given, market_makers=[each.name() for each in makers])
        instruments.append(rules.instrument(given))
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
