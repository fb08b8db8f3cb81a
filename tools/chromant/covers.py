"""Finds the picture that stands for a notebook on the site's front page."""

import json
import re
from typing import Any
from xml.etree import ElementTree

from nbformat import NotebookNode

from chromant.rendering import NARROW

PLAYER = re.compile(r'\{"captions":')


def cover(notebook: NotebookNode) -> str | None:
    """Returns the first picture, or that of the cell with the tag "cover", as SVG."""
    cells = sorted(notebook.cells, key=lambda cell: "cover" not in cell.metadata.get("tags", []))
    for data in (out.get("data", {}) for cell in cells for out in cell.get("outputs", [])):
        if svg := data.get("image/svg+xml"):
            # A chart's narrow form has larger text. That of a drawing is too tall for a cover.
            is_chart = any("plotly" in kind for kind in data)
            return str(data.get(NARROW, svg) if is_chart else svg)
        if start := PLAYER.search(data.get("text/html", "")):
            try:
                return last_frame(json.JSONDecoder().raw_decode(start.string, start.start())[0])
            except (ValueError, LookupError, ElementTree.ParseError):
                continue  # Some other HTML than our player's.
    return None


def last_frame(film: dict[str, Any]) -> str:
    """Reads the data that player.js describes."""
    ElementTree.register_namespace("", "http://www.w3.org/2000/svg")
    root = ElementTree.fromstring(film["svg"])
    elements = list(root.iter())[1:]
    for element, name, *changes in film["tracks"]:
        elements[element].set(film["words"][name], film["words"][changes[-1]])
    for element, *_, x, y in film.get("glides", []):
        elements[element].set("transform", f"translate({x} {y})")
    return ElementTree.tostring(root, encoding="unicode")
