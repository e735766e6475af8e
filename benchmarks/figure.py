"""What a module in `figures` provides."""

from abc import ABC, abstractmethod
from fractions import Fraction
from typing import ClassVar

from benchmarks.workload import Workload


class Figure(ABC):
    name: ClassVar[str]
    method: ClassVar[str]
    # The least rate that is good enough, as a multiple of the yardstick's.
    target: ClassVar[Fraction | None] = None

    def __init__(self, workload: Workload) -> None:
        self.workload = workload

    @abstractmethod
    def measure(self) -> float:
        """Work through the flow from an empty book, check the trades, and return the seconds."""
