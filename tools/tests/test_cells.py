"""What a cell's author relies on: Stop stops, edits take effect, and Java stays Java."""

import re
import shutil
import subprocess
import sys
import time
import zipfile
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import psutil
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, writes

from chromant.home import HOME, JAR
from live_kernel import jdk_25, started

SETUP = """
    long spins;
    void go() { System.out.println("go"); }
    void tree(int depth) { spins++; if (depth > 0) { tree(depth - 1); tree(depth - 1); } }
    boolean isStill() throws Exception { long was = spins; Thread.sleep(50); return was == spins; }
    var dense = Generators.gnp(150, 0.5, 1);
    var endless = Mmgc.paper().withTime(Duration.ofHours(1));
"""
STREAMS = ["stdout", "stderr"]
ENDLESS = {
    "spins": "{ go(); while (true) spins++; }",
    "prints": 'while (true) System.out.println("go " + spins++);',
    "recurses": "{ go(); tree(99); }",
    "sleeps": "{ go(); while (true) try { Thread.sleep(99_000); } catch (Exception e) { } }",
    "catches": "{ go(); while (true) try { tree(99); } catch (Throwable any) { } }",
    "streams": "{ go(); LongStream.range(0, 1L << 60).parallel().forEach(n -> spins++); }",
    "has a thread": "{ var t = new Thread(() -> tree(99)); t.start(); go(); t.join(); }",
    "is shown": "new Object() { public String toString() { go(); while (true) spins++; } }",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("cells")


@pytest.fixture(scope="module")
def kernel(folder):
    # Ivy keeps what it fetches in the user's home.
    with started(folder, JAVA_OPTS=f"-Duser.home={folder}", CHROMANT_OFFLINE="1") as running:
        running.text(SETUP)
        yield running


@pytest.fixture(scope="module", params=["this JDK", "JDK 25"])
def any_kernel(request, folder):
    if request.param == "this JDK":
        yield request.getfixturevalue("kernel")
        return
    with started(folder, JAVA_HOME=str(jdk_25())) as running:
        assert running.text(f"{SETUP}Runtime.version().feature()") == "25"
        yield running


@pytest.mark.parametrize("deed", ENDLESS)
def test_stop_ends_code_that(any_kernel, deed):
    said = any_kernel.stopped(ENDLESS[deed])
    assert "Evaluation interrupted.\nCell [" in said
    assert any_kernel.text("isStill()") == "true"


def test_stop_keeps_variables_runs_finally_and_goes_no_further(any_kernel, folder):
    any_kernel.text("int kept = 4, setting = 1;\nint slow() { go(); while (true); }")
    any_kernel.stopped("int kept = slow();\nsetting = 9;")
    any_kernel.stopped("""try (var file = new FileWriter("saved.txt")) {
        file.write("whole"); setting = 2; slow(); } finally { go(); tree(0); setting = 3; }""")
    assert any_kernel.text("kept * 10 + setting").endswith("\n43")
    assert (folder / "saved.txt").read_text() == "whole"


@pytest.mark.parametrize("rule", ["", ".withHeuristic((ant, v) -> ant.degreeInB(v) + 1)"])
def test_a_stopped_run_adds_no_row_and_keeps_its_best(any_kernel, rule):
    sweep = f"for (int s = 7; s < 13; s++) rows.add(endless{rule}.withSeed(s).solve(dense));"
    any_kernel.stopped(f"var rows = new ArrayList<Result>();\n{sweep}", once=" colors, iteration")
    last = "Notebook.lastResult()"
    facts = f"List.of(rows, {last}.seed(), {last}.stopReason(), {last}.iterations() > 0)"
    assert any_kernel.text(facts) == "[[], 7, INTERRUPTED, true]"


def test_a_stopped_experiment_stores_and_returns_no_run_that_was_cut_short(kernel, folder):
    experiment = "Experiment.on(dense).withSolvers(endless).withSeeds(6)"
    kernel.stopped(f'var cut = {experiment}.withFolder(Path.of("cut")).run();', once="0 of 6")
    assert "failed to define cut" in kernel.error("cut")
    assert len((folder / "cut/runs.csv").read_text().splitlines()) == 1


def test_a_call_that_ignores_stop_is_named_and_nothing_runs_after_it(kernel):
    kernel.text("var gate = new Semaphore(0);\nint after = 0;")
    said = kernel.stopped("{ go(); gate.acquireUninterruptibly(); after = 1; go(); }")
    assert "Semaphore.acquireUninterruptibly has yet to end" in said
    assert kernel.text("gate.release(); Thread.sleep(100); after") == "0"


def test_an_answer_that_never_ends_is_stopped_with_its_check(any_kernel):
    any_kernel.stopped('Check.exercise("dsatur", in -> { display("go"); while (true) spins++; });')
    assert any_kernel.text("isStill()") == "true"


def test_output_has_a_cap_that_spares_the_value_and_the_next_cell(kernel):
    outputs = kernel.run("""
        for (int i = 0; i < 300_000; i++) System.out.println(i);
        for (int i = 0; i < 300; i++) display(i);
        6 * 7""")
    printed, said = ("".join(o.text for o in outputs if o.get("name") == n) for n in STREAMS)
    assert len(printed) == 200_001
    assert re.findall(r"has (\w+ [\d,]+)", said) == ["printed 200,000", "displayed 200"]
    shown = [out.data["text/plain"] for out in outputs if "data" in out]
    assert shown == [*map(str, range(200)), "42"]
    assert kernel.text("go()") == "go\n"
    assert kernel.text('"x".repeat(300_000)')[200_000:] == "… (cut off, of 300,000 characters)"


def test_many_runs_share_one_progress_bar(kernel):
    loop = "for (int s = 0; s < 2; s++) endless.withTime(Duration.ofMillis(900)).solve(dense);"
    assert [out.data for out in kernel.run(loop)] == [{"text/plain": ""}]


def test_the_kernel_ends_with_the_program_that_started_it(tmp_path):
    script = """if True:
        from jupyter_client.manager import start_new_kernel
        manager, client = start_new_kernel(startup_timeout=180, kernel_name="chromant")
        print(manager.provisioner.pid, flush=True)
        input()"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path, **pipes) as jupyter:
        java = psutil.Process(int(jupyter.stdout.readline()))
        jupyter.kill()
    with suppress(psutil.NoSuchProcess):
        deadline = time.monotonic() + 60
        while java.status() != psutil.STATUS_ZOMBIE:
            if time.monotonic() > deadline:
                java.kill()
                pytest.fail("the kernel outlived its Jupyter")
            time.sleep(0.1)


def test_all_stored_code_calls_the_new_method_and_reads_the_new_variable(any_kernel):
    any_kernel.text("""
        int factor = 1;
        int rule(int n) { return n; }
        int through(int n) { return rule(n); }
        class User { int calls; int use(int n) { calls++; return rule(n) * factor; } }
        IntUnaryOperator typed = n -> through(n) * factor;
        var inferred = (IntUnaryOperator) n -> rule(n) * factor;
        var user = new User();
        var made = List.of(rule(5), factor);""")
    uses = "List.of(typed.applyAsInt(1), inferred.applyAsInt(1), user.use(1), user.calls, made)"
    assert any_kernel.text(uses) == "[1, 1, 1, 1, [5, 1]]"
    assert any_kernel.text("import java.text.*;\n\nint rule(int n) { return 2 * n; }") == ""
    assert any_kernel.text(uses) == "[2, 2, 2, 2, [5, 1]]"
    assert any_kernel.text("int factor = factor + 9;") == ""
    assert any_kernel.text(uses) == "[20, 20, 20, 3, [5, 1]]"

    any_kernel.error("int rule(int n) { return 3 * n }")
    assert "earlier method" in any_kernel.error("inferred.applyAsInt(1)")
    any_kernel.text("int rule(int n) { return n; }")
    assert any_kernel.text(uses) == "[10, 10, 10, 4, [5, 1]]"


def test_an_edit_to_a_colony_s_rule_takes_effect(kernel):
    kernel.text("""
        int draw(Step step) { return step.chosen(); }
        var system = Antcol.paper().withIterations(1).withDraw((step, random) -> draw(step));""")
    kernel.text("int draw(Step step) {\n  return 1 / (step.chosen() * 0);\n}")
    assert "line 2, in draw:\n  return 1 /" in kernel.error("system.solve(dense)")


def test_what_has_no_new_form_fails_by_name(any_kernel):
    any_kernel.text("""
        class Memory { int get() { return 1; } }
        int width = 1;
        int size() { return 1; }
        var memory = new Memory();
        List<Memory> memories = List.of(memory);
        List<IntSupplier> stored = List.of(() -> new Memory().get(), () -> width, () -> size());""")
    said = any_kernel.text("""
        class Memory { int get() { return 2; } }
        double width = 2;
        long size() { return 2; }""")
    assert re.findall(r"(\w+) held an earlier", said) == ["memory", "memories"]
    assert "memory held an earlier Memory" in any_kernel.error("memory.get()")
    for place, name in enumerate(["class Memory", "variable width", "method size"]):
        assert f"an earlier {name}," in any_kernel.error(f"stored.get({place}).getAsInt()")
    assert any_kernel.text("var memory = new Memory();\nmemory.get()") == "2"


@pytest.mark.parametrize(
    "new", ["var hours = List.of(1 / 0);", "int hours = 1 / 0;", "int hours = x;"]
)
def test_a_variable_outlives_a_failed_new_version(kernel, new):
    kernel.text('var hours = List.of("work");')
    kernel.error(new)
    assert re.fullmatch(r"This uses the earlier hours: .*\n4", kernel.text("hours.get(0).length()"))


def test_a_variable_outlives_what_it_was_made_from_and_starts_afresh_when_declared(kernel):
    kernel.text('var word = "ant";\nvar letters = word.length();\nint count = 5;')
    assert kernel.text("var word = 7;\nint count;\nList.of(letters, count)") == "[3, 0]"
    assert kernel.text('String word = "a", twice = word + word;\ntwice') == "aa"


def test_an_overload_and_a_main_are_pointed_out(kernel):
    kernel.text("int area(int side) { return side; }")
    assert "earlier area(int)" in kernel.text("long area(long side) { return side * side; }")
    hello = 'class Hello { public static void main(String[] a) { System.out.print("hi"); } }'
    advice = kernel.text(hello)
    assert kernel.text(f"{hello}\n{advice.partition('To run it:')[2]}") == "hi"


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ('"""\n%d of %d \\""";\n%%load it""".formatted(1, 2)', '1 of 2 """;\n%load it'),
        ("/* ;\n%load nothing\n*/ // =%trace\n1", "1"),
        ("int five = 5;\n17\n%five", "2"),
        ("int rest() {\n  return 17\n  %5; }\nrest()", "2"),
    ],
)
def test_java_is_never_taken_for_a_magic(kernel, source, value):
    assert kernel.text(source) == value


def test_an_error_below_a_magic_has_its_line(kernel):
    assert "line 4:" in kernel.error("int fine = 1;\n%source go\n\nint bad = ;")


def test_a_file_or_a_notebook_is_loaded(kernel, folder):
    java = "\ufeff// Ours.\r\npackage a.b;\r\npublic class Größe { static int n = 3; }\r\n"
    (folder / "my rules.java").write_bytes(java.encode())
    cells = [new_markdown_cell("Words"), new_code_cell("int loaded = Größe.n;")]
    (folder / "more.ipynb").write_text(writes(new_notebook(cells=cells)), encoding="utf-8")
    assert kernel.text('%load "my rules.java" more.ipynb // both\nloaded') == "3"
    (folder / "bad.java").write_text("int bad = 1 +;")
    assert re.search(r"int bad = 1 \+;.*That is in bad.java", kernel.error("%load bad.java"), re.S)
    (folder / "circle.java").write_text("%load circle.java")
    assert "loads itself" in kernel.error("%load circle.java")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("%load gone.java", "There is no gone.java."),
        ("%jars gone.jar", "There is no gone.jar."),
        ("%classpath gone/*.jar", "There is no gone/*.jar."),
        ("%source gone", "There is no method called gone."),
        ("%maven jgrapht", "Name a library"),
        ("%maven org.jgrapht:jgrapht-core:1.0.0", "org.jgrapht:jgrapht-core:1.0.0 cannot take"),
        ("%mavenRepo mine", "Give a name and an address"),
        ("%%writefile a.txt\ntext", "This kernel has no %%writefile."),
    ],
)
def test_a_magic_fails_by_name(kernel, line, cause):
    assert kernel.error(line).startswith(cause)


def test_each_magic_is_in_the_manual(kernel):
    _, *magics = re.findall(r"%\w+", kernel.error("%unknown"))
    manual = (HOME / "docs/kernel.md").read_text(encoding="utf-8")
    assert set(re.findall(r"`(%\w+)", manual)) == set(magics)


def write_library(jar, package):
    jar.parent.mkdir(parents=True, exist_ok=True)
    source = jar.with_name("Own.java")
    source.write_text(f"package {package}; public class Own {{ public static int n = 8; }}")
    subprocess.run(["javac", source], check=True)
    with zipfile.ZipFile(jar, "w") as archive:
        archive.write(source.with_suffix(".class"), f"{package}/Own.class")


def test_a_jar_is_added_unless_ours_would_hide_it(kernel, folder):
    write_library(folder / "lib/own.jar", "mine")
    assert kernel.text("%jars lib/*.jar\nmine.Own.n") == "8"
    assert "is not a jar" in kernel.error("%jars lib/Own.java")
    (ours,) = JAR.parent.glob("lib/jheaps-*.jar")
    assert kernel.text(f'%classpath "{shutil.copy(ours, folder / "same.jar")}"') == ""
    with zipfile.ZipFile(folder / "same.jar", "a") as other:
        other.writestr("newer.txt", "")
    assert f"the kernel's own {ours.name}" in kernel.error("%classpath same.jar")


def test_a_library_comes_from_a_maven_repository(kernel, folder):
    jar = folder / "maven/second/own/1.0/own-1.0.jar"
    write_library(jar, "second")
    jar.with_suffix(".pom").write_text(
        "<project><modelVersion>4.0.0</modelVersion><groupId>second</groupId>"
        "<artifactId>own</artifactId><version>1.0</version></project>"
    )
    handler = partial(SimpleHTTPRequestHandler, directory=folder / "maven")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        kernel.text(f"%mavenRepo Mine http://127.0.0.1:{server.server_port}/")
        assert kernel.text("%maven second:own:1.0\nsecond.Own.n") == "8"
        assert kernel.error("%maven second:own:2.0").startswith("No repository gave second:own:2.0")
        server.shutdown()
