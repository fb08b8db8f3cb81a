"""Turns a notebook into one HTML page with no script, and so no need of a network."""

import copy
import html
import re

from bs4 import BeautifulSoup
from latex2mathml.converter import convert
from nbconvert import HTMLExporter
from nbformat import NotebookNode

# Code comes first, so that a dollar sign in it is not taken for math.
CODE_OR_MATH = re.compile(r"(```.*?```|`[^`]*`|\\\$)|\$\$(.+?)\$\$|\$([^$\n]+)\$", re.DOTALL)
PLACEHOLDER = re.compile(r"CHROMANTMATH(\d+)X")
STYLE = "<style>main{max-width:64em;margin:auto}math[display=block]{margin:1em 0}</style>"


def to_html(notebook: NotebookNode, title: str, siblings: set[str]) -> str:
    """Renders saved outputs, with math as MathML, and links to siblings led to their pages."""
    formulas: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        code, block, inline = match.groups()
        if code:
            return code
        try:
            formulas.append(convert(block or inline, display="block" if block else "inline"))
        except Exception:  # The converter's errors have no common base.
            formulas.append(f"<code>{html.escape(match[0])}</code>")
        return f"CHROMANTMATH{len(formulas) - 1}X"

    notebook = copy.deepcopy(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = CODE_OR_MATH.sub(set_aside, cell.source)
    exporter = HTMLExporter(
        exclude_input_prompt=True, exclude_output_prompt=True, exclude_anchor_links=True
    )
    body, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": title}})

    page = BeautifulSoup(body, "html.parser")
    for script in page.find_all("script"):
        script.decompose()
    for link in page.find_all("a", href=True):
        if link["href"] in siblings:
            link["href"] = str(link["href"]).removesuffix(".ipynb") + ".html"
    for heading in page.find_all(id=PLACEHOLDER):
        heading["id"] = PLACEHOLDER.sub("", str(heading["id"]))
    text = str(page).replace("</head>", STYLE + "</head>", 1)
    return PLACEHOLDER.sub(lambda match: formulas[int(match[1])], text)
