"""Writes `burza._generated.avro_codec`: a writer and a reader for each form of each Avro type.

A message is written in the oldest form that holds all of it. So a field that nobody uses changes no
bytes, and an instance of an earlier release can go on reading while it is being replaced.
"""

from collections.abc import Iterable, Iterator

from tools.codegen.forms import Forms
from tools.codegen.schemas import Schema, Schemas, default_of, is_message, own_fields

WIRE_TYPES = {"boolean", "int", "long", "bytes", "string", "Price"}
# Numbers from 0 to below this take one byte.
ONE_BYTE = 64

# A record's type is found by trying each in turn, so these come first.
FREQUENT = (
    "LevelChanged",
    "EnterOrder",
    "CancelOrder",
    "OrderAccepted",
    "OrderCancelled",
    "DepthUpdate",
    "OrderFilled",
    "AmendOrder",
    "OrderAmended",
    "TradeExecuted",
)

# String fields that take few values, of which the reader keeps one copy each.
NAMES = {"member", "instrument", "account_type", "settlement_account", "trader", "currency"}

HEAD = '''"""Avro binary for `schemas/`. Written by `make generate`: do not edit."""

from librt.strings import BytesWriter
from mypy_extensions import i64

from burza._generated import messages as m
from burza.domain.message_kinds import Message
from burza.runtime.codec import wire
from burza.runtime.codec.wire import AvroReader
'''


def render(forms: list[Forms]) -> str:
    now = forms[-1].schemas
    lines = [HEAD, *_dispatch(forms)]
    for name, schema in now.types.items():
        for form in _forms_of(name, forms):
            if schema["type"] == "enum":
                lines += _enum(name, form)
            elif schema["type"] == "record" and name != "Origin":
                lines += _record(name, form, now)
    return "\n".join(lines)


def _forms_of(name: str, forms: list[Forms]) -> list[Forms]:
    """Each that differs from the others, oldest first."""
    having = [each for each in forms if name in each.schemas.types]
    return list({each.function("read", name): each for each in having}.values())


def _dispatch(forms: list[Forms]) -> Iterator[str]:
    names = dict.fromkeys([*FREQUENT, *forms[-1].schemas.messages()])
    yield "def write_message(out: BytesWriter, message: Message, origin: m.Origin) -> None:"
    for i, name in enumerate(names):
        yield f"    {'elif' if i else 'if'} isinstance(message, m.{name}):"
        for form in _forms_of(name, forms):
            write = [
                f"wire.write_head(out, {form.schemas.fingerprint(name):#x}, origin)",
                f"{form.function('write', name)}(out, message)",
            ]
            if not form.is_current(name):
                fits = f"if {form.function('fits', name)}(message):"
                write = [fits, *_indented([*write, "return"])]
            yield from _indented(_indented(write))
    yield "    else:"
    yield '        raise TypeError(f"{type(message).__name__} has no schema")'
    yield "def read_message(source: AvroReader, fingerprint: i64, origin: m.Origin"
    yield ") -> Message | None:"
    for name in names:
        for form in _forms_of(name, forms):
            yield f"    if fingerprint == {form.schemas.fingerprint(name):#x}:"
            yield "        source.read_origin(origin)"
            yield f"        return {form.function('read', name)}(source)"
    yield "    return None"


def _enum(name: str, form: Forms) -> Iterator[str]:
    symbols = form.schemas.types[name]["symbols"]
    # Comparing identities is much faster than hashing an enum or reading its value.
    yield f"def {form.function('write', name)}(out: BytesWriter, value: m.{name}) -> None:"
    for i, symbol in enumerate(symbols):
        yield f"    {'elif' if i else 'if'} value is m.{name}.{symbol}:"
        yield f"        {_write_index(i)}"
    yield f"def {form.function('read', name)}(source: AvroReader) -> m.{name}:"
    yield "    index = source.read_index()"
    for i, symbol in enumerate(symbols):
        yield f"    if index == {i}:"
        yield f"        return m.{name}.{symbol}"
    yield f'    raise wire.DecodeError(f"{name} has no symbol {{index}}")'
    if not form.is_current(name):
        yield f"def {form.function('fits', name)}(value: m.{name}) -> bool:"
        yield f"    return {' or '.join(f'value is m.{name}.{symbol}' for symbol in symbols)}"


