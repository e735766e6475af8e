"""What the public is told of a bond in lots."""

from datetime import date
from pathlib import Path

from burza.domain import messages as m
from burza.domain.calendar import day_number
from burza.domain.prices import ONE
from burza.domain.service import ServiceContext
from burza.domain.venue_rules import instrument_of
from burza.files.venue.venue_file import read_venue
from burza.market_data.api.protobuf import encode_snapshot, encode_update
from burza.market_data.board import Board
from burza.v1.market_data_pb2 import SubscribeResponse
from tests.market_data.support import CALENDAR, open_matching, started_servers
from tests.matching.support import SYMBOL

VENUE = read_venue(str(Path(__file__).parents[1] / "clearing/bonds.yaml"))


def lots(**changes):
    """800 of each bond is unpaid, and from 19 June 500."""
    given = VENUE.particulars[0].copy()
    for name, value in {"symbol": SYMBOL, **changes}.items():
        setattr(given, name, value)
    return instrument_of(VENUE.rules, given)


def change(matching, **changes):
    versions = [m.Version(day_number(date(2026, 6, 16)), lots(**changes))]
    matching._apply(m.InstrumentChanged(matching._now_us(), m.Listing(lots(), 0, versions)))


async def test_turnover_is_what_clearing_is_given_whatever_changes_later():
    matching = open_matching(lots())
    matching.trade(10, 98)
    matching.trade(7, 98)
    matching.trade(5, 99)
    matching.cancel_trade(2)
    async with started_servers(matching, snapshot_every=1) as servers:
        [candle] = await servers.ask("candles", SYMBOL)
        assert (candle.totals.volume, candle.totals.turnover) == (15, "11800")
        change(matching, repayments=[m.Repayment(day_number(date(2026, 6, 19)), 900 * ONE)])
        matching.at("2026-06-17 10:00")
        matching.trade(10, 99)
        await servers.publish()
        await servers.stop()
        await servers.start()
        lists = [await servers.ask("price_list", date(2026, 6, day)) for day in (15, 17)]
        assert [each.lines[0].book.turnover for each in lists] == ["11800", "990"]
        assert lists[1].lines[0].book.vwap == "99"


async def test_reference_data_has_the_terms_in_force_and_those_to_come():
    matching = open_matching(lots())
    change(matching, coupon_rate=5 * ONE)
    events = list(matching.events)
    async with started_servers(matching) as servers:
        [reference] = await servers.ask("instruments")
        bond = reference.profile.bond
        assert (bond.nominal_per_bond, bond.maturity_date) == ("1000", "2030-03-19")
        assert (bond.coupon_rate, bond.coupon_frequency, bond.day_count) == ("3.6", 4, "act/360")
        assert [(each.date, each.amount) for each in bond.repayments] == [
            ("2026-03-19", "200"),
            ("2026-06-19", "300"),
        ]
        assert [each.bond.coupon_rate for each in reference.upcoming] == ["5"]

        board = Board(ServiceContext(servers.exchange.header, 0))
        for event in events:
            board.apply(event)
        updates = board.updates_after(SYMBOL, 0, 100)
        sent = SubscribeResponse.FromString(b"".join(encode_update(u, CALENDAR) for u in updates))
        first, second = (each.reference for each in sent.updates if each.HasField("reference"))
        assert (first.profile, list(first.upcoming), second) == (reference.profile, [], reference)
        snapshot = SubscribeResponse.FromString(encode_snapshot(board, SYMBOL, 0, CALENDAR))
        assert snapshot.updates[0].snapshot.reference == reference
