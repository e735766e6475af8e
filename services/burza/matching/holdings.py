"""The open orders of one market, by member and client id."""

from typing import final

from burza.matching.book import Order
from burza.model.messages import Parties, Terms
from burza.model.roster import Roster
from burza.model.service import Channel


@final
class Holding:
    """One member's."""

    def __init__(self, reports: Channel) -> None:
        self.reports = reports
        self.orders: dict[str, Order] = {}
        self._parties: Parties | None = None

    def share_parties(self, terms: Terms) -> None:
        """Orders in a row mostly name the same parties, and one copy of those does for all."""
        last, given = self._parties, terms.parties
        if given is not None and last is not None and given.is_same(last):
            terms.parties = last
        else:
            self._parties = given


@final
class Holdings:
    def __init__(self, roster: Roster) -> None:
        self._roster = roster
        self._by_member: dict[str, Holding] = {}
        # One request asks for its member's several times.
        self._latest: Holding | None = None
        self._latest_member = ""

    def find(self, member: str) -> Holding | None:
        if self._latest is None or member is not self._latest_member:
            self._latest, self._latest_member = self._by_member.get(member), member
        return self._latest

    def of(self, member: str) -> Holding:
        holding = self.find(member)
        if holding is None:
            holding = self._by_member[member] = Holding(self._roster.reports_of(member))
        return holding

    def orders(self) -> list[Order]:
        return [order for holding in self._by_member.values() for order in holding.orders.values()]
