"""Writes `_generated/protobuf_translations.py`: members' requests in, and their reports out.

A field of a protobuf message is paired with the Avro field of the same name, and their two types
say how the value is converted. The tables below hold the exceptions.
"""

from collections.abc import Iterator
from typing import Any

from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.descriptor_pb2 import FileDescriptorSet
from google.protobuf.descriptor_pool import DescriptorPool

from tools.codegen.schemas import (
    Schema,
    Schemas,
    member_fields,
    own_fields,
    plain_type,
    snake_case,
)

# Protobuf's name for a field, and Avro's.
RENAMED = {
    "earliest": "from_us",
    "last_changed": "changed_us",
    "last_date": "last_day",
    "latest": "until_us",
    "settlement_date": "settlement_day",
    "type": "quote_type",
}
# These events are one field of their record, and not the whole of it.
PARTIAL_EVENTS = {"refused": ("RequestRefused", "refusal"), "limits_set": ("LimitsSet", "limits")}
# Fields that only one side has, with the expression that gives each, or None to pass it over.
UNPAIRED = {
    "AmendOrder.changed": "fields.changed_terms(terms, remove)",
    "AmendOrder.is_total": None,
    "AmendOrder.remove": None,
    "Refusal.text": "explain(record)",
}
# By the field's name, or else by its Avro type.
READERS = {
    "Price": "request_fields.price",
    "date": "request_fields.day",
    "price_range": "request_fields.price_range",
    **dict.fromkeys(
        ("quantity", "max_quantity", "bid_quantity", "ask_quantity"), "request_fields.quantity"
    ),
    **dict.fromkeys(("client_code", "decision_code", "execution_code"), "str"),
}
WRITERS = {
    "Price": "fields.price_text",
    "date": "fields.date_text",
    "timestamp-micros": "fields.timestamp",
    "last_day": "fields.last_date_text",
    **dict.fromkeys(("client_code", "decision_code", "execution_code"), "int"),
}
AFTER_READING = {"Terms": "fields.imply_validity(record, validity)"}
# A field's Python type, its value if it was not sent, its reader's method, and its wire type.
_SIGNED = ("int", "0", "read_signed", 0)
WIRE_FORMS = {
    FieldDescriptor.TYPE_INT32: _SIGNED,
    FieldDescriptor.TYPE_INT64: _SIGNED,
    FieldDescriptor.TYPE_ENUM: _SIGNED,
    FieldDescriptor.TYPE_UINT64: ("int", "0", "read_unsigned", 0),
    FieldDescriptor.TYPE_BOOL: ("bool", "False", "read_boolean", 0),
    FieldDescriptor.TYPE_STRING: ("str", '""', "read_text", 2),
    FieldDescriptor.TYPE_MESSAGE: ("bytes", 'b""', "read_message", 2),
}

HEAD = '''"""Members' messages to and from protobuf. Written by `make generate`: do not edit."""

from typing import Final

from burza._generated import messages as m
from burza._generated import protobuf_encoders as encoders
from burza.domain import request_fields
from burza.domain.message_kinds import Report
from burza.domain.refusals import explain
from burza.runtime.rpc import protobuf_fields as fields
from burza.runtime.rpc.enums import EnumMap
from burza.runtime.rpc.protobuf_reader import ProtobufReader
from burza.v1 import order_entry_pb2, reports_pb2, terms_pb2
'''


def messages_in(descriptors: bytes) -> Any:
    """The messages of order entry's own file, by name."""
    pool = DescriptorPool()
    for file in FileDescriptorSet.FromString(descriptors).file:
        pool.Add(file)
    return pool.FindFileByName("burza/v1/order_entry.proto").message_types_by_name


def request_kinds(messages: Any, schemas: Schemas) -> dict[str, str]:
    """Each request's name in the `oneof` of `Request`, and that of its record."""
    fields = messages["Request"].fields
    kinds = {field.name: field.message_type.name.removesuffix("Request") for field in fields}
    _check_paired("request", kinds.values(), schemas.of_families("Request", "SizedRequest"))
    return kinds


