"""Grades a class's zip by one command, with all that goes wrong on the way to an instructor."""

import csv
import io
import json
import subprocess
import sys
import zipfile
from email.message import EmailMessage

import nbformat
import pytest

import exercises
from chromant import UserError, marking, sheets, submissions
from chromant.home import HOME, SOLUTIONS
from chromant.project import GRADING_SETTINGS
from test_exercises import QUICK_JVM
from wrong_answers import MISTAKES

SHEET = "1-colorings"
FILE = f"{SHEET}.ipynb"
RIGHT = {
    cell.id: cell.source
    for cell in nbformat.read(SOLUTIONS / "source" / SHEET / FILE, as_version=4).cells
}


def sheet(answers, edit=lambda cell: [cell]):
    """The students' copy as a file, with these sources, and with each cell passed through edit."""
    notebook = json.loads((exercises.COPIES / FILE).read_text(encoding="utf-8"))
    for cell in notebook["cells"]:
        cell["source"] = answers.get(cell["id"], cell["source"])
    notebook["cells"] = [new for cell in notebook["cells"] for new in edit(cell)]
    return json.dumps(notebook).encode()


def zipped(files):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def mailed(sender, files):
    message = EmailMessage()
    message["From"] = sender
    message.set_content("Here it is.")
    message.add_related(b"GIF89a", "image", "gif", cid="<logo>", filename="logo.gif")
    for name, content in files.items():
        message.add_attachment(content, "application", "octet-stream", filename=name)
    return message.as_bytes()


def moodle(number, name=FILE):
    return f"Student {number}_{100 + number}_assignsubmission_file_/{name}"


def stripped(cell):
    return [{"cell_type": cell["cell_type"], "source": cell["source"], "metadata": {}}]


WRONG = {
    "saturation": MISTAKES["saturation"][0].made_in(RIGHT["saturation"]),
    "saturation-check": "// Emptied, in the hope of a free point.",
    "dsatur": "int[] dsatur(Graph graph) { does not compile }",
    "goodOrder": "int[] goodOrder(Graph graph, int[] colors) { while (true) {} }",
    "badTree": RIGHT["badTree"],
}
NOISY = RIGHT["goodOrder"].replace("return order", 'System.err.println("here"); return order')
# Each student's files, the score or None, and words that the notes must have.
CLASS = {
    "Student_1_101": (
        {moodle(1, "1-colorings (1).ipynb"): sheet(RIGHT | {"goodOrder": NOISY})},
        7,
        "",
    ),
    # It keeps the 3 points of its last answer, which comes after its endless loop.
    "Student_2_102": ({moodle(2, "homework.txt"): sheet(WRONG)}, 3, ""),
    "Student_3_103": ({moodle(3): sheet({})}, 0, "no answer cell was filled in"),
    "Student_4_104": (
        {moodle(4): sheet(RIGHT), moodle(4, "copy.ipynb"): sheet(RIGHT)},
        7,
        "same as",
    ),
    "Student_5_105": (
        {moodle(5, "a.ipynb"): sheet({}), moodle(5, "b.ipynb"): sheet(RIGHT)},
        7,
        "scores 0",
    ),
    "Student_6_106": (
        {moodle(6): sheet(RIGHT | {"cell-2": 'while (true) System.out.println("again");'})},
        7,
        "did not end",
    ),
    "Student_7_107": (
        {moodle(7): sheet(RIGHT | {"cell-2": "System.exit(0);"})},
        None,
        "System.exit",
    ),
    "Student_8_108": (
        {moodle(8, "work.zip"): zipped({"../../2-ants.ipynb": sheet(RIGHT, stripped)})},
        7,
        "",
    ),
    "Zoë_9": (
        {
            "Zoë_LATE_9_5501_1-colorings-2.ipynb": sheet(
                RIGHT, lambda c: [] if "check" in c["id"] else [c, c]
            )
        },
        7,
        "put back",
    ),
    "s10@example.org": (
        {"Re sheet.eml": mailed("S <S10@example.org>", {FILE: sheet(RIGHT)})},
        7,
        "",
    ),
    "s11@example.org": ({"Re sheet 2.eml": mailed("s11@example.org", {})}, None, "no attachment"),
    "SUM_A1": ({"=SUM(A1).ipynb": b"{}"}, None, "not a notebook"),
} | {
    f"Student_{number}_{100 + number}": ({moodle(number, name): content}, None, cause)
    for number, (name, content, cause) in enumerate(
        [
            (FILE, b"", "empty"),
            (FILE, b" \r\n", "empty"),
            (FILE, sheet(RIGHT)[:5000], "cut short"),
            (FILE, sheet(RIGHT)[:-1], "cut short"),
            (FILE, b'{"cells": [1]}', "damaged"),
            (FILE, b'{"cells": [{"cell_type": "code", "source": 3}]}', "damaged"),
            (FILE, b'{"cells": ' + b"[" * 100_000, "damaged"),
            (FILE, b"\xff\xfe\x00", "not a notebook"),
            (FILE, b"<!doctype html><title>JupyterLab</title>", "not a notebook"),
            ("sheet.pdf", b"%PDF-1.7", "not a notebook"),
            ("Dsatur.java", RIGHT["dsatur"].encode(), "not a notebook"),
            (FILE, b'{"cells": []}', "none of this class's sheets"),
            (FILE, (exercises.COPIES / "2-ants.ipynb").read_bytes(), "none of this class's"),
            (FILE, (HOME / "notebooks/01-the-problem.ipynb").read_bytes(), "none of this class's"),
            ("work.zip", zipped({FILE: sheet(RIGHT)})[:900], "cannot be opened"),
            ("work.zip", zipped({}), "the zip is empty"),
            ("work.zip", zipped({"__MACOSX/._a": b"litter", "a.docx": b"PK"}), "a.docx"),
            ("onlinetext.html", b"<p>It is in my e-mail.</p>", "not a notebook"),
        ],
        start=13,
    )
}


