from pathlib import Path

import pytest
from structlog.testing import capture_logs

from burza.supervision.venue_file import read_venue
from tests.controls.market import Market


@pytest.fixture(scope="session")
def venue():
    return read_venue(str(Path(__file__).with_name("venue.yaml")))


@pytest.fixture(autouse=True)
def _quiet_services():
    """Unconfigured, their log would land in the output of whatever command is running."""
    with capture_logs():
        yield


@pytest.fixture
def market(venue):
    with Market(venue) as market:
        yield market
