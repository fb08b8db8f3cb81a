import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

QUIET_CHROMIUM = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(autouse=True)
def offline(monkeypatch):
    monkeypatch.setenv("CHROMANT_OFFLINE", "1")


@pytest.fixture
def page():
    """A Chromium page that fails its test if it asks for anything beyond this machine."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        pytest.skip("the browser tests need chromium on PATH")
    outside = []

    def refuse(route):
        outside.append(route.request.url)
        route.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
        page = browser.new_page(viewport={"width": 1280, "height": 1400})
        page.set_default_timeout(120_000)
        page.route(lambda url: not url.startswith(("http://127.0.0.1:", "file:")), refuse)
        yield page
        browser.close()
    assert outside == []


@pytest.fixture
def private_jupyter(tmp_path):
    """An environment in which Jupyter reads and writes none of the user's own files."""
    folders = ["JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"]
    return os.environ | {name: str(tmp_path / name) for name in folders}
