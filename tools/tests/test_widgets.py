"""The things to do, on an exported page with no kernel. Their sums must be the library's."""

import json

import pytest
from nbformat.v4 import new_code_cell, new_notebook, writes
from playwright.sync_api import expect

from chromant import notebooks

SETTINGS = [(2, 4), (0.5, 0), (3, 1.5)]
CELLS = {
    "ant": """var map = Generators.map(12, 3);
    var trails = Trails.uniform(map, 0.3);
    trails.deposit(Algorithms.greedy().solve(map).coloring(), 1.7);
    trails.deposit(Algorithms.rlf().solve(map).coloring(), 0.4);
    Drawings.of(map).withTrails(trails).byAnt()""",
    "chains": """var start = Algorithms.greedy().solve(Generators.map(14, 14)).coloring();
    Drawings.of(start).byChains()""",
    "colony": """var colony = new Animation("trails");
    colony.add(Drawings.of(map).withTrails(trails), "clumps");
    colony.add(Drawings.of(map).withTrails(trails).pointAt(5), "from vertex 5")""",
    "side by side": """var large = Generators.gnp(70, 0.2, 1);
    var once = Antcol.paper().withAnts(1).withIterations(1);
    Animations.sideBySide(once, once.withSeed(2), large)""",
    "large": "Animations.colony(once, large)",
    # For each step, the vertex drawn and each candidate's chance.
    "walks": f"""Stream.of(new double[][] {str(SETTINGS).translate(str.maketrans("[]()", "{}{}"))})
    .map(ab -> Antcol.paper().withAlpha(ab[0]).withBeta(ab[1]).walk(trails).steps().stream()
        .map(s -> List.of(s.chosen(), s.candidates().stream().map(c -> c.probability()).toList()))
        .toList()).toList()""",
    # For each vertex and other color, the chain and the score after its swap.
    "swaps": """IntStream.range(0, 14).boxed().flatMap(v -> IntStream.range(0, start.colorCount())
    .filter(c -> c != start.colorOf(v)).mapToObj(c -> List.of(v, c,
        IntStream.of(Kempe.chain(start, v, c)).boxed().toList(),
        Evaluation.SUM_OF_SQUARES.score(Kempe.swap(start, v, c))))).toList()""",
    "class": """var first = once.solve(large).coloring();
    IntStream.range(0, 70).filter(v -> first.colorOf(v) == first.colorOf(3)).boxed().toList()""",
    "rlf": "Algorithms.rlf().solve(map).colorCount()",
}
WIDGETS = 5
FILLS = "all => all.map(vertex => getComputedStyle(vertex).fill)"


@pytest.fixture(scope="module")
def ran(tmp_path_factory):
    """The page's address, and what the library has worked out."""
    folder = tmp_path_factory.mktemp("widgets")
    cells = [new_code_cell(source) for source in CELLS.values()]
    notebook = notebooks.execute(new_notebook(cells=cells), folder)
    (folder / "w.ipynb").write_text(writes(notebook), encoding="utf-8")
    assert notebooks.export([folder / "w.ipynb"], folder) == 0
    texts = [cell.outputs[0].data["text/plain"] for cell in notebook.cells[WIDGETS:]]
    return (folder / "w.html").as_uri(), dict(
        zip(list(CELLS)[WIDGETS:], map(json.loads, texts), strict=True)
    )


@pytest.fixture
def phone(open_page, ran):
    with open_page(has_touch=True, reduced_motion="reduce") as page:
        page.set_viewport_size({"width": 390, "height": 800})
        page.goto(ran[0])
        yield page


def stage(page, name):
    return page.locator(".stage").nth(list(CELLS).index(name))


def vertex(widget, v):
    return widget.locator(f'[data-vertex="{v}"]').first


def button(widget, name):
    return widget.get_by_role("button", name=name, exact=True)


def test_the_ant_s_chances_are_the_library_s_at_every_step(phone, ran):
    ant = stage(phone, "ant")
    for (alpha, beta), walk in zip(SETTINGS, ran[1]["walks"], strict=True):
        button(ant, "Start again").tap()
        ant.get_by_role("slider", name="α").fill(str(alpha))
        ant.get_by_role("slider", name="β").fill(str(beta))
        for chosen, chances in walk:
            shares = ant.locator("tr[title]").evaluate_all("all => all.map(row => +row.title)")
            assert shares == pytest.approx(chances, abs=1e-5)
            vertex(ant, chosen).press("Enter")
        expect(ant.locator(".caption")).to_contain_text(f"RLF uses {ran[1]['rlf']}.")


