"""Grades one delivery, and accounts for every file in it."""

import os
import sys
from collections import defaultdict
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from nbformat import NotebookNode

from chromant import UserError
from chromant.grading import delivery, layout, marking, sheets, versions
from chromant.grading.delivery import File
from chromant.grading.gradebook import Gradebook
from chromant.grading.layout import Owner
from chromant.grading.marking import Run
from chromant.grading.rosters import Roster
from chromant.grading.sandbox import CannotRun, CannotStart, Sandbox
from chromant.grading.sheets import Sheet
from chromant.grading.students import Student, Students
from chromant.home import JAR

MOST_AT_ONCE = 4
MOST_RECEIPT_BYTES = 2000
NOT_GRADED = "not graded"
NOT_COUNTED = "not counted"


@dataclass(frozen=True, order=True)
class Note:
    student: str
    sheet: str
    file: str
    outcome: str
    cause: str


@dataclass
class Version:
    file: File
    sheet: Sheet
    notebook: NotebookNode
    remarks: list[str]

    @cached_property
    def run(self) -> str:
        """Names all that decides the score, so that what was marked before need not run again."""
        cells = [(sheets.marks_of(c), self.sheet.seconds_for(c)) for c in self.notebook.cells]
        return sheets.digest([self.file.digest, cells, JAR.stat().st_mtime])


