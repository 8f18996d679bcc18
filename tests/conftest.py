from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

# Imported first, so that the name stands for this project's folder and not the test plugin's.
import custom_components  # noqa: F401

settings.register_profile(
    "seeded",
    max_examples=30,
    # Shrinking a failing day takes minutes.
    phases=[Phase.explicit, Phase.generate],
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

SHARED_DATA = Path(__file__).parents[2] / "shared" / "data"


@pytest.fixture
def shared_file():
    def find(name):
        if not (SHARED_DATA / name).exists():
            pytest.skip(f"{name} is third-party data, which this repository does not carry")
        return SHARED_DATA / name

    return find
