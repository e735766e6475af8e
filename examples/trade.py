"""Trade on a running demo, as the members M1 and M2: `python examples/trade.py [ADDRESS]`."""

import sys
import uuid

import grpc
from google.protobuf import text_format

from burza.v1.order_entry_pb2 import CancelOrderRequest, EnterOrderRequest, StreamReportsRequest
from burza.v1.order_entry_pb2_grpc import OrderEntryServiceStub
from burza.v1.reports_pb2 import Report
from burza.v1.terms_pb2 import SIDE_BUY, SIDE_SELL, Parties, Side, Terms

INSTRUMENT = "JADRAN"
PRICE = "42.50"
# During the opening auction, a fill has to wait for its end.
TIMEOUT_S = 60


def new_client_id() -> str:
    """A request sent again under the same id, as after a lost connection, still acts only once."""
    return uuid.uuid4().hex[:12]


def enter(
    exchange: OrderEntryServiceStub, member: str, side: Side.ValueType, quantity: int
) -> Report:
    request = EnterOrderRequest(
        member=member,
        client_id=new_client_id(),
        instrument=INSTRUMENT,
        side=side,
        terms=Terms(quantity=quantity, price=PRICE, parties=Parties(account_type="P")),
    )
    answer = exchange.EnterOrder(request, timeout=TIMEOUT_S).answer
    if answer.HasField("refused"):
        sys.exit(f"{member} was refused: {answer.refused.text}")
    return answer


def cancel(exchange: OrderEntryServiceStub, accepted: Report) -> None:
    request = CancelOrderRequest(
        member=accepted.member,
        client_id=new_client_id(),
        instrument=INSTRUMENT,
        order_client_id=accepted.client_id,
    )
    exchange.CancelOrder(request, timeout=TIMEOUT_S)


def print_reports(exchange: OrderEntryServiceStub, accepted: Report) -> None:
    """Print a member's reports, from the acceptance of an order until it is filled."""
    request = StreamReportsRequest(member=accepted.member, from_sequence=accepted.sequence)
    for response in exchange.StreamReports(request, timeout=TIMEOUT_S):
        for report in response.reports:
            kind = report.WhichOneof("event") or ""
            event = text_format.MessageToString(getattr(report, kind), as_one_line=True)
            print(f"{report.member} report {report.sequence}: {kind} {event}")
            fill = report.filled
            if fill.order_client_id == accepted.client_id and fill.open_quantity == 0:
                return


def main(address: str = "127.0.0.1:50051") -> None:
    with grpc.insecure_channel(address) as channel:
        exchange = OrderEntryServiceStub(channel)
        try:
            bid = enter(exchange, "M1", SIDE_BUY, 100)
            # Large enough to reach M1's bid behind those of the simulated members.
            offer = enter(exchange, "M2", SIDE_SELL, 10_000)
            print_reports(exchange, bid)
            cancel(exchange, offer)
        except grpc.RpcError as error:
            sys.exit(f"{address}: {error.details()}\nIs the demo running? `make run` starts it.")


if __name__ == "__main__":
    main(*sys.argv[1:])
