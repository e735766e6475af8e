"""How `make bench` judges what it has measured."""

import pytest

from benchmarks.figure import Figure
from benchmarks.table import print_summary

BARE = Figure("bare", "orders/s")
RATE = Figure("rate", "orders/s", BARE, at_least=0.5, times_baseline=1.5)
BARE_WAIT = Figure("bare wait", "ms")
WAIT = Figure("wait", "ms", BARE_WAIT, at_most=2)


@pytest.fixture
def summary(capsys):
    def rows(samples):
        print_summary(samples, [RATE, WAIT])
        head, _, *body = capsys.readouterr().out.strip().splitlines()
        return [[cell.strip() for cell in row.split("|")[2:-1]] for row in (head, *body)]

    return rows


def test_a_figure_with_two_targets_may_meet_only_one(summary):
    assert summary({BARE: [100], RATE: [50, 60, 900], RATE.of_baseline: [50]}) == [
        ["0.1.0", "this build", "target"],
        [
            "0.50 (50 orders/s)",
            "0.60 (60 orders/s)",
            "0.5 or more: met; 1.5 times 0.1.0 or more: MISSED, 1.20",
        ],
    ]


def test_each_build_is_held_to_its_own_yardstick_if_it_has_one(summary):
    samples = {BARE_WAIT: [10], WAIT: [30], BARE_WAIT.of_baseline: [5], WAIT.of_baseline: [30]}
    assert summary(samples)[1] == ["6.00 (30 ms)", "3.00 (30 ms)", "2 or less: MISSED"]


def test_without_the_baseline_its_column_is_left_out_and_its_target_is_not_met(summary):
    assert summary({BARE: [100], RATE: [60]}) == [
        ["this build", "target"],
        ["0.60 (60 orders/s)", "0.5 or more: met; 1.5 times 0.1.0 or more: not measured"],
    ]
