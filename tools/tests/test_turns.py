"""A reader who edits cells as asked, and runs them twice and out of order, breaks no lesson.

The graphs and budgets are cut down, so this tests that the lessons run on, and not their results.
"""

import re

import pytest
from nbformat.v4 import new_code_cell

from chromant import notebooks
from chromant.home import HOME
from chromant.outputs import difference, kept
from live_kernel import started
from prose import shown_text
from turns import TURNS

LESSONS = sorted(HOME.glob("notebooks/[01]*.ipynb"))
TIMETABLE = HOME / "notebooks/10-your-own-problem.ipynb"
# A reader's own file, with names that a CSV file has to quote, and no promise or group.
OWN_EXAMS = """var file = Path.of("../tools/tests/own-exams.csv");
var slots = Path.of("../data/samples/slots.csv");
int seats = 3;
Map<String, String> promised = Map.of();
List<String> group = List.of();
"""
SMALLER = {
    r"int seed = 1;": "int seed = 77;",
    r"Generators\.map\(\d+, \d+\)": "Generators.map(11, 5)",
    r"Generators\.gnp\(\d+": "Generators.gnp(27",
    r"Generators\.queen\(\d+": "Generators.queen(4",
    r'Instances\.load\("queen(9_9|15_15)"\)': 'Instances.load("queen5_5")',
    r"Instances\.loadOrStandIn\((.*?)\)": r"Generators.gnp(30, 0.3, 4).asStandInFor(\1)",
    r"withIterations\(\d\d+\)": "withIterations(7)",
    r"withSeedList\(seed,.*?\)": "withSeedList(seed)",
    r"(?s)var file = .*?\n\n": OWN_EXAMS,
    r"cell : digits\.keySet\(\)": 'cell : List.of("r1c1", "r1c2")',
    r'"n", 40, 380': '"n", 10, 20',
    r"withSamples\(\d+\)": "withSamples(2)",
    r"run <= \d+": "run <= 2",
    r"vertexCount\(\) <= 125": "vertexCount() <= 49",
}
ASKING = re.compile(r"^\*\*Your turn\.\*\*.*", re.MULTILINE)
ASKING_LIST = re.compile(r"^## (?:Your turn|Things to try)\n\n((?:- .*\n?)+)", re.MULTILINE)
ASSIGNED = re.compile(r"(?m)^ *(\w+)(?:\[.*?])* *(?:[-+*/]?= |\+\+|--)")

every_lesson = pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)


def is_code(cell):
    return cell.cell_type == "code"


def told(cell):
    """All that a cell's outputs say, errors too."""
    lines = []
    for out in cell.outputs:
        lines += out.get("traceback", [shown_text(out), out.get("data", {}).get("text/plain", "")])
    return "\n".join(lines)


def complains(cell):
    return any(out.output_type == "error" or out.get("name") == "stderr" for out in cell.outputs)


class Reader:
    """A lesson that is open in a kernel."""

    def __init__(self, notebook, kernel):
        self.cells = notebook.cells
        self.kernel = kernel
        self.last_run = {}

    def run(self, place, may_fail=False):
        """Runs a cell, and says whether its output differs from the time before."""
        source = self.cells[place].source
        for old, new in SMALLER.items():
            source = re.sub(old, new, source)
        outputs = kept(self.kernel.run(source))
        cell = new_code_cell(source, metadata=self.cells[place].metadata, outputs=outputs)
        assert may_fail or not complains(cell), f"{source}\n{told(cell)}"
        before, self.last_run[place] = self.last_run.get(place, cell), cell
        return difference(before, cell)

    def edit(self, edits):
        """Returns the place of the first cell that it changed."""
        places = []
        for old, new in edits.items():
            (place,) = (at for at in self.last_run if old in self.cells[at].source)
            # Later lessons load these cells, and would take the edit with them.
            assert "reuse" not in self.cells[place].metadata.get("tags", [])
            self.cells[place].source = self.cells[place].source.replace(old, new)
            places.append(place)
        return min(places)

    def take(self, turn):
        """Makes an edit, and runs the cells from there down to the paragraph that asked for it."""
        if turn.adds:
            assert re.search(turn.shows, self.kernel.text(turn.adds))
            return
        sources = [cell.source for cell in self.cells]
        first = self.edit(turn.edits)
        places = [place for place in self.last_run if place >= first]
        changes = [self.run(place, may_fail=turn.put_back) for place in places]
        said = "\n".join(told(self.last_run[place]) for place in places)
        assert re.search(turn.shows, said) if turn.shows else any(changes), (turn, said)
        if turn.put_back:
            for cell, source in zip(self.cells, sources, strict=True):
                cell.source = source
            for place in places:
                self.run(place)


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    """One for all, which spares its start. Each lesson then meets the edits of those before it."""
    empty = str(tmp_path_factory.mktemp("cache"))
    with started(HOME / "notebooks", CHROMANT_DATA="", XDG_CACHE_HOME=empty) as kernel:
        yield kernel


