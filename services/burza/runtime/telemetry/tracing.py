"""Spans that follow a request through the log. Only a sampled one carries a header there."""

import random
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from opentelemetry import trace
from opentelemetry.trace.propagation.tracecontext import TraceContextTextMapPropagator

from burza.runtime.log.record import Record, traced

TRACEPARENT: Final = "traceparent"
_PROPAGATOR: Final = TraceContextTextMapPropagator()


class Tracing:
    def __init__(self, provider: trace.TracerProvider | None = None, ratio: float = 1) -> None:
        """Without a provider nothing is recorded, but a caller's context is still passed on."""
        self._tracer = (provider or trace.NoOpTracerProvider()).get_tracer("burza")
        self._ratio = ratio if provider else 0

    def serve(self, name: str, parent: str | None) -> trace.Span:
        """A caller's own sampling stands. The rest is drawn here, as the SDK is slow to say no."""
        if _is_sampled(parent) if parent else random.random() < self._ratio:
            return self._start(name, parent, trace.SpanKind.SERVER)
        return trace.INVALID_SPAN

    @contextmanager
    def continued(self, name: str, records: list[Record]) -> Iterator[None]:
        """Open one span for each trace among the records, and make it their outputs' parent."""
        spans: list[trace.Span] = []
        headers: dict[bytes, bytes | None] = {}
        for record in traced(records):
            if (parent := record.trace) is not None:
                if parent not in headers:
                    text = parent.decode("ascii", "replace")
                    is_sampled = _is_sampled(text)
                    if is_sampled:
                        spans.append(self._start(name, text, trace.SpanKind.CONSUMER))
                    headers[parent] = header_of(spans[-1]) if is_sampled else None
                record.trace = headers[parent]
        try:
            yield
        finally:
            for span in spans:
                span.end()

    def _start(self, name: str, parent: str | None, kind: trace.SpanKind) -> trace.Span:
        context = _PROPAGATOR.extract({TRACEPARENT: parent} if parent else {})
        return self._tracer.start_span(name, context, kind)


def _is_sampled(parent: str) -> bool:
    span = trace.get_current_span(_PROPAGATOR.extract({TRACEPARENT: parent}))
    return span.get_span_context().trace_flags.sampled


def header_of(span: trace.Span) -> bytes | None:
    if not span.get_span_context().trace_flags.sampled:
        return None
    carrier: dict[str, str] = {}
    _PROPAGATOR.inject(carrier, trace.set_span_in_context(span))
    return carrier[TRACEPARENT].encode()


@contextmanager
def exported(endpoint: str | None, sample_ratio: float, service: str) -> Iterator[Tracing]:
    """Send spans to an OTLP collector from a thread of their own, if there is one to send to."""
    if endpoint is None:
        yield Tracing()
        return
    # Imported here, since they would add a tenth of a second to every command's start.
    from opentelemetry.exporter.otlp.proto.grpc.trace_exporter import OTLPSpanExporter
    from opentelemetry.sdk.resources import Resource
    from opentelemetry.sdk.trace import TracerProvider
    from opentelemetry.sdk.trace.export import BatchSpanProcessor
    from opentelemetry.sdk.trace.sampling import ALWAYS_ON

    resource = Resource.create({"service.name": service})
    provider = TracerProvider(ALWAYS_ON, resource)
    provider.add_span_processor(BatchSpanProcessor(OTLPSpanExporter(endpoint, timeout=2)))
    try:
        yield Tracing(provider, sample_ratio)
    finally:
        provider.shutdown()
