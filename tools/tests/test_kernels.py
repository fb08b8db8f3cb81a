"""What our kernel tells a beginner, and the library in other kernels."""

import json
import re
import subprocess

import pytest
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_notebook, writes

from chromant import kernel as launcher
from chromant import notebooks
from chromant.home import HOME, JAR
from live_kernel import jdk_25, started

BOTH_FORMS = {"application/vnd.plotly.v1+json", "image/svg+xml"}
STOCK_IMPORTS = """
import java.time.Duration;
import org.chromant.*;
import org.chromant.ant.*;
import org.chromant.instances.*;
import org.chromant.lab.*;
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("kernel")


@pytest.fixture(scope="module")
def kernel(folder):
    with started(folder) as running:
        yield running


@pytest.mark.parametrize(
    ("source", "wanted"),
    [
        ("Mmgc.paper().withRho(", "withRho(double rho)\n  Sets"),
        ("Kempe.swap", "Swaps the two colors"),
        ("Math.pow(", "double Math.pow(double a, double b)"),
        ("Mmgc.paper().withSe|ed(3)", "Sets the seed"),
        ("notYetDefined.withRho(0.5|)", "evaporates"),
        ("int f(Graph g) {\n  for (int u : g.neighbors(|)) {}\n}", "int[] Graph.neighbors"),
        ('var s = "🐜🐜🐜🐜";\nif (s.isEmpty() && s.repeat(|', "String.repeat"),
        ("Plo|ts", "Charts of runs and tables"),
    ],
)
def test_shift_tab_shows_signatures_and_our_javadoc(kernel, source, wanted):
    assert wanted in kernel.help(source)


def test_arrays_show_their_contents(kernel):
    assert kernel.text("new int[][] {{1, 2}, {3}}") == "[[1, 2], [3]]"
    assert kernel.text("System.out.println(List.of(new double[] {0.5}));") == "[[0.5]]\n"
    assert kernel.text('var ant = "🐜";\nnew String[] {ant, null}') == "[🐜, null]"
    assert kernel.text("new int[3000]").endswith("0, … 1000 more]")


def test_a_misspelt_name_in_a_method_is_reported_at_once(kernel):
    (warning,) = kernel.run("// Sum them.\nint total(int[] colors) {\n  return colours[0];\n}")
    error = kernel.error("total(new int[1])")
    assert (warning.name, warning.text) == ("stderr", error + "\n")
    assert error.startswith("cannot find symbol: variable colours\n")
    assert "line 3:\n  return colours[0];\n         ^^^^^^^\nHint: did you mean colors?" in error
    assert "did you mean neighbors?" in kernel.error("Generators.queen(3).neighbours(1)")


def test_a_method_may_use_what_comes_later(kernel):
    assert kernel.text("int all() { return num(1); }\nint num(int n) { return n; }\nall()") == "1"
    assert "cannot find symbol: method yetToCome" in kernel.text("int f() { return yetToCome(); }")
    assert kernel.text("int yetToCome() { return 7; }\nf()") == "7"


@pytest.mark.parametrize(
    "broken",
    [
        "long sumOfSquares(int[] sizes) {\n  long sum = 0\n  return sum;\n}",
        "long sumOfSquares(int[] sizes) {\n  if (true) {\n  return 0;\n}",
        'long sumOfSquares(int[] sizes) { return "none"; }',
        "int early = ;\nlong sumOfSquares(int[] sizes) { return 1; }",
    ],
)
def test_the_old_method_is_not_graded_after_its_new_version_fails(kernel, broken):
    question = 'Question.calling(() -> sumOfSquares(new int[] {3})).expecting(9L, "square it")'
    check = f'Check.all("sumOfSquares", List.of({question}));'
    right = "long sumOfSquares(int[] s) { long n = 0; for (long x : s) n += x * x; return n; }"
    assert kernel.text(f"{right}\n{check}").startswith("Passed")
    cell = re.search(r"Cell (\[\d+\])", kernel.error(broken))[1]
    assert f"cell {cell} failed to define sumOfSquares" in kernel.error(check)


def test_a_failed_cell_loses_no_variable_and_no_unchanged_method(kernel):
    kernel.text("int kept = 4;\nint same() { return 5; }")
    kernel.error("int kept = (1;\nint same() { return 5; }")
    assert re.fullmatch(r"This uses the earlier kept: .*\n9", kernel.text("kept + same()"))
    assert kernel.text("int kept = 6;") + kernel.text("kept") == "6"


def test_an_exception_shows_its_message_and_the_own_line(kernel):
    error = kernel.error(
        "var q = Generators.queen(5);\nAntcol.paper().withHeuristic((ant, v) -> -1).solve(q)"
    )
    message, place, line, folded = error.splitlines()
    assert message.startswith("IllegalArgumentException: the heuristic must")
    assert place.endswith("line 2:") and "withHeuristic" in line and "%trace" in folded
    assert "at org.chromant.ant." in kernel.text("%trace")
    nested = kernel.error("int two = 2;\n\nint half(int n) {\n  return n / 0;\n}\nhalf(two)")
    assert re.search(r"line 4, in half:\n  return n / 0;\n.*line 6:\n  half\(two\)", nested)


def test_a_notebook_s_tagged_cells_are_reused_and_their_source_is_listed(kernel, tmp_path):
    def save(name, *sources):
        cells = [new_code_cell(source, metadata={"tags": ["reuse"]}) for source in sources]
        (tmp_path / name).write_text(writes(new_notebook(cells=[*cells, new_code_cell("1 / 0")])))
        return tmp_path / name

    first = save("a.ipynb", f"%reuse {tmp_path}/b.ipynb", "int twice(int n) { return 2 * n; }")
    second = save("b.ipynb", f"%reuse {first}", "int fourfold(int n) { return twice(twice(n)); }")
    assert kernel.text(f"%reuse {second}") == "Ready: twice, fourfold.\n"
    assert kernel.text("fourfold(3)") == "12"
    assert re.findall(r"int (\w+)\(", kernel.text("%source fourfold")) == ["fourfold", "twice"]
    kernel.text("int twice(int m) { return 3 * m; }")
    save("b.ipynb", f"%reuse {first}", "int fourfold(int n) { return twice(twice(n)) + 1; }")
    assert "Kept this notebook's own twice." in kernel.text(f"%reuse {second}")
    assert kernel.text("fourfold(3)") == "28"
    assert "no method called thrice" in kernel.error("%source thrice")
    assert "There is no gone.ipynb" in kernel.error("%reuse gone.ipynb")
    assert "no cell with the tag" in kernel.error(f"%reuse {save('c.ipynb')}")


def test_a_lesson_s_check_fails_a_changed_method(kernel):
    assert "Its chances are" in kernel.error('Check.exercise("weights", in -> new double[99]);')
    assert "the library has" in kernel.error('Check.exercise("update", in -> in.get("tau"));')


def test_a_cell_run_too_early_says_so(kernel):
    for _ in range(5):
        error = kernel.error("Drawings.row(house, garden, shed)")
        assert error.count("cannot find symbol") == 3 and error.count("Run All Above") == 1
        assert "Binder" not in error
    assert kernel.text("int early() { return house + shed; }").count("Run All Above") == 1


def test_a_caret_is_not_taken_for_a_power(kernel):
    assert "Math.pow" in kernel.error("double side = 1.5;\nside ^ 2")


def test_tablesaws_idioms_need_no_import_and_no_browser(kernel, folder):
    (folder / "polls.csv").write_text("day;who;approval\n2004-02-04;a;53\n2004-01-21;a;58\n")
    summary = kernel.text("""
        ColumnType[] types = {LOCAL_DATE, STRING, INTEGER};
        var polls = Table.read().usingOptions(
            CsvReadOptions.builder("polls.csv").separator(';').columnTypes(types));
        Column<?> who = polls.column("who");
        Selection late = polls.dateColumn("day").isAfter(LocalDate.of(2004, 1, 1));
        polls.where(and(t -> late, not(t -> who.isMissing())))
            .summarize("approval", mean, max).by("who")""")
    assert "55.5" in summary
    show = 'Plot.show(TimeSeriesPlot.create("Polls", polls, "day", "approval"));'
    for source in [show, f"import tech.tablesaw.plotly.Plot;\n{show}"]:
        (figure,) = kernel.run(source)
        assert figure.data.keys() >= BOTH_FORMS
    assert [path.name for path in folder.iterdir()] == ["polls.csv"]


def test_the_users_own_names_come_before_tablesaws(kernel):
    assert "declare range first" in kernel.error("void widen() { range++; }")
    own = "int max(int a) { return a; }\nint mean(int a) { return a; }\nint sum = 1, count = 2;"
    assert kernel.text(f"{own}\nmax(sum) + mean(count)") == "3"


def bundles(cells, kernel):
    notebook = NotebookClient(
        new_notebook(cells=cells), kernel_name=kernel, startup_timeout=180
    ).execute()
    outputs = notebooks.outputs(notebook)
    assert [out.text for out in outputs if out.get("name") == "stderr"] == []
    return [out.data for out in outputs if out.get("data", {}).get("text/plain")]


def test_the_tour_displays_in_stock_jjava():
    tour = notebooks.read(HOME / "notebooks" / "00-tour.ipynb")
    setup = [f'%classpath "{JAR}"', STOCK_IMPORTS, "Notebook.enable();", "new int[] {1, 2}"]
    shown = bundles([*map(new_code_cell, setup), *tour.cells], "java")
    assert shown[0] == {"text/plain": "[1, 2]"}
    for form in [*BOTH_FORMS, "text/html"]:
        saved = sum(form in out.get("data", {}) for out in notebooks.outputs(tour))
        assert sum(form in bundle for bundle in shown) == saved > 0


def test_the_kernel_runs_on_jdk_25(tmp_path, monkeypatch):
    java = jdk_25() / "bin/java"
    subprocess.run(
        [java, "-jar", JAR.name, "install-kernel", "--prefix", tmp_path], cwd=JAR.parent, check=True
    )
    argv = json.loads((tmp_path / "share/jupyter/kernels/chromant/kernel.json").read_text())["argv"]
    assert argv[3:-4] == launcher.OPTIONS
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "share/jupyter"))
    sources = [
        "Runtime.version().feature()",
        "Plots.convergence(Mmgc.paper().solve(Generators.queen(5)))",
    ]
    with started(tmp_path) as kernel:
        assert "Run All Above" in kernel.error("Drawings.of(house)")
        version, figure = (kernel.run(source)[-1].data for source in sources)
        assert "evaporates" in kernel.help("Mmgc.paper().withRho(")
        assert "line 2:\n  1 / 0" in kernel.error("int one = 1;\n1 / 0")
    assert version["text/plain"] == "25"
    assert figure.keys() >= BOTH_FORMS


def test_an_import_of_the_user_takes_away_no_other(tmp_path):
    with started(tmp_path) as kernel:
        kernel.run("import org.chromant.*;\nimport java.nio.file.*;\nimport java.awt.List;")
        assert kernel.text("List.class.getName()") == "java.awt.List"
        assert kernel.text('Table.create("t").rowCount() + Generators.queen(2).edgeCount()') == "6"
