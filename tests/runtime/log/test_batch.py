from hypothesis import given
from hypothesis import strategies as st

from burza.runtime.log import frames
from burza.runtime.log.record import Record

contents = st.lists(st.tuples(st.binary(max_size=300), st.none() | st.binary(max_size=60)))


def test_the_layout_is_the_one_that_existing_files_hold():
    blob = frames.pack([Record(b"abc"), Record(b"d", b"ef")])
    assert blob == b"\x06\0\0\0abc" + b"\x03\0\0\0d\x02\0\0\0ef"


@given(contents, st.integers(0, 2**62))
def test_unpacking_gives_the_records_back_with_consecutive_offsets(sent, first_offset):
    blob = frames.pack([Record(value, trace) for value, trace in sent])
    unpacked = frames.unpack(blob, first_offset)
    assert [(record.value, record.trace) for record in unpacked] == sent
    assert [record.offset - first_offset for record in unpacked] == list(range(len(sent)))


def test_a_run_ends_at_either_limit_and_a_large_record_stands_alone():
    sizes = [11, 1, 1, 1, 1, 9, 1, 11]
    runs = frames.split([Record(bytes(size)) for size in sizes], max_records=3, max_bytes=10)
    run_sizes = [[len(record.value) for record in run] for run in runs]
    assert run_sizes == [[11], [1, 1, 1], [1, 9], [1], [11]]