class Batch:
    def __init__(self, source: Path, known: dict[str, Sheet]) -> None:
        self.source, self.known = source, known
        self.files: list[File] = []
        self.versions: dict[File, Version] = {}
        self.students: dict[File, Student] = {}
        self.notes: list[Note] = []
        for file in delivery.collect(source):
            try:
                if not file.fault:
                    cells = sheets.parse(file.content)
                    sheet = sheets.recognize(cells, known)
                    self.versions[file] = version = Version(
                        file, sheet, *sheets.restore(cells, sheet)
                    )
                    file.sheet = sheet.name
                    file.digest = sheets.digest([cell.source for cell in version.notebook.cells])
            except sheets.NotASheet as fault:
                file.fault = str(fault)
            file.content = file.content[:MOST_RECEIPT_BYTES]
            self.files.append(file)
        if not self.files:
            raise UserError(f"there are no files in {source}")

    def note(self, file: File, outcome: str, cause: str) -> None:
        if cause:
            self.notes.append(Note(self.students[file].id, file.sheet, str(file), outcome, cause))

    def identify(self, students: Students, roster: Roster | None, choice: str, name: str) -> str:
        """Finds each file's student, and says how."""
        if name:
            student = students.named_by_lecturer(name)
            for version in self.versions.values():
                student.sheets.setdefault(version.sheet.name, set())
            self.students, layouts = dict.fromkeys(self.files, student), ["--student"]
        else:
            owners, layouts = layout.decide(self.files, list(self.known), self.source, choice)
            handed_in: dict[Owner, set[str]] = defaultdict(set)
            for file, owner in owners.items():
                if person := roster and roster.person_of(owner):
                    keys = tuple(dict.fromkeys(owner.keys + person.owner.keys))
                    owners[file] = owner = Owner(owner.label, person.owner.name or owner.name, keys)
                handed_in[owner] |= {file.sheet} - {""}
            found, apart = students.identify(handed_in)
            self.students = {file: found[owners[file]] for file in self.files}
            for file in self.versions:
                if owners[file] in apart:
                    cause = "nothing tells whether this is an earlier student of the same name"
                    advice = "Moodle's worksheets with --roster, or else --student, would"
                    self.note(file, "a new student", f"{cause}; {advice}")
        with_sheet = {self.students[file] for file in self.versions}
        for file in self.files:
            if not layout.is_receipt(file):
                self.note(file, NOT_GRADED, file.fault)
            elif sum(student is self.students[file] for student in self.students.values()) == 1:
                self.note(file, NOT_GRADED, "the attempt has no file")
        counts = (
            f"{counted(len(self.versions), 'sheet')} from {counted(len(with_sheet), 'student')}"
        )
        return f"Layout: {', with '.join(layouts)}. Found {counts}."

    def sheets_by_student(self) -> list[set[str]]:
        handed_in = defaultdict(set)
        for file in self.versions:
            handed_in[self.students[file]].add(file.sheet)
        return list(handed_in.values())

    def grade(self, book: Gradebook, sandbox: Sandbox) -> None:
        """Runs the new versions side by side, and commits each one's grade as its turn comes."""
        waiting = self.new_versions(book)
        pool = ThreadPoolExecutor(min(MOST_AT_ONCE, os.cpu_count() or 1))
        try:
            needed = {version.sheet.name: version.sheet for version in waiting}
            solved = {n: pool.submit(marking.run, sandbox, s, s.solved) for n, s in needed.items()}
            runs: dict[str, Future[Run]] = {}
            for version in waiting:
                if version.run not in runs:
                    runs[version.run] = pool.submit(
                        marking.run, sandbox, version.sheet, version.notebook
                    )
            models = {name: model_of(needed[name], solved[name]) for name in needed}
            last_use = {version.run: version for version in waiting}
            for done, version in enumerate(waiting, start=1):
                run = (
                    runs.pop(version.run) if last_use[version.run] is version else runs[version.run]
                )
                outcome = self.keep(book, version, run, models[version.sheet.name])
                student = self.students[version.file].id
                print(
                    f"{done} of {len(waiting)}: {student}, {version.sheet.name}, {outcome}",
                    file=sys.stderr,
                )
        finally:
            sandbox.stop.set()
            pool.shutdown(cancel_futures=True)

    def new_versions(self, book: Gradebook) -> list[Version]:
        first: dict[tuple[str, str], File] = {}
        waiting, old = [], 0
        for file, version in self.versions.items():
            student = self.students[file]
            earlier = [v for v in book.versions(student.id, file.sheet) if v.run == version.run]
            twin = first.setdefault((student.id, file.digest), file)
            if twin is not file:
                self.note(file, NOT_COUNTED, f"same as {twin}")
                # Its name is still needed, as Canvas takes feedback only under the latest.
                book.add_version(student.id, file.sheet, str(file), "", NOT_COUNTED, "")
            elif earlier:
                old += 1
                book.save(student)
                note = earlier[0].outcome, earlier[0].cause
                book.add_version(student.id, file.sheet, str(file), version.run, *note)
                self.note(file, *note)
            else:
                waiting.append(version)
        book.commit()
        if old:
            print(f"{counted(old, 'sheet')} had been graded before, just as they are now.")
        return waiting

    def keep(self, book: Gradebook, version: Version, run: Future[Run], model: Run) -> str:
        file, student = version.file, self.students[version.file]
        try:
            mark = marking.mark(run.result(), model)
        except Exception as fault:  # Whatever it was, the other students must not suffer.
            self.note(file, NOT_GRADED, str(fault) if isinstance(fault, CannotRun) else repr(fault))
            return NOT_GRADED
        book.save(student)
        earlier = book.versions(student.id, file.sheet)
        counts, changes = versions.offer(book, student.id, version.sheet, version.notebook, mark)
        if counts:
            outcome, remarks = f"scores {mark.score:g}", version.remarks + mark.run.remarks
            remarks += [] if mark.score or remarks else ["every check failed"]
            others = [v.file for v in earlier if v.outcome != NOT_COUNTED and v.file != str(file)]
            remarks += [f"it replaces {other}" for other in others[-1:]]
        else:
            outcome = NOT_COUNTED
            remarks = [f"it scores {mark.score:g}, and the earlier submission no less"]
        # A cell may have been stopped only because the machine was busy, so that can run again.
        again = "" if mark.run.was_stopped else version.run
        book.add_version(student.id, file.sheet, str(file), again, outcome, "; ".join(remarks))
        book.commit()
        self.note(file, outcome, "; ".join(remarks + changes))
        return outcome


def model_of(sheet: Sheet, run: Future[Run]) -> Run:
    """Returns the run of a sheet's solution. If that fails, so would every student's."""
    try:
        model = run.result()
    except CannotStart as fault:
        options = os.environ.get("JAVA_OPTS")
        advice = f" JAVA_OPTS is {options}." if options else ""
        raise UserError(f"the kernel does not start: {fault}{advice} Nothing was graded") from fault
    except CannotRun as fault:
        raise UserError(
            f"the solution in source/{sheet.name} fails: {fault}. Nothing was graded"
        ) from fault
    for cell in filter(sheets.is_check, model.notebook.cells):
        if marking.has_failed(cell):
            said = next(output.evalue for output in cell.outputs if output.output_type == "error")
            raise UserError(
                f"the solution in source/{sheet.name} fails {sheets.name_of(cell)}, so nothing was"
                f" graded. Mend that sheet. The check said:\n{said}"
            )
    return model


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
