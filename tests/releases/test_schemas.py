"""Today's Avro and protobuf definitions against those of every release."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from avro.compatibility import ReaderWriterCompatibilityChecker
from avro.schema import parse

from tests.runtime.codec import avro

RELEASES = sorted((avro.ROOT / "releases").iterdir())
PUBLIC = {path.stem for path in avro.ROOT.glob("schemas/public/*.avsc")}

for_each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def faults(reader, writer):
    """By Apache Avro's own library, which the product does not use."""
    reader, writer = (parse(json.dumps(schema)) for schema in (reader, writer))
    return ReaderWriterCompatibilityChecker().get_compatibility(reader, writer).messages


def released(release):
    schemas = json.loads((release / "schemas.json").read_text())
    return {schema["name"].removeprefix("burza."): schema for schema in schemas}


def buf_breaking(folder, release):
    command = [
        Path(sys.executable).with_name("buf"),
        "breaking",
        "--against",
        release / "api.binpb",
    ]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


@for_each_release
def test_every_record_that_it_wrote_can_be_read(release):
    for name, schema in released(release).items():
        assert (name, faults(avro.standalone(name), schema)) == (name, set())


@for_each_release
def test_its_public_records_are_written_as_they_were(release):
    """A consumer knows a record by its schema's fingerprint, so it could not follow a change."""
    for name in PUBLIC & released(release).keys():
        then, now = released(release)[name], avro.standalone(name)
        assert avro.SingleObjects(now).prefix == avro.SingleObjects(then).prefix, name


@for_each_release
def test_its_grpc_clients_keep_working(release):
    result = buf_breaking(avro.ROOT, release)
    assert result.returncode == 0, result.stdout + result.stderr


def test_a_new_field_without_a_default_would_be_found():
    schema = avro.standalone("Trade")
    grown = {**schema, "fields": [*schema["fields"], {"name": "venue", "type": "string"}]}
    assert faults(grown, released(RELEASES[0])["Trade"]) == {"venue"}


def test_a_renumbered_protobuf_field_would_be_found(tmp_path):
    shutil.copy(avro.ROOT / "buf.yaml", tmp_path)
    changed = shutil.copytree(avro.ROOT / "proto", tmp_path / "proto") / "burza/v1/refusal.proto"
    changed.write_text(changed.read_text().replace("code = 1;", "code = 99;"))
    assert 'field "1" with name "code"' in buf_breaking(tmp_path, RELEASES[0]).stdout
