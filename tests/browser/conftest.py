import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from .house import House

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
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
    assert [each for each in house.server.complaints() if "Van: no data" not in each] == []


@pytest.fixture
def new_page(browser, house):
    """Opens pages that reach nothing but the server, and fails the test on any error in their consoles."""
    contexts, errors = [], []

    def note(message):
        # The frontend itself asks the internet for logos, which is refused below.
        if (
            message.type == "error"
            and message.location["url"].startswith(house.url)
            and "/api/brands" not in message.location["url"]
        ):
            errors.append(f"{message.text} at {message.location['url']}")

    def open_page(**options):
        options = {
            "viewport": {"width": 1280, "height": 900},
            "locale": "en-GB",
            "service_workers": "block",
        } | options
        contexts.append(context := browser.new_context(**options))
        context.route(lambda url: not url.startswith(house.url), lambda route: route.abort())
        page = context.new_page()
        page.on("console", note)
        page.on("pageerror", lambda error: errors.append(f"{error.message} {error.stack}"))
        page.on("dialog", lambda dialog: (errors.append(f"dialog: {dialog.message}"), dialog.dismiss()))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()
