"""The exported site's search: one page that holds the words of all the others."""

import json
from pathlib import Path
from urllib.parse import quote

from bs4 import BeautifulSoup

from chromant.rendering import words

SCRIPT = Path(__file__).with_name("search.js")
HEADINGS = ("h1", "h2", "h3")


def sections(title: str, href: str, body: BeautifulSoup) -> list[dict[str, str]]:
    """Splits a page's text and code at its headings. Outputs add only their tables' headings."""
    found = [{"title": title, "href": href, "text": ""}]
    for part in body.select(".text > *, .code, .output th"):
        text = words(part)
        if part.name in HEADINGS and text != title:
            anchor = quote(str(part["id"]))
            found.append({"title": f"{title}: {text}", "href": f"{href}#{anchor}", "text": ""})
        elif part.name not in HEADINGS:
            found[-1]["text"] += f"{text} "
    return found


def page(all_sections: list[dict[str, str]]) -> BeautifulSoup:
    # With no < in it, no text of a notebook can end the script.
    data = json.dumps(all_sections, ensure_ascii=False).replace("<", "\\u003c")
    return BeautifulSoup(
        '<h1><label for="words">Search</label></h1><input id="words" type="search" autofocus>'
        '<p id="count" role="status"></p><ul id="found"></ul>'
        "<noscript>The search needs JavaScript.</noscript>"
        f'<script id="sections" type="application/json">{data}</script>'
        f"<script>{SCRIPT.read_text(encoding='utf-8')}</script>",
        "html.parser",
    )
