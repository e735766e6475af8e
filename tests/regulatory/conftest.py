import pytest
from structlog.testing import capture_logs


@pytest.fixture(autouse=True)
def logged(tmp_path, monkeypatch):
    """Unconfigured, the services' log would land in the output of whatever command is running."""
    monkeypatch.chdir(tmp_path)
    with capture_logs() as entries:
        yield entries