def _record(name: str, form: Forms, now: Schemas) -> Iterator[str]:
    fields, all_fields = own_fields(form.schemas.types[name]), own_fields(now.types[name])
    yield f"def {form.function('write', name)}(out: BytesWriter, value: m.{name}) -> None:"
    for field in fields:
        yield from _indented(_write(field["type"], f"value.{field['name']}", field["name"], form))
    values = (_read_field(e, form) if e in fields else default_of(e, "m.") for e in all_fields)
    yield f"def {form.function('read', name)}(source: AvroReader) -> m.{name}:"
    yield f"    return m.{name}({', '.join(values)})"
    if not form.is_current(name):
        tests = (
            _fits(each["type"], f"value.{each['name']}", form)
            if each in fields
            else _is_unused(each)
            for each in all_fields
        )
        yield f"def {form.function('fits', name)}(value: m.{name}) -> bool:"
        yield f"    return {' and '.join(filter(None, tests))}"


def _is_unused(field: Schema) -> str:
    value, default = f"value.{field['name']}", default_of(field, "m.")
    is_singleton = default in ("None", "True", "False") or default.startswith("m.")
    return f"{value} {'is' if is_singleton else '=='} {default}"


def _fits(schema: Schema, value: str, form: Forms) -> str:
    """The test that a value has nothing newer than this form, or nothing if it cannot have."""
    if isinstance(schema, list):
        test = _fits(schema[1], value, form)
        return test and f"({value} is None or {test})"
    if isinstance(schema, str):
        return "" if form.is_current(schema) else f"{form.function('fits', schema)}({value})"
    if schema["type"] == "array":
        test = _fits(schema["items"], "each", form)
        return test and f"all({test} for each in {value})"
    if schema["type"] == "map":
        test = _fits(schema["values"], "each", form)
        return test and f"all({test} for each in {value}.values())"
    return ""


def _read_field(field: Schema, form: Forms) -> str:
    is_name = field["type"] == "string" and field["name"] in NAMES
    return "source.read_name()" if is_name else _read(field["type"], form)


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"    {line}" for line in lines)


def _write(schema: Schema, value: str, field: str, form: Forms) -> Iterator[str]:
    if isinstance(schema, list):
        yield from (f"if {value} is None:", f"    {_write_index(0)}", "else:")
        yield from _indented([_write_index(1), *_write(schema[1], value, field, form)])
    elif isinstance(schema, dict) and "logicalType" in schema:
        yield from _write(schema["type"], value, field, form)
    elif isinstance(schema, dict):
        item = f"{field}_item"
        yield f"wire.start_block(out, len({value}))"
        if schema["type"] == "array":
            yield f"for {item} in {value}:"
            yield from _indented(_write(schema["items"], item, item, form))
        else:
            yield f"for key, {item} in {value}.items():"
            yield "    wire.write_string(out, key)"
            yield from _indented(_write(schema["values"], item, item, form))
        yield _write_index(0)
    elif schema in WIRE_TYPES:
        yield f"wire.write_{_wire_name(schema)}(out, {value})"
    elif "fields" in form.schemas.types[schema] and is_message(form.schemas.types[schema]):
        raise ValueError(f"{field} holds {schema}, which has an origin and so cannot be nested")
    else:
        yield f"{form.function('write', schema)}(out, {value})"


def _write_index(index: int) -> str:
    """Where it takes one byte, that is worked out here, and compiles to no call at all."""
    return f"out.append({index << 1})" if index < ONE_BYTE else f"wire.write_index(out, {index})"


def _read(schema: Schema, form: Forms) -> str:
    if isinstance(schema, list):
        return f"{_read(schema[1], form)} if source.is_present() else None"
    if isinstance(schema, str):
        is_wire = schema in WIRE_TYPES
        return (
            f"source.read_{_wire_name(schema)}()"
            if is_wire
            else f"{form.function('read', schema)}(source)"
        )
    if schema["type"] == "array":
        return f"[{_read(schema['items'], form)} for _ in source.items()]"
    if schema["type"] == "map":
        return f"{{source.read_string(): {_read(schema['values'], form)} for _ in source.items()}}"
    return _read(schema["type"], form)


def _wire_name(schema: str) -> str:
    return "long" if schema == "int" else schema.lower()
