"""Makes requests of members' gRPC messages. Each kind's translation is generated."""

from typing import Any

from burza._generated.protobuf_translations import read_request
from burza.domain.message_kinds import Request
from burza.domain.refusals import Code, RefusedError
from burza.order_entry.digests import check_and_digest
from burza.v1 import order_entry_pb2 as pb


def unwrap(message: pb.SubmitRequest) -> list[Any]:
    """Each request's own message, or None for one that has none."""
    return [_inner(request) for request in message.requests]


def _inner(request: Any) -> Any:
    fields_set = request.ListFields()
    return fields_set[0][1] if fields_set else None


def to_request(sent: Any) -> Request:
    if sent is None:
        kinds = ", ".join(pb.Request.DESCRIPTOR.fields_by_name)
        raise RefusedError(Code.MALFORMED_REQUEST, "no kind", f"one of {kinds}")
    request = read_request(sent)
    check_and_digest(request)
    return request
