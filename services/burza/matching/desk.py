"""Matching's part in Cross Requests and block trades: whatever needs the phase or a price.

ZSE market model 5.2.3 and 5.2.4, and rulings 43 and 44.
"""

from typing import Final, final

from burza.matching.floor import Floor
from burza.matching.models.base import Model
from burza.model.calendar import NEVER_US, SECOND_US
from burza.model.messages import (
    Announcement,
    CrossAnnounced,
    CrossEnded,
    JudgeCross,
    JudgeOffer,
    Phase,
    Refusal,
    Terms,
    TradeBlock,
    TradeExecuted,
    TradeKind,
    Verdict,
)
from burza.model.prices import HUNDRED_PERCENT, format_price
from burza.model.refusals import Code, check_hours, refusal
from burza.model.service import Channel
from burza.model.terms.rules import format_value, value_of

CROSS_MARK: Final = ":x"  # ZSE trading manual 13.


@final
class Desk:
    def __init__(self, floor: Floor, negotiation: Channel) -> None:
        self.due_us = NEVER_US
        self.announcements: list[Announcement] = []
        self._floor = floor
        self._negotiation = negotiation

    def announce(self, model: Model, cross: JudgeCross) -> None:
        rule, phase, now_us = (
            model.market.instrument.cross_rule,
            model.session.phase,
            self._floor.now_us,
        )
        if rule is None or phase is not Phase.CONTINUOUS:
            self._answer(cross.number, refusal(Code.WRONG_PHASE, f"cross request in {phase.value}"))
            return
        from_us = now_us + rule.after_s.earliest_s * SECOND_US
        until_us = now_us + rule.after_s.latest_s * SECOND_US
        new = Announcement(cross.number, cross.instrument, cross.quantity, from_us, until_us, False)
        self.keep([*self.announcements, new])
        self._floor.events.send(CrossAnnounced(now_us, cross.instrument, cross.quantity))
        self._answer(cross.number, None)

    def keep(self, announcements: list[Announcement]) -> None:
        self.announcements = announcements
        self.due_us = min((each.until_us + 1 for each in announcements), default=NEVER_US)

    def on_due(self) -> None:
        now_us = self._floor.now_us
        for each in self.announcements:
            if each.until_us < now_us:
                self._negotiation.send(CrossEnded(now_us, each.number, each.was_followed))
        self.keep([each for each in self.announcements if each.until_us >= now_us])

    def check_marked(self, model: Model, terms: Terms) -> Refusal | None:
        """An order whose text ends in the mark claims to follow an announcement."""
        instrument = model.market.instrument
        rule = instrument.cross_rule
        if rule is None or not terms.text.endswith(CROSS_MARK):
            return None
        price = terms.price or model.session.reference_price or 0
        value = value_of(instrument, terms.quantity, price)
        if value <= rule.above_value * 100:
            return refusal(
                Code.CROSS_TOO_SMALL, format_value(value), format_price(rule.above_value)
            )
        if not self._followed_by(instrument.symbol, terms):
            window = f"{rule.after_s.earliest_s} to {rule.after_s.latest_s} seconds before"
            return refusal(Code.CROSS_NOT_ANNOUNCED, terms.quantity, window)
        return None

    def note_accepted(self, symbol: str, terms: Terms) -> None:
        if terms.text.endswith(CROSS_MARK):
            for announcement in self._followed_by(symbol, terms):
                announcement.was_followed = True

    def _followed_by(self, symbol: str, terms: Terms) -> list[Announcement]:
        return [
            each
            for each in self.announcements
            if each.instrument == symbol
            and each.quantity == terms.quantity
            and each.from_us <= self._floor.now_us
        ]

    def judge_offer(self, model: Model, offer: JudgeOffer) -> None:
        self._answer(offer.number, self._check_time(model) or _check_range(model, offer.price))

    def trade_block(self, model: Model, agreed: TradeBlock) -> None:
        """A block moves no reference price and triggers no stop."""
        floor, market, block = self._floor, model.market, agreed.block
        if refused := (
            floor.check_member(agreed.buyer.member)
            or floor.check_member(agreed.seller.member)
            or self._check_time(model)
        ):
            self._answer(agreed.number, refused)
            return
        market.last_trade_number += 1
        floor.events.send(
            TradeExecuted(
                floor.now_us,
                market.symbol,
                market.last_trade_number,
                block.quantity,
                block.price,
                TradeKind.BLOCK,
                agreed.buyer,
                agreed.seller,
                block.settle_days,
            )
        )
        self._negotiation.send(Verdict(floor.now_us, agreed.number, None, market.last_trade_number))

    def _check_time(self, model: Model) -> Refusal | None:
        rule = model.market.instrument.block_rule
        if rule is None:
            return refusal(Code.UNSUPPORTED_TERM, "block", model.market.instrument.model.value)
        outside = check_hours(self._floor.calendar, self._floor.now_us, rule.hours)
        return outside or model.check_open(is_cancellation=False)

    def _answer(self, number: int, refused: Refusal | None) -> None:
        self._negotiation.send(Verdict(self._floor.now_us, number, refused))


def _check_range(model: Model, price: int) -> Refusal | None:
    """ZSE trading manual 12.1."""
    limits, reference = model.market.instrument.price_limits, model.session.reference_price
    if limits is None or reference is None:
        return None
    width = reference * limits.dynamic // HUNDRED_PERCENT
    if abs(price - reference) <= width:
        return None
    limit = reference + width if price > reference else reference - width
    return refusal(Code.BLOCK_PRICE_OUT_OF_RANGE, format_price(price), format_price(limit))
