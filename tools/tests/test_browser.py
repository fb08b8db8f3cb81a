"""What a user sees in Chromium: JupyterLab as the launcher starts it, and the exported pages.

All tests share one server, one kernel and one notebook.
"""

import base64
import json
import re
import subprocess
import time

import pytest
from nbformat.v4 import new_code_cell, new_notebook, writes
from playwright.sync_api import expect

from chromant import notebooks
from chromant.home import HOME

AWKWARD = "<b>=1+1</b> </script> $x$ \\ ' &amp;"
HOSTILE = f'{AWKWARD} <!--<script> "><img src=x onerror=window.hacked=1>'
# Long enough that it cannot play to its end while a test looks away.
FRAMES = 100
FRAME_MILLISECONDS = 200
CELLS = {
    "film": f"""var name = {json.dumps(HOSTILE)};
    var triangle = Graph.builder().addEdge(name, "b").addEdge("b", "c").addEdge("c", name).build();
    var film = new Animation(name);
    for (int i = 1; i <= {FRAMES}; i++) film.add(triangle, new int[] {{i % 2, 2, 3}}, name + i);
    film.save(Path.of("film.svg"));
    film""",
    "slider": """var slider = new Animation("A slider");
    for (int i = 0; i < 3; i++)
      slider.addAt("beta", i / 2.0, Drawings.of(triangle, i, -1, -1), "Setting " + i);
    slider""",
    "puzzle": "Drawings.of(triangle).withTitle(name).byHand()",
    "plot": f"""var graph = Generators.gnp(150, 0.5, 1).withTitle({json.dumps(AWKWARD)});
    Plots.convergence(Mmgc.paper().withIterations(20).solve(graph))""",
    "long-run": """for (int seed = 7; seed < 10; seed++)
      Mmgc.paper().withSeed(seed).withTime(Duration.ofMinutes(10)).solve(graph);""",
    "card": "Notebook.lastResult()",
    "flood": 'long spins = 0;\nwhile (true) System.out.println("turn " + spins++);',
    "still": 'long was = spins;\nThread.sleep(300);\nwas > 0 && was == spins ? "still" : "moving"',
}
WIDGETS = ["film", "slider", "puzzle"]


def wait_until(condition, explain):
    deadline = time.monotonic() + 300
    while not (result := condition()):
        assert time.monotonic() < deadline, explain()
        time.sleep(0.2)
    return result


def run_cell(page, name):
    cell = page.locator(".jp-Notebook .jp-CodeCell").nth(list(CELLS).index(name))
    cell.locator(".cm-content").click()
    page.keyboard.press("Control+Enter")
    return cell.locator(".jp-OutputArea")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("lab")


@pytest.fixture(scope="module")
def lab(open_page, folder, private_jupyter):
    """JupyterLab, showing a notebook of CELLS."""
    notebook = new_notebook(cells=[new_code_cell(source) for source in CELLS.values()])
    notebook.metadata.kernelspec = {"name": "chromant", "display_name": "Java (Chromant)"}
    (folder / "test.ipynb").write_text(writes(notebook))
    log = folder / "lab.log"
    command = [HOME / "chromant", "lab", "--no-browser", f"--ServerApp.root_dir={folder}"]
    with (
        log.open("w") as out,
        subprocess.Popen(command, env=private_jupyter, stdout=out, stderr=out) as server,
    ):

        def address():
            assert server.poll() is None, log.read_text()
            return re.search(r"(http://127\.0\.0\.1:\d+)/\S*\?(token=\w{20,})\s", log.read_text())

        try:
            url = wait_until(address, log.read_text)
            with open_page() as page:
                assert page.request.get(f"{url[1]}/api/contents").status == 403
                page.goto(f"{url[1]}/lab/tree/test.ipynb?{url[2]}")
                expect(page.get_by_text("Java (Chromant) | Idle")).to_be_visible()
                yield page
        finally:
            server.terminate()
    assert "incubator" not in log.read_text()


@pytest.fixture(scope="module")
def saved(lab, folder):
    """The notebook's file, once the cells of the widgets have run in JupyterLab."""
    for name in WIDGETS:
        expect(run_cell(lab, name).locator(".stage")).to_be_visible()
    with lab.expect_response(lambda got: got.request.method == "PUT" and "/contents/" in got.url):
        lab.keyboard.press("Control+s")
    expect(lab.locator(".lm-TabBar-tab.jp-mod-dirty")).to_have_count(0)
    return folder / "test.ipynb"


@pytest.fixture(scope="module")
def exported(saved, folder):
    assert notebooks.export([saved], folder / "site") == 0
    return (folder / "site" / "test.html").as_uri()


@pytest.fixture(scope="module", params=["freshly run", "reopened", "exported"])
def view(request, lab, exported, open_page):
    """A page with the three widgets. Nothing that a test does in it may reach the notebook."""
    if request.param == "exported":
        with open_page() as page:
            page.goto(exported)
            yield page
        return
    if request.param == "reopened":
        lab.reload()
        expect(lab.get_by_text("Java (Chromant) | Idle")).to_be_visible()
    yield lab
    cells = lab.locator(".jp-Notebook .jp-Cell")
    expect(cells).to_have_count(len(CELLS))
    expect(lab.locator(".jp-Notebook .jp-MarkdownCell")).to_have_count(0)


