"""Every notebook runs in a fresh kernel and bears out its text, with the benchmarks and without."""

import os
import re
from collections import Counter
from functools import cache
from tempfile import TemporaryDirectory

import pytest
from nbformat.v4 import new_code_cell, new_notebook, writes

from chromant import notebooks
from chromant.home import HOME
from chromant.outputs import difference
from claims import SEED_LINE, claimed, failed_seeds, is_upheld, with_trials
from prose import shown_text, unsupported_numbers

PLOTLY = "application/vnd.plotly.v1+json"
LESSONS = sorted(HOME.glob("notebooks/0*.ipynb"))
LARGEST_BYTES = 1_000_000
SEEDS = int(os.environ.get("CHROMANT_SEEDS") or 0)
BENCHMARKS, NO_DATA = "benchmarks", "no data"

SAVED = {path: notebooks.read(path) for path in notebooks.all_in(HOME)}
WITH_BENCHMARKS = [
    path
    for path, notebook in SAVED.items()
    if any(cell.cell_type == "code" and "loadOrStandIn" in cell.source for cell in notebook.cells)
]
RUNS = [(path, NO_DATA) for path in SAVED] + [(path, BENCHMARKS) for path in WITH_BENCHMARKS]
CLAIMS = [(path, data, place) for path, data in RUNS for place in claimed(SAVED[path])]


def name_of(value):
    return getattr(value, "stem", None)


every_notebook = pytest.mark.parametrize("path", SAVED, ids=name_of)
every_run = pytest.mark.parametrize(("path", "data"), RUNS, ids=name_of)


@cache
def execute_once(path, data, seeds):
    """Returns the error of a failed run too, so that its other tests need not repeat it."""
    notebook = notebooks.read(path)
    notebook.cells = with_trials(notebook.cells, seeds)
    with pytest.MonkeyPatch.context() as patch, TemporaryDirectory() as empty:
        if data == NO_DATA:
            patch.delenv("CHROMANT_DATA", raising=False)
            patch.setenv("XDG_CACHE_HOME", empty)
        try:
            return notebooks.execute(notebook, path.parent).cells
        except notebooks.NotebookError as error:
            return error


def ran(path, data, seeds=0):
    """Returns the notebook after a run, and the seeds on which each of its claims failed."""
    if data == BENCHMARKS and not os.environ.get("CHROMANT_DATA"):
        pytest.skip("set CHROMANT_DATA to a folder with the benchmarks")
    cells = execute_once(path, data, seeds)
    if isinstance(cells, Exception):
        raise cells
    notebook = new_notebook(cells=[cell for cell in cells if "tries" not in cell.metadata])
    if data == BENCHMARKS and notebooks.shows_stand_in(notebook):
        pytest.skip("CHROMANT_DATA lacks some of the benchmarks")
    return notebook, failed_seeds(cells)


@every_run
def test_runs_without_warnings_and_bears_out_the_numbers_in_its_text(path, data):
    notebook, _ = ran(path, data)
    on_stand_ins = data == NO_DATA and path in WITH_BENCHMARKS
    assert notebooks.shows_stand_in(notebook) == on_stand_ins
    assert unsupported_numbers(notebook, on_stand_ins) == []
    outputs = notebooks.outputs(notebook)
    assert outputs
    assert [out.text for out in outputs if out.get("name") == "stderr"] == []
    for bundle in (out.get("data", {}) for out in outputs):
        assert PLOTLY not in bundle or "image/svg+xml" in bundle


@pytest.mark.parametrize(("path", "data", "place"), CLAIMS, ids=name_of)
def test_a_claim_is_true_of_what_the_reader_sees(path, data, place):
    assert ran(path, data)[1][place] == [], SAVED[path].cells[place].metadata.claim


@pytest.mark.skipif(not SEEDS, reason="slow; run with CHROMANT_SEEDS=20 before a release")
@pytest.mark.parametrize(
    ("path", "data", "place"),
    [claim for claim in CLAIMS if "holds" in SAVED[claim[0]].cells[claim[2]].metadata.claim],
    ids=name_of,
)
def test_a_claim_holds_on_other_seeds(path, data, place):
    failed = ran(path, data, SEEDS)[1][place]
    assert is_upheld(failed, SEEDS), (failed, SAVED[path].cells[place].metadata.claim)


def test_a_claim_about_any_seed_depends_on_the_seed():
    for cell in (SAVED[path].cells[place] for path, _, place in CLAIMS):
        assert SEED_LINE.search(cell.source) or "seed" in cell.metadata.claim.get("holds", "seed")


def test_a_false_claim_fails_and_one_seed_of_two_is_not_enough(tmp_path):
    claim = {"here": "shown == 3", "holds": "twice == 202"}
    demo = new_code_cell("int seed = 1;\nint twice = 2 * seed;\ntwice", metadata={"claim": claim})
    own, others = with_trials([demo]), with_trials([new_code_cell(""), demo], seeds=2)
    cells = notebooks.execute(new_notebook(cells=own + others[-1:]), tmp_path).cells
    assert failed_seeds(cells) == {0: [1], 1: [102]}
    assert [is_upheld([102] * n, of) for n, of in [(1, 2), (4, 20), (5, 20)]] == [
        False,
        True,
        False,
    ]


def words_of(output):
    return shown_text(output).lower()


@pytest.mark.parametrize("path", WITH_BENCHMARKS, ids=name_of)
def test_each_output_that_a_stand_in_changes_says_so(path):
    real, offline = (ran(path, data)[0].cells for data in (BENCHMARKS, NO_DATA))
    for one, other in zip(real, offline, strict=True):
        for outputs in zip(one.get("outputs", []), other.get("outputs", []), strict=True):
            if difference(*(new_code_cell(outputs=[output]) for output in outputs)):
                assert "(stand-in)" in words_of(outputs[1]), other.source


@pytest.mark.parametrize("path", WITH_BENCHMARKS, ids=name_of)
def test_stand_ins_are_explained_and_stored_runs_are_told_from_them(path):
    cells = ran(path, NO_DATA)[0].cells
    assert any(cell.cell_type == "markdown" and "stand-in" in cell.source for cell in cells)
    for cell in cells:
        for words in map(words_of, cell.get("outputs", [])):
            if "(stand-in)" in words:
                assert not re.search("paper k|best known", words), cell.source
            elif re.search(r"Study\.|TableOne\.", cell.source):
                assert "stored" in words, cell.source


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
