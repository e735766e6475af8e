"""The kill switch: ZSE trading manual 14 and ruling 45.

A request becomes a marker in the member's risk inbox, so it travels behind every order that risk
has let through. It is answered when each matching partition has confirmed the marker.
"""

from burza.model.families import Message
from burza.model.messages import (
    Admission,
    KillSwitchState,
    MemberAdmitted,
    MemberSwitched,
    OpenSwitch,
    Refusal,
    SwitchAccount,
    SwitchAction,
    SwitchAnswered,
    SwitchConfirmed,
    SwitchRequest,
)
from burza.model.refusals import Code, refusal
from burza.model.service import Context, Service, unexpected
from burza.model.topics import Topic


class KillSwitch(Service):
    def __init__(self, context: Context) -> None:
        self._risk = context.channels_to(Topic.RISK_INBOX)
        self._answers = context.channel(Topic.KILL_SWITCH_ANSWERS)
        self._matching_partitions = context.header.instrument_partitions
        self._owners: dict[str, Admission] = {}
        self._killed_accounts: set[str] = set()
        self._requests: dict[str, SwitchRequest] = {}
        self._open: dict[str, OpenSwitch] = {}

    def apply(self, message: Message) -> None:
        if isinstance(message, SwitchAccount):
            self._on_request(message.request, message.time_us)
        elif isinstance(message, SwitchConfirmed):
            self._on_confirmation(message)
        elif isinstance(message, MemberAdmitted):
            self._admit(message.admission)
        else:
            raise unexpected(message)

    def _on_request(self, request: SwitchRequest, time_us: int) -> None:
        if first := self._requests.get(request.request_id):
            if first != request:
                self._refuse(request, refusal(Code.DUPLICATE_CLIENT_ID, first.request_id), time_us)
            return
        self._requests[request.request_id] = request
        account = request.position_account
        if account not in self._owners:
            self._refuse(request, refusal(Code.UNKNOWN_ACCOUNT, account), time_us)
        elif request.action is SwitchAction.KILL:
            self._killed_accounts.add(account)
            self._send_marker(request, time_us)
        elif account in self._killed_accounts:
            self._killed_accounts.remove(account)
            self._send_marker(request, time_us)
        else:
            self._refuse(request, refusal(Code.ACCOUNT_NOT_KILLED, account), time_us)

    def _send_marker(self, request: SwitchRequest, time_us: int) -> None:
        owner = self._owners[request.position_account]
        member = owner.member.member
        killed = not self._killed_accounts.isdisjoint(owner.member.position_accounts)
        unconfirmed = list(range(self._matching_partitions))
        self._open[request.request_id] = OpenSwitch(request, member, killed, unconfirmed, 0)
        marker = MemberSwitched(time_us, request.request_id, member, killed)
        self._risk[owner.partition].send(marker)

    def _on_confirmation(self, confirmation: SwitchConfirmed) -> None:
        switch = self._open[confirmation.request_id]
        switch.unconfirmed.remove(confirmation.partition)
        switch.cancelled_orders += confirmation.cancelled_orders
        if not switch.unconfirmed:
            del self._open[confirmation.request_id]
            self._answers.send(
                SwitchAnswered(
                    confirmation.time_us,
                    switch.request,
                    switch.member,
                    switch.killed,
                    switch.cancelled_orders,
                )
            )

    def _refuse(self, request: SwitchRequest, refused: Refusal, time_us: int) -> None:
        self._answers.send(SwitchAnswered(time_us, request, "", False, 0, refused))

    def _admit(self, admission: Admission) -> None:
        self._owners |= dict.fromkeys(admission.member.position_accounts, admission)

    def snapshot(self) -> Message:
        admissions = {owner.member.member: owner for owner in self._owners.values()}
        return KillSwitchState(
            list(admissions.values()),
            sorted(self._killed_accounts),
            list(self._requests.values()),
            list(self._open.values()),
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, KillSwitchState)
        for admission in state.admissions:
            self._admit(admission)
        self._killed_accounts = set(state.killed_accounts)
        self._requests = {request.request_id: request for request in state.requests}
        self._open = {switch.request.request_id: switch for switch in state.open_switches}
