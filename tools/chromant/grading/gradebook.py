"""A class's grades, in nbgrader's database and folders, which Formgrader reads.

Each change is one transaction. It holds the new notebooks too, until they are written to their
files, so a crash at any point leaves a grade and its notebook in agreement.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import nbformat
from alembic.script import ScriptDirectory
from nbformat import NotebookNode
from nbgrader import api, dbutil
from sqlalchemy import URL, text
from sqlalchemy.exc import DatabaseError

from chromant import UserError, files
from chromant.grading import names, sheets
from chromant.grading.inert import FLAG, inert
from chromant.grading.sheets import Sheet
from chromant.grading.students import Student, Students

DATABASE = "gradebook.db"
TABLES = [
    "chromant_student (student TEXT PRIMARY KEY, keys TEXT, names TEXT, sheets TEXT)",
    "chromant_version (student TEXT, sheet TEXT, file TEXT, run TEXT, outcome TEXT, cause TEXT,"
    " PRIMARY KEY (student, sheet, file, run))",
    "chromant_unwritten (path TEXT PRIMARY KEY, content BLOB)",
]

# nbgrader runs `alembic` from PATH for this, where it is only if our environment is active.
api.get_alembic_version = lambda: ScriptDirectory(dbutil.ALEMBIC_DIR).get_current_head()


def place_of(step: str, student: str, sheet: str) -> str:
    return f"{step}/{student}/{sheet}/{sheet}.ipynb"


def is_graded(work: Any) -> bool:
    """1.2.0 left a submission with no marks behind when it was cut off."""
    return any(
        grade.auto_score is not None or grade.manual_score is not None for grade in work.grades
    )


def differences(old: dict[str, float], new: dict[str, float]) -> list[str]:
    return (
        [f"{name} was removed" for name in old if name not in new]
        + [f"{name} is new, and has 0 so far" for name in new if name not in old]
        + [
            f"{name} went from {old[name]:g} to {points:g} points, and its marks were scaled"
            for name, points in new.items()
            if old.get(name, points) != points
        ]
    )


@contextmanager
def opened(folder: Path) -> Iterator["Gradebook"]:
    config = sheets.settings(folder).CourseDirectory
    url = config.get("db_url") or URL.create("sqlite", database=str(folder.resolve() / DATABASE))
    try:
        with api.Gradebook(url, config.get("course_id", "")) as database:
            yield Gradebook(folder, database.db, database.course_id)
    except DatabaseError as error:
        raise UserError(f"{folder / DATABASE} cannot be used: {error.orig}") from error


class Gradebook:
    def __init__(self, folder: Path, session: Any, course: str) -> None:
        self.folder, self.db, self.course = folder, session, course
        for table in TABLES:
            self.sql(f"CREATE TABLE IF NOT EXISTS {table}")
        self.commit()

    def sql(self, statement: str, *values: object) -> Any:
        return self.db.execute(text(statement), {f"p{n}": v for n, v in enumerate(values, start=1)})

    def write(self, path: str, notebook: NotebookNode | None) -> None:
        """Writes or deletes a file with the next commit."""
        content = notebook and nbformat.v4.writes(notebook).encode(errors="replace")
        self.sql("INSERT OR REPLACE INTO chromant_unwritten VALUES (:p1, :p2)", path, content)

    def commit(self) -> None:
        with files.uninterrupted():
            self.db.commit()
            if waiting := dict(self.sql("SELECT path, content FROM chromant_unwritten").all()):
                files.write_all(self.folder, waiting)
                self.sql("DELETE FROM chromant_unwritten")
                self.db.commit()

    def read(self, step: str, student: str, sheet: str) -> NotebookNode | None:
        path = self.folder / place_of(step, student, sheet)
        try:
            notebook: NotebookNode = nbformat.reader.reads(path.read_text(encoding="utf-8"))
        except (FileNotFoundError, ValueError):
            return None
        return notebook

    def notebook(self, sheet: str) -> Any:
        return self.db.query(api.Notebook).filter_by(name=sheet).first()

    def graded(self, sheet: str) -> dict[str, Any]:
        """Returns nbgrader's record of each student's sheet."""
        found = {work.assignment.student_id: work for work in self.notebook(sheet).submissions}
        return {student: found[student] for student in sorted(found) if is_graded(found[student])}

    def work(self, student: str, sheet: str) -> Any:
        """Returns nbgrader's record of one student's sheet, which is made if there is none."""
        notebook = self.notebook(sheet)
        choice = {"student_id": student, "assignment_id": notebook.assignment_id}
        if not (submission := self.db.query(api.SubmittedAssignment).filter_by(**choice).first()):
            self.db.add(submission := api.SubmittedAssignment(**choice))
        if not submission.notebooks:
            self.db.add(work := api.SubmittedNotebook(notebook=notebook, assignment=submission))
            self.complete(work)
        return submission.notebooks[0]

    def complete(self, work: Any) -> None:
        notebook = work.notebook
        graded, commented = {g.cell for g in work.grades}, {c.cell for c in work.comments}
        # Whoever was graded before an exercise was added has no answer to it.
        blank = {"auto_score": 0.0, "needs_manual_grade": False} if is_graded(work) else {}
        for cell in {*notebook.grade_cells, *notebook.task_cells} - graded:
            self.db.add(api.Grade(cell_id=cell.id, notebook=work, **blank))
        for cell in {*notebook.solution_cells, *notebook.task_cells} - commented:
            self.db.add(api.Comment(cell_id=cell.id, notebook=work))
        self.db.flush()

    def students(self) -> Students:
        known = {row.student: row for row in self.sql("SELECT * FROM chromant_student")}
        found = []
        for record in self.db.query(api.Student).order_by(api.Student.id):
            found.append(student := Student(record.id))
            student.sheets |= {submission.name: set() for submission in record.submissions}
            if row := known.get(record.id):
                student.keys, student.names = set(json.loads(row.keys)), json.loads(row.names)
                student.sheets |= {name: set(keys) for name, keys in json.loads(row.sheets).items()}
        return Students(found)

    def save(self, student: Student) -> None:
        record = self.db.get(api.Student, student.id) or api.Student(id=student.id)
        self.db.add(record)
        row = self.sql("SELECT names FROM chromant_student WHERE student = :p1", student.id).first()
        earlier = Student(student.id, names=json.loads(row.names) if row else [])
        # A name that the lecturer has typed into Formgrader stays.
        if (record.last_name, record.first_name) in [
            (None, None),
            names.last_and_first(earlier.name),
        ]:
            record.last_name, record.first_name = names.last_and_first(student.name)
        mail = (key.removeprefix("mail:") for key in student.keys if key.startswith("mail:"))
        record.email = record.email or next(mail, None)
        handed_in = {sheet: sorted(keys) for sheet, keys in student.sheets.items()}
        values = map(json.dumps, [sorted(student.keys), student.names, handed_in])
        self.sql(
            "INSERT OR REPLACE INTO chromant_student VALUES (:p1, :p2, :p3, :p4)",
            student.id,
            *values,
        )

    def join(self, student: Student, double: Student) -> None:
        """Gives a student the sheets of a double, who has none of the same."""
        for sheet in double.sheets:
            for step in ("submitted", "autograded"):
                self.write(place_of(step, student.id, sheet), self.read(step, double.id, sheet))
                self.write(place_of(step, double.id, sheet), None)
        for table, column in (
            ("submitted_assignment", "student_id"),
            ("chromant_version", "student"),
        ):
            self.sql(
                f"UPDATE {table} SET {column} = :p1 WHERE {column} = :p2", student.id, double.id
            )
        self.sql("DELETE FROM chromant_student WHERE student = :p1", double.id)
        self.sql("DELETE FROM student WHERE id = :p1", double.id)
        student.keys |= double.keys
        student.sheets |= double.sheets
        self.save(student)
        self.commit()

    def versions(self, student: str, sheet: str) -> list[Any]:
        """Returns the file, the run and the note of each version that was marked, oldest first."""
        query = "SELECT * FROM chromant_version WHERE student = :p1 AND sheet = :p2 ORDER BY rowid"
        return list(self.sql(query, student, sheet))

    def add_version(self, student: str, sheet: str, file: str, run: str, *note: str) -> None:
        statement = "INSERT OR IGNORE INTO chromant_version VALUES (:p1, :p2, :p3, :p4, :p5, :p6)"
        self.sql(statement, student, sheet, file, run, *note)

    def follow(self, sheet: Sheet) -> list[str]:
        """Records a sheet's cells, and says how that changes the grades that it already has."""
        if not (notebook := self.notebook(sheet.name)):
            assignment = self.db.query(api.Assignment).filter_by(name=sheet.name).first()
            assignment = assignment or api.Assignment(sheet.name, course_id=self.course)
            self.db.add(notebook := api.Notebook(name=sheet.name, assignment=assignment))
        notebook.kernelspec = json.dumps(sheet.blank.metadata.get("kernelspec", {}))
        before = {cell.name: cell.max_score for cell in notebook.grade_cells + notebook.task_cells}
        changes = differences(before, sheet.points) if notebook.submissions else []
        if changes and (self.folder / DATABASE).is_file():
            copy = f"versions/gradebook-{len(list(self.folder.glob('versions/*.db'))) + 1}.db"
            files.write_all(self.folder, {copy: (self.folder / DATABASE).read_bytes()})
            changes.append(f"the grades as they were are in {copy}")
        self.record_cells(notebook, sheet)
        for work in notebook.submissions:
            self.complete(work)
            for grade in work.grades:
                most, old = sheet.points[grade.name], before.get(grade.name)
                for kind in ("auto_score", "manual_score"):
                    if (score := getattr(grade, kind)) is not None:
                        scaled = round(score * most / old, 4) if old and old != most else score
                        setattr(grade, kind, min(most, scaled))
        self.commit()
        return [f"{sheet.name}: {'; '.join(changes)}."] if changes else []

    def record_cells(self, notebook: Any, sheet: Sheet) -> None:
        cells = sheets.marked_cells(sheet.blank)
        for table, flag, records in (
            (api.GradeCell, "grade", notebook.grade_cells),
            (api.TaskCell, "task", notebook.task_cells),
            (api.SolutionCell, "solution", notebook.solution_cells),
            (api.SourceCell, "grade_id", notebook.source_cells),
        ):
            wanted = {name: cell for name, cell in cells.items() if sheets.marks_of(cell).get(flag)}
            known = {record.name: record for record in records}
            for name in known.keys() - wanted.keys():
                for marks in (api.Grade, api.Comment):
                    self.db.query(marks).filter_by(cell_id=known[name].id).delete()
                self.db.delete(known[name])
            for name, cell in wanted.items():
                record = known.get(name) or table(name=name, notebook=notebook)
                marks = sheets.marks_of(cell)
                for field, value in {
                    "max_score": sheet.points.get(name),
                    "cell_type": cell.cell_type,
                    "source": cell.source,
                    "locked": not marks.get("solution"),
                    "checksum": marks.get("checksum"),
                }.items():
                    if field in table.__table__.columns:
                        setattr(record, field, value)
                self.db.add(record)
        self.db.flush()
        self.db.expire_all()

    def make_inert(self, known: dict[str, Sheet]) -> None:
        """Rewrites the graded notebooks that 1.2.0 or nbgrader left with a student's own HTML."""
        for path in sorted(self.folder.glob("autograded/*/*/*.ipynb")):
            student, sheet = path.parts[-3:-1]
            notebook = self.read("autograded", student, sheet)
            if notebook and not notebook.metadata.get(FLAG):
                safe = inert(notebook, known.get(sheet))
                self.write(place_of("autograded", student, sheet), safe)
        self.commit()

    def bring_in_line(self, known: dict[str, Sheet]) -> list[str]:
        """Makes the gradebook agree with the sheets as they are now, and says what that changed."""
        self.make_inert(known)
        return [change for sheet in known.values() for change in self.follow(sheet)]
