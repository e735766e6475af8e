"""Whom a connection may speak for. This is asked all through its life, not only at its Logon."""

import ssl

from burza.order_entry.fix.link import DroppedError
from burza.rpc.identity import Caller, Role, Withdrawals, caller_of


class Access:
    """Without TLS anyone may be any member, as over gRPC."""

    def __init__(self, tls: ssl.SSLObject | None, withdrawals: Withdrawals | None) -> None:
        self._withdrawals = withdrawals
        self._caller: Caller | None = None
        if tls is not None:
            certificate = ssl.DER_cert_to_PEM_cert(tls.getpeercert(binary_form=True) or b"")
            self._caller = caller_of(certificate.encode())

    def check_is(self, member: str) -> None:
        caller = self._caller
        if caller is not None and (caller.role, caller.name) != (Role.MEMBER, member):
            raise DroppedError("SenderCompID is not the member in the certificate")

    def check(self) -> None:
        if self._caller is None:
            return
        if self._caller.has_expired:
            raise DroppedError("the certificate has expired")
        if self._withdrawals is not None and self._withdrawals.holds(self._caller):
            raise DroppedError("access has been withdrawn")
