"""Records in and numbered records out, with no log."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from burza.domain.messages import Checkpoint, Fault, Incident, Origin, Tick, UnreadableRequest
from burza.domain.service import View
from burza.domain.topics import Topic
from burza.runtime.codec.records import decode, encode, unnumbered
from burza.runtime.codec.wire import MARKER, PREFIX_BYTES
from burza.runtime.log.batch import MAX_RECORD_BYTES, MAX_RUN_RECORDS, Record, batch_of
from burza.runtime.loop.state_machine import StateMachine
from tests.runtime.loop.toys import (
    DEAD_LETTERS,
    FIRST,
    HEADER,
    MIDDLE,
    OTHER_MIDDLE,
    RESULTS,
    SECOND,
    Adder,
    amount,
    event,
    origin_of,
    request,
    spec_of,
)


def machine_of(spec, *waived):
    service_partition = spec.service_partitions(HEADER)[0]
    return StateMachine(
        service_partition,
        [
            Incident(runner=service_partition.name, offset=offset, fault=fault, detail="")
            for offset, fault in waived
        ],
    )


def records(*values):
    return batch_of([Record(value) for value in values])


def totals(outputs):
    return [decode(record.value).cancelled_orders for record in outputs]


def of_a_later_release(value):
    return MARKER + bytes(8) + value[PREFIX_BYTES:]


class SendingView(View):
    """Sends what it was made with, through a channel each, for every input."""

    def __init__(self, context, *messages):
        self._sends = [(context.channel(Topic.TRADES), message) for message in messages]

    def apply(self, message):
        for channel, output in self._sends:
            channel.send(output)


INPUTS = st.one_of(
    st.builds(request, st.integers(0, 9), st.integers(0, 1)),
    st.builds(request, st.integers(0, 9), note=st.sampled_from(["", "", "poison"])),
    st.builds(event, st.integers(1, 2), st.integers(1, 9), writer=st.sampled_from("ab")),
    st.binary(max_size=3),
)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(INPUTS, max_size=20), st.sets(st.integers(0, 20)), st.booleans())
def test_outputs_do_not_depend_on_batches_or_snapshots(values, cuts, restores):
    def run(bounds):
        machine, outputs, incident = machine_of(FIRST), {}, None
        for start, end in pairwise(bounds):
            incident = machine.apply(records(*values).part(start, end))
            for partition, written in machine.take_outputs().items():
                outputs.setdefault(partition, []).extend(each.value for each in written)
            if incident:
                break
            if restores:
                snapshot, machine = machine.snapshot(), machine_of(FIRST)
                machine.restore(snapshot)
        return outputs, incident, machine.checkpoint()

    assert run([0, *sorted(cuts), 20]) == run([0, 20])


def test_outputs_are_numbered_for_each_destination_and_name_their_cause():
    machine = machine_of(FIRST)
    machine.apply(records(request(1), request(2, partition=1), request(0), request(4)))
    outputs = machine.take_outputs()
    assert [origin_of(each) for each in outputs[MIDDLE]] == [
        Origin("first-0", 1, 0),
        Origin("first-0", 2, 3),
    ]
    assert [origin_of(each) for each in outputs[OTHER_MIDDLE]] == [Origin("first-0", 1, 1)]


def test_two_channels_to_one_partition_share_its_numbers():
    machine = machine_of(spec_of(lambda context: SendingView(context, amount(1), amount(2))))
    machine.apply(records(request(1)))
    outputs = machine.take_outputs()[RESULTS]
    assert totals(outputs) == [1, 2]
    assert [origin_of(each).sequence for each in outputs] == [1, 2]


def test_repeats_are_dropped_for_each_writer():
    machine = machine_of(SECOND)
    inputs = event(1, 1), event(1, 10, writer="other"), event(1, 1), event(2, 2), event(1, 1)
    assert machine.apply(records(*inputs)) is None
    assert totals(machine.take_outputs()[RESULTS]) == [1, 11, 13]
    assert machine.take_repeats() == 2


@pytest.mark.parametrize(
    ("bad", "fault", "detail"),
    [
        (event(3, 5), Fault.GAP, "first-0 sent number 3 where 2 was due"),
        (event(2, 5)[:-1], Fault.UNREADABLE, "it ends too soon"),
        (event(-2, 5), Fault.UNREADABLE, "its number is -2"),
        (b"garbage", Fault.UNREADABLE, "single-object encoding"),
        (request(5), Fault.UNREADABLE, "it is an unnumbered SwitchConfirmed"),
        (encode(Tick(5), unnumbered()), Fault.UNREADABLE, "it is an unnumbered Tick"),
        (of_a_later_release(event(2, 5)), Fault.UNREADABLE, "unknown to this release"),
        (event(2, 5, "poison"), Fault.BROKEN_INVARIANT, "poisoned"),
        (event(2, 2**63 - 1), Fault.BROKEN_INVARIANT, "does not fit in 64 bits"),
    ],
)
def test_a_bad_event_stops_it_and_only_earlier_outputs_stay(bad, fault, detail):
    machine = machine_of(SECOND)
    incident = machine.apply(records(event(1, 1), bad, event(3, 100)))
    assert (incident.runner, incident.offset, incident.fault) == ("second-0", 1, fault)
    assert detail in incident.detail
    assert totals(machine.take_outputs()[RESULTS]) == [1]
    checkpoint = machine.checkpoint()
    assert (checkpoint.position, checkpoint.written) == (1, {"trades[0]": 1})


def test_an_output_too_large_for_the_log_takes_its_siblings_with_it():
    huge = UnreadableRequest("x" * MAX_RECORD_BYTES)
    machine = machine_of(spec_of(lambda context: SendingView(context, amount(1), huge)))
    incident = machine.apply(records(request(1)))
    assert incident.fault is Fault.BROKEN_INVARIANT
    assert "the limit is" in incident.detail
    assert machine.take_outputs() == {}
    assert machine.checkpoint().written == {}


@pytest.mark.parametrize("earlier", [1, MAX_RUN_RECORDS - 1, MAX_RUN_RECORDS])
def test_an_output_that_cannot_be_encoded_takes_back_only_its_siblings(earlier):
    class FailingAdder(Adder):
        def apply(self, message):
            super().apply(message)
            if message.request_id:
                for partition, value in ((0, 7), (1, 7), (0, 1 << 64)):
                    self._channels[partition].send(amount(value))

    machine = machine_of(spec_of(lambda context: FailingAdder(Topic.MATCHING_INBOX, context)))
    incident = machine.apply(records(*[request(1)] * earlier, request(1, note="fail"), request(1)))
    assert (incident.offset, incident.fault) == (earlier, Fault.BROKEN_INVARIANT)
    assert machine.checkpoint() == Checkpoint(earlier, {str(MIDDLE): earlier})
    outputs = {partition: totals(each) for partition, each in machine.take_outputs().items()}
    assert outputs == {MIDDLE: list(range(1, earlier + 1))}


@pytest.mark.parametrize(
    "garbage", [b"", b"garbage", request(5)[:-1], request(5) + b"!", encode(Tick(5), unnumbered())]
)
def test_garbage_among_requests_becomes_a_dead_letter(garbage):
    machine = machine_of(FIRST)
    assert machine.apply(records(request(1), garbage, request(2))) is None
    outputs = machine.take_outputs()
    assert totals(outputs[MIDDLE]) == [1, 3]
    [letter] = outputs[DEAD_LETTERS]
    assert isinstance(decode(letter.value), UnreadableRequest)
    assert origin_of(letter) == Origin("first-0", 1, 1)


@pytest.mark.parametrize("bad", [event(1, 5)[:-1], of_a_later_release(request(5))])
def test_what_may_be_more_than_garbage_is_no_dead_letter(bad):
    machine = machine_of(FIRST)
    assert machine.apply(records(bad)).fault is Fault.UNREADABLE
    assert machine.take_outputs() == {}


@pytest.mark.parametrize(
    "waived",
    [event(2, 5)[:-1], of_a_later_release(event(2, 5)), event(2, 5)],
    ids=["damaged", "of a later release", "readable by now"],
)
def test_a_record_waived_as_unreadable_is_passed_over_without_a_gap(waived):
    machine = machine_of(SECOND, (1, Fault.UNREADABLE))
    assert machine.apply(records(event(1, 1), waived, event(3, 2))) is None
    assert totals(machine.take_outputs()[RESULTS]) == [1, 3]


def test_a_waiver_covers_one_fault_at_one_offset():
    inputs = records(event(2, 1, "poison"), event(4, 2))
    gap, poison = (0, Fault.GAP), (0, Fault.BROKEN_INVARIANT)
    assert machine_of(SECOND, gap).apply(inputs).fault is Fault.BROKEN_INVARIANT
    incident = machine_of(SECOND, gap, poison).apply(inputs)
    assert (incident.offset, incident.fault) == (1, Fault.GAP)
