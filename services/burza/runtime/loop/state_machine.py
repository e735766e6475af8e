"""A service with its place in the log: records in, numbered records out, and no I/O."""

import re
from typing import Final, final

from burza._generated.avro_codec import write_message
from burza.domain.message_kinds import Message
from burza.domain.messages import (
    Checkpoint,
    Fault,
    Incident,
    LogHeader,
    Origin,
    RulesRevised,
    Snapshot,
    Tick,
    UnreadableRequest,
)
from burza.domain.service import InvariantError, Service, ServiceContext
from burza.domain.topics import Topic
from burza.runtime.codec.records import decode, decode_at_cursor, encode, unnumbered
from burza.runtime.codec.wire import DecodeError, UnknownSchemaError
from burza.runtime.log.batch import MAX_RECORD_BYTES, Batch, BatchCursor, BatchWriter
from burza.runtime.log.interface import Partition
from burza.runtime.loop.spec import ServicePartition

# Leaves room for a trace header, so that being traced never decides whether an output fits.
MAX_OUTPUT_BYTES: Final = MAX_RECORD_BYTES - 100
OUTPUTS_BEFORE_CLEARING: Final = 128
_MAX_DETAIL_LENGTH: Final = 1000


class FaultError(Exception):
    def __init__(self, fault: Fault, detail: str) -> None:
        super().__init__(detail)
        self.fault = fault


@final
class Destination:
    """An output partition, the last number written to it, and the records not yet stored."""

    def __init__(self, partition: Partition) -> None:
        self.partition = partition
        self.sequence = 0
        self.records = BatchWriter()


@final
class WriterSequence:
    """A writer to the inbox, and the last of its numbers that has been read."""

    def __init__(self, writer: str, sequence: int = 0) -> None:
        self.writer = writer
        self.sequence = sequence


