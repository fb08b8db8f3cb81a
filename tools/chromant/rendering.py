"""Turns a notebook's cells into HTML that asks nothing of a network."""

import base64
import html
import mimetypes
import re
from pathlib import Path
from urllib.parse import unquote

from bs4 import BeautifulSoup, Tag
from latex2mathml.converter import convert
from nbconvert.filters.ansi import strip_ansi
from nbconvert.filters.highlight import Highlight2HTML
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from nbformat import NotebookNode

# Code comes first, so that a dollar sign in it is not taken for math.
CODE_OR_MATH = re.compile(r"(```.*?```|`[^`]*`|\\\$)|\$\$(.+?)\$\$|\$([^$\n]+)\$", re.DOTALL)
PLACEHOLDER = re.compile(r"CHROMANTMATH(\d+)X")
HEADINGS = "h1, h2, h3, h4, h5, h6"
WIDGETS = ", ".join(
    f".chromant-{kind}" for kind in ("player", "puzzle", "ant", "chains", "explorer")
)
OUR_SCRIPTS = f".output > :is({WIDGETS}) > script:not([src])"
EXPLORER = '<div class="chromant-explorer">'
NARROW = "image/vnd.chromant.narrow"
# On a phone a picture shrinks no further, and scrolls instead, so that its text can be read.
LEAST_ZOOM = 0.55
LONGEST_ROW = 60
FETCHING = "audio, base, embed, frame, iframe, link, meta, object, source, video"


class Renderer(IPythonRenderer):
    def block_code(self, code: str, info: str | None = None) -> str:
        """Names a block's file. nbconvert would put a language that it lacks into the code."""
        language, _, rest = (info or "").partition(" ")
        if language in ("csv", "mtx"):
            info = "text"
        name = rest.removeprefix("file=") if rest.startswith("file=") else ""
        caption = f"<p><code>{html.escape(name)}</code>:</p>" if name else ""
        return caption + super().block_code(code, info)


def render(notebook: NotebookNode, folder: Path) -> BeautifulSoup:
    """Renders the cells and their saved outputs. Images are looked up from the folder."""
    language = notebook.metadata.get("language_info", {}).get("pygments_lexer", "java")
    highlight = Highlight2HTML(pygments_lexer=language)
    parts = []
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            parts.append(("text", markdown(cell)))
        elif cell.cell_type == "code" and cell.source.strip():
            parts.append(("code", highlight(cell.source)))
            parts += [("output", shown(output)) for output in cell.outputs]

    body = BeautifulSoup("", "html.parser")
    for kind, markup in parts:
        # Each part is parsed alone, so that a tag left open cannot swallow the next.
        box = body.new_tag("div", attrs={"class": kind})
        box.append(BeautifulSoup(markup, "html.parser"))
        body.append(box)
    keep_offline(body)
    embed_images(body, folder)
    name_headings(body)
    label_cells(body)
    # On a phone, what is too wide scrolls in its own box, and the page does not.
    for wide in body.select(".text table"):
        wide.wrap(body.new_tag("span", attrs={"class": "wide"}))
    return body


def markdown(cell: NotebookNode) -> str:
    formulas: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        code, block, inline = match.groups()
        if code:
            return code
        try:
            formulas.append(displayed(block) if block else convert(inline))
        except Exception:  # The converter's errors have no common base.
            formulas.append(f"<code>{html.escape(match[0])}</code>")
        return f"CHROMANTMATH{len(formulas) - 1}X"

    renderer = Renderer(
        escape=False,
        exclude_anchor_links=True,
        attachments=cell.get("attachments", {}),
    )
    text = MarkdownWithMath(renderer=renderer).render(CODE_OR_MATH.sub(set_aside, cell.source))
    return PLACEHOLDER.sub(lambda match: formulas[int(match[1])], text)


def displayed(latex: str) -> str:
    """Sets a formula and its label as two parts, so that on a phone the label can go below."""
    parts = re.split(r"\\qquad(?=\s*\\text\{[^{}]*\}\s*$)", latex)
    formulas = "".join(convert(part, display="block") for part in parts)
    return f'<span class="wide formula">{formulas}</span>'


def picture(svg: str, description: str, kind: str) -> str:
    width = re.search(r"""<svg[^>]* width=["']([\d.]+)["']""", svg)
    least = f' style="min-width:{LEAST_ZOOM * float(width[1]):.0f}px"' if width else ""
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    return f'<img class="{kind}" alt="{html.escape(description)}"{least} src="{source}">'


def shown(output: NotebookNode) -> str:
    """Picks the richest form of an output that needs no outside script: a chart's is its SVG."""
    data = output.get("data", {})
    text = (
        output.get("text") or "\n".join(output.get("traceback", [])) or data.get("text/plain", "")
    )
    if data.get("text/html", "").startswith(EXPLORER):
        return str(data["text/html"])
    if NARROW in data:
        return picture(data["image/svg+xml"], text, "large") + picture(data[NARROW], text, "narrow")
    if "image/svg+xml" in data:
        return picture(data["image/svg+xml"], text, "whole")
    for kind in ("image/png", "image/jpeg"):
        if kind in data:
            source = html.escape(f"data:{kind};base64,{data[kind]}")
            return f'<img alt="{html.escape(text)}" src="{source}">'
    if "text/html" in data:
        return str(data["text/html"])
    if "text/markdown" in data:
        return markdown(NotebookNode(source=data["text/markdown"]))
    if "text/latex" in data:
        return markdown(NotebookNode(source=data["text/latex"]))
    return f"<pre>{html.escape(strip_ansi(text))}</pre>"


def keep_offline(body: BeautifulSoup) -> None:
    """Drops whatever would fetch or run, but for our players and puzzles."""
    ours = {id(script) for script in body.select(OUR_SCRIPTS)}
    for element in body.select(f"script, {FETCHING}"):
        if id(element) not in ours:
            element.extract()
    for element in body.select("*"):
        element.attrs = {
            name: value
            for name, value in element.attrs.items()
            if not name.startswith("on") and name != "srcset"
        }


def embed_images(body: BeautifulSoup, folder: Path) -> None:
    """Puts each image file into the page. One that is not on this machine gives way to its text."""
    for image in body.select('img:not([src^="data:"])'):
        file = folder / unquote(str(image.get("src", "")))
        kind = mimetypes.guess_type(file.name)[0] or ""
        if kind.startswith("image/") and file.is_file():
            image["src"] = f"data:{kind};base64,{base64.b64encode(file.read_bytes()).decode()}"
        else:
            image.replace_with(str(image.get("alt", "")))


def name_headings(body: BeautifulSoup) -> None:
    """Gives each heading the anchor that it has in JupyterLab."""
    for heading in body.select(f".text :is({HEADINGS})"):
        heading["id"] = words(heading).replace(" ", "-")


def label_cells(body: BeautifulSoup) -> None:
    """On a phone, a row of sentences becomes a block, whose cells name their column."""
    for table in body.select("table"):
        headings = [words(heading) for heading in table.select("thead th")]
        rows = [row.select("td") for row in table.select("tbody tr")]
        longest = max((sum(len(words(cell)) for cell in row) for row in rows), default=0)
        if longest > LONGEST_ROW and len(headings) > 2:
            table["class"] = "long"
            for row in rows:
                for heading, cell in zip(headings, row, strict=False):
                    cell["data-heading"] = heading


def words(element: Tag) -> str:
    return " ".join(element.get_text().split())
