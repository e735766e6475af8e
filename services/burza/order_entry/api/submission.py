"""The requests of one gRPC message, from their reading to their encoded answers."""

from collections.abc import Callable
from typing import Final, final

from burza.domain.message_kinds import Report, Request
from burza.domain.messages import RequestRefused
from burza.domain.refusals import RefusedError
from burza.order_entry.api import protobuf_requests
from burza.order_entry.api.overload import Backlog
from burza.order_entry.api.protobuf_reports import to_report, unstored_refusal
from burza.runtime.rpc.protobuf_wire import response_of
from burza.v1 import order_entry_pb2 as pb

Send = Callable[[Request, bytes | None, int], None]
_NOT_REFUSED: Final = "OK"


@final
class Submission:
    def __init__(self, backlog: Backlog) -> None:
        self.size = 0
        # Those that were sent on, and so will have a stored answer.
        self.requests: list[Request] = []
        self._backlog = backlog
        # For the others, their places and the refusals that the gateway gave them.
        self._refusals: list[tuple[int, bytes]] = []
        self._outcomes: dict[str, int] = {}

    def send(self, batch: pb.SubmitRequest, send: Send, trace: bytes | None, now_us: int) -> None:
        for sent in protobuf_requests.unwrap(batch):
            try:
                request = protobuf_requests.to_request(sent)
                self._backlog.check_room(request)
                send(request, trace, now_us)
                self._backlog.add(request)
                self.requests.append(request)
            except RefusedError as error:
                message = protobuf_requests.own_message(batch.requests[self.size])
                refused = unstored_refusal(message, error.refusal, now_us)
                self._refusals.append((self.size, refused))
                self._count(error.refusal.code)
            self.size += 1

    def release(self) -> None:
        for request in self.requests:
            self._backlog.remove(request)

    def response(self, stored: list[tuple[int, Report]]) -> bytes:
        answers: list[bytes] = []
        for sequence, report in stored:
            answers.append(to_report(sequence, report))
            if isinstance(report, RequestRefused):
                self._count(report.refusal.code)
        for place, refused in self._refusals:
            answers.insert(place, refused)
        return response_of(answers)

    def outcomes(self) -> dict[str, int]:
        """How many answers of the response have each code."""
        passed = self.size - sum(self._outcomes.values())
        return self._outcomes | {_NOT_REFUSED: passed} if passed else self._outcomes

    def _count(self, code: str) -> None:
        self._outcomes[code] = self._outcomes.get(code, 0) + 1
