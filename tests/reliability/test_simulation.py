"""Fixed seeds of the simulator. A seed that has failed once is added here."""

import os
import subprocess
import sys
from collections import Counter
from dataclasses import fields
from functools import cache

import pytest

from burza.domain.messages import Phase, TradingModel
from tools.simulation.context import FaultOdds
from tools.simulation.simulator import simulate

SEEDS = (*range(100), 230, 428, 471, 1815, 5108)

outcome_of = cache(simulate)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_promise_is_kept(seed):
    assert list(map(str, outcome_of(seed).breaches)) == []


def test_the_seeds_have_every_fault_model_and_kind_of_business():
    tally = sum((outcome_of(seed).tally for seed in SEEDS), Counter())
    wanted = [
        *(fault.name for fault in fields(FaultOdds)),
        *(f"Trade {model.value}" for model in TradingModel),
        *("Trade block", "Trade auction", "CrossAccepted", "OrderRestated triggered"),
        *(f"OrderCancelled {why}" for why in ("kill-switch", "corporate-action", "disconnected")),
    ]
    assert [name for name in wanted if not tally[name]] == []


def test_the_seeds_have_outages_in_every_phase_of_both_venues():
    """One that takes in the opening of a closed market begins in the first phase of its day."""
    tally = sum((outcome_of(seed).tally for seed in SEEDS), Counter())
    package = {Phase.SELL_ENTRY, Phase.PAUSE, Phase.BID_ENTRY, Phase.BID_IMPROVEMENT}
    shared = {Phase.CLOSED, Phase.OPENING_AUCTION, Phase.CONTINUOUS, Phase.VOLATILITY_AUCTION}
    phases = {"Zagreb": {*Phase} - package, "Sarajevo": {*package, *shared, Phase.HALTED}}
    wanted = [f"Outage in Europe/{v}, {each.value}" for v in phases for each in phases[v]]
    assert [name for name in [*wanted, "outage during recovery"] if not tally[name]] == []


def test_the_seeds_have_every_story_of_a_takeover():
    tally = sum((outcome_of(seed).tally for seed in SEEDS), Counter())
    wanted = [
        *(f"false alarm, by a late {what}" for what in ("commit", "view")),
        *(f"slow log, for every {what}" for what in ("write", "call")),
        *(f"death before an auction's end in Europe/{v}" for v in ("Zagreb", "Sarajevo")),
        *("open commit aborted by a new writer", "open commit timed out"),
    ]
    assert [name for name in wanted if not tally[name]] == []


def test_a_seed_repeats_itself_in_another_process(pytestconfig):
    """There, objects have other addresses and strings other hashes."""
    seeds = SEEDS[:8]
    program = (
        "from tools.simulation.simulator import simulate\n"
        f"print(*(simulate(seed).fingerprint for seed in reversed({seeds})))"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", program],
        cwd=pytestconfig.rootpath,
        env=os.environ | {"PYTHONHASHSEED": "1"},
        text=True,
    )
    fingerprints = [outcome_of(seed).fingerprint for seed in reversed(seeds)]
    assert printed.split() == fingerprints
    assert len(set(fingerprints)) == len(seeds)
