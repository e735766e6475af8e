"""Metrics that keep nothing, since no check reads them and Prometheus's series are slow to set."""

from contextlib import AbstractContextManager, nullcontext
from typing import Any, Final, Self

from burza.runtime.telemetry.metrics import Metrics

_UNTIMED: Final = nullcontext()


class _UnreadSeries:
    def labels(self, *values: str) -> Self:
        return self

    def inc(self, amount: float = 1) -> None:
        if amount < 0:
            raise ValueError("a counter cannot fall")

    def observe(self, value: float = 0) -> None:
        return

    set = set_to_current_time = observe

    def time(self) -> AbstractContextManager[None]:
        return _UNTIMED


class UnreadMetrics(Metrics):
    def _family(self, *_: object) -> Any:
        return _UnreadSeries()

    _counter = _gauge = _histogram = _family  # type: ignore[assignment]
