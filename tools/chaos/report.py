"""What a run prints at its end, and whether it has passed."""

from collections.abc import Iterator, Mapping

from burza.domain.messages import TradeKind
from tools.chaos.plan import InjectedFault
from tools.chaos.run import ChaosResult


def table(results: Mapping[str, ChaosResult]) -> str:
    """A column for each venue, and one for their sum."""
    columns = [_counts(each) for each in results.values()]
    rows = [["", *results, "in all"]]
    for name in columns[0]:
        counts = [each[name] for each in columns]
        rows.append([name, *(f"{count:,}" for count in (*counts, sum(counts)))])
    return "\n".join(f"{name:30}" + "".join(f"{e:>12}" for e in cells) for name, *cells in rows)


def failures(results: Mapping[str, ChaosResult]) -> Iterator[str]:
    for venue, result in results.items():
        yield from (f"{venue}: a promise was broken: {each}" for each in result.breaches)
        if not result.trades[TradeKind.AUCTION]:
            yield f"{venue}: no auction traded during the faults, so auctions were not tested"


def _counts(result: ChaosResult) -> dict[str, int]:
    return {
        "faults": result.faults.total(),
        **{f"  {kind.value}": result.faults[kind] for kind in InjectedFault},
        "restarts of services": result.service_restarts,
        "restarts of brokers": result.broker_restarts,
        "takeovers": result.takeovers,
        "requests": result.requests,
        "trades during the faults": result.trades.total(),
        **{f"  {k.value}": result.trades[k] for k in (TradeKind.CONTINUOUS, TradeKind.AUCTION)},
    }
