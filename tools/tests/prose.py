"""Finds the numbers in a notebook's prose that nothing beside them bears out.

A number in a Markdown cell must be shown by the code cells just before it, in their text, tables,
drawings or captions; or stand in the source of the cells just before or after it. A folded answer
may also quote what the cells after it show. Signs do not count, nor do the points of a chart,
which hold nearly every number. A decimal may be rounded, and a whole number only after "about".

Math, code, headings, years, and references such as "(8)" or "notebook 5" are skipped. A number that
no run can change, such as one from the paper, goes in the cell's metadata: {"facts": ["13"]}.
So write results in digits, and outside of math.

The text must fit a run on stand-ins too. So a number that depends on a benchmark's file goes in a
sentence with the words "the real", as in "On the real DSJC250.5 it needs 31".
Such a run skips that sentence.
"""

import json
import re
from decimal import Decimal
from itertools import groupby

from bs4 import BeautifulSoup

NUMBER = re.compile(r"(?<![\w.])\d+(?:,\d{3})*(?:\.\d+)?(?:[eE]-?\d+)?(?![\w.]\w|\w)")
NOT_A_QUOTE = re.compile(
    r"```.*?```|`[^`]*`|\$\$.*?\$\$|\$[^$\n]*\$|\[[^\]]*\]\([^)]*\)|\(\d+\)|\b(?:19|20)\d\d\b"
    r"|^#[^\n]*|^\s*\d+\. |\b(?:notebooks?|figures?|sheets?) \d+(?:(?:,| and| to) \d+)*",
    re.DOTALL | re.IGNORECASE | re.MULTILINE,
)
FOLDED = re.compile(r"(<details>.*?</details>)", re.DOTALL)
SENTENCE_END = re.compile(r"(?<=[.!?])(?=\s)")
PLAYER_DATA = re.compile(r'\{"(?:alarm|captions)":')


def numbers(text):
    return [Decimal(found.replace(",", "")) for found in NUMBER.findall(text)]


def without_markup(markup):
    return BeautifulSoup(markup, "html.parser").get_text(" ")


def shown_text(output):
    data = output.get("data", {})
    html = data.get("text/html", "")
    if start := PLAYER_DATA.search(html):
        player, _ = json.JSONDecoder().raw_decode(html, start.start())
        words = [*player.get("captions", []), *player.get("labels", []), str(player.get("best"))]
        return " ".join([player["title"], *words, without_markup(player["svg"])])
    if "application/vnd.plotly.v1+json" in data:
        return data.get("text/plain", "")
    markup = data.get("image/svg+xml") or html
    return without_markup(markup) if markup else output.get("text", data.get("text/plain", ""))


def shown_texts(cells):
    return [shown_text(output) for cell in cells for output in cell.outputs]


def is_borne_out(quote, known):
    quoted = Decimal(quote[0].replace(",", ""))
    exact = quote[0].isdigit() and not quote.string[: quote.start()].endswith("bout ")
    slack = 0 if exact else Decimal(5).scaleb(quoted.as_tuple().exponent - 1)
    return any(abs(quoted - value) <= slack for value in known)


def without_real_graphs(text):
    return "".join(part for part in SENTENCE_END.split(text) if "the real " not in part.lower())


def unsupported_numbers(notebook, on_stand_ins=False):
    """Returns each such number with the start of its cell."""
    runs = [list(run) for _, run in groupby(notebook.cells, lambda cell: cell.cell_type == "code")]
    faults = []
    for before, run, after in zip([[], *runs], runs, [*runs[1:], []], strict=False):
        if run[0].cell_type == "code":
            continue
        known = [cell.source for cell in before + after] + shown_texts(before)
        for cell in run:
            for part in FOLDED.split(NOT_A_QUOTE.sub(" ", cell.source)):
                ahead = shown_texts(after) if FOLDED.match(part) else []
                values = numbers(" ".join(known + ahead + cell.metadata.get("facts", [])))
                text = without_real_graphs(part) if on_stand_ins else part
                faults += [
                    (quote[0], cell.source[:50])
                    for quote in NUMBER.finditer(text)
                    if not is_borne_out(quote, values)
                ]
    return faults
