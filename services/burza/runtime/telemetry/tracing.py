"""Spans that follow a request through the log. Only a sampled one carries a header there."""

import random
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from opentelemetry import trace
from opentelemetry.trace.propagation.tracecontext import TraceContextTextMapPropagator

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
    def continued(self, name: str, parents: list[bytes]) -> Iterator[dict[bytes, bytes | None]]:
        """Open a span under each of a batch's traces, and give the header for what it causes."""
        texts = {parent: parent.decode("ascii", "replace") for parent in parents}
        spans = {
            parent: self._start(name, text, trace.SpanKind.CONSUMER)
            for parent, text in texts.items()
            if _is_sampled(text)
        }
        try:
            yield {each: header_of(spans[each]) if each in spans else None for each in parents}
        finally:
            for span in spans.values():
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
