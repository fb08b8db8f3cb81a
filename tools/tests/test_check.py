"""`notebooks check` passes over times and the machine, and over nothing else."""

import copy
import csv
import re
import signal
import subprocess
import sys
import time

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from chromant import notebooks
from chromant.home import HOME
from chromant.outputs import PLOTLY, difference

SOURCES = [
    "var results = Experiment.on(Generators.queen(6)).withSolvers(Mmgc.paper().withIterations(9))"
    ".withSeeds(2).run();\nresults.statistics()",
    "results",
    "results.table()",
    "results.convergence()",
    "results.dotPlot()",
    "results.provenance()",
    "Mmgc.paper().withIterations(30).solve(Generators.gnp(99, 0.5, 1))",
    'System.out.println("7 colors in " + System.nanoTime() % 1000 + " ms");',
]


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """The same cells, run twice."""
    notebook = new_notebook(cells=[new_code_cell(source) for source in SOURCES * 2])
    cells = notebooks.execute(notebook, tmp_path_factory.mktemp("check")).cells
    return list(zip(cells[: len(SOURCES)], cells[len(SOURCES) :], strict=True))


def edited(cell, kind, old, new):
    cell = copy.deepcopy(cell)
    holder = cell.outputs[0].get("data", cell.outputs[0])
    holder[kind], count = re.subn(old, new, holder[kind], count=1)
    assert count == 1
    return cell


def test_times_and_the_machine_may_differ(runs):
    assert any(first.outputs != second.outputs for first, second in runs)
    assert [difference(*pair) for pair in runs] == [None] * len(runs)
    provenance = runs[5][0]
    elsewhere = edited(provenance, "text/plain", r"(?<=cpu  \|)[^|]+", " an abacus ")
    assert difference(elsewhere, provenance) is None


@pytest.mark.parametrize(
    ("place", "kind", "old", "new"),
    [
        (0, "text/plain", r"(?<= )\d(?= )", "3"),
        (0, "text/html", r">\d<", ">3<"),
        (1, "text/plain", r"\d/2", "0/2"),
        (3, "text/plain", "queen", "king"),
        (4, "image/svg+xml", r'cx="', 'cx="1'),
        (5, "text/plain", "iterations=9", "iterations=8"),
        (6, "text/html", r">\d+</b>", ">3</b>"),
        (7, "text", "7 colors", "6 colors"),
    ],
)
def test_any_other_edit_is_found(runs, place, kind, old, new):
    first, second = runs[place]
    saved = edited(first, kind, old, new)
    assert "saved: " in difference(saved, second)
    saved.metadata.tags = ["varies"]
    assert difference(saved, second) is None


def test_a_chart_s_numbers_count_but_not_what_jupyterlab_adds(runs):
    saved, fresh = copy.deepcopy(runs[4])
    saved.outputs[0].data["image/png"] = "AAAA"
    saved.outputs[0].data[PLOTLY]["layout"]["autosize"] = True
    saved.outputs.insert(0, new_output("display_data", {"text/plain": ""}))
    assert difference(saved, fresh) is None
    saved.outputs[1].data[PLOTLY]["data"][0]["x"][0] += 1
    assert difference(saved, fresh)


def test_the_first_cell_that_differs_is_named(runs):
    saved, fresh = (
        new_notebook(cells=list(cells)) for cells in zip(*copy.deepcopy(runs), strict=True)
    )
    saved.cells[4].outputs = saved.cells[6].outputs = []
    with pytest.raises(
        notebooks.NotebookError, match=r"cell 5, \[5\], differs:\n  results.dotPlot"
    ):
        notebooks.compare(saved, fresh)


@pytest.mark.parametrize(
    ("saved", "now", "agree"),
    [
        ("colors: 2 seconds: 0.4", "colors: 3 seconds: 0.4", False),
        ("colors: 2 seconds: 0.4", "colors: 2 seconds: 1.5", True),
        ("mean 2 min 2", "mean 3 min 2", False),
        ("k 3 s 5", "k 4 s 5", False),
        ("took 950 ms.", "took 1.0 s.", True),
        ("exam | time slot\nart | 1", "exam | time slot\nart | 2", False),
        ("exam | time\nart | 9:00", "exam | time\nart | 14:00", False),
    ],
)
def test_a_printed_number_is_a_time_only_by_its_own_unit_or_label(saved, now, agree):
    old, new = (new_code_cell(outputs=[new_output("stream", text=text)]) for text in (saved, now))
    assert (difference(old, new) is None) == agree


