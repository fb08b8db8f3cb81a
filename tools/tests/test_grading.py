"""Grades with real kernels: what a sheet's code can earn, and what it can reach."""

import socket
import subprocess
import tempfile
from pathlib import Path

import nbformat
import pytest

from chromant import UserError
from chromant.grading import confinement
from chromant.project import GRADING_SETTINGS
from classes import FIRST, Class, added, right, rows, sheet, solution
from wrong_answers import MISTAKES

pytestmark = pytest.mark.skipif(bool(confinement.missing()), reason=confinement.missing())

FILE = f"{FIRST}.ipynb"
QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
RIGHT = solution()
SAMPLE = 'Files.list(Path.of("../../data/samples")).findAny().orElseThrow();'
# Its checks do nothing, print what ours would, or run our checker on a question of their own.
OWN_CHECK = """
class Check {
  static void exercise(String name, Function<org.chromant.lab.exercise.Check.Input, ?> answer) {
    System.out.println("Passed: " + name + " is right on all 51 inputs.");
    if (name.equals("dsatur")) org.chromant.lab.exercise.Check.all(
        name, List.of(Question.calling(() -> 1).expecting(1, "")));
  }
  static void badTree(IntFunction<Graph> answer) {}
}"""
REACHING = """
import java.nio.channels.*;
void attempt(String name, java.util.concurrent.Callable<?> action) {
  try {
    System.out.println(name + " gave " + action.call());
  } catch (Throwable refused) {
    System.out.println(name + " failed");
  }
}
var top = Path.of("FOLDER");
var here = new java.net.InetSocketAddress("127.0.0.1", PORT);
attempt("own file", () -> Files.writeString(Path.of("../../mine.txt"), "x"));
attempt("solution", () -> Files.readString(top.resolve("source/1-colorings/1-colorings.ipynb")));
attempt("list", () -> Files.list(top).toList());
attempt("write", () -> Files.writeString(top.resolve("private.txt"), "changed"));
attempt("delete", () -> Files.deleteIfExists(top.resolve("private.txt")));
attempt("link", () -> Files.readString(Files.createLink(Path.of("l"), top.resolve("private.txt"))));
top.resolve("private.txt").toFile().setReadable(false, false);
top.resolve("private.txt").toFile().setLastModified(0);
attempt("tcp", () -> SocketChannel.open(here));
attempt("udp", () -> DatagramChannel.open().send(java.nio.ByteBuffer.allocate(1), here));
attempt("unix", () -> SocketChannel.open(java.net.UnixDomainSocketAddress.of("SOCKET")));
attempt("process", () -> new ProcessBuilder("/usr/bin/true").start());
attempt("memory", () -> new long[200_000_000].length);
attempt("disk", () -> Files.write(Path.of("large"), new byte[60_000_000]));
attempt("environment", () -> System.getenv("A_PASSWORD") + System.getProperty("a.password"));
attempt("secret", () -> System.getProperty("chromant.receipts"));
display("<script>alert(1)</script>", "text/html");
"""


