"""How time and halts move all of Zagreb's models. The timetable never waits for them."""

from abc import abstractmethod

from burza.matching.models.base import Model
from burza.model.calendar import NEVER_US
from burza.model.messages import Phase, Refusal, TradingStatus
from burza.model.refusals import Code, refusal


class ZagrebDay(Model):
    def check_open(self, is_cancellation: bool) -> Refusal | None:
        """ZSE rulings 18 and 19."""
        phase = self.session.phase
        if phase is Phase.CLOSED or (phase is Phase.HALTED and self.timetable.is_closed()):
            return refusal(Code.MARKET_CLOSED, self.market.symbol)
        if phase is Phase.HALTED and not is_cancellation:
            return refusal(Code.MARKET_HALTED, self.market.symbol)
        return None

    def set_status(self, status: TradingStatus) -> Refusal | None:
        if status is TradingStatus.HALTED:
            self.session.ends_us = NEVER_US
            self._halt()
            self.session.phase = Phase.HALTED
        elif status is not TradingStatus.ACTIVE:
            return self._unsupported(status.value)
        elif self.session.phase is Phase.HALTED:
            self._resume()
        return None

    @abstractmethod
    def _halt(self) -> None: ...

    def due_us(self) -> int:
        return min(self.timetable.due_us, self.session.ends_us)

    def on_due(self) -> None:
        if self.session.ends_us <= self.timetable.due_us:
            self.session.ends_us = NEVER_US
            self._on_timeout()
        else:
            self._step()

    @abstractmethod
    def _on_timeout(self) -> None:
        """The session's `ends_us` has come."""