def stage(page, name):
    return page.locator(".stage").nth(WIDGETS.index(name))


def button(widget, name):
    return widget.get_by_role("button", name=name, exact=True)


def fill_of(widget, vertex):
    """The color that a vertex is painted in, once it has stopped fading."""
    return widget.locator(f'[data-vertex="{vertex}"]').evaluate(
        """async vertex => {
          await Promise.all(vertex.getAnimations().map(fade => fade.finished));
          return getComputedStyle(vertex).fill;
        }"""
    )


def frame_of(film):
    return int(film.locator("output").inner_text().split(" / ")[0])


def expect_frame(film, number):
    expect(film.locator("output")).to_have_text(f"{number} / {FRAMES}")
    expect(film.locator(".caption")).to_have_text(f"{HOSTILE}{number}")
    expect(film.get_by_role("slider")).to_have_value(f"{number - 1}")


def expect_to_play_and_pause(film, toggle):
    start = frame_of(film)
    toggle()
    expect(button(film, "Pause")).to_be_visible()
    wait_until(lambda: frame_of(film) >= start + 2, film.inner_text)
    toggle()
    expect(button(film, "Play")).to_be_visible()
    paused = frame_of(film)
    film.page.wait_for_timeout(2 * FRAME_MILLISECONDS)
    assert frame_of(film) == paused < FRAMES


def drag(scrubber, start, end):
    scrubber.scroll_into_view_if_needed()
    box = scrubber.bounding_box()
    mouse, y = scrubber.page.mouse, box["y"] + box["height"] / 2
    mouse.move(box["x"] + 4 + start * (box["width"] - 8), y)
    mouse.down()
    mouse.move(box["x"] + 4 + end * (box["width"] - 8), y, steps=3)
    mouse.up()


def test_the_mouse_steps_plays_and_scrubs_one_player_and_not_the_other(view):
    film = stage(view, "film")
    other = stage(view, "slider").inner_html()
    drag(film.get_by_role("slider"), 0.5, 0)
    expect_frame(film, 1)
    first = fill_of(film, 0)
    button(film, "Step forward").click()
    expect_frame(film, 2)
    assert fill_of(film, 0) != first
    button(film, "Step back").click()
    expect_frame(film, 1)
    assert fill_of(film, 0) == first

    expect_to_play_and_pause(film, film.locator(".play").click)
    drag(film.get_by_role("slider"), 0, 0.5)
    assert abs(frame_of(film) - FRAMES / 2) <= 2
    drag(film.get_by_role("slider"), 0.5, 1)
    expect_frame(film, FRAMES)
    assert stage(view, "slider").inner_html() == other


def test_the_keys_step_play_and_scrub_wherever_the_focus_is_in_the_player(view):
    film = stage(view, "film")
    press = view.keyboard.press
    for part in [film.locator("svg"), film.get_by_role("slider"), button(film, "Step back")]:
        part.click()
        for key, frame in [
            ("End", FRAMES),
            ("ArrowLeft", FRAMES - 1),
            ("Home", 1),
            ("ArrowRight", 2),
        ]:
            press(key)
            expect_frame(film, frame)

    press("Shift+Tab")
    expect(button(film, "Play")).to_be_focused()
    expect_to_play_and_pause(film, lambda: press("Enter"))
    film.locator("svg").click()
    expect_to_play_and_pause(film, lambda: press("Space"))
    # JupyterLab would add a cell for "b", and make this one text for "m".
    press("b")
    press("m")
    expect(film).to_be_focused()


def test_a_slider_moves_between_the_values_of_its_parameter(view):
    slider = stage(view, "slider")
    frame = frame_of(stage(view, "film"))
    expect(slider.locator(".ticks span")).to_have_text(["0", "0.5", "1"])
    expect(slider.locator("output")).to_have_text("beta = 0")
    fills = {fill_of(slider, 0)}
    drag(slider.get_by_role("slider"), 0, 1)
    expect(slider.locator("output")).to_have_text("beta = 1")
    fills.add(fill_of(slider, 0))
    view.keyboard.press("ArrowLeft")
    expect(slider.locator("output")).to_have_text("beta = 0.5")
    expect(slider.locator(".caption")).to_have_text("Setting 1")
    assert len(fills | {fill_of(slider, 0)}) == 3
    assert frame_of(stage(view, "film")) == frame


