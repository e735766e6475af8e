"""Members and the clearing house, over gRPC. No other system test builds a request."""

import uuid
from contextlib import closing
from decimal import Decimal

import grpc

from burza.v1 import clearing_pb2, terms_pb2
from burza.v1 import order_entry_pb2 as pb
from burza.v1.clearing_pb2_grpc import ClearingServiceStub
from burza.v1.order_entry_pb2_grpc import OrderEntryServiceStub
from testkit.processes import PATIENCE_S

_SIDES = {"buy": terms_pb2.SIDE_BUY, "sell": terms_pb2.SIDE_SELL}


def _new_id():
    return uuid.uuid4().hex


def _channel(server):
    return grpc.insecure_channel(server.grpc_address, [("grpc.enable_http_proxy", 0)])


def order(member, side, quantity, price, instrument="JADRAN", *, ioc=False):
    return pb.EnterOrderRequest(
        member=member,
        client_id=_new_id(),
        instrument=instrument,
        side=_SIDES[side],
        terms=terms_pb2.Terms(
            quantity=quantity,
            price=price,
            execution=terms_pb2.EXECUTION_IOC if ioc else None,
            parties=terms_pb2.Parties(account_type="P"),
        ),
    )


def amendment(entered, quantity):
    return pb.AmendOrderRequest(**_about(entered), terms=terms_pb2.Terms(quantity=quantity))


def cancellation(entered):
    return pb.CancelOrderRequest(**_about(entered))


def _about(entered):
    return {
        "member": entered.member,
        "client_id": _new_id(),
        "instrument": entered.instrument,
        "order_client_id": entered.client_id,
    }


class GrpcMembers:
    def __init__(self, server):
        self._stub = OrderEntryServiceStub(_channel(server))

    def send(self, request):
        call = getattr(self._stub, type(request).__name__.removesuffix("Request"))
        return call(request, timeout=PATIENCE_S).answer

    def act(self, request):
        """Send a request that must not be refused."""
        answer = self.send(request)
        assert not answer.HasField("refused"), answer.refused.text
        return answer

    def enter(self, *terms, **options):
        return self.act(order(*terms, **options))

    def submit(self, orders):
        batch = pb.SubmitRequest(requests=[pb.Request(enter=each) for each in orders])
        [response] = self._stub.Submit(iter([batch]), timeout=PATIENCE_S)
        return list(response.answers)

    def submit_singly(self, orders):
        """Yield the answers as they come. An order is sent as soon as `orders` gives it."""
        batches = (pb.SubmitRequest(requests=[pb.Request(enter=each)]) for each in orders)
        for response in self._stub.Submit(batches):
            yield from response.answers

    def reports(self, member):
        """All that a member has been told, up to the refusal of a request sent to mark the end."""
        end = self.send(order(member, "buy", 1, "1", "UNLISTED")).sequence
        request = pb.StreamReportsRequest(member=member, from_sequence=1)
        reports = []
        with closing(self._stream(request)) as stream:
            while len(reports) < end:
                reports += next(stream)
        assert [each.sequence for each in reports[:end]] == list(range(1, end + 1))
        return reports[: end - 1]

    def fills(self, member):
        """Each as its order's client id, its quantity and its price."""
        fills = (each.filled for each in self.reports(member) if each.HasField("filled"))
        return [(fill.order_client_id, fill.quantity, Decimal(fill.price)) for fill in fills]

    def _stream(self, request):
        call = self._stub.StreamReports(request, timeout=PATIENCE_S)
        try:
            yield from (response.reports for response in call)
        finally:
            call.cancel()


class ClearingHouse:
    def __init__(self, server):
        self._stub = ClearingServiceStub(_channel(server))

    def kill(self, account):
        request = clearing_pb2.KillRequest(
            request_id=_new_id(), position_account=account, legal_basis="Article 1"
        )
        return self._stub.Kill(request, timeout=PATIENCE_S).answer.switched

    def revive(self, account):
        request = clearing_pb2.ReviveRequest(request_id=_new_id(), position_account=account)
        return self._stub.Revive(request, timeout=PATIENCE_S).answer.switched
