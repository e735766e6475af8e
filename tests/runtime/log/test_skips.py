"""A machine without Java skips the Kafka tests and says why, except where CI is set."""

import shutil
import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    ("ci", "exit_code", "summary"), [("", 0, "1 skipped"), ("1", 1, "1 error")]
)
def test_a_skip_is_a_failure_only_in_ci(pytestconfig, tmp_path, ci, exit_code, summary):
    shutil.copy(pytestconfig.rootpath / "tests" / "conftest.py", tmp_path)
    (tmp_path / "test_it.py").write_text("def test_it(kafka_url): pass")
    environment = {
        "CI": ci,
        "PATH": str(tmp_path),
        "PYTHONPATH": str(pytestconfig.rootpath),
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
    }
    command = [sys.executable, "-m", "pytest", "-ra"]
    run = subprocess.run(
        command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False
    )
    assert run.returncode == exit_code
    assert summary in run.stdout
    assert "Kafka needs Java 17" in run.stdout
