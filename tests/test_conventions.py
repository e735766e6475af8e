"""Conventions of the source that no linter knows."""

import ast
import re
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

from burza.domain import messages

ROOT = Path(__file__).parents[1]
PRODUCT = "services"
FOLDERS = (PRODUCT, "benchmarks", "testkit", "tests", "tools")
GENERATED = (ROOT / "services/burza/_generated", ROOT / "services/burza/v1")

# Classes that play the same part in different services or venues, and so share a name.
SAME_PART = {"PriceBands", "SeededRun", "StepGenerator", "Trigger", "TwinOrder"}

MESSAGES = {name for name, value in vars(messages).items() if hasattr(value, "FIELDS")}
MAX_POSITIONAL_ARGUMENTS = 3

# The modules of aiokafka that hold its documented API, and the one of ours that may use the others.
PUBLIC_AIOKAFKA = {
    "",
    ".abc",
    ".admin",
    ".admin.config_resource",
    ".coordinator.assignors.roundrobin",
    ".errors",
    ".structs",
}
KAFKA_PROTOCOL = "services/burza/runtime/log/kafka/protocol.py"


@cache
def modules_in(folder):
    return {
        str(path.relative_to(ROOT)): ast.parse(path.read_bytes())
        for path in sorted((ROOT / folder).rglob("*.py"))
        if not any(map(path.is_relative_to, GENERATED))
    }


def shared_class_names(modules):
    """With the places of each. A leading underscore does not make a name another."""
    places = defaultdict(list)
    for path, tree in modules.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ClassDef):
                places[node.name.lstrip("_")].append(f"{path}:{node.lineno}")
    return {name: found for name, found in places.items() if len(found) > 1}


def messages_built_by_position(tree):
    """The lines that do so. A message is known by its import, under whatever name."""
    names = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            package = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for each in node.names:
                imported, local = package + each.name, each.asname or each.name
                if imported == messages.__name__:
                    names |= {f"{local}.{name}" for name in MESSAGES}
                elif package == f"{messages.__name__}." and each.name in MESSAGES:
                    names.add(local)
    return [
        node.lineno
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
        and (
            len(node.args) > MAX_POSITIONAL_ARGUMENTS
            or any(isinstance(each, ast.Starred) for each in node.args)
        )
        and ast.unparse(node.func) in names
    ]


def private_uses_of_aiokafka(tree, is_kafka_log=True):
    """The lines that import a private module or, in the log, use another's private attribute."""
    lines = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            is_from = isinstance(node, ast.ImportFrom)
            for module in [node.module] if is_from else [each.name for each in node.names]:
                package, dot, rest = (module or "").partition(".")
                if package == "aiokafka" and dot + rest not in PUBLIC_AIOKAFKA:
                    lines.append(node.lineno)
        elif is_kafka_log and isinstance(node, ast.Attribute) and re.match("_[^_]", node.attr):
            lines += [] if ast.unparse(node.value) == "self" else [node.lineno]
    return lines


def test_one_module_holds_all_use_of_aiokafkas_private_parts():
    users = {
        path
        for path, tree in modules_in(PRODUCT).items()
        if private_uses_of_aiokafka(tree, is_kafka_log="/log/kafka/" in path)
    }
    assert users == {KAFKA_PROTOCOL}


@pytest.mark.parametrize(
    ("source", "is_found"),
    [
        ("import aiokafka.conn", True),
        ("from aiokafka.protocol.fetch import FetchRequest", True),
        ("self._client._sender", True),
        ("from aiokafka.errors import KafkaError; self._client.start()", False),
    ],
)
def test_a_private_use_of_aiokafka_would_be_found(source, is_found):
    assert bool(private_uses_of_aiokafka(ast.parse(source))) == is_found


def test_no_two_classes_share_a_name():
    shared = shared_class_names({k: v for each in FOLDERS for k, v in modules_in(each).items()})
    assert {name: places for name, places in shared.items() if name not in SAME_PART} == {}
    assert SAME_PART - shared.keys() == set(), "these are no longer shared"


def test_the_product_builds_long_messages_by_keyword():
    found = [
        f"{path}:{line}"
        for path, tree in modules_in(PRODUCT).items()
        for line in messages_built_by_position(tree)
    ]
    assert found == []


def test_a_shared_name_would_be_found():
    sources = {"a.py": "class Book: ...\nclass Order: ...", "b.py": "def f():\n  class _Book: ..."}
    modules = {path: ast.parse(source) for path, source in sources.items()}
    assert shared_class_names(modules) == {"Book": ["a.py:1", "b.py:2"]}


@pytest.mark.parametrize(
    ("source", "is_found"),
    [
        ("from burza.domain.messages import Trade; Trade(1, 2, 3, 4)", True),
        ("from burza.domain.messages import Trade as T; T(*head, price=1)", True),
        ("from burza.domain import messages as m; m.Trade(1, *rest)", True),
        ("import burza.domain.messages; burza.domain.messages.Trade(1, 2, 3, 4)", True),
        ("from burza.domain.messages import Trade; Trade(1, 2, 3, price=4)", False),
        ("from elsewhere import Trade; Trade(1, 2, 3, 4)", False),
    ],
)
def test_a_message_built_by_position_would_be_found(source, is_found):
    assert bool(messages_built_by_position(ast.parse(source))) == is_found
