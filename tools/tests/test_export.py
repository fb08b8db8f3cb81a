"""The exported site: its links, its order, what it leaves out, and how it looks in Chromium."""

from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from playwright.sync_api import expect

from chromant import UserError, export, notebooks
from chromant.home import HOME

COURSE = [*notebooks.all_in(HOME), *sorted((HOME / "notebooks/exercises").glob("*.ipynb"))]
BRIGHTNESS = """() => ['color', 'backgroundColor'].map(
    name => Number(getComputedStyle(document.body)[name].match(/\\d+/)[0]))"""


def parse(file):
    return BeautifulSoup(file.read_text(encoding="utf-8"), "html.parser")


def crawl(folder):
    """Follows every link and anchor from the index, and returns each page by its address."""
    pages = {}
    waiting = [((folder / "index.html").as_uri(), "the start")]
    while waiting:
        url, origin = waiting.pop()
        parts = urlsplit(url)
        if parts.scheme in ("http", "https", "mailto"):
            continue
        file = Path(unquote(parts.path))
        assert file.is_file() and file.is_relative_to(folder), f"{url} in {origin}"
        address = file.relative_to(folder).as_posix()
        if file.suffix == ".html" and address not in pages:
            pages[address] = parse(file)
            waiting += [(urljoin(url, a["href"]), address) for a in pages[address].select("[href]")]
        if parts.fragment:
            assert pages[address].find(id=unquote(parts.fragment)), f"{url} in {origin}"
    return pages