def rows(path, encoding="utf-8"):
    with path.open(encoding=encoding, newline="") as table:
        return list(csv.DictReader(table))


def test_thirty_submissions_are_graded_or_listed(tmp_path, private_jupyter):
    def chromant(*words):
        command = [sys.executable, "-m", "chromant", *words]
        environment = private_jupyter | QUICK_JVM
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    folder = tmp_path / "my class"
    (folder / "source" / SHEET).mkdir(parents=True)
    for name in [GRADING_SETTINGS, f"source/{SHEET}/{FILE}"]:
        (folder / name).write_bytes((SOLUTIONS / name).read_bytes())
    with (folder / GRADING_SETTINGS).open("a") as settings:
        settings.write(
            "c.Execute.timeout_func = lambda cell: 2 if '\"again\"' in cell.source else 90\n"
        )
    files = {name: content for own, _, _ in CLASS.values() for name, content in own.items()}
    (tmp_path / "week1.zip").write_bytes(zipped(files))
    assert len(CLASS) == 30

    result = chromant("grade", "my class", "week1.zip")

    assert result.returncode == 1, result.stderr
    scores = {row["student_id"]: float(row["score"]) for row in rows(folder / "grades.csv")}
    notes = rows(folder / "notes-on-week1.csv", "utf-8-sig")
    assert scores == {name: score for name, (_, score, _) in CLASS.items() if score is not None}, (
        notes
    )
    for student, (_, _, words) in CLASS.items():
        own = "".join(
            note["file"] + note["cause"] for note in notes if note["student_id"] == student
        )
        assert words in own and bool(words) == bool(own) == (f"{student}: " in result.stdout)
    assert "again\n" not in result.stdout and "Warning" not in result.stderr
    assert "'=SUM(A1).ipynb" in [note["file"] for note in notes]

    # A later file that is worse takes nothing away, and the other students keep their rows.
    (tmp_path / "late").mkdir()
    (tmp_path / "late/Zoë_9_5502_again.ipynb").write_bytes(sheet({}))
    graded = rows(folder / "grades.csv")
    assert "the earlier submission no less" in chromant("grade", "my class", "late").stdout
    assert rows(folder / "grades.csv") == graded

    subprocess.run(
        [sys.executable, "-m", "nbgrader", "export", "--to", "own.csv"], cwd=folder, check=True
    )
    assert [row for row in graded if row not in rows(folder / "own.csv")] == []
    assert marking.release(folder)[SHEET] == nbformat.read(exercises.COPIES / FILE, as_version=4)


@pytest.mark.parametrize(
    "owners",
    [
        {"week/ada/x.ipynb": "ada", "week/ada/y.ipynb": "ada", "week/bo/x.ipynb": "bo"},
        {"week/ada.ipynb": "ada", "week/Bo-1-colorings.ipynb": "Bo"},
        {f"mail/{FILE}": SHEET, f"mail/{SHEET} (1).ipynb": f"{SHEET}_1"},
        {f"submitted/ada/{SHEET}/{FILE}": "ada", f"submitted/bo/{SHEET}/{FILE}": "bo"},
        {f"{SHEET}/ada.zip/{FILE}": "ada", f"{SHEET}/bo.zip/deep/{FILE}": "bo"},
        {"ada/final.ipynb": "ada"},
        {"A B/x.ipynb": "A_B", "a_b/x.ipynb": "a_b-2", "@/x.ipynb": "student"},
        {"A B_1_assignsubmission_file_x.ipynb": "A_B_1", "A B_2_assignsubmission_file/x": "A_B_2"},
    ],
)
def test_each_file_is_filed_under_its_student(owners):
    files = {submissions.File(tuple(name.split("/"))): SHEET for name in owners}
    assert {str(file): id for file, id in submissions.owners(files, [SHEET]).items()} == owners


def test_a_notebook_is_read_in_any_unicode_and_a_cut_zip_is_refused(tmp_path):
    text = sheet(RIGHT).decode()
    for encoding in ["utf-8-sig", "utf-16"]:
        assert sheets.parse(text.encode(encoding)) == sheets.parse(sheet(RIGHT))
    (tmp_path / "cut.zip").write_bytes(zipped({FILE: text})[:900])
    with pytest.raises(UserError, match="download it again"):
        list(submissions.collect(tmp_path / "cut.zip"))
