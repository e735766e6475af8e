"""Where in a trading day an outage is to strike, and how a market is brought there."""

from itertools import pairwise
from random import Random
from typing import Final, NamedTuple

from burza.domain.messages import Instrument, Phase, TradingModel

_NEAR: Final = 100
_BEYOND_LIMIT: Final = 112
_BEYOND_EXTENDED_LIMIT: Final = 140
_WITH_AUCTIONS: Final = (TradingModel.ZSE_CONTINUOUS, TradingModel.ZSE_LOW_LIQUIDITY)
_SCHEDULED_AUCTIONS: Final = (Phase.OPENING_AUCTION, Phase.INTRADAY_AUCTION, Phase.CLOSING_AUCTION)


class OutagePlan(NamedTuple):
    """The day's other trading can still put the market in another phase than was meant."""

    instrument: Instrument
    # Two orders cross at this time of day and price, so that there is something to trade.
    cross_s: int
    price: int
    down_s: int
    is_halted: bool = False


def draw_plan(instruments: list[Instrument], chance: Random) -> OutagePlan:
    """Each phase of the venue is as likely as any other."""
    plans: dict[Phase, list[OutagePlan]] = {}
    for instrument in instruments:
        for phase, plan in _plans(instrument, chance):
            plans.setdefault(phase, []).append(plan)
    return chance.choice(chance.choice(list(plans.values())))


def draw_auction(instruments: list[Instrument], chance: Random) -> OutagePlan:
    """One whose orders cross shortly before the end of an auction of the timetable."""
    plans = [each for instrument in instruments for each in _plans(instrument, chance)]
    return chance.choice([plan for phase, plan in plans if phase in _SCHEDULED_AUCTIONS])


def _plans(instrument: Instrument, chance: Random) -> list[tuple[Phase, OutagePlan]]:
    slots, model = instrument.schedule.timetable, instrument.model
    night_s = slots[0].start_s - 60
    plans = [(Phase.CLOSED, OutagePlan(instrument, night_s, _NEAR, night_s))]
    for slot, following in pairwise(slots):
        # Late in the phase, so that even a short outage takes in its end.
        down_s = following.start_s - chance.choice((100, 200))
        # There is trade at close only after a closing auction that has traded.
        cross_s = slot.start_s - 60 if slot.phase is Phase.TRADE_AT_CLOSE else down_s
        plan = OutagePlan(instrument, cross_s, _NEAR, down_s)
        plans += [(slot.phase, plan), (Phase.HALTED, plan._replace(is_halted=True))]
        if slot.phase is Phase.PRE_CALL:
            plans.append((Phase.CALL, plan))
        elif slot.phase is Phase.CONTINUOUS:
            early_s = slot.start_s + 600
            far = OutagePlan(instrument, early_s, _BEYOND_LIMIT, early_s + 30)
            plans.append((Phase.VOLATILITY_AUCTION, far))
            if model in _WITH_AUCTIONS:
                call_s = instrument.schedule.windows["volatility_auction_s"].latest_s
                far = far._replace(price=_BEYOND_EXTENDED_LIMIT, down_s=early_s + call_s + 30)
                plans.append((Phase.EXTENDED_VOLATILITY_AUCTION, far))
    return plans
