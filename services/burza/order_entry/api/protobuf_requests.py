"""Makes requests of members' gRPC messages. Each kind's translation is generated."""

from typing import Any

from burza._generated.protobuf_translations import read_request
from burza.domain.message_kinds import Request
from burza.domain.refusals import Code, RefusedError
from burza.order_entry.digests import check_and_digest
from burza.runtime.rpc.protobuf_reader import messages_in, rewritten
from burza.v1 import order_entry_pb2 as pb


def unwrap(message: pb.SubmitRequest) -> list[bytes]:
    """Each of its requests, as `to_request` takes it."""
    return messages_in(rewritten(message))


def own_message(request: pb.Request) -> Any:
    """That of the request's kind, or None if it has no kind."""
    fields_set = request.ListFields()
    return fields_set[0][1] if fields_set else None


def to_request(sent: bytes) -> Request:
    request = read_request(sent)
    if request is None:
        kinds = ", ".join(pb.Request.DESCRIPTOR.fields_by_name)
        raise RefusedError(Code.MALFORMED_REQUEST, "no kind", f"one of {kinds}")
    check_and_digest(request)
    return request