def render(messages: Any, schemas: Schemas) -> str:
    source = _Source(schemas)
    dispatches = [*source.requests(messages), *source.events(messages)]
    source.writer("OpenOrder", messages["OpenOrder"])
    return "\n".join([HEAD, *source.enums.values(), *source.functions.values(), *dispatches])


class _Source:
    """The module's text. Asking for a record's reader or writer adds it, with all that it calls."""

    def __init__(self, schemas: Schemas) -> None:
        self._schemas = schemas
        self.enums: dict[str, str] = {}
        self.functions: dict[str, str] = {}

    def requests(self, messages: Any) -> Iterator[str]:
        kinds = request_kinds(messages, self._schemas)
        yield "def read_request(sent: bytes) -> m.AnyRequest | None:"
        yield from ("    source = ProtobufReader(sent)", "    tag = source.read_tag()")
        for kind in messages["Request"].fields:
            reader = self.reader(kinds[kind.name], kind.message_type)
            yield f"    if tag == {_tag_of(kind)}:"
            yield f"        return {reader}(source.read_message())"
        yield "    return None"

    def events(self, messages: Any) -> Iterator[str]:
        report = messages["SubmitResponse"].fields[0].message_type
        events = {
            event: PARTIAL_EVENTS.get(event.name, (event.message_type.name, None))
            for event in report.oneofs_by_name["event"].fields
        }
        records = self._schemas.of_families("Report", "Answer")
        _check_paired("report", [record for record, _ in events.values()], records)
        yield "def write_event(record: Report) -> bytes:"
        for event, (record, part) in events.items():
            value = (
                self._write(record, event, part)
                if part
                else f"{self.writer(record, event.message_type)}(record)"
            )
            yield f"    if isinstance(record, m.{record}):"
            yield f"        return encoders.report_{event.name}({value})"
        yield '    raise TypeError(f"{type(record).__name__} is no report")'

    def reader(self, record: str, message: Descriptor) -> str:
        schema = self._schemas.types[record]
        ours = {field["name"]: field for field in member_fields(schema)}
        theirs = {RENAMED.get(field.name, field.name): field for field in message.fields}
        _check_paired("field", *([f"{record}.{name}" for name in side] for side in (theirs, ours)))
        # An amendment can leave out even a message within these. Elsewhere that counts as empty.
        is_amendable = bool(schema.get("amendable"))
        optional = {
            name
            for name, twin in theirs.items()
            if twin.has_presence and (is_amendable or not twin.message_type)
        }
        # The first field that is wrong is the one that a refusal names.
        if is_amendable:
            ours = {name: ours[name] for name in sorted(ours, key=lambda n: theirs[n].number)}
        elif "member" not in ours:  # A figure rather than a symbol.
            ours = {
                name: ours[name] for name in sorted(ours, key=lambda n: bool(theirs[n].enum_type))
            }
        made = f"m.{record}({', '.join(self._arguments(record, ours, theirs, optional))})"
        after = AFTER_READING.get(record)
        ending = [f"record = {made}", after, "return record"] if after else [f"return {made}"]
        body = [*_take_fields(theirs, optional), *ending]
        return self._define(f"read_{snake_case(record)}", f"(sent: bytes) -> m.{record}", body)

    def _arguments(self, record: str, ours: Any, theirs: Any, optional: set[str]) -> Iterator[str]:
        if "member" in ours:
            yield 'time_us=0, digest=b""'
        for name, field in ours.items():
            value, twin = UNPAIRED.get(f"{record}.{name}"), theirs.get(name)
            if twin is not None:
                value, default = self._read(field, twin, name), self._default(field)
                if name in optional:
                    if (value, default) != (name, "None"):
                        value = f"{default} if {name} is None else {value}"
                elif isinstance(field["type"], list) and not twin.message_type:
                    value += f" if {name} else None"
            if value:
                yield f"{name}={value}"

    def _read(self, field: Schema, twin: Any, value: str) -> str:
        kind = plain_type(field)
        if twin.enum_type:
            return f"{self._enum(field, twin)}.read({twin.name!r}, {value})"
        if twin.message_type:
            return f"{self.reader(kind, twin.message_type)}({value})"
        convert = READERS.get(field["name"]) or READERS.get(kind)
        return f"{convert}({value})" if convert else value

    def writer(self, record: str, message: Descriptor) -> str:
        values = (f"{twin.name}={self._write(record, twin)}" for twin in message.fields)
        body = [f"return encoders.{snake_case(message.name)}({', '.join(values)})"]
        return self._define(f"write_{snake_case(record)}", f"(record: m.{record}) -> bytes", body)

    def _write(self, record: str, twin: Any, name: str = "") -> str:
        if expression := UNPAIRED.get(f"{record}.{twin.name}"):
            return expression
        name = name or RENAMED.get(twin.name, twin.name)
        ours = {field["name"]: field for field in own_fields(self._schemas.types[record])}
        if name not in ours:
            raise SystemExit(f"Add the field {record}.{name} to schemas/, as proto/ has it.")
        field, kind, value = ours[name], plain_type(ours[name]), f"record.{name}"
        convert = WRITERS.get(name) or WRITERS.get(kind)
        if twin.enum_type:
            convert = f"{self._enum(field, twin)}.write"
        elif twin.message_type and not convert:
            convert = self.writer(kind, twin.message_type)
        written = f"{convert}({value})" if convert else value
        if not twin.has_presence or (twin.message_type and "default" not in field):
            return written
        # What is at its default is left out.
        default = self._default(field)
        if default == "None" and not convert:
            return value
        is_default = "==" if default[0] in "'-0123456789" else "is"
        return f"None if {value} {is_default} {default} else {written}"

    def _enum(self, field: Schema, twin: Any) -> str:
        kind = plain_type(field)
        name = snake_case(kind).upper()
        # Protobuf's zero stands for the field's default, and is refused if there is none.
        zero = self._default(field) if field.get("default") else "None"
        self.enums[name] = f"{name}: Final = EnumMap(m.{kind}, {_class_of(twin.enum_type)}, {zero})"
        return name

    def _default(self, field: Schema) -> str:
        kind, default = plain_type(field), field.get("default", 0)
        return f"m.{kind}.{default}" if default and kind in self._schemas.types else repr(default)

    def _define(self, name: str, signature: str, body: list[str]) -> str:
        self.functions[name] = "\n    ".join([f"def {name}{signature}:", *filter(None, body)])
        return name


