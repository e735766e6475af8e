"""What a module in `figures` provides: a `Benchmark`, which measures one or more figures."""

import sys
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import ClassVar

from benchmarks.workload import Build, Workload


@dataclass(frozen=True)
class Figure:
    name: str
    unit: str
    # With a yardstick, the bounds are on the ratio to it. Without, they are on the figure itself.
    yardstick: "Figure | None" = None
    at_least: Fraction | float | None = None
    at_most: Fraction | float | None = None
    # The least that it should be, as a multiple of the same figure of release 0.1.0.
    times_baseline: float | None = None
    is_of_baseline: bool = False

    @property
    def of_baseline(self) -> "Figure":
        return replace(self, is_of_baseline=True)

    @property
    def of_this_build(self) -> "Figure":
        return replace(self, is_of_baseline=False)

    def of(self, build: Build) -> "Figure":
        return self.of_baseline if build.is_baseline else self

    def verdict(self, value: float) -> str:
        if self.at_least is not None:
            return f"{self.at_least} or more: {'met' if value >= self.at_least else 'MISSED'}"
        if self.at_most is not None:
            return f"{self.at_most} or less: {'met' if value <= self.at_most else 'MISSED'}"
        return ""


class Benchmark(ABC):
    """Its docstring is printed as its method."""

    # Those whose figures are yardsticks of this one's, and so must run beside it.
    needs: ClassVar[Sequence[type["Benchmark"]]] = ()
    # A slow one, which takes many samples in a round, may stop early.
    most_rounds: ClassVar[int] = 1000

    def __init__(self, workload: Workload) -> None:
        self.workload = workload

    @abstractmethod
    def measure(self) -> dict[Figure, float]:
        """Measure one round. A wrong outcome must end the program, with a message."""


def of_build(build: Build, values: dict[Figure, float]) -> dict[Figure, float]:
    return {figure.of(build): value for figure, value in values.items()}


def expect(what: str, found: object, due: object) -> None:
    if found != due:
        sys.exit(f"{what}: {found}, where {due} was due")
