"""Every notebook runs in a fresh kernel, and is saved with outputs from the real instances."""

import pytest
from nbformat.v4 import new_code_cell, new_notebook, writes

import notebooks

PLOTLY = "application/vnd.plotly.v1+json"
LARGEST_BYTES = 1_000_000

every_notebook = pytest.mark.parametrize(
    "path", notebooks.all_notebooks(), ids=lambda path: path.name
)


@every_notebook
def test_runs_without_errors_or_warnings(path):
    outputs = notebooks.outputs(notebooks.execute(notebooks.read(path), path.parent))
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


def test_refresh_leaves_a_notebook_alone_when_it_ran_on_stand_ins(tmp_path):
    path = tmp_path / "offline.ipynb"
    notebook = new_notebook(cells=[new_code_cell('Generators.queen(3).asStandInFor("DSJC125.1")')])
    path.write_text(saved := writes(notebook))
    with pytest.raises(notebooks.NotebookError, match="stand-ins"):
        notebooks.refresh(path)
    assert path.read_text() == saved
