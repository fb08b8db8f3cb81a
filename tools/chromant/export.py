"""Writes notebooks as a small site that needs no network: a page each, and an index.

The manual's pages and the data files that they link to come along. A link to anything else that
is not in the site becomes plain text.
"""

import base64
import copy
import hashlib
import html
import os
import posixpath
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from bs4 import BeautifulSoup, Tag
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from chromant import project, search
from chromant.covers import cover
from chromant.rendering import picture, render, words
from chromant.site_folder import write_site

# A site gets published, so a link alone must not put just any file of this machine into it.
PUBLIC = ("docs", "data", "examples", "graphs", "results", "README.md", "CHANGELOG.md", "LICENSE")
INDEX = "index.html"
SEARCH = "search.html"
STYLE = Path(__file__).with_name("export.css")
WELCOME = (
    "The notebooks here have their saved results, and their animations and puzzles work."
    " To run the code, start JupyterLab with <code>chromant lab</code>."
)


class ExportError(Exception):
    """A fault that the message explains in full."""


@dataclass
class Page:
    source: Path
    address: str
    body: BeautifulSoup

    @property
    def title(self) -> str:
        heading = self.body.select_one(".text h1")
        return words(heading) if heading else self.source.stem

    @property
    def opening(self) -> Tag | None:
        return self.body.select_one(".text p")

    def href(self, address: str) -> str:
        return quote(posixpath.relpath(address, posixpath.dirname(self.address) or "."))

    def file_at(self, link: Tag) -> Path:
        path = unquote(urlsplit(str(link["href"])).path)
        return Path(os.path.normpath(self.source.parent / path)) if path else self.source

    def anchor(self, fragment: str) -> str | None:
        """Finds an anchor however it is spelled: GitHub and JupyterLab differ in case and signs."""
        anchors = [str(element["id"]) for element in self.body.select("[id]")]
        if fragment in anchors:
            return fragment
        return next((name for name in anchors if letters(name) == letters(fragment)), None)


def is_sheet(source: Path) -> bool:
    return source.parent.parts[-2:] == ("notebooks", "exercises")


def letters(text: str) -> str:
    return re.sub(r"\W", "", text).lower()


def place_in_course(page: Page) -> tuple[str, str]:
    """Notebooks go by file name. A sheet follows the last one that its opening links to."""
    if is_sheet(page.source) and page.opening:
        lessons = [page.file_at(link) for link in page.opening.select("a[href]")]
        names = [lesson.name for lesson in lessons if lesson.parent == page.source.parent.parent]
        return max(names, default="~"), page.source.name
    return page.source.name, ""


