"""Python loads this at its start. It lets `mid_commit` freeze a process of any release.

After SIGUSR1, the process stops itself just before it asks Kafka to commit for the transactional id
that the file `freeze-PID` names. It first writes the time to `frozen-PID`.
"""

import os
import signal
import time
from pathlib import Path


def _watch_commits(*_):
    from aiokafka.conn import AIOKafkaConnection
    from aiokafka.protocol.transaction import EndTxnRequest

    send, wanted = AIOKafkaConnection.send, Path(f"freeze-{os.getpid()}")

    def freeze_or_send(connection, request, *arguments, **options):
        if isinstance(request, EndTxnRequest) and request._transaction_result:
            if not wanted.exists():
                AIOKafkaConnection.send = send
            elif wanted.read_text() == request._transactional_id:
                AIOKafkaConnection.send = send
                Path(f"frozen-{os.getpid()}").write_text(f"{time.monotonic()}\n")
                os.kill(os.getpid(), signal.SIGSTOP)
        return send(connection, request, *arguments, **options)

    AIOKafkaConnection.send = freeze_or_send


signal.signal(signal.SIGUSR1, _watch_commits)
