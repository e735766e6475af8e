"""Spans that follow a request through the log. Only a sampled one carries a header there."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from opentelemetry import trace
from opentelemetry.trace.propagation.tracecontext import TraceContextTextMapPropagator

from burza.runtime.log.record import Record

TRACEPARENT: Final = "traceparent"
_PROPAGATOR: Final = TraceContextTextMapPropagator()


class Tracing:
    def __init__(self, provider: trace.TracerProvider | None = None) -> None:
        """Without a provider nothing is recorded, but a caller's context is still passed on."""
        self._tracer = (provider or trace.NoOpTracerProvider()).get_tracer("burza")

    def serve(self, name: str, parent: str | None) -> trace.Span:
        return self._start(name, parent, trace.SpanKind.SERVER)

    @contextmanager
    def continued(self, name: str, records: list[Record]) -> Iterator[None]:
        """Open one span for each trace among the records, and make it their outputs' parent."""
        spans: dict[bytes, trace.Span] = {}
        for record in records:
            if (parent := record.trace) is not None:
                if parent not in spans:
                    kind = trace.SpanKind.CONSUMER
                    spans[parent] = self._start(name, parent.decode("ascii", "replace"), kind)
                record.trace = header_of(spans[parent])
        try:
            yield
        finally:
            for span in spans.values():
                span.end()

    def _start(self, name: str, parent: str | None, kind: trace.SpanKind) -> trace.Span:
        context = _PROPAGATOR.extract({TRACEPARENT: parent} if parent else {})
        return self._tracer.start_span(name, context, kind)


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
    from opentelemetry.sdk.trace.sampling import ParentBasedTraceIdRatio

    resource = Resource.create({"service.name": service})
    provider = TracerProvider(ParentBasedTraceIdRatio(sample_ratio), resource)
    provider.add_span_processor(BatchSpanProcessor(OTLPSpanExporter(endpoint, timeout=2)))
    try:
        yield Tracing(provider)
    finally:
        provider.shutdown()
