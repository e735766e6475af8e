"""`burza.v1.SupervisionService`."""

from collections.abc import Callable
from typing import Final

import grpc

from burza.model import fields
from burza.model import messages as m
from burza.model.families import Command
from burza.model.refusals import Code, RefusedError, check_name
from burza.rpc.enums import EnumMap
from burza.runtime.grpc_server import Context, refusal_message, traceparent_of
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.telemetry.tracing import header_of
from burza.supervision.gateway import SupervisionGateway
from burza.v1 import supervision_pb2 as pb
from burza.v1 import supervision_pb2_grpc

_STATUSES: Final = EnumMap(m.TradingStatus, pb.TradingStatus)


class SupervisionService(supervision_pb2_grpc.SupervisionServiceServicer):
    NAME: Final = pb.DESCRIPTOR.services_by_name["SupervisionService"].full_name

    def __init__(self, gateway: SupervisionGateway, telemetry: Telemetry) -> None:
        self._gateway = gateway
        self._tracing = telemetry.tracing

    def add_to(self, server: grpc.aio.Server) -> None:
        supervision_pb2_grpc.add_SupervisionServiceServicer_to_server(self, server)

    async def SetStatus(
        self, request: pb.SetStatusRequest, context: Context
    ) -> pb.SetStatusResponse:
        answer = await self._command("SetStatus", lambda: _set_status(request), context)
        return pb.SetStatusResponse(answer=answer)

    async def DeclareCorporateAction(
        self, request: pb.DeclareCorporateActionRequest, context: Context
    ) -> pb.DeclareCorporateActionResponse:
        answer = await self._command("DeclareCorporateAction", lambda: _action(request), context)
        return pb.DeclareCorporateActionResponse(answer=answer)

    async def _command(
        self, method: str, read: Callable[[], Command], context: Context
    ) -> pb.CommandAnswer:
        with self._tracing.serve(f"{self.NAME}/{method}", traceparent_of(context)) as span:
            try:
                answer = await self._gateway.command(read(), header_of(span))
                time_us, refused = answer.time_us, answer.refusal
            except RefusedError as error:
                time_us, refused = self._gateway.clock.now_us(), error.refusal
        out = pb.CommandAnswer(refused=refusal_message(refused) if refused else None)
        out.time.FromMicroseconds(time_us)
        return out


def _set_status(request: pb.SetStatusRequest) -> Command:
    if request.instrument:
        check_name("instrument", request.instrument)
    status = _STATUSES.read("status", request.status)
    return m.SetStatus(0, request.request_id, b"", request.supervisor, request.instrument, status)


def _action(request: pb.DeclareCorporateActionRequest) -> Command:
    check_name("instrument", request.instrument)
    cash = fields.price(request.cash or "0")
    old_shares, new_shares = request.old_shares or 1, request.new_shares or 1
    if min(old_shares, new_shares, cash) < 0:
        raise RefusedError(Code.MALFORMED_REQUEST, "a negative number of shares or payout", 0)
    action = m.CorporateAction(fields.day(request.ex_date), old_shares, new_shares, cash)
    return m.DeclareCorporateAction(
        0, request.request_id, b"", request.supervisor, request.instrument, action
    )
