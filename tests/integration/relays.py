import pytest


@pytest.fixture(autouse=True)
def relays_enabled(request, monkeypatch):
    """Stand in for the owner, who enables the relays that start disabled. `as_installed` leaves them so."""
    if "as_installed" not in request.fixturenames:
        monkeypatch.setattr(
            "custom_components.pv_pfd.switch.RelaySwitch.entity_registry_enabled_default", True
        )
