"""Which of a partition's markets is due next."""

import heapq
from typing import final

from burza.model.calendar import NEVER_US


@final
class Agenda:
    """Markets that are due at the same moment come in the order of their symbols."""

    def __init__(self) -> None:
        self.next_us = NEVER_US
        self._due_us: dict[str, int] = {}
        # An entry that has been superseded stays until it reaches the top.
        self._heap: list[tuple[int, str]] = []

    def note(self, symbol: str, due_us: int) -> None:
        if self._due_us.get(symbol) != due_us:
            self._due_us[symbol] = due_us
            heapq.heappush(self._heap, (due_us, symbol))
            while self._due_us[self._heap[0][1]] != self._heap[0][0]:
                heapq.heappop(self._heap)
            self.next_us = self._heap[0][0]

    def next_symbol(self) -> str:
        return self._heap[0][1]
