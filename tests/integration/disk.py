"""A real disk under Home Assistant's storage, and one that is full."""

import errno
from contextlib import contextmanager
from unittest.mock import patch

from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError


class OnDisk(Store):
    """The methods as they are before the test plugin moves storage into memory."""

    _async_load = Store._async_load
    _async_write_data = Store._async_write_data
    async_remove = Store.async_remove


def use_the_disk(monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.runtime.journal.Store", OnDisk)


@contextmanager
def full_disk():
    """Nothing can be written, whether storage is in memory or not."""
    full = OSError(errno.ENOSPC, "No space left on device")
    with (
        patch.object(Store, "_async_write_data", side_effect=WriteError(full)),
        patch.object(OnDisk, "_async_write_data", side_effect=WriteError(full)),
        patch("custom_components.pv_pfd.runtime.journal.JournaledStore._append", side_effect=full),
    ):
        yield
