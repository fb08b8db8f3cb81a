"""Makes classes and submissions for the grading tests."""

import copy
import csv
import io
import json
import zipfile
from email.message import EmailMessage
from functools import cache

import exercises
from chromant import cli
from chromant.grading import confinement, gradebook, marking, sheets
from chromant.home import SOLUTIONS
from chromant.project import GRADING_SETTINGS

FIRST, LAST = "1-colorings", "4-races"
PARAGRAPH = "heuristic-report"
POINTS = {
    FIRST: {"saturation": 1, "dsatur": 2, "goodOrder": 1, "badTree": 3},
    LAST: {"heuristic": 3, "tune": 3, "evenColoring": 4},
}


@cache
def solution(name=FIRST):
    notebook = json.loads((SOLUTIONS / f"source/{name}/{name}.ipynb").read_bytes())
    return {c["id"]: "".join(c["source"]) for c in notebook["cells"] if c["id"] in POINTS[name]}


def sheet(answers, name=FIRST, edit=lambda cell: [cell]):
    """The students' copy as a file, with these sources, and with each cell passed through edit."""
    notebook = json.loads((exercises.COPIES / f"{name}.ipynb").read_bytes())
    for cell in notebook["cells"]:
        cell["source"] = answers.get(cell["id"], cell["source"])
    notebook["cells"] = [new for cell in notebook["cells"] for new in edit(cell)]
    return json.dumps(notebook).encode()


def right(*names, name=FIRST, sign="", **others):
    """A sheet in which these exercises are solved. A signature makes the answers the student's."""
    return sheet({own: f"{solution(name)[own]}\n// {sign}" for own in names} | others, name)


def added(after, source, kind="code"):
    new = {"cell_type": kind, "source": source, "metadata": {}}
    return lambda cell: [cell, new] if cell["id"] == after else [cell]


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


def rows(path, encoding="utf-8"):
    with path.open(encoding=encoding, newline="") as table:
        return list(csv.DictReader(table))


def run_without_kernel(sandbox, sheet, notebook):
    """Stands in for a kernel: a check passes if the answer above it has the solution's code."""
    ran = marking.Run(copy.deepcopy(notebook))
    cells = sheets.marked_cells(ran.notebook)
    for name, cell in cells.items():
        if sheets.is_check(cell):
            exercise = name.removesuffix("-check")
            if exercise in cells and solution(sheet.name)[exercise] in cells[exercise].source:
                ran.receipts[name] = [exercise]
            else:
                cell.outputs = [marking.error(f"{exercise} fails on input 1.\nHint: mind <v>.")]
    return ran


def do_without_kernels(monkeypatch):
    monkeypatch.setattr(marking, "run", run_without_kernel)
    monkeypatch.setattr(confinement, "missing", lambda: "")


class Class:
    """An instructor's folder, with `grade` run in this process."""

    def __init__(self, top, capsys, names=(FIRST, LAST)):
        self.top, self.capsys, self.folder = top, capsys, top / "Graphs [2026] 100%?" / "my class"
        for name in [GRADING_SETTINGS, *(f"source/{own}/{own}.ipynb" for own in names)]:
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_bytes((SOLUTIONS / name).read_bytes())

    def deliver(self, files, name="delivery.zip"):
        if name.endswith(".zip"):
            (self.top / name).write_bytes(zipped(files))
        else:
            for own, content in files.items():
                (self.top / name / own).parent.mkdir(parents=True, exist_ok=True)
                (self.top / name / own).write_bytes(content)
        return self.top / name

    def grade(self, *words, status=0):
        self.capsys.readouterr()
        result = cli.run(["grade", str(self.folder), *map(str, words)])
        said = self.capsys.readouterr().out
        assert result == status, said
        return said

    def scores(self, name=FIRST):
        table = rows(self.folder / "grades.csv")
        return {
            row["student_id"]: float(row["score"]) for row in table if row["assignment"] == name
        }

    def mark_by_hand(self, student, name, cell, points, comment=None):
        """Does what Formgrader does."""
        with gradebook.opened(self.folder) as book:
            work = book.graded(name)[student]
            (grade,) = (grade for grade in work.grades if grade.name == cell)
            grade.manual_score, grade.needs_manual_grade = points, False
            (own,) = (c for c in work.comments if c.name == cell.removesuffix("-check"))
            own.manual_comment = comment
            book.commit()

    def text(self, name):
        return (self.folder / name).read_text(encoding="utf-8")
