"""Admits, suspends and restores members and their traders."""

from burza.model.messages import (
    Admission,
    AdmitMember,
    ChangeMember,
    Member,
    MemberAdmitted,
    MemberChanged,
    Refusal,
    SetTrader,
)
from burza.model.refusals import Code, refusal
from burza.supervision.office import Office
from burza.supervision.rules import fault_in_member


class Members:
    def __init__(self, office: Office) -> None:
        self.admissions: dict[str, Admission] = {}
        self._office = office
        self._accounts: set[str] = set()

    def keep(self, admission: Admission) -> None:
        self.admissions[admission.member.member] = admission
        self._accounts.update(admission.member.position_accounts)

    def admit(self, command: AdmitMember) -> Refusal | None:
        office, member = self._office, command.member
        if member.member in self.admissions:
            return refusal(Code.ALREADY_EXISTS, member.member)
        if taken := sorted(self._accounts.intersection(member.position_accounts)):
            return refusal(Code.ALREADY_EXISTS, f"account {taken[0]}")
        if fault := fault_in_member(office.rules.duties, member):
            return refusal(Code.INVALID_PARTICULARS, fault)
        admission = Admission(member, len(self.admissions) % len(office.risk))
        self.keep(admission)
        self._tell(MemberAdmitted(office.now_us, admission))
        office.kill_switch.send(MemberAdmitted(office.now_us, admission))
        return None

    def change(self, command: ChangeMember) -> Refusal | None:
        if command.active is None and command.max_orders_per_second is None:
            return refusal(Code.EMPTY_AMENDMENT)
        member = self.admissions[command.member].member.copy()
        if command.active is not None:
            member.active = command.active
        if command.max_orders_per_second is not None:
            member.max_orders_per_second = command.max_orders_per_second
        self._replace(member)
        return None

    def set_trader(self, command: SetTrader) -> Refusal | None:
        member, trader = self.admissions[command.member].member.copy(), command.trader
        if trader not in member.traders:
            if not command.active:
                return refusal(Code.UNKNOWN_TRADER, trader)
            member.traders = [*member.traders, trader]
        others = [each for each in member.suspended_traders if each != trader]
        member.suspended_traders = others if command.active else [*others, trader]
        self._replace(member)
        return None

    def _replace(self, member: Member) -> None:
        admission = Admission(member, self.admissions[member.member].partition)
        self.keep(admission)
        self._tell(MemberChanged(self._office.now_us, admission))

    def _tell(self, message: MemberAdmitted | MemberChanged) -> None:
        office = self._office
        risk = office.risk[message.admission.partition]
        office.tell(message, risk, *office.matching, *office.negotiation)
