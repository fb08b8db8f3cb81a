"""The lesson "Explore a network" promises that its reader need change only one path."""

from copy import deepcopy
from itertools import takewhile

from nbformat.v4 import new_notebook

from chromant import notebooks
from chromant.home import HOME

SAMPLE = "../data/samples/synthetic-masts.graphml"
SWEEP = "## When are three colors too few?"
FILES = {
    "ring.csv": "source,target\nAsh,Beech\nBeech,Elm\nElm,Fir\nFir,Oak\nOak,Ash\nYew,Pine\n",
    "no-edges.col": "p edge 2 0\n",
}


def cells_on(file):
    lesson = notebooks.read(HOME / "notebooks/13-explore-a-network.ipynb")
    cells = deepcopy(list(takewhile(lambda cell: SWEEP not in cell.source, lesson.cells)))
    assert len(cells) < len(lesson.cells)
    for cell in cells:
        cell.id = f"{file.stem}-{cell.id}"
        cell.source = cell.source.replace(SAMPLE, str(file))
    return cells


def test_a_file_of_ones_own_breaks_no_cell(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    cells = [cell for name in FILES for cell in cells_on(tmp_path / name)]
    ran = notebooks.execute(new_notebook(cells=cells), HOME / "notebooks")
    shown = " ".join(out.get("data", {}).get("text/plain", "") for out in notebooks.outputs(ran))
    assert "form a ring: Ash, Beech, Elm, Fir and Oak" in shown
    assert "1 color is needed" in shown
