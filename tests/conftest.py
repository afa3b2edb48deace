import pytest
from hypothesis import HealthCheck, settings

from helpers import ROOT, Workshop
from linebook.check import open_book

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def shop(tmp_path):
    return Workshop(tmp_path / "book")


@pytest.fixture(scope="session")
def example():
    return open_book(ROOT / "mkdocs.yml")


@pytest.fixture(scope="session")
def example_site(tmp_path_factory, worker_id):
    """The example book, built once for all test processes."""
    base = tmp_path_factory.getbasetemp()
    return Workshop.built_example(base if worker_id == "master" else base.parent)
