"""Buy ten shares on a running demo, and show the fills: `python examples/trade.py [ADDRESS]`."""

import sys

from burza.client import Client, ExchangeError, Parties


def main(address: str = "127.0.0.1:50051") -> None:
    with Client(address, "M1", parties=Parties(account_type="P"), timeout_s=5) as client:
        book = next(each for each in client.watch("JADRAN") if each.asks)
        print(f"the best offer is {book.asks[0].quantity} at {book.asks[0].price}")
        order = client.enter("buy", 10, "JADRAN", price=None)
        # In a call, as when the demo has just started, the fill comes at its end.
        for report in client.reports(order.sequence):
            fill = report.filled
            if fill.order_client_id == order.client_id:
                print(f"bought {fill.quantity} at {fill.price}")
                if fill.open_quantity == 0:
                    return


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except ExchangeError as error:
        sys.exit(f"{error}\nIs the demo running? `make run` starts it.")
