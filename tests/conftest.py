from pathlib import Path

import pytest

# Imported first, so that the name stands for this project's folder and not the test plugin's.
import custom_components  # noqa: F401

SHARED_DATA = Path(__file__).parents[2] / "shared" / "data"


@pytest.fixture
def shared_file():
    def find(name):
        if not (SHARED_DATA / name).exists():
            pytest.skip(f"{name} is third-party data, which this repository does not carry")
        return SHARED_DATA / name

    return find
