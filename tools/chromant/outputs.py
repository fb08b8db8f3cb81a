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
# A time is a number with its unit, or after the label "seconds". A unit that is followed by a
# number or a colon is the label of the next value, as in "colors: 2 seconds: 0.4".
UNIT = r"(?:[nµm]?s|(?:nano|micro|milli)?seconds?)"
DURATION = re.compile(
    rf"(?<![\w.#]){NUMBER} ?{UNIT}\b(?![\w'’-]| ?[:=]| +-?\d)|(?<=seconds[:=]) ?{NUMBER}"
    # How the card of a result shows its time.
    rf"|(?<=>){NUMBER}(?=</b> <span[^>]*>seconds<)"
)
# A heading says that it is of times by its last word: "mmgc seconds", but not "time slot".
TIME_HEADING = re.compile(r"\b(seconds|milliseconds|ms|time|time \(s)[])']*$", re.IGNORECASE)
MACHINE = {"jdk", "vector_api", "cpu", "threads", "parallel_runs", "code_digest"}
# What an experiment says of its folder, which is about one execution and is no result.
STORED_RUNS = re.compile(r"(?m)^Stored runs: .*\n?")
# What gives a chart's names the color of the theme.
THEME = re.compile(r"</?span[^>]*>")
SHOWN = 60


def varies(heading: str, cell: str) -> bool:
    return heading in MACHINE or bool(TIME_HEADING.search(heading) and re.fullmatch(NUMBER, cell))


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
            row = [
                MASK if varies(name, cell) else cell
                for name, cell in zip(headings, row, strict=True)
            ]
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


def is_time(axis: dict[str, Any]) -> bool:
    title = axis.get("title", "")
    return bool(TIME_HEADING.search(title.get("text", "") if isinstance(title, dict) else title))


def without_times(chart: dict[str, Any]) -> list[Any] | None:
    """Returns what must agree of a chart that shows times, and None for any other chart."""
    layout, traces = chart.get("layout", {}), chart.get("data", [])
    if any(is_time(trace.get("colorbar", {})) for trace in traces):
        return [[trace.get("x"), trace.get("y")] for trace in traces]
    if is_time(layout.get("yaxis", {})):
        return [[trace.get("name"), trace.get("x")] for trace in traces]
    if is_time(layout.get("xaxis", {})):
        # The clock decides a curve's steps, but not where it ends.
        return [[trace["name"], trace.get("y", [])[-1:]] for trace in traces if "name" in trace]
    return None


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
        chart = json.loads(THEME.sub("", json.dumps(chart)), parse_int=float)
        data[PLOTLY] = without_times(chart)
        if data[PLOTLY] is None:
            data[PLOTLY] = chart.get("data", [])
        else:
            data = {kind: data[kind] for kind in ("text/plain", PLOTLY) if kind in data}
    texts = {
        kind: value if isinstance(value, str) else json.dumps(value, sort_keys=True)
        for kind, value in sorted(data.items(), key=lambda item: item[0] != "text/plain")
    }
    return {kind: (plain if kind == "text/plain" else markup)(text) for kind, text in texts.items()}


def kept(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Drops finished progress bars and `notices`, and joins the pieces of printed text."""
    joined: list[NotebookNode] = []
    for output in outputs:
        if "text" in output and joined and joined[-1].get("name") == output.name:
            joined[-1] = NotebookNode(joined[-1], text=joined[-1].text + output.text)
        elif output.get("data") != {"text/plain": ""}:
            joined.append(output)
    shown = (
        NotebookNode(out, text=STORED_RUNS.sub("", out.text)) if is_stderr(out) else out
        for out in joined
    )
    return [output for output in shown if output.get("text") != ""]


def is_stderr(output: NotebookNode) -> bool:
    return bool(output.get("name") == "stderr")


def notices(outputs: list[NotebookNode]) -> list[str]:
    """Returns what experiments said of their stored runs."""
    said = "".join(output.text for output in outputs if is_stderr(output))
    return [line.strip() for line in STORED_RUNS.findall(said)]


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