def test_a_graph_is_colored_by_mouse_and_keys(view):
    puzzle = stage(view, "puzzle")
    verdict, alarms = puzzle.locator(".caption"), puzzle.locator("[data-links] path")
    blank = fill_of(puzzle, 0)
    button(puzzle, f"{HOSTILE}, no color").click()
    button(puzzle, "b, no color").click()
    expect(verdict).to_contain_text("1 color used, 1 conflict, 1 left")
    assert alarms.count() > 0
    assert fill_of(puzzle, 0) == fill_of(puzzle, 1) != blank

    button(puzzle, "Color 2").click()
    button(puzzle, "b, color 1").click()
    expect(alarms).to_have_count(0)
    # JupyterLab would make the cell a heading for "3", and edit it for Enter.
    for key in ["3", "Tab", "Enter"]:
        view.keyboard.press(key)
    expect(verdict).to_have_text("Solved with 3 colors. The best possible is 3. Well done!")
    expect(button(puzzle, "c, color 3")).to_be_focused()

    button(puzzle, "Start again").click()
    assert fill_of(puzzle, 0) == blank


def test_hostile_names_stay_text(view):
    for name in ["film", "puzzle"]:
        expect(stage(view, name).locator(".title")).to_have_text(HOSTILE)
        expect(stage(view, name).locator('[data-vertex="0"]')).to_contain_text(HOSTILE)
        expect(stage(view, name).locator("b, img, script, mjx-container")).to_have_count(0)
    expect(view.locator('img[src="x"]')).to_have_count(0)
    assert view.evaluate("window.hacked") is None


def test_without_scripts_a_strip_of_key_frames_shows(exported, open_page):
    with open_page(java_script_enabled=False) as page:
        page.goto(exported)
        expect(page.locator(".stage")).to_have_count(0)
        strip = page.get_by_alt_text("Key frames of: A slider")
        svg = base64.b64decode(strip.get_attribute("src").split(",")[1]).decode()
        assert re.findall(r"Setting (\d)", svg) == ["0", "1", "2"]
        images = page.locator(".chromant-player img, .chromant-puzzle img").all()
        assert [image.bounding_box()["height"] > 100 for image in images] == [True] * len(WIDGETS)


def test_a_player_never_starts_by_itself_and_does_not_fade_under_reduced_motion(exported, page):
    page.goto(exported)
    film = stage(page, "film")
    expect(page.locator(".chromant-player img").first).to_be_hidden()
    page.wait_for_timeout(2 * FRAME_MILLISECONDS)
    expect_frame(film, 1)
    vertex = film.locator('[data-vertex="0"]')
    expect(vertex).not_to_have_css("transition-duration", "0s")
    page.emulate_media(reduced_motion="reduce")
    expect(vertex).to_have_css("transition-duration", "0s")


def test_the_saved_svg_plays_in_an_image_tag(saved, folder, page):
    (folder / "readme.html").write_text('<img src="film.svg">')
    page.goto((folder / "readme.html").as_uri())
    looks = set()
    wait_until(
        lambda: looks.add(page.locator("img").screenshot()) or len(looks) > 2, lambda: "still"
    )


def test_the_saved_svg_stands_still_under_reduced_motion(saved, folder, page):
    # Chromium's emulation does not reach into an image tag, so the file is opened by itself.
    page.emulate_media(reduced_motion="reduce")
    page.goto((folder / "film.svg").as_uri())
    expect(page.locator(".moving")).to_be_hidden()
    expect(page.locator(".still")).to_be_visible()
    expect(page.locator(".still animate")).to_have_count(0)


def test_lab_draws_a_plot_and_keeps_the_coloring_of_an_interrupted_run(lab):
    plot = run_cell(lab, "plot").locator(".js-plotly-plot")
    expect(plot.locator(".scatterlayer path.js-line")).to_have_count(1)
    expect(plot.locator(".gtitle")).to_have_text(f"mmgc on {AWKWARD}")
    plot.locator(".nsewdrag").hover(force=True)
    expect(plot.locator(".modebar-btn").first).to_be_visible()

    long_run = run_cell(lab, "long-run")
    expect(long_run.locator("progress")).to_be_visible()
    expect(long_run).to_contain_text(re.compile(r"\d+ colors, iteration"))
    seen = int(re.search(r"(\d+) colors", long_run.inner_text())[1])
    lab.locator('[data-command="notebook:interrupt-kernel"]').click()
    expect(long_run).to_contain_text("interrupted")
    # A cell that is sent before this one has ended would be dropped with it.
    expect(lab.locator(".jp-InputPrompt", has_text="*")).to_have_count(0)

    card = run_cell(lab, "card")
    expect(card).to_contain_text("stopped: interrupted")
    expect(card).to_contain_text(f"mmgc on {AWKWARD}")
    expect(card).to_contain_text("seed 7")
    assert int(re.search(r"(\d+)\s+colors", card.inner_text())[1]) <= seen


def test_stop_ends_a_loop_that_floods_the_page(lab):
    flood = run_cell(lab, "flood")
    expect(flood).to_contain_text("shows no more")
    lab.locator('[data-command="notebook:interrupt-kernel"]').click()
    expect(flood).to_contain_text("interrupted")
    expect(lab.locator(".jp-InputPrompt", has_text="*")).to_have_count(0)
    expect(run_cell(lab, "still").locator(".jp-OutputArea-output")).to_have_text("still")