def test_the_wheel_draws_a_candidate_and_a_blocked_vertex_is_refused(phone):
    ant = stage(phone, "ant")
    button(ant, "Spin").tap()
    expect(ant.locator(".caption")).to_contain_text("joins class 1")
    ant.locator('[aria-label$="in B"]').first.press("Enter")
    expect(ant.locator(".caption")).to_contain_text("is blocked")
    expect(ant.locator('[aria-label$="color 1"]')).to_have_count(1)


def test_each_chain_and_its_score_are_the_library_s(phone, ran):
    chains = stage(phone, "chains")
    before = chains.locator("output").inner_text()
    for v, color, chain, score in ran[1]["swaps"][::3]:
        vertex(chains, v).press("Enter")
        phone.keyboard.press(str(color + 1))
        lit = chains.locator('[data-vertex][aria-pressed="true"]')
        assert lit.evaluate_all("all => all.map(v => +v.dataset.vertex)") == chain
        button(chains, "Swap").tap()
        expect(chains.locator("output")).to_contain_text(f"= {score:.0f}")
        button(chains, "Undo").tap()
        expect(chains.locator("output")).to_have_text(before)


def test_a_tap_or_the_tab_key_shows_a_vertex_s_trails_as_the_library_draws_them(phone):
    colony = stage(phone, "colony")
    regions = colony.locator("g[data-vertex]:has(path):visible")
    button(colony, "Step forward").tap()
    drawn = regions.evaluate_all(FILLS)
    vertex(colony, 6).focus()
    assert regions.evaluate_all(FILLS) != drawn
    phone.keyboard.press("Shift+Tab")
    assert regions.evaluate_all(FILLS) == drawn
    button(colony, "Step back").tap()
    assert regions.evaluate_all(FILLS) != drawn
    colony.locator('g[data-vertex="5"]:has(circle)').tap()
    assert regions.evaluate_all(FILLS) == drawn


def test_a_player_fills_the_screen(page, ran):
    page.goto(ran[0])
    colony = stage(page, "colony")
    button(colony, "Full screen").click()
    page.wait_for_function("() => document.fullscreenElement")
    assert colony.locator("svg").bounding_box()["width"] > 1000


@pytest.mark.parametrize(("width", "height"), [(390, 800), (800, 390)])
def test_full_screen_on_a_phone_does_not_shrink_the_ant_s_map(phone, width, height):
    phone.set_viewport_size({"width": width, "height": height})
    ant = stage(phone, "ant")
    before = ant.locator("svg").bounding_box()
    button(ant, "Full screen").tap()
    phone.wait_for_function("() => document.fullscreenElement")
    after = ant.locator("svg").bounding_box()
    assert after["width"] >= before["width"] >= 300
    assert after["height"] >= before["height"]


@pytest.mark.parametrize("name", ["ant", "chains"])
def test_a_puzzle_s_caption_is_above_its_picture_which_a_move_does_not_shift(phone, name):
    puzzle = stage(phone, name)

    def tops():
        top = puzzle.bounding_box()["y"]
        return [puzzle.locator(part).bounding_box()["y"] - top for part in (".caption", "svg")]

    caption, picture = tops()
    assert caption < picture
    for v in range(4):
        vertex(puzzle, v).press("Enter")
        assert tops() == pytest.approx([caption, picture], abs=1)


@pytest.mark.parametrize(("name", "squares"), [("side by side", 2), ("large", 1)])
def test_where_no_trails_are_kept_pointing_shows_a_vertex_s_class_and_says_why(
    page, ran, name, squares
):
    page.goto(ran[0])
    player = stage(page, name)
    expect(player).to_contain_text("Point at a dot")
    player.locator('[data-clumps] [data-vertex="3"]').first.dispatch_event("pointerover")
    expect(player).to_contain_text("up to 64 vertices")
    expect(player.locator('.followed[data-vertex="3"]')).to_have_count(squares)
    bright = player.locator("[data-clumps]").first.locator("[data-vertex]:not(.faded)")
    assert bright.evaluate_all("all => all.map(v => +v.dataset.vertex)") == ran[1]["class"]
    player.locator(".title").dispatch_event("pointerover")
    expect(player.locator(".faded")).to_have_count(0)
