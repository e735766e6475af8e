"""What a process reports about itself, and where its log lines go."""

import logging
import sys
import threading
from dataclasses import dataclass, field

import structlog

from burza.runtime.telemetry.metrics import Metrics
from burza.runtime.telemetry.tracing import Tracing


@dataclass(frozen=True)
class Telemetry:
    metrics: Metrics = field(default_factory=Metrics)
    tracing: Tracing = field(default_factory=Tracing)


def configure_logging(level: str) -> None:
    """Log to standard error: a JSON object a line, or plain lines on a terminal."""
    stamps: list[structlog.typing.Processor] = [
        structlog.stdlib.add_log_level,
        structlog.processors.TimeStamper(fmt="iso"),
    ]
    # The default tracebacks show local variables where rich is installed, the seed among them.
    renderers: list[structlog.typing.Processor] = (
        [structlog.dev.ConsoleRenderer(exception_formatter=structlog.dev.plain_traceback)]
        if sys.stderr.isatty()
        else [structlog.processors.format_exc_info, structlog.processors.JSONRenderer()]
    )
    structlog.configure(
        processors=[*stamps, structlog.stdlib.ProcessorFormatter.wrap_for_formatter],
        logger_factory=structlog.stdlib.LoggerFactory(),
        wrapper_class=structlog.stdlib.BoundLogger,
    )
    handler = logging.StreamHandler()
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(
            processors=[structlog.stdlib.ProcessorFormatter.remove_processors_meta, *renderers],
            foreign_pre_chain=[structlog.stdlib.add_logger_name, *stamps],
        )
    )
    logging.basicConfig(handlers=[handler], level=level.upper(), force=True)
    threading.excepthook = _log_thread_failure
    # aiokafka logs every retry as an error. What really fails reaches us as an exception.
    # Its own debug level would print whole records, and so the seed.
    logging.getLogger("aiokafka").setLevel(logging.INFO if level == "debug" else logging.CRITICAL)


def _log_thread_failure(failure: threading.ExceptHookArgs) -> None:
    """As one log line. faust's consumer thread fails if it is stopped while Kafka is away."""
    structlog.get_logger().error("thread failed", cause=repr(failure.exc_value))
