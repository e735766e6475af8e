"""Holds market data streams open, some of them unread: `subscribers ADDRESS READING STALLED`.

It prints a line once each has its snapshot. On SIGTERM it prints the last number that every
reading one has reached, and exits.
"""

import asyncio
import signal
import sys
from typing import Any

import grpc

from burza.v1.market_data_pb2 import SubscribeResponse

# Each has a connection of its own. A stalled one's window does not grow, so it soon fills.
_OWN_CONNECTION = [("grpc.enable_http_proxy", 0), ("grpc.use_local_subchannel_pool", 1)]
_SMALL_WINDOW = [("grpc.http2.bdp_probe", 0), ("grpc.http2.lookahead_bytes", 1024)]


async def main(address: str, reading: int, stalled: int) -> None:
    options = [_OWN_CONNECTION] * reading + [_OWN_CONNECTION + _SMALL_WINDOW] * stalled
    channels = [grpc.aio.insecure_channel(address, each) for each in options]
    calls = [each.unary_stream("/burza.v1.MarketDataService/Subscribe")(b"") for each in channels]
    latest = [await call.read() for call in calls][:reading]

    async def read(number: int, call: Any) -> None:
        while True:
            latest[number] = await call.read()

    readers = [asyncio.create_task(read(*each)) for each in enumerate(calls[:reading])]
    stopped = asyncio.Event()
    asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, stopped.set)
    print("subscribed", flush=True)
    await stopped.wait()
    print(min(SubscribeResponse.FromString(each).updates[-1].sequence for each in latest))
    for reader in readers:
        reader.cancel()


if __name__ == "__main__":
    asyncio.run(main(sys.argv[1], *map(int, sys.argv[2:])))