@final
class StateMachine:
    def __init__(
        self, service_partition: ServicePartition[Service], waived: list[Incident]
    ) -> None:
        self.position = 0
        # How many records it has got past since it was made.
        self.records_read = 0
        self.failure: Exception | None = None
        self._encodes_outputs = True
        self._name = service_partition.name
        self._requests = service_partition.spec.requests
        self._is_timed = service_partition.spec.is_timed
        self._known_revision = service_partition.spec.rules_revision
        self._request_types: set[type[Message]] = set()
        self._waived = {(incident.offset, incident.fault) for incident in waived}
        self._context = ServiceContext(service_partition.header, service_partition.number)
        self.service = service_partition.spec.build(self._context)
        self._dead_letters = self._context.channel(Topic.DEAD_LETTERS) if self._requests else None
        # Channels to one partition share a destination, as its reader expects one run of numbers.
        targets = [Partition(each.topic.value, each.partition) for each in self._context.channels]
        destinations = {target: Destination(target) for target in targets}
        self.destinations = list(destinations.values())
        self._destination_by_channel = [destinations[target] for target in targets]
        self._writer_sequences: dict[str, WriterSequence] = {}
        self._last_writer: WriterSequence | None = None
        self._repeats = 0
        self._input_origin = unnumbered()
        self._output_origin = unnumbered(service_partition.name)

    def apply(
        self, records: Batch, traces: dict[bytes, bytes | None] | None = None
    ) -> Incident | None:
        """Stop at a record that cannot be applied. The outputs of those before it stay good.

        An output carries its input's trace, or what `traces` gives for that.
        """
        context, record = self._context, BatchCursor(records)
        while record.advance():
            # Emptying a list frees its memory, so that is not done after every input.
            if len(context.sent) >= OUTPUTS_BEFORE_CLEARING:
                context.clear()
            first_output, trace = len(context.sent), record.trace
            if trace is not None and traces is not None:
                trace = traces[trace]
            try:
                self._apply(record)
                self._number_outputs(first_output, record.offset, trace)
            except FaultError as known:
                return self._stop(record, known.fault, str(known))
            except Exception as error:
                self.failure = error
                return self._stop(record, Fault.BROKEN_INVARIANT, repr(error))
            self.position = record.offset + 1
            self.records_read += 1
        return None

    def reapply(self, records: Batch) -> Incident | None:
        """For inputs whose outputs are in the log already, and so need only be counted."""
        self._encodes_outputs = False
        incident = self.apply(records)
        self._encodes_outputs = True
        return incident

    def take_outputs(self) -> dict[Partition, Batch]:
        return {
            each.partition: each.records.take() for each in self.destinations if each.records.count
        }

    def knows_of(self, waiver: Incident) -> bool:
        return (waiver.offset, waiver.fault) in self._waived

    def take_repeats(self) -> int:
        """How many inputs were dropped for having been seen before."""
        repeats, self._repeats = self._repeats, 0
        return repeats

    def checkpoint(self) -> Checkpoint:
        used = [each for each in self.destinations if each.sequence]
        written = {str(each.partition): each.sequence for each in used}
        return Checkpoint(self.position, written)

    def snapshot(self) -> Snapshot:
        state = encode(self.service.snapshot(), unnumbered(self._name))
        writers = self._writer_sequences.values()
        read = {each.writer: each.sequence for each in writers if each.sequence}
        return Snapshot(
            position=self.position,
            written=self.checkpoint().written,
            read=read,
            state=state,
            rules_revision=self._context.rules_revision,
        )

    def restore(self, snapshot: Snapshot) -> None:
        self._revise(snapshot.rules_revision)
        self.service.restore(decode(snapshot.state))
        self.position = snapshot.position
        self._writer_sequences = {
            writer: WriterSequence(writer, last) for writer, last in snapshot.read.items()
        }
        for destination in self.destinations:
            destination.sequence = snapshot.written.get(str(destination.partition), 0)

    def _apply(self, record: BatchCursor) -> None:
        origin = self._input_origin
        origin.sequence = 0
        try:
            message = decode_at_cursor(record, origin)
        except DecodeError as error:
            self._on_unreadable(record, error)
            return
        if self._is_waived(record, Fault.UNREADABLE):
            self._pass_over()  # An earlier release could not read it, and went on without it.
        elif isinstance(message, RulesRevised):
            before = self._context.rules_revision
            self._revise(message.revision)
            if self._context.rules_revision > before:
                self.service.on_revised()
        elif self._takes(message, record) and not self._is_waived(record, Fault.BROKEN_INVARIANT):
            self._context.offset = record.offset
            self.service.apply(message)

    def _revise(self, revision: int) -> None:
        if revision > self._known_revision:
            detail = f"revision {revision} of the rules needs a later release than this one"
            raise FaultError(Fault.UNREADABLE, detail)
        self._context.rules_revision = max(self._context.rules_revision, revision)

    def _takes(self, message: Message, record: BatchCursor) -> bool:
        if self._input_origin.sequence < 0:
            raise FaultError(Fault.UNREADABLE, f"its number is {self._input_origin.sequence}")
        if self._input_origin.sequence:
            return self._is_next(self._input_origin, record)
        if type(message) in self._request_types:
            return True
        if isinstance(message, self._requests) or (self._is_timed and isinstance(message, Tick)):
            self._request_types.add(type(message))
            return True
        name = type(message).__name__
        self._on_unreadable(record, DecodeError(f"it is an unnumbered {name}"))
        return False

    def _is_next(self, origin: Origin, record: BatchCursor) -> bool:
        writer_sequence = self._sequence_of(origin.writer)
        expected = writer_sequence.sequence + 1
        if origin.sequence < expected:
            self._repeats += 1
            return False
        if origin.sequence > expected and not self._is_waived(record, Fault.GAP):
            detail = f"{origin.writer} sent number {origin.sequence} where {expected} was due"
            raise FaultError(Fault.GAP, detail)
        writer_sequence.sequence = origin.sequence
        return True

    def _sequence_of(self, writer: str) -> WriterSequence:
        # A writer's records come in long runs.
        if self._last_writer is None or writer != self._last_writer.writer:
            self._last_writer = self._writer_sequences.setdefault(writer, WriterSequence(writer))
        return self._last_writer

    def _on_unreadable(self, record: BatchCursor, error: DecodeError) -> None:
        origin = self._input_origin
        # A later release might read an unknown schema, and its rebuild would then differ from ours.
        may_be_event = origin.sequence != 0 or isinstance(error, UnknownSchemaError)
        if self._is_waived(record, Fault.UNREADABLE):
            self._pass_over()
        elif self._dead_letters is not None and not may_be_event:
            self._dead_letters.send(UnreadableRequest(str(error)))
        else:
            raise FaultError(Fault.UNREADABLE, str(error))

    def _pass_over(self) -> None:
        """Count the record's number as seen, or the next one would look like a gap."""
        origin = self._input_origin
        writer_sequence = self._sequence_of(origin.writer)
        if origin.sequence == writer_sequence.sequence + 1:
            writer_sequence.sequence = origin.sequence

    def _is_waived(self, record: BatchCursor, fault: Fault) -> bool:
        return len(self._waived) > 0 and (record.offset, fault) in self._waived

    def _number_outputs(self, first: int, cause: int, trace: bytes | None) -> None:
        """All of an input's outputs, or none."""
        sent, index = self._context.sent, first
        self._output_origin.cause = cause
        try:
            while index < len(sent):
                destination = self._destination_of(index)
                if self._encodes_outputs:
                    self._encode(sent[index], destination, trace)
                destination.sequence += 1
                index += 1
        except Exception:
            self._take_back([self._destination_of(each) for each in range(first, index)])
            raise

    def _destination_of(self, output: int) -> Destination:
        return self._destination_by_channel[self._context.sent_to[output].index]

    def _encode(self, message: Message, destination: Destination, trace: bytes | None) -> None:
        self._output_origin.sequence = destination.sequence + 1
        write_message(destination.records.begin(), message, self._output_origin)
        if (size := destination.records.value_size()) > MAX_OUTPUT_BYTES:
            # The log would refuse it, and end the process again after every restart.
            name = type(message).__name__
            raise InvariantError(f"a {name} has {size} bytes, and the limit is {MAX_OUTPUT_BYTES}")
        destination.records.finish(trace)

    def _take_back(self, outputs_to: list[Destination]) -> None:
        for destination in self.destinations:
            count = outputs_to.count(destination)
            destination.records.keep(0, destination.records.count - count)
            destination.sequence -= count

    def _stop(self, record: BatchCursor, fault: Fault, detail: str) -> Incident:
        self._context.clear()
        detail = without_seed(detail, self._context.header)[:_MAX_DETAIL_LENGTH]
        return Incident(runner=self._name, offset=record.offset, fault=fault, detail=detail)


def without_seed(text: str, header: LogHeader) -> str:
    """For text that we did not word ourselves, such as a service's exception."""
    # Each `repr` that the seed passes through adds backslashes to it.
    quoted = r"\\*".join(map(re.escape, repr(header.seed)[2:-1].replace("\\", "")))
    return re.sub(f"{header.seed.hex()}|{quoted}", "<seed>", text) if quoted else text
