"""The exercise sheets, in the real kernel: right answers pass, and blank and wrong ones fail."""

import os
import re

import nbformat
import pytest
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_notebook
from nbgrader.utils import determine_grade, is_grade, is_solution

import exercises
from chromant import notebooks
from chromant.home import HOME
from claims import failed_seeds, is_upheld, with_trials
from wrong_answers import MISTAKES

# These kernels mostly compile snippets, and end before the optimizing compiler would pay.
QUICK_JVM = {"JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"}
# The exercises whose counterexample is pasted into a cell, and whether it comes with a drawing.
PASTED = {"saturation": True, "rankedTrail": False, "branching": True, "countChains": True}
SOLUTION = re.compile(r"// BEGIN SOLUTION\n(.*?)// END SOLUTION", re.DOTALL)


def read(path):
    return nbformat.read(path, as_version=4)


def answers(notebook):
    return {cell.id: cell for cell in notebook.cells if is_solution(cell) and not is_grade(cell)}


def error_of(cell):
    lines = [line for output in cell.outputs for line in output.get("traceback", [])]
    return re.sub(r"\x1b\[[\d;]*m", "", "\n".join(lines))


class Sheet:
    """A source notebook that has run from top to bottom, with its kernel still alive."""

    def __init__(self, path, client):
        self.path = path
        self.client = client
        self.notebook = read(path)
        self.cells = {cell.id: cell for cell in self.notebook.cells}
        for cell in self.notebook.cells:
            self.run(cell)

    def run(self, cell):
        self.client.nb.cells = [cell]
        return self.client.execute_cell(cell, 0)

    def define(self, source):
        assert error_of(self.run(new_code_cell(source))) == ""

    def check(self, name, answer):
        """Runs an exercise's check on an answer, and returns the check's cell."""
        self.run(new_code_cell(answer))
        cell = self.cells[f"{name}-check"]
        return self.run(new_code_cell(cell.source, metadata=cell.metadata))


@pytest.fixture(scope="module", params=exercises.sources(), ids=lambda path: path.stem)
def sheet(request):
    kernel = read(request.param).metadata.kernelspec.name
    client = NotebookClient(
        new_notebook(), kernel_name=kernel, allow_errors=True, timeout=300, startup_timeout=180
    )
    client.reset_execution_trackers()
    with client.setup_kernel(env=os.environ | QUICK_JVM):
        yield Sheet(request.param, client)


def test_the_solutions_run_cleanly_and_earn_every_point(sheet):
    assert not any(error_of(cell) for cell in sheet.notebook.cells if cell.cell_type == "code")
    for name in answers(sheet.notebook):
        check = sheet.cells[f"{name}-check"]
        assert check.outputs[0].text.startswith(f"Passed: {name} ")
        earned, possible = determine_grade(check)
        assert earned == possible > 0
    if sheet.path.stem == "2-ants":
        demo = sheet.notebook.cells[-2]
        trials = [cell for cell in with_trials([demo], seeds=20) if cell is not demo]
        (failed,) = failed_seeds([sheet.run(cell) for cell in trials]).values()
        assert is_upheld(failed, 20), failed
        assert_the_colony_learns(sheet)


def assert_the_colony_learns(sheet):
    (film,) = sheet.notebook.cells[-2].outputs
    frames = re.findall(
        r"needs ([\d.]+) colors. The branching factor is (\d+.\d)", film.data["text/html"]
    )
    (colors_at_first, branching_at_first), (colors, branching) = frames[0], frames[-1]
    assert float(colors) < 3.2 and float(colors_at_first) > 3.5
    assert float(branching) < float(branching_at_first) / 2


def assert_counterexample_runs(sheet, solution, message):
    sheet.define(solution)
    java = "\n".join(re.findall(r"^    (.*)", message, re.MULTILINE))
    (result,) = sheet.run(new_code_cell(java)).outputs
    assert f"Expected {result.data['text/plain']}\n" in message


def test_blank_and_wrong_answers_earn_nothing_and_get_a_hint(sheet):
    blanks = answers(read(exercises.COPIES / sheet.path.name))
    # Last first, as an answer may call the ones above it.
    for name, solution in reversed(answers(sheet.notebook).items()):
        tries = [(mistake.made_in(solution.source), mistake.verdict) for mistake in MISTAKES[name]]
        for answer, verdict in [*tries, (blanks[name].source, f"{name} is not written yet")]:
            check = sheet.check(name, answer)
            assert verdict in error_of(check), answer
            assert determine_grade(check)[0] == 0
            if name in PASTED and answer == tries[0][0]:
                assert ("image/svg+xml" in check.outputs[0].get("data", {})) == PASTED[name]
                if name == "countChains":
                    assert ">color 0<" in check.outputs[0].data["image/svg+xml"]
                assert_counterexample_runs(sheet, solution.source, error_of(check))


def test_every_exercise_has_known_mistakes():
    names = [name for source in exercises.sources() for name in answers(read(source))]
    assert names == list(MISTAKES)
    assert len(names) >= 12


def test_the_student_copies_are_up_to_date():
    copies = {path.name: read(path) for path in exercises.COPIES.glob("*.ipynb")}
    wanted = {source.name: exercises.student_copy(source) for source in exercises.sources()}
    assert copies == wanted, "run .venv/bin/python tools/exercises.py"


@pytest.mark.parametrize("source", exercises.sources(), ids=lambda path: path.stem)
def test_a_student_copy_holds_no_solution_and_no_dead_link(source):
    copy = read(exercises.COPIES / source.name)
    text = "\n".join(cell.source for cell in copy.cells)
    assert "SOLUTION" not in text
    assert not any(cell.get("outputs") for cell in copy.cells)
    for name, solution in answers(read(source)).items():
        blank = {line.strip() for line in answers(copy)[name].source.splitlines()}
        (hidden,) = SOLUTION.findall(solution.source)
        assert blank & {line.strip() for line in hidden.splitlines()} <= {"}"}
    for link in re.findall(r"\]\((.*?)\)", text):
        assert (exercises.COPIES / link).is_file()


@pytest.mark.parametrize("source", exercises.sources(), ids=lambda path: path.stem)
def test_the_text_says_to_run_each_cell_that_is_given(source):
    """A sheet has no outputs, so its pictures are missing until then."""
    cells = read(source).cells
    for before, cell in zip(cells, cells[1:], strict=False):
        if (before.cell_type, cell.cell_type) == ("markdown", "code") and not is_solution(cell):
            assert re.search(r"[Rr]un (the next|this one)", before.source), cell.source


def shape(code):
    """Java without its comments and with every name alike, so that renaming changes nothing."""
    code = re.sub(r"//.*", "", code)
    return " ".join(
        re.findall(r"\w+|\S", re.sub(r"\b(?!for|if|while|return)[a-zA-Z]\w*", "x", code))
    )


def test_no_solution_is_a_lesson_s_code_under_other_names():
    cells = [cell for path in notebooks.all_in(HOME) for cell in read(path).cells]
    lessons = shape("\n".join(cell.source for cell in cells if cell.cell_type == "code"))
    for source in exercises.sources():
        for name, solution in answers(read(source)).items():
            assert shape(SOLUTION.search(solution.source)[1]) not in lessons, name


def test_generating_spares_a_copy_that_someone_has_worked_in(tmp_path, monkeypatch):
    monkeypatch.setattr(exercises, "COPIES", tmp_path)
    work = tmp_path / exercises.sources()[0].name
    nbformat.write(new_notebook(cells=[new_code_cell("mine", execution_count=1)]), work)
    assert exercises.main() == 2
    assert read(work).cells[0].source == "mine"
