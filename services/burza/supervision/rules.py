"""A venue's published parameters, and the instruments and members that follow from them."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeVar

from burza.model.messages import (
    IcebergRule,
    Instrument,
    Kind,
    Member,
    PriceLimits,
    Schedule,
    TickRow,
    TradingModel,
)
from burza.model.ticks import flat_tick

T = TypeVar("T")


class MaxOrder(NamedTuple):
    value: int
    quantity: int


@dataclass(frozen=True)
class ModelRules:
    kinds: list[Kind]
    schedule: Schedule
    iceberg: IcebergRule | None


@dataclass(frozen=True)
class KindRules:
    """Each list has a row for each band, class or tier. An empty one means no such rule."""

    in_percent: bool
    tick_bands: list[list[TickRow]]
    price_limits: list[PriceLimits]
    max_order: list[MaxOrder]


@dataclass(frozen=True)
class Particulars:
    """What a listing says of an instrument. The venue's rules give the rest."""

    symbol: str
    name: str
    reference_price: int | None
    model: TradingModel
    kind: Kind
    tick: int | None = None
    tick_band: int | None = None
    liquidity_class: int = 1
    size_tier: int = 1
    lot_size: int = 1
    has_price_limits: bool = True
    own_price_limits: PriceLimits | None = None
    market_makers: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Rules:
    timezone: str
    currency: str
    holidays: list[int]
    max_orders_per_second: int | None
    models: dict[TradingModel, ModelRules]
    kinds: dict[Kind, KindRules]
    checks_apply: bool = True

    def without_checks(self) -> "Rules":
        """The same market, without its limits on size, value and rate."""
        return replace(self, checks_apply=False)

    def instrument(self, given: Particulars) -> Instrument:
        model, kind = self.models[given.model], self.kinds[given.kind]
        band = _row(kind.tick_bands, given.tick_band or len(kind.tick_bands))
        ticks = band if given.tick is None else flat_tick(given.tick)
        assert ticks is not None
        instrument = Instrument(
            given.symbol,
            given.name,
            self.currency,
            given.model,
            given.kind,
            kind.in_percent,
            given.lot_size,
            ticks,
            model.schedule,
            given.market_makers,
            given.reference_price,
        )
        if given.has_price_limits:
            by_class = _row(kind.price_limits, given.liquidity_class)
            instrument.price_limits = given.own_price_limits or by_class
        if self.checks_apply:
            instrument.iceberg_rule = model.iceberg
            if maximum := _row(kind.max_order, given.size_tier):
                instrument.max_order_value, instrument.max_order_quantity = maximum
        return instrument

    def member(self, member: str, name: str, position_accounts: list[str]) -> Member:
        rate = self.max_orders_per_second if self.checks_apply else None
        return Member(member, name, position_accounts, rate)


def _row(rows: list[T], number: int) -> T | None:
    """A table of one row, as debt has, holds for every class."""
    return rows[min(number, len(rows)) - 1] if rows else None
