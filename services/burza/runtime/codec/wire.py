"""Avro's primitive encodings, and the head that every record starts with."""

from collections.abc import Iterator
from typing import Final, final

from librt.strings import BytesWriter, read_i64_be, read_i64_le, write_i64_be, write_i64_le
from mypy_extensions import i64

from burza.model.messages import Origin

# The single-object encoding: these two bytes, then the schema's fingerprint.
MARKER: Final = b"\xc3\x01"
PREFIX_BYTES: Final = 10
_LONG_BITS: Final = 64


class DecodeError(ValueError):
    """Bytes that are not a record."""


def write_head(out: BytesWriter, fingerprint: i64, origin: Origin) -> None:
    out.write(MARKER)
    write_i64_le(out, fingerprint)
    write_string(out, origin.writer)
    write_long(out, origin.sequence)
    write_long(out, origin.cause)


def write_long(out: BytesWriter, value: int) -> None:
    zigzag = value + value if value >= 0 else -1 - value - value
    if zigzag > 0x7F and zigzag >> _LONG_BITS:
        raise OverflowError(f"{value} does not fit in {_LONG_BITS} bits")
    while zigzag > 0x7F:
        out.append(zigzag & 0x7F | 0x80)
        zigzag >>= 7
    out.append(zigzag)


def write_boolean(out: BytesWriter, value: bool) -> None:
    out.append(1 if value else 0)


def write_bytes(out: BytesWriter, value: bytes) -> None:
    write_long(out, len(value))
    out.write(value)


def write_string(out: BytesWriter, value: str) -> None:
    write_bytes(out, value.encode())


def write_price(out: BytesWriter, value: int) -> None:
    write_i64_be(out, value)


def start_block(out: BytesWriter, count: int) -> None:
    """Arrays and maps are written as one block, or none if they are empty."""
    if count:
        write_long(out, count)


@final
class Source:
    """A place in an encoded record. Reading past the end raises `IndexError`."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.position: i64 = PREFIX_BYTES

    def fingerprint(self) -> i64:
        if len(self.data) < PREFIX_BYTES or not self.data.startswith(MARKER):
            raise DecodeError("it is not in Avro's single-object encoding")
        return read_i64_le(self.data, len(MARKER))

    def read_origin(self, origin: Origin) -> None:
        origin.writer = self.read_string()
        origin.sequence = self.read_long()
        origin.cause = self.read_long()

    def read_long(self) -> int:
        zigzag = 0
        shift = 0
        while True:
            byte = self.data[self.position]
            self.position += 1
            if shift == _LONG_BITS - 1 and byte > 1:
                raise DecodeError("a number in it is too long")
            zigzag |= (byte & 0x7F) << shift
            if byte < 0x80:
                return -1 - (zigzag >> 1) if zigzag & 1 else zigzag >> 1
            shift += 7

    def read_boolean(self) -> bool:
        byte = self.data[self.position]
        self.position += 1
        if byte > 1:
            raise DecodeError(f"{byte} is neither true nor false")
        return byte == 1

    def is_present(self) -> bool:
        """Which branch a union of null and one other type takes."""
        branch = self.read_long()
        if not 0 <= branch <= 1:
            raise DecodeError(f"a union has no branch {branch}")
        return branch == 1

    def read_bytes(self) -> bytes:
        size = self.read_long()
        start = int(self.position)
        if not 0 <= size <= len(self.data) - start:
            raise IndexError(size)
        self.position += size
        return self.data[start : start + size]

    def read_string(self) -> str:
        return self.read_bytes().decode()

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
