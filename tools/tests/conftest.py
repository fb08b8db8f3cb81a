import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

QUIET_CHROMIUM = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE_MILLISECONDS = 120_000

expect.set_options(timeout=PATIENCE_MILLISECONDS)


@pytest.fixture(autouse=True)
def offline(monkeypatch):
    monkeypatch.setenv("CHROMANT_OFFLINE", "1")


@pytest.fixture(scope="module")
def open_page():
    """Opens Chromium pages, which fail the tests if they ask for anything beyond this machine."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        pytest.skip("the browser tests need chromium on PATH")

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)

        @contextmanager
        def opened(**options):
            outside = []

            def refuse(route):
                outside.append(route.request.url)
                route.abort()

            with browser.new_page(viewport={"width": 1280, "height": 1400}, **options) as page:
                page.set_default_timeout(PATIENCE_MILLISECONDS)
                page.route(lambda url: not url.startswith(("http://127.0.0.1:", "file:")), refuse)
                yield page
            assert outside == []

        yield opened
        browser.close()


@pytest.fixture
def page(open_page):
    with open_page() as page:
        yield page


@pytest.fixture(scope="module")
def private_jupyter(tmp_path_factory):
    """An environment in which Jupyter reads and writes none of the user's own files."""
    home = tmp_path_factory.mktemp("jupyter")
    folders = ["JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"]
    return os.environ | {"CHROMANT_OFFLINE": "1"} | {name: str(home / name) for name in folders}
