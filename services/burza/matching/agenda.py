"""Which of a partition's markets is due next."""

import heapq
from typing import final

from burza.matching.models.base import Model
from burza.model.calendar import NEVER_US


@final
class Agenda:
    """Markets that are due at the same moment come in the order of their symbols."""

    def __init__(self, models: dict[str, Model]) -> None:
        self.next_us = NEVER_US
        self._models = models
        # An entry that has been superseded stays until it reaches the top.
        self._heap: list[tuple[int, str]] = []

    def note(self, model: Model) -> None:
        due_us = model.due_us()
        if due_us != model.planned_us:
            model.planned_us = due_us
            heapq.heappush(self._heap, (due_us, model.market.symbol))
            while self.next_model().planned_us != self._heap[0][0]:
                heapq.heappop(self._heap)
            self.next_us = self._heap[0][0]

    def next_model(self) -> Model:
        return self._models[self._heap[0][1]]
