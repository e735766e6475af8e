"""The certificates of the services and of their callers, all from one authority."""

import ssl
from collections.abc import Iterable
from pathlib import Path
from typing import Final

import grpc

from burza.app.cli.certificates import write
from burza.runtime.rpc.authority import CertificateAuthority
from burza.runtime.rpc.identity import Role

CLEARING_HOUSE: Final = Role.CLEARING_HOUSE.value


class Certificates:
    def __init__(self, folder: Path, addresses: Iterable[str], members: Iterable[str]) -> None:
        self._folder = folder
        folder.mkdir()
        authority = CertificateAuthority()
        write(folder, "ca", authority.own)
        write(folder, "server", authority.server(addresses))
        write(folder, CLEARING_HOUSE, authority.caller(Role.CLEARING_HOUSE.value, CLEARING_HOUSE))
        for member in members:
            write(folder, member, authority.caller(Role.MEMBER.value, member))

    def server_options(self) -> list[str]:
        ca, key, certificate = self._files("server")
        return [f"--tls-ca={ca}", f"--tls-key={key}", f"--tls-cert={certificate}"]

    def for_grpc(self, name: str) -> grpc.ChannelCredentials:
        return grpc.ssl_channel_credentials(*(each.read_bytes() for each in self._files(name)))

    def for_fix(self, name: str) -> ssl.SSLContext:
        ca, key, certificate = self._files(name)
        context = ssl.create_default_context(cafile=ca)
        context.load_cert_chain(certificate, key)
        return context

    def _files(self, name: str) -> list[Path]:
        return [self._folder / each for each in ("ca.pem", f"{name}.key", f"{name}.pem")]
