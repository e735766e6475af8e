"""A client's connection to a service."""

from typing import Final

import grpc

from burza.runtime.tls import TlsFiles

_OPTIONS: Final = [("grpc.max_receive_message_length", 64 * 1024 * 1024)]


def open_channel(address: str, tls: TlsFiles | None) -> grpc.Channel:
    if tls is None:
        return grpc.insecure_channel(address, _OPTIONS)
    return grpc.secure_channel(address, tls.channel_credentials(), _OPTIONS)
