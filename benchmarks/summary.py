"""The figures of the order path, which `make bench` prints last, beside those of 0.1.0."""

from typing import Final

from benchmarks.figures import failover, kafka_path, whole_replay

FIGURES: Final = (
    failover.FAILURE,
    failover.HAND_OVER,
    *kafka_path.MEDIANS.values(),
    kafka_path.HALF_LOAD[99],
    kafka_path.RATE,
    whole_replay.LONG_REPLAY,
    failover.OTHER_FROZEN,
)