def _take_fields(fields: Any, optional: set[str]) -> Iterator[str]:
    """Statements that leave each field's value, as it was sent, in a variable of its name."""
    for name, field in fields.items():
        kind, unsent, _, _ = WIRE_FORMS[field.type]
        if field.is_repeated:
            if kind not in ("str", "bytes"):
                raise SystemExit(f"{field.full_name} is packed, for which no reader is written.")
            yield f"{name}: list[{kind}] = []"
        else:
            yield f"{name}: {kind} | None = None" if name in optional else f"{name} = {unsent}"
    yield from ("source = ProtobufReader(sent)", "while tag := source.read_tag():")
    for place, (name, field) in enumerate(fields.items()):
        value = f"source.{WIRE_FORMS[field.type][2]}()"
        yield f"    {'elif' if place else 'if'} tag == {_tag_of(field)}:"
        yield (
            f"        {name}.append({value})" if field.is_repeated else f"        {name} = {value}"
        )


def _tag_of(field: Any) -> int:
    return int(field.number << 3 | WIRE_FORMS[field.type][3])


def _class_of(descriptor: Any) -> str:
    module = descriptor.file.name.removeprefix("burza/v1/").removesuffix(".proto")
    return f"{module}_pb2.{descriptor.name}"


def _check_paired(what: str, in_proto: Any, in_schemas: Any) -> None:
    for name in sorted({*in_proto} ^ {*in_schemas}):
        has, lacks = ("proto", "schemas") if name in in_proto else ("schemas", "proto")
        if name not in UNPAIRED:
            raise SystemExit(f"Add the {what} {name} to {lacks}/, as {has}/ has it.")
