"""A partition's markets, each with its trading model, and the passing of their days."""

from collections.abc import Callable
from typing import Final, final

from burza.matching import saving
from burza.matching.agenda import Agenda
from burza.matching.book import Order
from burza.matching.floor import Floor
from burza.matching.market import Market
from burza.matching.models.banja_luka.auction_method import AuctionMethod
from burza.matching.models.banja_luka.continuous_method import ContinuousMethod
from burza.matching.models.banja_luka.package import PackageAuction
from burza.matching.models.base import Model
from burza.matching.models.zagreb.continuous import Continuous
from burza.matching.models.zagreb.continuous_auction import ContinuousAuction
from burza.matching.models.zagreb.low_liquidity import LowLiquidity
from burza.model.calendar import NEVER_US
from burza.model.listings import instrument_on
from burza.model.messages import (
    CancelReason,
    Instrument,
    Listing,
    MarketState,
    Phase,
    Session,
    TradingModel,
)
from burza.model.ticks import tick_at

MODELS: Final[dict[TradingModel, Callable[[Market], Model]]] = {
    TradingModel.ZSE_CONTINUOUS: Continuous,
    TradingModel.ZSE_LOW_LIQUIDITY: LowLiquidity,
    TradingModel.ZSE_CONTINUOUS_AUCTION: ContinuousAuction,
    TradingModel.BLSE_CONTINUOUS: ContinuousMethod,
    TradingModel.BLSE_AUCTION: AuctionMethod,
    TradingModel.BLSE_PACKAGE: PackageAuction,
}


@final
class Markets:
    def __init__(self, floor: Floor) -> None:
        self.models: dict[str, Model] = {}
        self.agenda = Agenda(self.models)
        # The listings that have had versions.
        self.changing: dict[str, Listing] = {}
        self._floor = floor

    def named(self, symbol: str) -> list[Model]:
        """One, or all if the symbol is empty."""
        return [self.models[symbol]] if symbol else list(self.models.values())

    def open(self, listing: Listing) -> None:
        floor, reference = self._floor, listing.instrument.reference_price
        today = floor.calendar.day_of(floor.now_us)
        session = Session(Phase.CLOSED, today, 0, NEVER_US, reference, [], reference)
        model = self._model_for(Market(listing.instrument, session, floor))
        model.start()
        self.conclude(model)
        self.change(listing)

    def change(self, listing: Listing) -> None:
        symbol = listing.instrument.symbol
        if listing.versions is not None:
            self.changing[symbol] = listing
            self._follow_listing(self.models[symbol])

    def lags(self, model: Model) -> bool:
        """Whether today's ticks came too late for it, so that risk goes by others than it does."""
        listing = self.changing.get(model.market.symbol) if self.changing else None
        return listing is not None and (
            instrument_on(listing, model.session.day).ticks != model.market.instrument.ticks
        )

    def on_due(self) -> None:
        model = self.agenda.next_model()
        model.on_due()
        self.conclude(model)
        self._follow_listing(model)

    def conclude(self, model: Model) -> None:
        """Every input to a market ends here."""
        model.publish()
        self.agenda.note(model)

    def restore(self, state: MarketState) -> None:
        model = self._model_for(saving.restore(state, self._floor))
        model.assume_published()
        self.agenda.note(model)

    def _model_for(self, market: Market) -> Model:
        model = self.models[market.symbol] = MODELS[market.instrument.model](market)
        return model

    def _follow_listing(self, model: Model) -> None:
        """While it is closed, a market is made anew for the version of its next day."""
        market = model.market
        listing = self.changing.get(market.symbol)
        if listing is None or not model.timetable.is_closed():
            return
        instrument = instrument_on(listing, model.session.day)
        if instrument != market.instrument:
            for order in market.orders():
                if not _survives(order, market.instrument, instrument):
                    market.cancel(order, CancelReason.INSTRUMENT_CHANGED)
            state = saving.save(market)
            state.instrument = instrument
            self.restore(state)


def _survives(order: Order, old: Instrument, new: Instrument) -> bool:
    # Zagreb's two models for shares take the same orders. No other two do.
    alike = (TradingModel.ZSE_CONTINUOUS, TradingModel.ZSE_LOW_LIQUIDITY)
    prices = [each for each in (order.terms.price, order.terms.stop_price) if each is not None]
    return (
        new.listed
        and (new.model is old.model or (new.model in alike and old.model in alike))
        and new.lot_size == old.lot_size
        and all(price % tick_at(new.ticks, price) == 0 for price in prices)
    )
