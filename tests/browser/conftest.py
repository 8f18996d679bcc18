import os
import re
import shutil
from functools import cache

import pytest
from playwright.sync_api import expect, sync_playwright

from pv_pfd_lab.devices import LOOPBACK

from .house import House

expect.set_options(timeout=30_000)

# Refusing each request through Playwright would switch the browser's cache off.
_NO_INTERNET = f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {LOOPBACK}"


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=[_NO_INTERNET])
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def house(tmp_path_factory):
    house = House(tmp_path_factory.mktemp("house"))
    try:
        house.run(house.start())
        house.run(house.add_boat())
        yield house
    finally:
        house.run(house.stop())
    assert [each for each in house.server.complaints() if not re.search("(Van|Punt): no data", each)] == []


@pytest.fixture(scope="session")
def profiles(browser, house):
    """Tests with the same options share a browser profile, and with it the cache and the login."""

    @cache
    def profile(user="admin", **options):
        return browser.new_context(
            service_workers="block", storage_state=house.run(house.log_in(user)), **options
        )

    return profile


@pytest.fixture
def new_page(profiles, house, request):
    """Opens pages that reach nothing but the server, and fails the test on any error in their consoles."""
    pages, errors = [], []

    def note(message):
        # The frontend itself asks the internet for logos, which is refused.
        if (
            message.type == "error"
            and message.location["url"].startswith(house.url)
            and "/api/brands" not in message.location["url"]
        ):
            errors.append(f"{message.text} at {message.location['url']}")

    def open_page(width=1280, locale="en-GB", **options):
        pages.append(page := profiles(locale=locale, **options).new_page())
        page.set_viewport_size({"width": width, "height": 800})
        page.on("console", note)
        page.on("pageerror", lambda error: errors.append(f"{error.message} {error.stack}"))
        page.on("dialog", lambda dialog: (errors.append(f"dialog: {dialog.message}"), dialog.dismiss()))
        return page

    yield open_page
    for at, page in enumerate(pages):
        if (folder := os.environ.get("PV_PFD_SCREENSHOTS")) and not page.is_closed():
            page.screenshot(path=f"{folder}/{request.node.name}-{at}.png")
        page.close()
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()
