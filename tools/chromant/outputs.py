"""Compares a cell's saved outputs with new ones, but for times and facts of the machine."""

import json
import os
import re
from itertools import chain, zip_longest
from typing import Any

from bs4 import BeautifulSoup
from nbformat import NotebookNode

PLOTLY = "application/vnd.plotly.v1+json"
MASK = "(time)"
# A cell with this tag is run, and not compared.
VARIES = "varies"
NUMBER = r"\d[\d.,]*(?:[eE]-?\d+)?"
DURATION = re.compile(
    rf"(?<![\w.#]){NUMBER}(?=(?:\s|</b> <span[^>]*>)?(?:[nµm]?s|(?:milli)?seconds?|min|minutes?)\b)"
    rf"|(?<=seconds[:=]) ?{NUMBER}"
)
TIME_HEADING = re.compile(r"\b(seconds|milliseconds|ms|time)\b", re.IGNORECASE)
MACHINE = {"jdk", "vector_api", "cpu", "threads", "parallel_runs"}
# What gives a chart's names the color of the theme.
THEME = re.compile(r"</?span[^>]*>")
SHOWN = 60


def masked(rows: list[list[str]]) -> list[list[str]]:
    """Masks the columns of times, and the machine's rows and columns. A row of another length
    starts another table."""
    headings: list[str] = []
    result = []
    for row in rows:
        if len(row) != len(headings) or len(row) < 2:
            headings = row
        elif row[0] in MACHINE:
            row = [row[0], *[MASK] * (len(row) - 1)]
        else:
            varies = [name in MACHINE or TIME_HEADING.search(name) for name in headings]
            row = [MASK if is_time else cell for is_time, cell in zip(varies, row, strict=True)]
        result.append(row)
    return result


def plain(text: str) -> str:
    """A table's widths follow its times, so its padding and rules go too."""
    lines = [line.strip() for line in text.splitlines() if not re.fullmatch(r"[- ]{4,}", line)]
    rows = [re.split(r"\s*\|\s*|\s{2,}", line) for line in lines]
    return DURATION.sub(MASK, "\n".join(" | ".join(row) for row in masked(rows)))


def markup(text: str) -> str:
    if "<table" in text:
        page = BeautifulSoup(text, "html.parser")
        for table in page.select("table"):
            cells = [row.select("th, td") for row in table.select("tr")]
            rows = [[cell.get_text(" ").strip() for cell in row] for row in cells]
            for cell, shown in zip(chain(*cells), chain(*masked(rows)), strict=True):
                if shown == MASK:
                    cell.string = MASK
        text = str(page)
    return DURATION.sub(MASK, text)


def shows_time(chart: dict[str, Any]) -> bool:
    axes = [axis for name, axis in chart.get("layout", {}).items() if "axis" in name]
    return any(TIME_HEADING.search(str(axis.get("title", ""))) for axis in axes)


def forms(output: NotebookNode) -> dict[str, str]:
    """Returns each form of an output, such as its text and its HTML, ready to be compared."""
    if output.output_type == "stream":
        return {output.name: plain(output.text)}
    if output.output_type == "error":
        return {"error": output.evalue}
    data = dict(output.data)
    if chart := data.pop(PLOTLY, None):
        # JupyterLab adds a snapshot and changes the layout, which the SVG shows in any case.
        data.pop("image/png", None)
        traces = chart.get("data", [])
        if shows_time(chart):
            data = {kind: value for kind, value in data.items() if kind == "text/plain"}
            traces = [trace.get("name") for trace in traces]
        data[PLOTLY] = json.loads(THEME.sub("", json.dumps(traces)), parse_int=float)
    texts = {
        kind: value if isinstance(value, str) else json.dumps(value, sort_keys=True)
        for kind, value in sorted(data.items(), key=lambda item: item[0] != "text/plain")
    }
    return {kind: (plain if kind == "text/plain" else markup)(text) for kind, text in texts.items()}


def kept(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Drops what a finished progress bar leaves behind, and joins the pieces of printed text."""
    joined: list[NotebookNode] = []
    for output in outputs:
        if "text" in output and joined and joined[-1].get("name") == output.name:
            joined[-1] = NotebookNode(joined[-1], text=joined[-1].text + output.text)
        elif output.get("data") != {"text/plain": ""}:
            joined.append(output)
    return joined


def excerpt(text: str, at: int) -> str:
    start = max(text.rfind("\n", 0, at) + 1, at - SHOWN)
    return text[start : at + SHOWN].partition("\n")[0] or "(nothing)"


def difference(saved: NotebookNode, fresh: NotebookNode) -> str | None:
    """Quotes the first place where two runs of a cell differ, if there is one."""
    if VARIES in saved.metadata.get("tags", []):
        return None
    for old, new in zip_longest(*(map(forms, kept(cell.outputs)) for cell in (saved, fresh))):
        old, new = old or {}, new or {}
        for kind in new | old:
            before, now = old.get(kind, ""), new.get(kind, "")
            if before != now:
                at = len(os.path.commonprefix([before, now]))
                return f"  saved: {excerpt(before, at)}\n  now:   {excerpt(now, at)}"
    return None
