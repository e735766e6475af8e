"""Tells a standby when its leader is late: when the outputs that it holds have gone uncovered."""

import asyncio
import math
from typing import Final

from burza.runtime.log.interface import Log
from burza.runtime.loop.committer import OutputCommitter

LOOK_EVERY_S: Final = 0.05
# The leader is late after so many looks in a row without a new checkpoint.
LATE_AFTER_LOOKS: Final = 5
# A healthy leader often needs this many, so they are not worth a request to the log.
_QUIET_LOOKS: Final = 2
# A large commit takes long, as after an auction. So many held outputs allow it one more look.
_OUTPUTS_PER_LOOK: Final = 5000
_MAX_BACKOFF: Final = 32
# Times the back-off, so that a large one outlasts a turn as the leader's stand-in.
_CALM_AFTER_S: Final = 5
_SUSPECT_FOR_S: Final = 1


class Suspicion:
    """Shared by the standbys of a process, whose leaders are likely to have shared one too.

    Each would otherwise begin its wait only once the service before it had been taken over.
    """

    def __init__(self) -> None:
        self._raised_s = -math.inf

    @property
    def is_raised(self) -> bool:
        return _now_s() - self._raised_s < _SUSPECT_FOR_S

    def note_takeover(self) -> None:
        if not self.is_raised:
            self._raised_s = _now_s()


class LatenessWatch:
    def __init__(
        self, log: Log, committer: OutputCommitter, suspicion: Suspicion, late_after_looks: int
    ) -> None:
        self._log = log
        self._committer = committer
        self._suspicion = suspicion
        self._late_after_looks = late_after_looks
        self._backoff = 1
        self._troubled_s = -math.inf

    def back_off(self, troubled_s: float) -> None:
        """Wait twice as long, or two instances on a slow log would fence each other in turns."""
        self._backoff = min(2 * self._backoff, _MAX_BACKOFF)
        self._troubled_s = max(self._troubled_s, troubled_s)

    async def until_late(self) -> None:
        committer, looks, extra_looks = self._committer, 0, 0
        while looks < self._looks_allowed(extra_looks):
            await committer.until_holding()
            published, started_s = committer.published, _now_s()
            if looks == 0 and started_s - self._troubled_s > _CALM_AFTER_S * self._backoff:
                self._backoff = 1
            await asyncio.sleep(LOOK_EVERY_S)
            # What held this instance up, such as a long auction, may be holding up the leader.
            was_held_up = _now_s() - started_s > LATE_AFTER_LOOKS * LOOK_EVERY_S
            if looks < _QUIET_LOOKS:
                # What comes later is not in the commit that is being waited for.
                extra_looks = committer.held_count // _OUTPUTS_PER_LOOK
            else:
                # A log that is slow for the leader makes the looks slow too.
                await self._log.offset_range(committer.checkpoints)
            is_waiting = committer.published is published and committer.held_count > 0
            looks = looks + 1 if is_waiting and not was_held_up else 0
            if looks >= self._late_after_looks:
                self._troubled_s = _now_s()
        self._suspicion.note_takeover()

    def _looks_allowed(self, extra_looks: int) -> int:
        usual = self._late_after_looks
        if self._suspicion.is_raised and self._backoff == 1:
            usual -= LATE_AFTER_LOOKS - _QUIET_LOOKS
        return (usual + extra_looks) * self._backoff


def _now_s() -> float:
    return asyncio.get_running_loop().time()
