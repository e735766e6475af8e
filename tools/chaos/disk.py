"""A file system of the run's own, in memory, which can be filled to the last block."""

import errno
import shutil
from pathlib import Path
from typing import Final, Self

from tools.chaos.isolation import administer

# Only what is used takes memory.
_SIZE_BYTES: Final = 4 << 30
_SLACK_BYTES: Final = 1 << 20


class Disk:
    def __init__(self, directory: Path) -> None:
        self._directory = directory
        self._filler = directory / "filler"

    def __enter__(self) -> Self:
        self._directory.mkdir(parents=True)
        administer("mount", "-t", "tmpfs", "-o", f"size={_SIZE_BYTES}", "tmpfs", self._directory)
        return self

    def __exit__(self, *_: object) -> None:
        """Leave the files where they were, as they may be evidence."""
        copy = self._directory.with_suffix(".copy")
        administer("cp", "--archive", "--sparse=always", self._directory, copy)
        administer("umount", "--lazy", self._directory)
        copy.replace(self._directory)

    def fill(self) -> None:
        """Shrink it first, so that the filler takes little memory."""
        self._resize(shutil.disk_usage(self._directory).used + _SLACK_BYTES)
        with self._filler.open("ab", buffering=0) as filler:
            try:
                while True:
                    filler.write(bytes(_SLACK_BYTES))
            except OSError as error:
                if error.errno != errno.ENOSPC:
                    raise

    def free(self) -> None:
        self._filler.unlink(missing_ok=True)
        self._resize(_SIZE_BYTES)

    def _resize(self, size_bytes: int) -> None:
        # Options read back from the mount may name a user that a user namespace does not have.
        options = ("--options-source=disable", "-o", f"remount,size={size_bytes}")
        administer("mount", *options, "tmpfs", self._directory)
