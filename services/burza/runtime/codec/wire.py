"""Avro's primitive encodings, and the head that every record starts with."""

from collections.abc import Iterator
from typing import Final, final

from librt.strings import BytesWriter, read_i64_be, read_i64_le, write_i64_be, write_i64_le
from mypy_extensions import i64, mypyc_attr, u8

from burza.domain.messages import Origin

# The single-object encoding: these two bytes, then the schema's fingerprint.
MARKER: Final = b"\xc3\x01"
PREFIX_BYTES: Final = 10
_LONG_BITS: Final = 64
# A number within this has a zigzag form that the processor's own arithmetic can hold.
_WORD_LIMIT: Final = 1 << 61
_WORD_BYTES: Final = 8
_SHORT_TEXT: Final = 16
_NAME_SLOTS: Final = 8191
# Set in each byte of a number but its last.
_MORE: Final = 0x80


class DecodeError(ValueError):
    """Bytes that are not a record."""


class UnknownSchemaError(DecodeError):
    """A record that a later release may be able to read."""


def write_head(out: BytesWriter, fingerprint: i64, origin: Origin) -> None:
    out.append(0xC3)
    out.append(0x01)
    write_i64_le(out, fingerprint)
    write_string(out, origin.writer)
    write_long(out, origin.sequence)
    write_long(out, origin.cause)


def write_long(out: BytesWriter, value: int) -> None:
    if -_WORD_LIMIT <= value < _WORD_LIMIT:
        word: i64 = value
        write_varint(out, word << 1 ^ word >> 63)
    else:
        _write_huge(out, value)


def _write_huge(out: BytesWriter, value: int) -> None:
    zigzag = value + value if value >= 0 else -1 - value - value
    if zigzag >> _LONG_BITS:
        raise OverflowError(f"{value} does not fit in {_LONG_BITS} bits")
    out.append(zigzag & 0x7F | _MORE)
    write_varint(out, zigzag >> 7)


def write_varint(out: BytesWriter, value: i64) -> None:
    while value >= _MORE:
        out.append(u8(value & 0x7F | _MORE))
        value >>= 7
    out.append(u8(value))


def write_index(out: BytesWriter, index: i64) -> None:
    """Of a union's branch or an enum's symbol, or a size."""
    write_varint(out, index << 1)


def write_boolean(out: BytesWriter, value: bool) -> None:
    out.append(1 if value else 0)


def write_bytes(out: BytesWriter, value: bytes) -> None:
    write_index(out, len(value))
    out.write(value)


def write_string(out: BytesWriter, value: str) -> None:
    size: i64 = len(value)
    if size > _SHORT_TEXT or not value.isascii():
        write_bytes(out, value.encode())
        return
    # Most are short and ASCII. This loop saves making a bytes object for each.
    out.append(u8(size << 1))
    index: i64 = 0
    while index < size:
        out.append(ord(value[index]))
        index += 1


def write_price(out: BytesWriter, value: int) -> None:
    write_i64_be(out, value)


def start_block(out: BytesWriter, count: int) -> None:
    """Arrays and maps are written as one block, or none if they are empty."""
    if count:
        write_long(out, count)


@final
@mypyc_attr(acyclic=True)
class _Name:
    """A short string that was read lately, and its encoding as two words."""

    def __init__(self, first: i64, second: i64, text: str) -> None:
        self.first = first
        self.second = second
        self.text = text


# The same few members, instruments and accounts are in every record. Finding a name here saves
# making and hashing it again, and lets all resting orders share one copy. That takes a third off
# both the time to decode an order and its size. `sys.intern` saves as much memory, but is slower
# than making a new string each time.
_names: Final = [_Name(0, 0, "")] * _NAME_SLOTS


@final
@mypyc_attr(acyclic=True, free_list_len=1)
class AvroReader:
    """A place in an encoded record. Reading past the end raises `IndexError`."""

    def __init__(self, data: bytes, start: i64 = 0) -> None:
        self.data = data
        self.position = start

    def fingerprint(self) -> i64:
        data, start = self.data, self.position
        self.position += PREFIX_BYTES
        if len(data) < self.position or data[start] != 0xC3 or data[start + 1] != 0x01:
            raise DecodeError("it is not in Avro's single-object encoding")
        return read_i64_le(data, start + PREFIX_BYTES - _WORD_BYTES)

    def read_origin(self, origin: Origin) -> None:
        origin.writer = self.read_name()
        origin.sequence = self.read_long()
        origin.cause = self.read_long()

    def read_long(self) -> int:
        return self.read_word()

    def read_word(self) -> i64:
        data, position = self.data, self.position
        byte: i64 = data[position]
        sign = -(byte & 1)
        # The sign is taken off first, which leaves at most 63 bits.
        magnitude = (byte & 0x7F) >> 1
        shift: i64 = 6
        while byte > 0x7F:
            position += 1
            byte = data[position]
            if shift == _LONG_BITS - 2 and byte > 1:
                raise DecodeError("a number in it is too long")
            magnitude |= (byte & 0x7F) << shift
            shift += 7
        self.position = position + 1
        return magnitude ^ sign

    def read_index(self) -> i64:
        """A number that nearly always is one byte, and not negative."""
        byte: i64 = self.data[self.position]
        if byte & (_MORE | 1):
            return self.read_word()
        self.position += 1
        return byte >> 1

    def read_boolean(self) -> bool:
        byte: i64 = self.data[self.position]
        self.position += 1
        if byte > 1:
            raise DecodeError(f"{byte} is neither true nor false")
        return byte == 1

    def is_present(self) -> bool:
        """Which branch a union of null and one other type takes."""
        branch = self.read_index()
        if not 0 <= branch <= 1:
            raise DecodeError(f"a union has no branch {branch}")
        return branch == 1

    def read_bytes(self) -> bytes:
        size = self.read_index()
        start = self.position
        if not 0 <= size <= len(self.data) - start:
            raise IndexError(size)
        self.position += size
        return self.data[int(start) : int(start + size)] if size else b""

    def read_string(self) -> str:
        if self.data[self.position] == 0:
            self.position += 1
            return ""
        return self.read_bytes().decode()

    def read_name(self) -> str:
        """A string of which there are few, so that it has most likely been read before."""
        data, start = self.data, self.position
        head: i64 = data[start]
        size = 1 + (head >> 1)
        if head == 0 or head & 1 or size >= 2 * _WORD_BYTES or start + 2 * _WORD_BYTES > len(data):
            return self.read_string()
        first = read_i64_le(data, start)
        second: i64 = 0
        if size < _WORD_BYTES:
            first &= _low_bytes(size)
        else:
            second = read_i64_le(data, start + _WORD_BYTES) & _low_bytes(size - _WORD_BYTES)
        slot = (first ^ second) % _NAME_SLOTS
        name = _names[slot]
        if name.first == first and name.second == second:
            self.position = start + size
            return name.text
        text = self.read_string()
        _names[slot] = _Name(first, second, text)
        return text

    def read_price(self) -> int:
        price = read_i64_be(self.data, self.position)
        self.position += 8
        return price

    def items(self) -> Iterator[None]:
        """Yield once before each item of an array or map."""
        while count := self.read_long():
            if count < 0:
                self.read_long()  # Such a block also gives its size in bytes.
            for _ in range(abs(count)):
                yield None


def _low_bytes(count: i64) -> i64:
    return ~(-1 << (count << 3))