def write(path, *cells):
    path.parent.mkdir(exist_ok=True)
    cells = [new_markdown_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    nbformat.write(new_notebook(cells=cells), path)
    return path


def showing(markup):
    return new_code_cell("x", outputs=[new_output("display_data", {"text/html": markup})])


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert notebooks.export([], folder) == 0
    return folder


def test_no_link_is_dead_and_next_leads_through_the_whole_course(site):
    pages = crawl(site)
    order = [link["href"] for link in pages["index.html"].select(".contents a")]
    assert sorted(Path(address).stem for address in order) == sorted(path.stem for path in COURSE)
    assert order[:3] == ["00-tour.html", "01-the-problem.html", "exercises/1-colorings.html"]
    for before, after in zip(order, order[1:], strict=False):
        assert urljoin(before, pages[before].select_one("[rel=next]")["href"]) == after
        assert urljoin(after, pages[after].select_one("[rel=prev]")["href"]) == before
    for address in order:
        assert pages[address].title.text == pages[address].h1.text
        # A dollar outside code is an equation that was not typeset.
        prose = [text for cell in pages[address].select(".text") for text in cell.strings]
        dollars = [text for text in prose if "$" in text and not text.find_parent(["code", "pre"])]
        assert dollars == [], address


def test_no_link_had_to_be_dropped_for_being_dead_in_its_source():
    assert export.Site(HOME, {path: notebooks.read(path) for path in COURSE}).broken == []


@pytest.mark.parametrize("path", [COURSE[0], COURSE[-1]], ids=lambda path: path.stem)
def test_one_notebook_alone_has_no_dead_link(path, tmp_path, capsys):
    assert notebooks.export([path], tmp_path) == 0
    assert len(crawl(tmp_path)["index.html"].select(".contents a")) == 1
    assert capsys.readouterr().err == ""


def test_links_bring_the_manual_and_data_along_but_no_private_file(tmp_path, capsys):
    (tmp_path / "private.csv").write_text("grades")
    table = next((HOME / "data").rglob("*.csv"))
    links = (
        f"[manual](<{HOME}/docs/teaching.md#grading-a-class>) [table](<{table}>)"
        " [private](private.csv) [gone](gone.ipynb) [here](#why-τ-trails) [lost](#lost)"
    )
    notebook = write(tmp_path / "my #1.ipynb", "# Mine", links, "## Why $\\tau$? Trails")
    assert notebooks.export([notebook], tmp_path / "site") == 0

    pages = crawl(tmp_path / "site")
    kept = {link.text: link["href"] for link in pages["my #1.html"].select("main a")}
    assert list(kept) == ["manual", "table", "here", "lost"]
    assert kept["manual"] == "docs/teaching.html#Grading-a-class"
    assert (tmp_path / "site" / kept["table"]).read_bytes() == table.read_bytes()
    assert not list((tmp_path / "site").rglob("private.csv"))
    notices = capsys.readouterr().err
    assert "gone.ipynb leads nowhere" in notices and "#lost leads nowhere" in notices


def test_a_bad_file_spares_the_rest_and_two_of_one_name_are_refused(tmp_path, capsys):
    good = write(tmp_path / "a.ipynb", "No heading")
    (tmp_path / "bad.ipynb").write_text("{")
    assert notebooks.export([tmp_path / "bad.ipynb", good], tmp_path / "site") == 1
    assert crawl(tmp_path / "site")["a.html"].title.text == "a"

    twin = write(tmp_path / "other" / "a.ipynb", "Twin")
    assert notebooks.export([good, twin], tmp_path / "twins") == 1
    assert "would both become a.html" in capsys.readouterr().err
    assert not (tmp_path / "twins").exists()


@pytest.mark.parametrize("name", ["index.html", "a.html", "data/t.csv"])
def test_only_what_an_export_wrote_is_replaced(tmp_path, name):
    def export_with(text):
        (tmp_path / "data/t.csv").write_text(text)
        notebook = write(tmp_path / "a.ipynb", f"# {text}", "[table](data/t.csv)")
        export.Site(tmp_path, {notebook: notebooks.read(notebook)}).write(site)

    def contents():
        return {path: path.read_bytes() for path in site.rglob("*") if path.is_file()}

    site = tmp_path / "site"
    (tmp_path / "data").mkdir()
    (site / "data").mkdir(parents=True)
    (site / name).write_text("my own")
    with pytest.raises(UserError, match=f"replace {name} in .*--to"):
        export_with("first")
    assert contents() == {site / name: b"my own"}

    (site / name).unlink()
    export_with("first")
    export_with("second")
    assert "second" in (site / name).read_text()

    (site / name).write_text((site / name).read_text() + "my edit")
    edited = contents()
    with pytest.raises(UserError, match=name):
        export_with("third")
    assert contents() == edited


def test_pages_that_have_no_record_are_known_as_ours(tmp_path):
    notebooks.export([write(tmp_path / "a.ipynb", "# First")], tmp_path / "site")
    (tmp_path / "site/.chromant-export").unlink()
    assert notebooks.export([write(tmp_path / "a.ipynb", "# Second")], tmp_path / "site") == 0
    assert parse(tmp_path / "site/a.html").title.text == "Second"


def test_a_file_in_the_manual_shows_its_name_and_only_its_own_lines(tmp_path):
    notebook = write(tmp_path / "a.ipynb", "```csv file=a<b>.csv\nsource,target\n```")
    notebooks.export([notebook], tmp_path / "site")
    page = BeautifulSoup((tmp_path / "site/a.html").read_text(), "html.parser")
    assert page.pre.text.strip() == "source,target"
    assert page.code.text == "a<b>.csv"


def test_a_page_runs_only_our_scripts_fetches_nothing_and_unfolds_answers(page, tmp_path):
    notebook = write(
        tmp_path / "a.ipynb",
        "<details><summary>Answer</summary>\n\nIt is **$x^2$**.\n\n</details>",
        '![a badge](badge.png) ![dot](dot.svg) <script>document.title = "text"</script>',
        showing('<script src="plot.js"></script><iframe src="frame.html"></iframe><b>left open'),
        showing('<script>document.title = "output"</script><svg onload="document.title = 1"/>'),
        showing('<p style="background: url(tile.png)">tiled</p>'),
        showing('<div class="chromant-player"><script>window.played = 1 < 2</script></div>'),
    )
    (tmp_path / "dot.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="7"/>')
    notebooks.export([notebook], tmp_path / "site")
    (tmp_path / "site" / "tile.png").write_text("")
    loaded = []
    page.on("requestfinished", lambda request: loaded.append(request.url))
    page.goto(url := (tmp_path / "site" / "a.html").as_uri())

    assert page.evaluate("window.played") is True
    assert page.title() == "a"
    expect(page.locator("script")).to_have_count(1)
    expect(page.locator("main")).to_contain_text("a badge")
    expect(page.get_by_alt_text("dot")).to_have_js_property("naturalWidth", 7)
    answer = page.locator("details strong math")
    expect(answer).to_be_hidden()
    page.get_by_text("Answer").click()
    expect(answer).to_be_visible()
    assert loaded == [url]


def test_every_page_fits_a_phone_with_all_of_its_figures_and_players(page, site):
    page.set_viewport_size({"width": 360, "height": 740})
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    for path in COURSE:
        page.goto((site / path.relative_to(HOME / "notebooks").with_suffix(".html")).as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        bundles = [out.get("data", {}) for out in notebooks.outputs(notebooks.read(path))]
        widths = page.locator(".output > img:visible").evaluate_all(
            "all => all.map(i => i.naturalWidth)"
        )
        stills = [bundle for bundle in bundles if "<script>" not in bundle.get("text/html", "")]
        assert len(widths) == sum("image/svg+xml" in bundle for bundle in stills) and all(widths)
        players = len(bundles) - len(stills)
        assert page.locator(".stage").count() == players, path
        # Text of size 12 in a picture stays over 7 pixels high.
        zooms = page.locator(".output > img:visible").evaluate_all(
            "all => all.map(i => i.width / i.naturalWidth)"
        )
        assert min(zooms, default=1) > 0.54, path
    assert errors == []


def test_the_front_page_has_the_readme_s_picture_and_one_for_each_lesson(site):
    index = parse(site / "index.html")
    assert index.figure.img["src"].startswith("data:image/svg+xml")
    bare = [link["href"] for link in index.select(".notebook > a") if not link.img]
    assert bare == ["glossary.html"]


def test_the_front_page_says_what_this_is_and_lists_the_manual(site):
    index = parse(site / "index.html")
    assert "ant colonies" in index.main.p.text
    listed = [link["href"] for link in index.select(".manual dt a")]
    assert listed[0] == "docs/install.html" and "docs/api.html" in listed and len(listed) > 15


def test_the_search_leads_to_a_section_and_shows_markup_as_text(page, site, tmp_path):
    page.goto((site / "docs/api.html").as_uri())
    page.get_by_role("link", name="Search", exact=True).first.click()
    page.get_by_role("searchbox").fill("STOP  button")
    page.locator("#found a").first.click()
    assert page.url.endswith("docs/kernel.html#The-stop-button")

    hostile = "</script><!--<script><img src=x>"
    notebooks.export([write(tmp_path / "a #1.ipynb", f"# T\n`{hostile}`")], tmp_path / "site")
    page.goto((tmp_path / "site/search.html").as_uri())
    page.get_by_role("searchbox").fill("<img")
    expect(page.locator("#found p")).to_have_text(hostile)
    page.locator("#found a").click()
    expect(page).to_have_title("T")


def test_the_theme_follows_the_reader(page, site):
    page.goto((site / "index.html").as_uri())
    ink, paper = page.evaluate(BRIGHTNESS)
    assert ink < 64 and paper > 192
    page.emulate_media(color_scheme="dark")
    ink, paper = page.evaluate(BRIGHTNESS)
    assert ink > 192 and paper < 64
