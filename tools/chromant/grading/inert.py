"""Makes what a student wrote or printed safe to show, as Formgrader puts it into its page as is."""

import base64
import copy
import html
import re

from nbformat import NotebookNode
from nbformat.v4 import new_output

from chromant.grading.sheets import Sheet

FLAG = "chromant_inert"


def as_text(text: str) -> str:
    """Returns HTML on one line, which Markdown then leaves alone, and MathJax too."""
    escaped = re.sub(r"[\n\r$\\`]", lambda found: f"&#{ord(found[0])};", html.escape(text))
    return f'<pre style="white-space: pre-wrap; word-break: normal">{escaped}</pre>'


def picture_in(output: NotebookNode) -> str:
    """Returns an output's picture as an <img>, in which no script runs."""
    data = output.get("data", {})
    if isinstance(svg := data.get("image/svg+xml"), str):
        kind, content = "svg+xml", base64.b64encode(svg.encode(errors="replace")).decode()
    elif isinstance(png := data.get("image/png"), str):
        kind, content = "png", re.sub(r"[^A-Za-z0-9+/=]", "", png)
    else:
        return ""
    return f'<img alt="A picture from this cell" src="data:image/{kind};base64,{content}">'


def inert(notebook: NotebookNode, sheet: Sheet | None) -> NotebookNode:
    """Returns a copy with only text and pictures. The sheet's own Markdown stays Markdown."""
    if notebook.metadata.get(FLAG):
        return notebook
    ours = {cell.source for cell in sheet.blank.cells + sheet.handed_out.cells} if sheet else set()
    notebook = copy.deepcopy(notebook)
    notebook.metadata[FLAG] = True
    for cell in notebook.cells:
        if cell.cell_type != "code" and cell.source not in ours:
            cell.source = as_text(cell.source)
        for place, output in enumerate(cell.get("outputs", [])):
            if "data" in output:
                data = {"text/plain": str(output.data.get("text/plain", ""))}
                if picture := picture_in(output):
                    data |= {"text/html": picture}
                cell.outputs[place] = new_output("display_data", data)
    return notebook
