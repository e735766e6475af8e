"""`burza.v1.SupervisionService`."""

from collections.abc import Callable
from typing import Any, Final

from burza.model import fields
from burza.model import messages as m
from burza.model.calendar import Calendar, date_of
from burza.model.listings import instrument_on
from burza.model.prices import format_price
from burza.model.refusals import RefusedError
from burza.rpc.service import Fields, RpcService, Unary, fields_of, timestamp
from burza.runtime.grpc_server import Context, refusal_message, traceparent_of
from burza.runtime.telemetry.setup import Telemetry
from burza.runtime.telemetry.tracing import header_of
from burza.supervision.gateway import SupervisionGateway
from burza.supervision.protobuf import to_command
from burza.v1 import supervision_pb2 as pb

MAX_ROWS: Final = 2000
_SERVICE: Final = pb.DESCRIPTOR.services_by_name["SupervisionService"]


class SupervisionService(RpcService):
    def __init__(self, gateway: SupervisionGateway, telemetry: Telemetry) -> None:
        self._gateway = gateway
        self._tracing = telemetry.tracing
        self._calendar = Calendar(gateway.timezone)
        queries: dict[str, Unary] = {
            "GetInstruments": self._instruments,
            "GetMembers": self._members,
            "GetActions": self._actions,
            "GetAlerts": self._alerts,
        }
        commands = {method.name: self._command(method.name) for method in _SERVICE.methods}
        super().__init__(_SERVICE, commands | queries)

    def _command(self, method: str) -> Unary:
        async def serve(request: Any, context: Context) -> Fields:
            with self._tracing.serve(f"{self.name}/{method}", traceparent_of(context)) as span:
                try:
                    command = to_command(request, await self._gateway.rules())
                    answer = await self._gateway.command(command, header_of(span))
                    time_us, refused = answer.time_us, answer.refusal
                except RefusedError as error:
                    time_us, refused = self._gateway.clock.now_us(), error.refusal
            return {"answer": _answer(time_us, refused)}

        return serve

    async def _instruments(self, request: pb.GetInstrumentsRequest, context: Context) -> Fields:
        today = self._calendar.day_of(self._gateway.clock.now_us())
        day = fields.day(request.date) if request.date else today
        listings = (await self._gateway.directory()).listings.values()
        wanted = [each for each in listings if request.instrument in ("", each.instrument.symbol)]
        return {"instruments": [_instrument(each, max(day, today)) for each in wanted]}

    async def _members(self, request: pb.GetMembersRequest, context: Context) -> Fields:
        members = [each.member for each in (await self._gateway.directory()).admissions.values()]
        return {"members": [fields_of(member, *m.Member.FIELDS) for member in members]}

    async def _actions(self, request: pb.GetActionsRequest, context: Context) -> Fields:
        is_wanted = self._on(request.date)
        return {
            "actions": [
                _answer(each.time_us, each.refusal) | fields_of(each, "supervisor", "action")
                for each in await self._gateway.actions()
                if is_wanted(each.time_us)
            ][-MAX_ROWS:]
        }

    async def _alerts(self, request: pb.GetAlertsRequest, context: Context) -> Fields:
        is_wanted = self._on(request.date)
        return {
            "alerts": [
                {"time": timestamp(each.time_us), "kind": each.kind.value}
                | fields_of(each, "member", "instrument", "text")
                for each in await self._gateway.alerts()
                if is_wanted(each.time_us)
            ][-MAX_ROWS:]
        }

    def _on(self, date: str) -> Callable[[int], bool]:
        day = fields.day(date) if date else None
        return lambda time_us: day is None or self._calendar.day_of(time_us) == day


def _answer(time_us: int, refused: m.Refusal | None) -> Fields:
    return {"time": timestamp(time_us), "refused": refusal_message(refused) if refused else None}


def _instrument(listing: m.Listing, day: int) -> Fields:
    instrument = instrument_on(listing, day)
    limits, value = instrument.price_limits, instrument.max_order_value
    percentages = [] if limits is None else [limits.dynamic, limits.static, limits.extended]
    later = [each.from_day for each in listing.versions or [] if each.from_day > day]
    same = ("symbol", "name", "isin", "segment", "group", "listed", "lot_size", "market_makers")
    return fields_of(instrument, *same, "max_order_quantity") | {
        "model": instrument.model.value,
        "kind": instrument.kind.value,
        "ticks": {format_price(row.from_price): format_price(row.tick) for row in instrument.ticks},
        "price_limits": [format_price(each) for each in percentages],
        "max_order_value": "" if value is None else format_price(value),
        "next_change": date_of(later[0]).isoformat() if later else "",
    }
