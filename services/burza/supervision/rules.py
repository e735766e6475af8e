"""A venue's published parameters, and the instruments and members that follow from them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from burza.model.messages import Instrument, Member, TickRow, TradingModel
from burza.model.ticks import flat_tick


class MaxOrder(NamedTuple):
    value: int
    quantity: int


@dataclass(frozen=True)
class InstrumentTerms:
    """What a listing says of an instrument. The venue's rules give the rest."""

    symbol: str
    name: str
    reference_price: int | None
    model: TradingModel = TradingModel.ZSE_CONTINUOUS
    kind: str = "share"
    tick: int | None = None
    tick_band: int | None = None
    size_tier: int = 1


@dataclass(frozen=True)
class Rules:
    timezone: str
    currency: str
    max_orders_per_second: int | None
    max_order: dict[str, list[MaxOrder]]
    tick_bands: list[list[TickRow]]
    checks_apply: bool = True

    def without_checks(self) -> "Rules":
        """The same market, without its limits on size, value and rate."""
        return replace(self, checks_apply=False)

    def instrument(self, terms: InstrumentTerms) -> Instrument:
        band = self.tick_bands[(terms.tick_band or len(self.tick_bands)) - 1]
        instrument = Instrument(
            terms.symbol,
            terms.name,
            self.currency,
            terms.model,
            band if terms.tick is None else flat_tick(terms.tick),
            terms.reference_price,
        )
        if self.checks_apply:
            maximum = self.max_order[terms.kind][terms.size_tier - 1]
            instrument.max_order_value, instrument.max_order_quantity = maximum
        return instrument

    def member(self, member: str, name: str, position_accounts: list[str]) -> Member:
        rate = self.max_orders_per_second if self.checks_apply else None
        return Member(member, name, position_accounts, rate)