@every_lesson
def test_a_lesson_survives_its_turns_and_a_second_run_from_the_bottom_up(path, kernel):
    reader = Reader(notebooks.read(path), kernel)
    for place, cell in enumerate(reader.cells):
        if is_code(cell):
            reader.run(place)
            continue
        for turn in TURNS.get(path.stem, []):
            if turn.asks in cell.source:
                reader.take(turn)
    for place in reversed(list(reader.last_run)):
        changed = reader.run(place)
        # A second %reuse also names the methods that it has left alone.
        assert not changed or "%reuse" in reader.cells[place].source, changed


@every_lesson
def test_each_turn_that_the_text_asks_for_is_taken(path):
    text = "\n\n".join(cell.source for cell in notebooks.read(path).cells if not is_code(cell))
    asked = ASKING.findall(text) + "".join(ASKING_LIST.findall(text)).splitlines()
    turns = TURNS.get(path.stem, [])
    assert [words for words in asked if not any(turn.asks in words for turn in turns)] == []
    for turn in turns:
        (words,) = (words for words in asked if turn.asks in words)
        assert not turn.put_back or re.search(r"put .* back", words)


@every_lesson
def test_no_cell_changes_another_s_variable_so_a_stopped_one_leaves_no_setting_behind(path):
    for cell in filter(is_code, notebooks.read(path).cells):
        for name in ASSIGNED.findall(cell.source):
            assert re.search(rf"[\w\]>,] {name}( =|[,;)])", cell.source), (name, cell.source)


def test_the_timetable_schedules_a_reader_s_own_exams_and_no_part_of_a_name(kernel):
    reader = Reader(notebooks.read(TIMETABLE), kernel)
    for place, cell in enumerate(reader.cells):
        if "## Sudoku" in cell.source:
            break
        if is_code(cell):
            reader.run(place)
    exams = "[Algebra, Botany, Drama, Law, Ethics and Society, Économie]"
    for timetable in ("published", "mended"):
        assert kernel.text(f"new TreeSet<>({timetable}.coloring().toNamedMap().keySet())") == exams
    assert kernel.text("rows.size() - examsOf.size()") == "1"


@pytest.fixture
def sudoku(kernel):
    """Takes a change to the lesson's puzzle, and returns what its solver and its verdict say."""
    reader = Reader(notebooks.read(TIMETABLE), kernel)
    heads = ("String cell(", "Map<String, Character>", "var puzzle", "String verdict(")
    kernel.text("var solver = Algorithms.auto().withIterations(7);")
    *methods, solving, judging = (
        place for place, cell in enumerate(reader.cells) if cell.source.startswith(heads)
    )
    before, puzzle, after = reader.cells[solving].source.split('"""')
    for place in methods:
        reader.run(place)

    def answers(change):
        reader.cells[solving].source = f'{before}"""\n{change(puzzle)}"""{after}'
        for place in (solving, judging):
            reader.run(place, may_fail=True)
        return [told(reader.last_run[place]) for place in (solving, judging)]

    return answers


def test_a_sudoku_is_read_as_people_type_it_and_no_verdict_is_about_the_puzzle_before(sudoku):
    solution, verdict = sudoku(lambda text: text)
    assert solution.startswith("2 9 3") and verdict.startswith("Proved")
    for change in [
        lambda text: "".join(text.split()).replace(".", "0"),
        lambda text: text.replace(" ", "|").replace("\n", "\n---+---+---\n").replace(".", "_"),
    ]:
        assert sudoku(change) == [solution, verdict]
    for change, cause in [
        (lambda text: text.replace(".", "", 1), "this one has 80"),
        (lambda text: text + "5", "this one has 82"),
        (lambda text: text.replace(".", "x", 1), "r1c1 has x"),
    ]:
        assert [cause in said for said in sudoku(change)] == [True, True]
    assert sudoku(lambda text: "." * 81)[1].startswith("Not fair")