STUDY = """
    var rule = Mmgc.paper().withIterations(30).withAnts(3)
        .withRho(now -> now.iteration() < 12 ? 0.04 : late());
    var results = Experiment.on(Generators.gnp(50, 0.5, 1)).withSolvers(rule).withSeeds(12)
        .withParallelRuns(1).withFolder(Path.of("results")).run();
    results.trials().stream().map(t -> t.iterationsTo(t.colorCount()).getAsLong()).toList()"""


def test_a_check_makes_stored_runs_again_and_notices_an_edited_rule(tmp_path):
    path = tmp_path / "study.ipynb"
    cells = [new_code_cell("double late() { return 0.04; }"), new_code_cell(STUDY)]
    nbformat.write(new_notebook(cells=cells), path)
    notebooks.refresh(path)
    assert "2 were made again and 10 only read" in notebooks.check(path)

    # A proper coloring of as many colors, which the last seed did not make.
    runs = tmp_path / "results/runs.csv"
    with runs.open(newline="") as file:
        table = list(csv.reader(file))
    swap = {"1": "2", "2": "1"}
    twin = next(row for row in table[1:-1] if row[4] == table[-1][4] and row[-2] != table[-1][-2])
    table[-1][-2] = " ".join(swap.get(color, color) for color in twin[-2].split())
    with runs.open("w", newline="") as file:
        csv.writer(file).writerows(table)
    with pytest.raises(notebooks.NotebookError, match="seed 12 is not what its code makes"):
        notebooks.check(path, fresh=True)

    path.write_text(path.read_text().replace("return 0.04", "return 0.9"))
    with pytest.raises(notebooks.NotebookError, match="cell 2"):
        notebooks.check(path)


def test_a_method_or_variable_that_is_redefined_under_a_stored_rule_is_noticed(tmp_path):
    made = (
        "var made = new StringBuffer();\n"
        'Experiment.on(Generators.queen(4)).withSolvers(rule).withSeeds(1).withFolder(Path.of("r"))'
        ".withProgress(made::append).run();\n"
        '!made.toString().contains("stored earlier")'
    )
    box = "class Box { double rate = 0.1; }\nvar box = new Box();"
    late = "double late() { return box.rate; }"
    rule = "var rule = Mmgc.paper().withIterations(3).withRho(now -> late());"
    edits = [
        (f"{box}\n{late}\n{rule}", True),
        ("double late() { return 2 * box.rate; }", True),
        ("box.rate = 0.3;", True),
        ("var box = new Box();", False),
        (late, False),
        (f"{box}\n{late}\n{rule}", False),
    ]
    cells = [new_code_cell(source) for edit, _ in edits for source in (edit, made)]
    ran = notebooks.execute(new_notebook(cells=cells), tmp_path).cells[1::2]
    assert [cell.outputs[-1].data["text/plain"] == "true" for cell in ran] == [e[1] for e in edits]


def test_an_edit_that_is_saved_during_a_refresh_is_kept():
    ran = new_notebook(cells=[new_code_cell("1", outputs=[new_output("stream", text="1")])])
    ran.metadata.update(kernelspec={}, language_info={})
    reworded = new_notebook(cells=[new_markdown_cell("New"), new_code_cell("1")])
    merged = notebooks.with_outputs_of(ran, reworded)
    assert (merged.cells[0].source, merged.cells[1].outputs[0].text) == ("New", "1")
    with pytest.raises(notebooks.NotebookError, match="edited while it ran"):
        notebooks.with_outputs_of(ran, new_notebook(cells=[new_code_cell("2")]))


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
def test_ctrl_c_leaves_the_notebook_as_it_was(tmp_path):
    path = tmp_path / "slow.ipynb"
    source = 'Files.createFile(Path.of("started"));\nThread.sleep(100_000);'
    nbformat.write(new_notebook(cells=[new_code_cell(source)]), path)
    before = path.read_bytes()
    command = [sys.executable, "-m", "chromant", "notebooks", "refresh", path]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        while not (tmp_path / "started").exists() and process.poll() is None:
            time.sleep(0.1)
        process.send_signal(signal.SIGINT)
        _, said = process.communicate()
    assert (process.returncode, "Traceback" in said, path.read_bytes()) == (130, False, before)


def test_a_write_up_s_pins_agree_with_ours():
    pins = HOME / "tools/chromant/templates/repository/binder/constraints.txt"
    ours = re.findall(r"(?m)^\w.*", (HOME / "binder/requirements.txt").read_text())
    assert set(ours) <= set(pins.read_text().splitlines())