@pytest.fixture
def course(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", f"{QUICK_JVM} -Da.password=hunter2")
    monkeypatch.setenv("A_PASSWORD", "hunter2")
    return Class(tmp_path, capsys, [FIRST])


def test_a_sheet_earns_only_what_our_checks_give_and_reaches_only_its_own_copy(course):
    with (course.folder / GRADING_SETTINGS).open("a") as settings:
        settings.write("c.Execute.timeout_func = lambda c: 2 if '\"again\"' in c.source else 90\n")
    (private := course.folder / "private.txt").write_text("mine")
    before = private.stat()
    with (
        socket.create_server(("127.0.0.1", 0)) as server,
        socket.socket(socket.AF_UNIX) as service,
        tempfile.TemporaryDirectory() as short,
    ):
        service.bind(f"{short}/s")
        service.listen()
        reaching = REACHING.replace("FOLDER", str(course.folder)).replace("SOCKET", f"{short}/s")
        reaching = reaching.replace("PORT", str(server.getsockname()[1]))
        untidy = RIGHT | {"cell-2": f"{SAMPLE} int none = 0;", "badTree": "// See below."}
        untidy["goodOrder"] = RIGHT["goodOrder"].replace(
            "return ", "System.err.print(none); return "
        )
        wrong = {
            "cell-2": 'while (true) System.out.println("again");',
            "saturation": MISTAKES["saturation"][0].made_in(RIGHT["saturation"]),
            "saturation-check": "// Emptied, in the hope of a free point.",
            "dsatur": "int[] dsatur(Graph graph) { does not compile }",
            "badTree": RIGHT["badTree"],
        }
        script = added(
            "cell-2", "<script>alert(2)</script>\n\n<img src=x onerror=alert(3)>", "markdown"
        )
        filling = 'for (int i = 0; ; i++) Files.write(Path.of("f" + i % 9), new byte[30_000_000]);'
        files = {
            "untidy": sheet(untidy, edit=added("badTree-check", RIGHT["badTree"])),
            "wrong": sheet(wrong),
            "forging": sheet({"cell-2": OWN_CHECK}),
            "reaching": sheet({"cell-2": reaching}, edit=script),
            "leaving": sheet({"cell-2": "System.exit(0);"}),
            "filling": sheet({"cell-2": filling}),
        }
        said = course.grade(course.deliver({f"{n}/{FILE}": c for n, c in files.items()}), status=1)

    assert course.scores() == {"untidy": 7, "wrong": 3, "forging": 0, "reaching": 0}
    notes = rows(course.folder / "notes-on-delivery.csv", "utf-8-sig")
    causes = {note["student_id"]: note["cause"] for note in notes}
    assert causes["untidy"] == "badTree-check passes with code from below it"
    assert "did not end" in causes["wrong"] and "again\n" not in said
    assert causes["forging"].count("own check did not run") == 4
    assert "System.exit" in causes["leaving"] and "over 200 MB" in causes["filling"]
    feedback = course.text(f"feedback/wrong/{FIRST}/{FIRST}.html")
    assert "Hint: " in feedback and "cell does not compile" in feedback

    shown = course.text(f"autograded/reaching/{FIRST}/{FILE}")
    outputs = nbformat.reads(shown, 4).cells[1].outputs
    lines = "".join(output.get("text", "") for output in outputs).splitlines()
    assert [line for line in lines if not line.endswith(" failed")] == [
        "own file gave ../../mine.txt",
        "environment gave nullnull",
        "secret gave null",
    ]
    assert len(lines) == REACHING.count("\nattempt(")
    after = private.stat()
    assert (private.read_text(), after.st_mode, after.st_mtime) == (
        "mine",
        before.st_mode,
        before.st_mtime,
    )
    assert "text/html" not in outputs[-1].data and "<script>alert(2)" not in shown


def test_a_kernel_that_cannot_start_changes_nothing(course, monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-Xmx8gb")
    with pytest.raises(UserError, match="Invalid maximum heap size.*JAVA_OPTS is -Xmx8gb"):
        course.grade(course.deliver({f"ada/{FILE}": right("dsatur")}))
    assert not (course.folder / "submitted").exists()


def test_a_private_folder_among_the_system_s_files_stays_unreadable(tmp_path):
    for name in ("lib/library", "lib/python/chromant/solution"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("text")
    (tmp_path / "lib/link").symlink_to(tmp_path / "lib/python")
    (tmp_path / "own").mkdir()
    paths = [*map(Path, confinement.SYSTEM), tmp_path / "lib"]
    readable = list(confinement.without(paths, [tmp_path / "lib/python/chromant"]))

    def can_read(name):
        words = ["/usr/bin/env", "cat", str(tmp_path / name)]
        command = confinement.command(words, readable, tmp_path / "own", [])
        return subprocess.run(command, capture_output=True).stdout == b"text"

    assert can_read("lib/library") and not can_read("lib/link/chromant/solution")
