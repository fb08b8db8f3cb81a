"""Marks by hand in a browser, in a class that 1.2.0 graded and whose folder has an awkward name."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell, new_output
from playwright.sync_api import expect

from chromant.grading import gradebook
from classes import FIRST

STORED = Path(__file__).with_name("stored-1.2.0")
MARKUP = "<script>alert(1)</script>\n\n```\n<img src=x onerror=alert(2)> $x$"
SVG = "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(3)'><script>alert(4)</script></svg>"


@pytest.fixture
def served(tmp_path, private_jupyter):
    folder = Path(shutil.copytree(STORED / "class", tmp_path / "Graphs [2026]?"))
    path = folder / gradebook.place_of("autograded", "bo", FIRST)
    notebook = nbformat.read(path, 4)
    notebook.cells[1].outputs = [
        new_output("display_data", {kind: content})
        for kind, content in {
            "text/html": MARKUP,
            "text/markdown": MARKUP,
            "image/svg+xml": SVG,
            "application/javascript": "alert(5)",
        }.items()
    ]
    notebook.cells.append(new_markdown_cell(MARKUP))
    nbformat.write(notebook, path)
    command = [sys.executable, "-m", "chromant", "lab", "--no-browser", "--port=0"]
    with subprocess.Popen(
        command, cwd=folder, env=private_jupyter, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            found = (
                re.search(r"(http://127.0.0.1:[1-9]\d*)/\S*(\?token=\w+)", line)
                for line in server.stderr
            )
            yield folder, *next(filter(None, found)).groups()
        finally:
            server.kill()


def test_a_student_s_html_stays_text_and_a_decimal_comma_counts(served, page):
    folder, address, token = served
    alerts = []
    page.on("dialog", lambda dialog: (alerts.append(dialog.message), dialog.dismiss()))
    page.request.get(f"{address}/lab{token}")  # This logs in.
    page.goto(f"{address}/formgrader/manage_submissions/{FIRST}")
    expect(page.locator("#main-table tr")).to_have_count(2)
    assert "None, None" not in page.locator("#main-table").inner_text()
    page.locator("#main-table tr .autograde a").first.click()
    expect(page.locator("#error-modal")).to_contain_text("chromant grade . SUBMISSIONS")

    with gradebook.opened(folder) as book:
        work = book.graded(FIRST)["bo"].id
    # The page asks for MathJax from the web, which this test does without.
    page.route(lambda url: "mathjax" in url, lambda route: route.abort())
    page.goto(f"{address}/formgrader/submissions/{work}/")
    expect(page.get_by_text("<img src=x onerror=alert(2)> $x$")).to_be_visible()
    points = page.locator("#badTree-check")
    expect(points).to_have_attribute("placeholder", "0")
    points.press_sequentially("1,5")
    with page.expect_response(lambda response: response.request.method == "PUT"):
        points.press("Tab")
    points.fill("15")
    points.press("Tab")

    expect(points).to_have_value("1.5")
    assert alerts == ['"15" was not saved. Give a number from 0 to 3.']
    with gradebook.opened(folder) as book:
        assert book.graded(FIRST)["bo"].score == 3
