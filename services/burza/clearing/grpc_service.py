"""`burza.v1.ClearingService`."""

from typing import Final

import grpc

from burza.clearing.gateway import KillSwitchGateway
from burza.model.messages import SwitchAction, SwitchAnswered, SwitchRequest
from burza.model.refusals import RefusedError
from burza.runtime.grpc_server import Context, refusal_message, traceparent_of
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.telemetry.tracing import header_of
from burza.v1 import clearing_pb2 as pb
from burza.v1 import clearing_pb2_grpc


class ClearingService(clearing_pb2_grpc.ClearingServiceServicer):
    NAME: Final = pb.DESCRIPTOR.services_by_name["ClearingService"].full_name

    def __init__(self, gateway: KillSwitchGateway, telemetry: Telemetry) -> None:
        self._gateway = gateway
        self._tracing = telemetry.tracing

    def add_to(self, server: grpc.aio.Server) -> None:
        clearing_pb2_grpc.add_ClearingServiceServicer_to_server(self, server)

    async def Kill(self, request: pb.KillRequest, context: Context) -> pb.KillResponse:
        switch = SwitchRequest(
            request.request_id, SwitchAction.KILL, request.position_account, request.legal_basis
        )
        return pb.KillResponse(answer=await self._switch("Kill", switch, context))

    async def Revive(self, request: pb.ReviveRequest, context: Context) -> pb.ReviveResponse:
        switch = SwitchRequest(
            request.request_id, SwitchAction.REVIVE, request.position_account, ""
        )
        return pb.ReviveResponse(answer=await self._switch("Revive", switch, context))

    async def _switch(
        self, method: str, request: SwitchRequest, context: Context
    ) -> pb.SwitchAnswer:
        with self._tracing.serve(f"{self.NAME}/{method}", traceparent_of(context)) as span:
            try:
                answer = await self._gateway.switch(request, header_of(span))
            except RefusedError as error:
                now_us = self._gateway.clock.now_us()
                answer = SwitchAnswered(now_us, request, "", False, 0, error.refusal)
        return _to_message(answer)


def _to_message(answer: SwitchAnswered) -> pb.SwitchAnswer:
    if answer.refusal is not None:
        out = pb.SwitchAnswer(refused=refusal_message(answer.refusal))
    else:
        out = pb.SwitchAnswer(
            switched=pb.Switched(
                member=answer.member, killed=answer.killed, cancelled_orders=answer.cancelled_orders
            )
        )
    out.time.FromMicroseconds(answer.time_us)
    return out
