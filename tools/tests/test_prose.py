"""The numbers that a notebook's prose quotes are those of its outputs. prose.py has the rules."""

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from chromant import notebooks
from chromant.home import HOME
from prose import unsupported_numbers


@pytest.mark.parametrize("path", notebooks.all_in(HOME), ids=lambda path: path.name)
def test_saved_prose_agrees_with_saved_outputs(path):
    assert unsupported_numbers(notebooks.read(path)) == []


@pytest.mark.parametrize(
    ("prose", "unsupported"),
    [
        ("It needs 30.3 colors, or about 30, with 6,000 ants.", []),
        ("It needs 30.4 colors, or 31.", ["30.4", "31"]),
        ("By (8) and $x = 9$, as in notebook 5, on DSJC250.5 in 2007.", []),
        ("An earlier cell showed 77.", ["77"]),
        ("It needs 30 colors.", ["30"]),
        ("It needs 55. <details>Next it needs 55.</details>", ["55"]),
    ],
)
def test_a_quote_must_be_borne_out_by_a_cell_beside_it(prose, unsupported):
    def showing(text):
        return new_code_cell("run(6000)", outputs=[new_output("stream", text=text)])

    cells = [showing("77"), new_markdown_cell(""), showing("30.33"), new_markdown_cell(prose)]
    cells.append(showing("55"))
    assert [number for number, _ in unsupported_numbers(new_notebook(cells=cells))] == unsupported


def test_only_a_run_on_stand_ins_skips_what_is_said_of_the_real_graph():
    prose = new_markdown_cell("It needs 32. On the real DSJC250.5 it needs 31. That is 3 too many.")
    notebook = new_notebook(cells=[new_code_cell("32"), prose])
    assert [number for number, _ in unsupported_numbers(notebook)] == ["31", "3"]
    assert [number for number, _ in unsupported_numbers(notebook, on_stand_ins=True)] == ["3"]
