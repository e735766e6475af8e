"""Writes `crds/`: the schemas of the custom resources that the manifests use.

Each is made as its project makes it, by its generator from its API types, less the descriptions.
Run `python -m tools.deployment.crds` after changing a version. It needs Go, Java 21 and Maven.
"""

import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Final

import yaml

HERE: Final = Path(__file__).resolve().parent
SCHEMAS: Final = HERE / "crds"

_STRIMZI_TYPES: Final = (
    "kafka.Kafka",
    "nodepool.KafkaNodePool",
    "topic.KafkaTopic",
    "user.KafkaUser",
)
_MONITORING: Final = "github.com/prometheus-operator/prometheus-operator/pkg/apis/monitoring"
_MONITORING_VERSION: Final = "v0.95.2"
_MONITORING_KINDS: Final = ("podmonitors", "prometheusrules")
_CONTROLLER_GEN: Final = "sigs.k8s.io/controller-tools/cmd/controller-gen@v0.23.0"


def _strimzi(folder: Path) -> list[Path]:
    maven = ["mvn", "--batch-mode", "--quiet", "--file", HERE / "pom.xml"]
    _run(folder, *maven, "dependency:copy-dependencies", f"-DoutputDirectory={folder / 'jars'}")
    files = {name: folder / f"{name}.yaml" for name in _STRIMZI_TYPES}
    _run(
        folder,
        *("java", "-cp", "jars/*", "io.strimzi.crdgenerator.CrdGenerator", "--yaml"),
        *("--target-kube", "1.16+", "--crd-api-version", "v1"),
        *("--api-versions", "v1", "--storage-version", "v1"),
        *(f"io.strimzi.api.kafka.model.{name}={path}" for name, path in files.items()),
    )
    return list(files.values())


def _prometheus_operator(folder: Path) -> list[Path]:
    _run(folder, "go", "mod", "init", "crds")
    _run(folder, "go", "get", f"{_MONITORING}/v1@{_MONITORING_VERSION}")
    _run(folder, "go", "run", _CONTROLLER_GEN, "crd", f"paths={_MONITORING}/v1", "output:dir=.")
    return [folder / f"monitoring.coreos.com_{kind}.yaml" for kind in _MONITORING_KINDS]


def _run(folder: Path, *command: str | Path) -> None:
    subprocess.run(command, cwd=folder, check=True)


def _undescribed(schema: Any) -> Any:
    if not isinstance(schema, dict):
        return schema
    # A field that is itself called `description` has a schema, not a text.
    return {
        key: _undescribed(value)
        for key, value in schema.items()
        if not (key == "description" and isinstance(value, str))
    }


def main() -> None:
    SCHEMAS.mkdir(exist_ok=True)
    for make in (_strimzi, _prometheus_operator):
        with tempfile.TemporaryDirectory() as folder:
            for path in make(Path(folder)):
                crd = yaml.safe_load(path.read_text())["spec"]
                for version in crd["versions"]:
                    name = f"{crd['group']}_{version['name']}_{crd['names']['kind']}.json"
                    schema = _undescribed(version["schema"]["openAPIV3Schema"])
                    (SCHEMAS / name).write_text(json.dumps(schema, separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
