"""A service with its place in the log: records in, numbered records out, and no I/O."""

from typing import Final, final

from burza.model.families import Message
from burza.model.messages import (
    Checkpoint,
    Fault,
    Incident,
    Origin,
    Snapshot,
    Tick,
    UnreadableRequest,
)
from burza.model.service import Context, InvariantError, Service
from burza.model.topics import Topic
from burza.runtime.codec.catalog import UnknownSchemaError
from burza.runtime.codec.records import decode, decode_with_origin, encode, unnumbered
from burza.runtime.codec.wire import DecodeError
from burza.runtime.log.interface import Partition
from burza.runtime.log.record import MAX_RECORD_BYTES, Record
from burza.runtime.secrecy import without_seed
from burza.runtime.shard import Shard

# Leaves room for a trace header, so that being traced never decides whether an output fits.
MAX_OUTPUT_BYTES: Final = MAX_RECORD_BYTES - 100
_MAX_DETAIL_LENGTH: Final = 1000


class FaultError(Exception):
    def __init__(self, fault: Fault, detail: str) -> None:
        super().__init__(detail)
        self.fault = fault


@final
class Outlet:
    """A destination, the last number written to it, and the records not yet stored."""

    def __init__(self, partition: Partition) -> None:
        self.partition = partition
        self.sequence = 0
        self.records: list[Record] = []


@final
class Machine:
    def __init__(self, shard: Shard[Service], waived: list[Incident]) -> None:
        self.position = 0
        # How many records it has got past since it was made.
        self.records_read = 0
        # Off while recovering, when the outputs are in the log already and need only be counted.
        self.encodes_outputs = True
        self.failure: Exception | None = None
        self._name = shard.name
        self._requests = shard.spec.requests
        self._is_timed = shard.spec.is_timed
        self._waived = {(incident.offset, incident.fault) for incident in waived}
        self._context = Context(shard.header, shard.number)
        self.service = shard.spec.build(self._context)
        self._dead_letters = self._context.channel(Topic.DEAD_LETTERS) if self._requests else None
        # Channels to one partition share an outlet, as its reader expects one run of numbers.
        targets = [Partition(each.topic.value, each.partition) for each in self._context.channels]
        outlets = {target: Outlet(target) for target in targets}
        self.outlets = list(outlets.values())
        self._outlet_by_channel = [outlets[target] for target in targets]
        self._last_read: dict[str, int] = {}
        self._repeats = 0
        self._input_origin = unnumbered()
        self._output_origin = unnumbered(shard.name)

    def apply(self, records: list[Record]) -> Incident | None:
        """Stop at a record that cannot be applied. The outputs of those before it stay good."""
        for record in records:
            try:
                self._apply(record)
                self._number_outputs(record)
            except FaultError as error:
                return self._stop(record, error.fault, str(error))
            except Exception as error:
                self.failure = error
                return self._stop(record, Fault.BROKEN_INVARIANT, repr(error))
            self.position = record.offset + 1
            self.records_read += 1
        return None

    def take_outputs(self) -> dict[Partition, list[Record]]:
        outputs = {outlet.partition: outlet.records for outlet in self.outlets if outlet.records}
        for outlet in self.outlets:
            outlet.records = []
        return outputs

    def has_outputs(self) -> bool:
        return any(outlet.records for outlet in self.outlets)

    def drop_outputs_up_to(self, checkpoint: Checkpoint) -> None:
        """Forget those that another instance has published."""
        for outlet in self.outlets:
            if outlet.records:
                published = checkpoint.written.get(str(outlet.partition), 0)
                del outlet.records[: max(0, published - outlet.sequence + len(outlet.records))]

    def knows_of(self, waiver: Incident) -> bool:
        return (waiver.offset, waiver.fault) in self._waived

    def take_repeats(self) -> int:
        """How many inputs were dropped for having been seen before."""
        repeats, self._repeats = self._repeats, 0
        return repeats

    def checkpoint(self) -> Checkpoint:
        written = {str(each.partition): each.sequence for each in self.outlets if each.sequence}
        return Checkpoint(self.position, written)

    def snapshot(self) -> Snapshot:
        state = encode(self.service.snapshot(), unnumbered(self._name))
        return Snapshot(self.position, self.checkpoint().written, dict(self._last_read), state)

    def restore(self, snapshot: Snapshot) -> None:
        self.service.restore(decode(snapshot.state))
        self.position = snapshot.position
        self._last_read = dict(snapshot.read)
        for outlet in self.outlets:
            outlet.sequence = snapshot.written.get(str(outlet.partition), 0)

    def _apply(self, record: Record) -> None:
        origin = self._input_origin
        origin.sequence = 0
        try:
            message = decode_with_origin(record.value, origin)
        except DecodeError as error:
            self._on_unreadable(record, error)
            return
        if self._is_waived(record, Fault.UNREADABLE):
            self._pass_over()  # An earlier release could not read it, and went on without it.
        elif self._takes(message, record) and not self._is_waived(record, Fault.BROKEN_INVARIANT):
            self._context.offset = record.offset
            self.service.apply(message)

    def _takes(self, message: Message, record: Record) -> bool:
        if self._input_origin.sequence < 0:
            raise FaultError(Fault.UNREADABLE, f"its number is {self._input_origin.sequence}")
        if self._input_origin.sequence:
            return self._is_next(self._input_origin, record)
        if isinstance(message, self._requests) or (self._is_timed and isinstance(message, Tick)):
            return True
        name = type(message).__name__
        self._on_unreadable(record, DecodeError(f"it is an unnumbered {name}"))
        return False

    def _is_next(self, origin: Origin, record: Record) -> bool:
        expected = self._last_read.get(origin.writer, 0) + 1
        if origin.sequence < expected:
            self._repeats += 1
            return False
        if origin.sequence > expected and not self._is_waived(record, Fault.GAP):
            detail = f"{origin.writer} sent number {origin.sequence} where {expected} was due"
            raise FaultError(Fault.GAP, detail)
        self._last_read[origin.writer] = origin.sequence
        return True

    def _on_unreadable(self, record: Record, error: DecodeError) -> None:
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
        if origin.sequence == self._last_read.get(origin.writer, 0) + 1:
            self._last_read[origin.writer] = origin.sequence

    def _is_waived(self, record: Record, fault: Fault) -> bool:
        return len(self._waived) > 0 and (record.offset, fault) in self._waived

    def _number_outputs(self, cause: Record) -> None:
        context = self._context
        origin = self._output_origin
        origin.cause = cause.offset
        for index, message in enumerate(context.sent):
            outlet = self._outlet_by_channel[context.sent_to[index].index]
            if self.encodes_outputs:
                origin.sequence = outlet.sequence + 1
                value = encode(message, origin)
                if len(value) > MAX_OUTPUT_BYTES:
                    # The log would refuse it, and end the process again after every restart.
                    size = f"{len(value)} bytes, and the limit is {MAX_OUTPUT_BYTES}"
                    raise InvariantError(f"a {type(message).__name__} has {size}")
                outlet.records.append(Record(value, cause.trace, cause.offset))
            outlet.sequence += 1
        context.clear()

    def _stop(self, record: Record, fault: Fault, detail: str) -> Incident:
        # An output's offset is that of its cause until it is stored.
        for outlet in self.outlets:
            while outlet.records and outlet.records[-1].offset == record.offset:
                outlet.records.pop()
                outlet.sequence -= 1
        self._context.clear()
        detail = without_seed(detail, self._context.header)[:_MAX_DETAIL_LENGTH]
        return Incident(self._name, record.offset, fault, detail)
