"""Serves `/metrics`, `/healthz` and `/readyz` from a thread, so a busy service still answers."""

import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Final
from wsgiref.simple_server import WSGIRequestHandler, make_server
from wsgiref.types import StartResponse, WSGIEnvironment

from prometheus_client import CollectorRegistry, make_wsgi_app
from prometheus_client.exposition import ThreadingWSGIServer

from burza.model.errors import BurzaError

_SILENT_CLIENT_TIMEOUT_S: Final = 10
_SHUTDOWN_POLL_S: Final = 0.1


class _QuietHandler(WSGIRequestHandler):
    timeout = _SILENT_CLIENT_TIMEOUT_S

    def log_message(self, *args: Any) -> None:
        pass


@contextmanager
def serve_probes(
    host: str, port: int, registry: CollectorRegistry, not_ready: Callable[[], list[str]]
) -> Iterator[int]:
    """Yield the port. `not_ready` lists what keeps the process from being ready."""
    metrics = make_wsgi_app(registry)

    def application(environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        path = environ["PATH_INFO"]
        if path == "/metrics":
            return list(metrics(environ, start))
        if path == "/readyz" and (reasons := not_ready()):
            status, lines = "503 Service Unavailable", reasons
        elif path in ("/healthz", "/readyz"):
            status, lines = "200 OK", ["ok"]
        else:
            status, lines = "404 Not Found", ["try /metrics, /healthz or /readyz"]
        start(status, [("Content-Type", "text/plain; charset=utf-8")])
        return [f"{line}\n".encode() for line in lines]

    try:
        server = make_server(host, port, application, ThreadingWSGIServer, _QuietHandler)
    except OSError as error:
        raise BurzaError(
            f"cannot serve metrics on {host}:{port}: {error.strerror}; see --metrics-port"
        ) from None
    threading.Thread(target=server.serve_forever, args=[_SHUTDOWN_POLL_S], daemon=True).start()
    try:
        yield server.server_port
    finally:
        server.shutdown()
        server.server_close()
