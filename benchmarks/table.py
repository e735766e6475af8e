"""Prints the measurements as Markdown tables."""

import statistics
from collections.abc import Mapping, Sequence

from benchmarks.figure import Figure
from testkit.first_release import VERSION

Samples = Mapping[Figure, list[float]]


def print_details(samples: Samples) -> None:
    """Every figure, with its spread. A yardstick goes above the first figure that uses it."""
    own = [each.of_this_build for each in samples]
    figures = dict.fromkeys(e for each in own for e in (each.yardstick, each) if e in samples)
    rows = [["figure", "median", "lowest to highest", "ratio", VERSION, "target"]]
    for figure in figures:
        ratio = ""
        if figure.yardstick is not None:
            is_above = figure.yardstick.name == rows[-1][0]
            yardstick = "the row above" if is_above else figure.yardstick.name
            ratio = f"{_ratio(_judged(samples, figure))} of {yardstick}"
        before = _median(samples, figure.of_baseline)
        if spread := _spread(samples, figure.of_baseline):
            before += f" ({spread})"
        cells = [_median(samples, figure), _spread(samples, figure), ratio, before]
        rows.append([figure.name, *cells, _verdict(samples, figure)])
    print_rows(rows)


def print_summary(samples: Samples, figures: Sequence[Figure]) -> None:
    """Those of the figures that were measured, in the terms of their targets."""
    rows = [["figure", VERSION, "this build", "target"]]
    for figure in filter(samples.__contains__, figures):
        against = f", against {figure.yardstick.name}" if figure.yardstick else ""
        cells = [_result(samples, each) for each in (figure.of_baseline, figure)]
        rows.append([figure.name + against, *cells, _verdict(samples, figure)])
    if len(rows) > 1:
        print()
        print_rows(rows)


def print_rows(rows: list[list[str]]) -> None:
    columns = [each for each in zip(*rows, strict=True) if each[0] != VERSION or any(each[1:])]
    widths = [max(map(len, column)) for column in columns]
    head, *body = zip(*columns, strict=True)
    for row in (head, ["-" * width for width in widths], *body):
        print("|", " | ".join(map(str.ljust, row, widths)), "|")


def _judged(samples: Samples, figure: Figure) -> float:
    value, yardstick = statistics.median(samples[figure]), figure.yardstick
    if yardstick is None:
        return value
    # A yardstick that depends on the build, as on its full rate, is measured for each.
    if figure.is_of_baseline and yardstick.of_baseline in samples:
        yardstick = yardstick.of_baseline
    return value / statistics.median(samples[yardstick])


def _verdict(samples: Samples, figure: Figure) -> str:
    verdict = figure.verdict(_judged(samples, figure))
    if figure.times_baseline is None:
        return verdict
    outcome = "not measured"
    if figure.of_baseline in samples:
        now, before = (statistics.median(samples[each]) for each in (figure, figure.of_baseline))
        outcome = (
            f"{'met' if now / before >= figure.times_baseline else 'MISSED'}, {now / before:.2f}"
        )
    return f"{verdict}; {figure.times_baseline} times {VERSION} or more: {outcome}"


def _result(samples: Samples, figure: Figure) -> str:
    if figure not in samples or figure.yardstick is None:
        return _median(samples, figure)
    return f"{_ratio(_judged(samples, figure))} ({_median(samples, figure)})"


def _median(samples: Samples, figure: Figure) -> str:
    values = samples.get(figure)
    return f"{_rounded(statistics.median(values))} {figure.unit}" if values else ""


def _spread(samples: Samples, figure: Figure) -> str:
    values = samples.get(figure, [])
    return f"{_rounded(min(values))} to {_rounded(max(values))}" if len(values) > 1 else ""


def _ratio(value: float) -> str:
    return f"1/{1 / value:.1f}" if 0 < value < 0.2 else f"{value:.2f}"


def _rounded(value: float) -> str:
    """To three digits, which is more than a shared machine repeats."""
    return f"{round(float(f'{value:.3g}'), 3):,.10g}"
