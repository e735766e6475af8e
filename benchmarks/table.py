"""Prints the measurements as a Markdown table."""

import statistics
from collections.abc import Mapping

from benchmarks.figure import Figure


def print_table(samples: Mapping[Figure, list[float]]) -> None:
    medians = {figure: statistics.median(values) for figure, values in samples.items()}
    rows = [["figure", "median", "lowest to highest", "ratio", "target"]]
    for figure, values in samples.items():
        judged, ratio = medians[figure], ""
        if figure.yardstick is not None:
            judged /= medians[figure.yardstick]
            shown = f"1/{1 / judged:.1f}" if 0 < judged < 0.3 else f"{judged:.2f}"
            is_above = figure.yardstick.name == rows[-1][0]
            ratio = f"{shown} of {'the row above' if is_above else figure.yardstick.name}"
        median = f"{_rounded(medians[figure])} {figure.unit}"
        spread = f"{_rounded(min(values))} to {_rounded(max(values))}" if len(values) > 1 else ""
        rows.append([figure.name, median, spread, ratio, figure.verdict(judged)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    for row in rows:
        print("|", " | ".join(map(str.ljust, row, widths)), "|")


def _rounded(value: float) -> str:
    """To three digits, which is more than a shared machine repeats."""
    return f"{round(float(f'{value:.3g}'), 3):,.10g}"