class Site:
    """The pages of some notebooks and all that they link to, with each link led to its page."""

    def __init__(self, root: Path, notebooks: dict[Path, NotebookNode]) -> None:
        self.root = root.resolve()
        self.pages: dict[Path, Page] = {}
        self.files: dict[Path, str] = {}
        # The links that are dead in the sources too, for their author to mend.
        self.broken: list[str] = []
        for path, notebook in notebooks.items():
            source = path.resolve()
            folder = "exercises/" if is_sheet(source) else ""
            self.add(source, f"{folder}{source.stem}.html", notebook)
        self.covers = {path.resolve(): cover(notebook) for path, notebook in notebooks.items()}
        self.course = sorted(self.pages.values(), key=place_in_course)
        self.waiting = list(self.course)
        readme = self.root / "README.md"
        text = readme.read_text(encoding="utf-8", errors="replace") if readme.is_file() else ""
        self.readme = render(new_notebook(cells=[new_markdown_cell(text)]), self.root)
        is_whole = all(path in self.pages for path in project.notebooks_of(self.root))
        self.manual = self.bring_manual() if is_whole else []
        while self.waiting:
            page = self.waiting.pop()
            for link in page.body.select("a[href]"):
                self.lead(page, link)

    def add(self, source: Path, address: str, notebook: NotebookNode) -> Page:
        for other in self.pages.values():
            if other.address == address and other.source != source:
                raise ExportError(f"{other.source} and {source} would both become {address}")
        self.pages[source] = Page(source, address, render(notebook, source.parent))
        return self.pages[source]

    def bring_along(self, file: Path) -> None:
        is_public = any(file.resolve().is_relative_to(self.root / top) for top in PUBLIC)
        if not is_public or not file.is_file():
            return
        address = file.resolve().relative_to(self.root)
        if file.suffix == ".md":
            notebook = new_notebook(cells=[new_markdown_cell(file.read_text(encoding="utf-8"))])
            self.waiting.append(self.add(file, address.with_suffix(".html").as_posix(), notebook))
        else:
            self.files[file] = address.as_posix()

    def bring_manual(self) -> list[Page]:
        """Adds the pages in docs/ that the README links to, in the order of its last table."""
        contents = self.readme.select("table")[-1:]
        links = [link for part in [*contents, self.readme] for link in part.select("a[href]")]
        files = (self.root / unquote(urlsplit(str(link["href"])).path) for link in links)
        docs = [file for file in dict.fromkeys(files) if file.match("docs/*.md")]
        for file in docs:
            self.bring_along(file)
        return [self.pages[file] for file in docs if file in self.pages]

    def lead(self, page: Page, link: Tag) -> None:
        written = str(link["href"])
        url = urlsplit(written)
        if url.scheme or url.netloc:
            if url.scheme not in ("http", "https", "mailto"):
                link.unwrap()
            return
        file = page.file_at(link)
        if file not in self.pages:
            self.bring_along(file)
        if target := self.pages.get(file):
            anchor = target.anchor(unquote(url.fragment)) if url.fragment else ""
            link["href"] = page.href(target.address) + (f"#{quote(anchor)}" if anchor else "")
            is_broken = anchor is None
        elif file in self.files:
            link["href"] = page.href(self.files[file])
            is_broken = False
        else:
            link.unwrap()
            is_broken = not file.exists()
        if is_broken:
            outcome = "opens the top of that page" if target else "is plain text"
            self.broken.append(
                f"{page.source.name}: the link to {written} leads nowhere, so here it {outcome}"
            )

    def write(self, folder: Path) -> None:
        # These come first, so that a notebook of the same name takes their place.
        contents = self.contents()
        texts = {INDEX: document(words(contents.select("h1")[0]), contents, self.navigation(None))}
        sections = [
            section
            for page in self.pages.values()
            for section in search.sections(page.title, quote(page.address), page.body)
        ]
        texts[SEARCH] = document("Search", search.page(sections), self.navigation(None))
        for page in self.pages.values():
            texts[page.address] = document(page.title, page.body, self.navigation(page))
        copies = {address: file.read_bytes() for file, address in self.files.items()}
        write_site(folder, {address: text.encode() for address, text in texts.items()} | copies)

    def contents(self) -> BeautifulSoup:
        """The README's title, opening and picture, and a card for each notebook and page."""
        cards = []
        for page in self.course:
            opening = copy.copy(page.opening)
            for link in opening.select("a") if opening else []:
                link.unwrap()
            image = picture(svg, "", "cover") if (svg := self.covers[page.source]) else ""
            kind = "sheet" if is_sheet(page.source) else "notebook"
            title = f'<a href="{quote(page.address)}">{image}{html.escape(page.title)}</a>'
            cards.append(f'<li class="{kind}">{title}{opening or ""}</li>')
        heading = self.readme.h1
        title = html.escape(words(heading) if heading else self.root.name)
        # A paragraph that is all a picture or all in italics, as a caption is, is no opening.
        prose = (
            p
            for p in self.readme.select(".text > p")
            if "".join(p(string=True, recursive=False)).strip()
        )
        opening_words = html.escape(next(map(words, prose), ""))
        markup = (
            f"<h1>{title}</h1><p>{opening_words}</p><figure>{self.readme.img or ''}</figure>"
            f'<p>{WELCOME}</p><ul class="contents">{"".join(cards)}</ul>'
        )
        if self.manual:
            entries = "".join(map(manual_entry, self.manual))
            markup += f'<h2 id="manual">The manual</h2><dl class="manual">{entries}</dl>'
        return BeautifulSoup(markup, "html.parser")

    def navigation(self, page: Page | None) -> str:
        """Returns the links of a page, or of the index and the search."""

        def link(relation: str, address: str, text: str, anchor: str = "") -> str:
            href = page.href(address) if page else address
            return f'<a rel="{relation}" href="{href}{anchor}">{html.escape(text)}</a>'

        always = [link("index", INDEX, "Contents"), link("search", SEARCH, "Search")]
        if self.manual:
            always.insert(1, link("help", INDEX, "Manual", "#manual"))
        links = [f"<span>{' · '.join(always)}</span>"]
        for before, after in zip(self.course, self.course[1:], strict=False):
            if after is page:
                links.insert(0, link("prev", before.address, f"← {before.title}"))
            if before is page:
                links.append(link("next", after.address, f"{after.title} →"))
        return f"<nav>{''.join(links)}</nav>"


def manual_entry(page: Page) -> str:
    def link(text: str, anchor: str = "") -> str:
        return f'<a href="{quote(page.address)}{anchor}">{html.escape(text)}</a>'

    headings = page.body.select(".text h2")
    sections = " · ".join(link(words(h2), f"#{quote(str(h2['id']))}") for h2 in headings)
    return f"<dt>{link(page.title)}</dt><dd>{sections}</dd>"


def document(title: str, body: BeautifulSoup, navigation: str) -> str:
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy(body)}">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>{html.escape(title)}</title>
<style>{STYLE.read_text(encoding="utf-8")}</style></head>
<body>{navigation}<main>{body}</main>{navigation}</body></html>
"""


def policy(body: BeautifulSoup) -> str:
    """Has the browser run the body's scripts and no others, and fetch nothing, even for a style."""
    hashes = []
    for script in body.select("script"):
        code = str(script.string or "").replace("\r\n", "\n")
        digest = base64.b64encode(hashlib.sha256(code.encode()).digest()).decode()
        hashes.append(f"'sha256-{digest}'")
    scripts = " ".join(hashes) or "'none'"
    return f"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src {scripts}"
