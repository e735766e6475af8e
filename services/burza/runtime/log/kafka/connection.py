# mypy: allow-untyped-calls
"""The connections to the brokers, which all of a log's readers and writers share."""

import asyncio
from typing import Any, Final

from aiokafka.errors import KafkaConnectionError, NoError, for_code

from burza.runtime.log.interface import LogError
from burza.runtime.log.kafka.protocol import Address as Address
from burza.runtime.log.kafka.protocol import AnyRequest, Socket, throttle_s
from burza.runtime.log.kafka.tasks import BackgroundTasks, outcome
from burza.runtime.log.kafka_security import KafkaSecurity

CLIENT_ID: Final = "burza"
# Open and unused, so that a takeover need not wait for the handshakes of TLS and SCRAM.
SPARE_SOCKETS: Final = 4
# Less than the four minutes after which some load balancers drop a connection in silence.
_MAX_IDLE_MS: Final = 180_000


class BrokerConnection:
    """A pool of sockets to one broker.

    Each request has a socket to itself until it is answered, because a fetch or a write that waits
    in the broker holds up all that is behind it.
    """

    def __init__(
        self,
        address: Address,
        timeout_s: float,
        security: KafkaSecurity,
        client_id: str = CLIENT_ID,
    ) -> None:
        self._address = address
        self._timeout_s = timeout_s
        self._security = security
        self._client_id = client_id
        # With the time until which a quota mutes each. The latest comes last and is taken first.
        self._idle: dict[Socket, float] = {}
        self._busy: set[Socket] = set()
        self._tasks = BackgroundTasks()
        self._opening_spares: asyncio.Task[None] | None = None
        self._closed = False

    async def send(self, request: AnyRequest) -> Any:
        """Return the response. Any failure of the network is a `KafkaConnectionError`."""
        try:
            while (socket := self._take_idle()) is None:
                await outcome(self._tasks.start(self._open()))
            return await self._exchange(socket, request)
        except (OSError, KafkaConnectionError) as error:
            self._close_idle()  # They may be just as dead, and each would cost a timeout.
            if isinstance(error, KafkaConnectionError):
                raise
            cause = "no answer" if isinstance(error, TimeoutError) else str(error)
            raise KafkaConnectionError(f"{self._address}: {cause}") from error

    def open_spares(self) -> None:
        """In the background. A failure is left for a request to meet and report."""
        if self._opening_spares is None or self._opening_spares.done():
            self._idle = {socket: at for socket, at in self._idle.items() if socket.is_open}
            if len(self._idle) < SPARE_SOCKETS:
                self._opening_spares = self._tasks.start(self._open_spares())

    def close(self) -> None:
        self._closed = True
        self._tasks.cancel()
        self._close_idle()
        for socket in self._busy:
            socket.close()

    async def _exchange(self, socket: Socket, request: AnyRequest) -> Any:
        self._busy.add(socket)
        try:
            response = await socket.send(request)
        except BaseException:
            socket.close()
            raise
        finally:
            self._busy.remove(socket)
        muted_s = throttle_s(response)
        self._idle[socket] = muted_s and asyncio.get_running_loop().time() + muted_s
        return response

    def _take_idle(self) -> Socket | None:
        check_open(self._closed)
        for socket, muted_until in reversed(list(self._idle.items())):
            if not socket.is_open:
                del self._idle[socket]
                socket.close()
            elif not muted_until or muted_until <= asyncio.get_running_loop().time():
                del self._idle[socket]
                return socket
        return None

    async def _open(self) -> None:
        socket = await Socket.open(
            self._address,
            client_id=self._client_id,
            request_timeout_ms=self._timeout_s * 1000,
            max_idle_ms=_MAX_IDLE_MS,
            **self._security.client_options(),
        )
        self._idle[socket] = 0

    async def _open_spares(self) -> None:
        for _ in range(SPARE_SOCKETS - len(self._idle)):
            await self._open()

    def _close_idle(self) -> None:
        while self._idle:
            self._idle.popitem()[0].close()


def check_open(is_closed: bool) -> None:
    if is_closed:
        raise LogError("the log is closed")


def raise_for_code(error_code: int, subject: object) -> None:
    """Kafka reports most failures as a number inside a response that otherwise looks well."""
    if error_code != NoError.errno:
        raise for_code(error_code)(str(subject))
