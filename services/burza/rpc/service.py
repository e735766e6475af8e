"""Serves a gRPC service from its descriptor, with a function for each method."""

from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import aclosing
from typing import Any

import grpc
from google.protobuf.descriptor import MethodDescriptor, ServiceDescriptor
from google.protobuf.message import DecodeError
from google.protobuf.message_factory import GetMessageClass
from google.protobuf.timestamp_pb2 import Timestamp

from burza.model.refusals import RefusedError, explain
from burza.runtime.grpc_server import Context

# The fields of a response.
Fields = dict[str, Any]
Unary = Callable[[Any, Context], Awaitable[Fields]]
Streaming = Callable[[Any, Context], AsyncIterator[Fields]]


class RpcService:
    """A `RefusedError` that a method lets out ends its call with INVALID_ARGUMENT."""

    def __init__(
        self, descriptor: ServiceDescriptor, methods: Mapping[str, Unary | Streaming]
    ) -> None:
        self.name: str = descriptor.full_name
        self._handlers = {
            each.name: _handler(each, methods[each.name]) for each in descriptor.methods
        }

    def add_to(self, server: grpc.aio.Server) -> None:
        handler = grpc.method_handlers_generic_handler(self.name, self._handlers)
        server.add_generic_rpc_handlers([handler])


def _handler(method: MethodDescriptor, serve: Any) -> Any:
    request_type, response_type = map(GetMessageClass, (method.input_type, method.output_type))

    def read(data: bytes) -> Any:
        """Here, not in gRPC's own hook, which would answer bad bytes with INTERNAL."""
        try:
            return request_type.FromString(data)
        except DecodeError:
            raise UnreadableError(f"a message is not a {method.input_type.full_name}") from None

    async def unary(data: bytes, context: Context) -> bytes:
        try:
            return response_type(**await serve(read(data), context)).SerializeToString()
        except (RefusedError, UnreadableError) as error:
            await context.abort(grpc.StatusCode.INVALID_ARGUMENT, _details(error))

    async def streaming(data: Any, context: Context) -> AsyncIterator[bytes]:
        try:
            request = (read(each) async for each in data) if method.client_streaming else read(data)
            async with aclosing(serve(request, context)) as responses:
                async for fields in responses:
                    yield response_type(**fields).SerializeToString()
        except (RefusedError, UnreadableError) as error:
            await context.abort(grpc.StatusCode.INVALID_ARGUMENT, _details(error))

    if not method.server_streaming:
        return grpc.unary_unary_rpc_method_handler(unary)
    if method.client_streaming:
        return grpc.stream_stream_rpc_method_handler(streaming)
    return grpc.unary_stream_rpc_method_handler(streaming)


class UnreadableError(Exception):
    """A message is not what its method takes."""


def _details(error: RefusedError | UnreadableError) -> str:
    if isinstance(error, UnreadableError):
        return str(error)
    return f"{error.refusal.code}: {explain(error.refusal)}"


def timestamp(time_us: int) -> Timestamp:
    seconds, microseconds = divmod(time_us, 1_000_000)
    return Timestamp(seconds=seconds, nanos=microseconds * 1000)


def fields_of(record: object, *names: str) -> Fields:
    """For fields that have the same names and values in the model and in protobuf."""
    return {name: getattr(record, name) for name in names}
