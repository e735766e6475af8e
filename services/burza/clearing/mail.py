"""Tells the regulator of each kill by e-mail: ZSE trading manual 14.5.

It follows the kill switch's answers, so a mail server that is down delays only the mail. A crash
just after a mail has gone sends it again, under the same Message-ID.
"""

import asyncio
from dataclasses import dataclass, field
from email.message import EmailMessage
from email.utils import format_datetime
from hashlib import sha256
from typing import Final
from urllib.parse import unquote, urlsplit

import aiosmtplib
import structlog

from burza.clearing.gateway import SwitchAnswers
from burza.clearing.kill_switch import KillSwitch
from burza.model.calendar import Calendar
from burza.model.errors import InputError
from burza.model.messages import MailSent, SwitchAction, SwitchAnswered
from burza.model.topics import Topic
from burza.runtime import store
from burza.runtime.clock import Clock
from burza.runtime.log.interface import Log, Partition
from burza.runtime.runner import Runner

RETRY_FIRST_S: Final = 1.0
RETRY_AT_LEAST_EVERY_S: Final = 30.0
_TIMEOUT_S: Final = 20.0
_SENT: Final = Partition(Topic.SENT_MAIL.value, 0)
_PORTS: Final = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}

_BODY: Final = """\
The clearing house has used the kill switch.

Member:            {answer.member}
Position account:  {answer.request.position_account}
Request:           {answer.request.request_id}
Received:          {received:%Y-%m-%d %H:%M:%S %Z}
In effect:         {done:%Y-%m-%d %H:%M:%S %Z}
Orders cancelled:  {answer.cancelled_orders}
Offers withdrawn:  {answer.closed_offers}

Legal basis:
{answer.request.legal_basis}
"""

logger = structlog.get_logger()


@dataclass(frozen=True)
class MailSettings:
    # It may hold a password.
    url: str = field(repr=False)
    sender: str
    regulator: str

    def __post_init__(self) -> None:
        try:
            parts = urlsplit(self.url)
            is_valid = parts.scheme in _PORTS and parts.hostname and parts.port != 0
        except ValueError:
            is_valid = False
        if not is_valid:
            schemes = ", ".join(f"{scheme}://" for scheme in _PORTS)
            raise InputError(f"the SMTP URL must be [USER:PASSWORD@]HOST[:PORT] after {schemes}")
        if parts.password and parts.scheme == "smtp":
            raise InputError("a password needs TLS: use smtps:// or smtp+starttls://")
        for address in (self.sender, self.regulator):
            if not (address.isascii() and address.isprintable() and "@" in address.strip("@")):
                raise InputError(
                    f"mail needs a sender and the regulator's address, not {address!r}"
                )


class Mailer:
    def __init__(
        self,
        settings: MailSettings | None,
        log: Log,
        clock: Clock,
        answers: Runner[SwitchAnswers],
        switch: Runner[KillSwitch],
    ) -> None:
        self._settings = settings
        self._log = log
        self._clock = clock
        self._answers = answers
        self._switch = switch
        self._calendar = Calendar(answers.shard.header.timezone)
        self._sent: set[str] = set()

    def unsent(self) -> list[SwitchAnswered]:
        return [
            each
            for each in self._answers.service.all
            if each.request.action is SwitchAction.KILL
            and each.refusal is None
            and each.request.request_id not in self._sent
        ]

    async def refresh(self) -> None:
        marks = await store.read_all(self._log, _SENT)
        self._sent |= {each.request_id for each in marks if isinstance(each, MailSent)}

    async def run(self) -> None:
        """Without settings the notices wait in the log, for a process that has them."""
        pause_s = RETRY_FIRST_S
        while True:
            while not self.unsent():
                await self._answers.next_batch()
            await self.refresh()
            try:
                for answer in self.unsent():
                    await self._send(answer)
                    pause_s = RETRY_FIRST_S
            except (aiosmtplib.SMTPException, OSError) as error:
                logger.warning("the regulator's notice waits", cause=str(error), retry_s=pause_s)
                await asyncio.sleep(pause_s)
                pause_s = min(2 * pause_s, RETRY_AT_LEAST_EVERY_S)

    async def _send(self, answer: SwitchAnswered) -> None:
        if self._settings is None:
            raise OSError("no mail server has been given: see --smtp-url")
        parts = urlsplit(self._settings.url)
        await aiosmtplib.send(
            self._compose(answer, self._settings),
            hostname=parts.hostname,
            port=parts.port or _PORTS[parts.scheme],
            username=unquote(parts.username) if parts.username else None,
            password=unquote(parts.password) if parts.password else None,
            use_tls=parts.scheme == "smtps",
            start_tls=parts.scheme == "smtp+starttls",
            timeout=_TIMEOUT_S,
        )
        request_id = answer.request.request_id
        await store.append(self._log, _SENT, [MailSent(self._clock.now_us(), request_id)])
        self._sent.add(request_id)

    def _compose(self, answer: SwitchAnswered, settings: MailSettings) -> EmailMessage:
        """Nobody's text goes into a header: even a name could pass for an encoded word there."""
        received, done = map(self._calendar.local, (answer.requested_us, answer.time_us))
        unique = sha256(f"{answer.time_us} {answer.request.request_id}".encode()).hexdigest()[:32]
        mail = EmailMessage()
        mail["From"] = settings.sender
        mail["To"] = settings.regulator
        mail["Date"] = format_datetime(done)
        mail["Subject"] = f"Kill switch used on {done:%Y-%m-%d at %H:%M:%S}"
        mail["Message-ID"] = f"<{unique}@burza.invalid>"
        body = _BODY.format(answer=answer, received=received, done=done)
        mail.set_content(body, cte="quoted-printable")
        return mail
