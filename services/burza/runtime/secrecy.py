"""Keeps the log's seed out of text that people will read."""

import re

from burza.model.messages import LogHeader


def without_seed(text: str, header: LogHeader) -> str:
    """For text that we did not word ourselves, such as a service's exception."""
    # Each `repr` that the seed passes through adds backslashes to it.
    quoted = r"\\*".join(map(re.escape, repr(header.seed)[2:-1].replace("\\", "")))
    return re.sub(f"{header.seed.hex()}|{quoted}", "<seed>", text) if quoted else text
