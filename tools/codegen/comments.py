"""Collects the comments of `proto/`, which are the help of the commands that call it."""

from collections.abc import Iterator

from google.protobuf.descriptor_pb2 import FileDescriptorProto, FileDescriptorSet

# The field numbers in descriptor.proto by which a comment's place is given.
MESSAGE, SERVICE, MEMBER = 4, 6, 2


def collect(descriptors: bytes) -> dict[str, str]:
    files = FileDescriptorSet.FromString(descriptors).file
    own = [file for file in files if file.package.startswith("burza.")]
    return dict(sorted(pair for file in own for pair in _comments(file)))


def _comments(file: FileDescriptorProto) -> Iterator[tuple[str, str]]:
    names: dict[tuple[int, ...], str] = {}
    for i, service in enumerate(file.service):
        names[SERVICE, i] = service.name
        for j, method in enumerate(service.method):
            names[SERVICE, i, MEMBER, j] = f"{service.name}.{method.name}"
    for i, message in enumerate(file.message_type):
        for j, field in enumerate(message.field):
            names[MESSAGE, i, MEMBER, j] = f"{message.name}.{field.name}"
    for location in file.source_code_info.location:
        if location.leading_comments and (name := names.get(tuple(location.path))):
            paragraphs = location.leading_comments.split("\n\n")
            yield f"{file.package}.{name}", "\n\n".join(" ".join(p.split()) for p in paragraphs)
