"""Every notebook runs in a fresh kernel, and is saved with outputs from the real instances."""

import re
from collections import Counter

import pytest
from nbformat.v4 import new_code_cell, new_notebook, writes

from chromant import notebooks
from chromant.home import HOME
from claims import SEED_LINE, broken_claims, with_trials
from prose import unsupported_numbers

PLOTLY = "application/vnd.plotly.v1+json"
LESSONS = sorted(HOME.glob("notebooks/0*.ipynb"))
LARGEST_BYTES = 1_000_000

every_notebook = pytest.mark.parametrize("path", notebooks.all_in(HOME), ids=lambda path: path.name)


@every_notebook
def test_runs_without_warnings_and_bears_out_its_text_on_other_seeds_too(path):
    notebook = notebooks.read(path)
    notebook.cells = with_trials(notebook.cells)
    cells = notebooks.execute(notebook, path.parent).cells
    notebook.cells = [cell for cell in cells if "tries" not in cell.metadata]
    if not notebooks.shows_stand_in(notebook):
        assert (broken_claims(cells), unsupported_numbers(notebook)) == ([], [])
    outputs = notebooks.outputs(notebook)
    assert outputs
    assert [out.text for out in outputs if out.get("name") == "stderr"] == []
    for bundle in (out.get("data", {}) for out in outputs):
        assert PLOTLY not in bundle or "image/svg+xml" in bundle


@every_notebook
def test_is_saved_with_real_outputs(path):
    notebook = notebooks.read(path)
    assert all(cell.execution_count for cell in notebook.cells if cell.cell_type == "code")
    assert not notebooks.shows_stand_in(notebook)
    assert path.stat().st_size < LARGEST_BYTES


@pytest.mark.parametrize("lesson", ["00", "01", "02", "03", "04", "05", "06", "07", "09"])
def test_a_lesson_opens_with_something_to_try_and_keeps_to_short_plain_cells(lesson):
    (path,) = (HOME / "notebooks").glob(f"{lesson}-*.ipynb")
    code = [cell for cell in notebooks.read(path).cells if cell.cell_type == "code"]
    assert "chromant-" in code[0].outputs[0].data["text/html"]
    assert all("claim" in cell.metadata for cell in code if SEED_LINE.search(cell.source))
    for cell in code:
        assert len(cell.source.splitlines()) <= 22
        assert not re.search(r"[sS]tream|::", cell.source)


def test_each_method_of_the_lessons_is_written_once():
    cells = [cell for path in LESSONS for cell in notebooks.read(path).cells]
    heads = Counter(
        head
        for cell in cells
        if cell.cell_type == "code"
        for head in re.findall(r"(?m)^[\w<>\[\]]+ (\w+)\(.*\) \{", cell.source)
    )
    assert len(heads) > 20
    # Notebook 7 replaces this one on purpose.
    assert [name for name, times in heads.items() if times > 1] == ["firstWeights"]


def test_other_graphs_sizes_and_seeds_break_no_cell():
    changes = {
        r"int seed = 1;": "int seed = 77;",
        r"Generators\.map\(\d+, \d+\)": "Generators.map(23, 5)",
        r"Generators\.gnp\(\d+": "Generators.gnp(27",
        r"Generators\.queen\(\d+": "Generators.queen(4",
        r'Instances\.load(OrStandIn)?\("[\w.]+"\)': "Generators.gnp(30, 0.3, 4)",
        r"withIterations\(\d\d+\)": "withIterations(7)",
    }
    cells = [cell for path in LESSONS for cell in notebooks.read(path).cells]
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"
        for old, new in changes.items():
            cell.source = re.sub(old, new, cell.source)
    # One kernel for all spares its start. A cell that fails raises an error.
    ran = notebooks.execute(new_notebook(cells=cells), HOME / "notebooks")
    assert all(cell.execution_count for cell in ran.cells if cell.cell_type == "code")


def test_a_small_file_of_ones_own_breaks_no_cell_of_the_timetable(tmp_path):
    own = tmp_path / "own.csv"
    own.write_text("student,exams\nAda,MATH101;MATH405\nBo,LAWS405;ART1\nCy,HIST304;ART1;MATH101\n")
    notebook = notebooks.read(HOME / "notebooks/10-your-own-problem.ipynb")
    for cell in notebook.cells:
        cell.source = cell.source.replace("../data/samples/synthetic-university.csv", str(own))
    ran = notebooks.execute(notebook, HOME / "notebooks")
    assert any("Ada sits" in out.get("text", "") for out in notebooks.outputs(ran))


def test_a_failed_run_says_why(tmp_path):
    notebook = new_notebook(cells=[new_code_cell('Graph.ofEdges("a-b-c")')])
    with pytest.raises(notebooks.NotebookError, match="is not an edge"):
        notebooks.execute(notebook, tmp_path)


def test_refresh_leaves_a_notebook_alone_when_it_ran_on_stand_ins(tmp_path):
    path = tmp_path / "offline.ipynb"
    notebook = new_notebook(cells=[new_code_cell('Generators.queen(3).asStandInFor("DSJC125.1")')])
    path.write_text(saved := writes(notebook))
    with pytest.raises(notebooks.NotebookError, match="stand-ins"):
        notebooks.refresh(path)
    assert path.read_text() == saved
