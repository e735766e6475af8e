"""Reads the fields of a message that protobuf's library has parsed and written again.

The library has then refused what is malformed, and merged what came twice. It writes every number
in its shortest form. So nothing is checked here, and a caller's own bytes must never come here.
Even with that extra step, this is quicker than asking the library for each field.
"""

from typing import Final, final

from google.protobuf.message import Message
from mypy_extensions import i64, mypyc_attr

_LOW_BITS: Final = 63
_TOP_BIT: Final = 1 << _LOW_BITS
# A number has this many bytes only if its top bit is set.
_LONGEST_NUMBER: Final = 10


def rewritten(message: Message) -> bytes:
    """What a `ProtobufReader` takes. The message loses the fields that this release lacks."""
    message.DiscardUnknownFields()
    return message.SerializeToString()


@final
@mypyc_attr(acyclic=True, free_list_len=1)
class ProtobufReader:
    """Each `read_tag` is followed by one read of that field's value."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._position: i64 = 0

    def read_tag(self) -> i64:
        """0 at the end of the message."""
        return self._read_low_bits() if self._position < len(self._data) else 0

    def read_signed(self) -> int:
        start = self._position
        low: int = self._read_low_bits()
        return low - _TOP_BIT if self._position - start == _LONGEST_NUMBER else low

    def read_unsigned(self) -> int:
        signed = self.read_signed()
        return signed + 2 * _TOP_BIT if signed < 0 else signed

    def read_boolean(self) -> bool:
        return self._read_low_bits() != 0

    def read_text(self) -> str:
        return self.read_message().decode()

    def read_message(self) -> bytes:
        size = self._read_low_bits()
        start = self._position
        self._position += size
        return self._data[int(start) : int(start + size)]

    def _read_low_bits(self) -> i64:
        data, position = self._data, self._position
        byte: i64 = data[position]
        value = byte & 0x7F
        shift: i64 = 7
        while byte > 0x7F:
            position += 1
            byte = data[position]
            if shift < _LOW_BITS:
                value |= (byte & 0x7F) << shift
            shift += 7
        self._position = position + 1
        return value


def messages_in(data: bytes) -> list[bytes]:
    """Those of a message that has no other field than one list of them."""
    source = ProtobufReader(data)
    messages: list[bytes] = []
    while source.read_tag():
        messages.append(source.read_message())
    return messages
