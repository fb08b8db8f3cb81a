"""The steps of `chromant grade`, and the tables that it writes."""

import csv
import io
import re
from dataclasses import astuple, dataclass
from pathlib import Path

from nbgrader import api

from chromant import UserError, files, project
from chromant.grading import confinement, gradebook, pages, results, rosters, sheets, upload
from chromant.grading.batch import NOT_GRADED, Batch, Note, counted
from chromant.grading.gradebook import Gradebook
from chromant.grading.results import Result
from chromant.grading.sandbox import Sandbox
from chromant.grading.sheets import Sheet

# Those of `nbgrader export`, which we do not call: it gives 0 to whoever handed nothing in.
COLUMNS = (
    "assignment,duedate,timestamp,student_id,last_name,first_name,email,"
    "raw_score,late_submission_penalty,score,max_score"
)


@dataclass(frozen=True)
class Options:
    submissions: Path | None = None
    roster: Path | None = None
    layout: str = ""
    student: str = ""
    sheets: str | None = None
    column: str | None = None
    unconfined: bool = False


def say(line: str) -> None:
    """A file's name or a check's message must not send commands to the terminal."""
    print(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line))


def table(rows: list[list[object]], encoding: str) -> bytes:
    """An apostrophe keeps a spreadsheet from running a file's name as a formula."""
    text = io.StringIO()
    for row in rows:
        cells = ["" if cell is None else str(cell) for cell in row]
        csv.writer(text).writerow(re.sub(r"^(?=\s*[=+@-]|[\t\r])", "'", cell) for cell in cells)
    return text.getvalue().encode(encoding, errors="replace")


def write_grades(book: Gradebook) -> int:
    rows: list[list[object]] = []
    for sheet in book.db.query(api.Assignment).order_by(api.Assignment.name):
        most = sheet.max_score
        for work in sorted(sheet.submissions, key=lambda work: work.student_id):
            who, penalty = work.student, work.late_submission_penalty
            if any(map(gradebook.is_graded, work.notebooks)):
                rows.append(
                    [sheet.name, sheet.duedate, work.timestamp]
                    + [who.id, who.last_name, who.first_name, who.email]
                    + [work.score, penalty, max(0.0, work.score - penalty), most]
                )
    files.write_all(book.folder, {"grades.csv": table([[*COLUMNS.split(",")], *rows], "utf-8")})
    return len(rows)


def check(folder: Path, options: Options) -> None:
    if not project.is_class(folder):
        raise UserError(f"{folder} is not an instructor's folder; 'chromant new class' makes one")
    if not options.roster and (options.sheets or options.column):
        raise UserError("--sheets and --column say where grades go in a roster; add --roster")
    if not options.submissions and (options.layout or options.student):
        raise UserError("--layout and --student say whose the submissions are; name those too")
    if options.roster and options.roster.resolve().parent == (folder / upload.FOLDER).resolve():
        raise UserError(
            f"{options.roster} would be written over; keep the export outside that folder"
        )
    if options.submissions and folder.resolve().is_relative_to(options.submissions.resolve()):
        raise UserError(f"{options.submissions} holds the class itself; name only the submissions")
    if options.submissions and not options.unconfined and (cause := confinement.missing()):
        raise UserError(
            f"this system cannot confine the students' code, as {cause}. Grade on Linux; or add"
            " --unconfined, which lets that code read, change and send all that you can"
        )


def grade(folder: Path, options: Options) -> int:
    check(folder, options)
    roster = rosters.read(options.roster) if options.roster else None
    with files.alone_in(folder), gradebook.opened(folder) as book:
        project.keep_out_of_git(folder)
        known = sheets.of_class(folder)
        for change in book.bring_in_line(known):
            say(change)
        students = book.students()
        batch = Batch(options.submissions, known) if options.submissions else None
        if batch:
            say(batch.identify(students, roster, options.layout, options.student))
        delivered = batch.sheets_by_student() if batch else []
        targets = roster and upload.targets(
            roster, known, students, delivered, options.sheets, options.column
        )
        if batch:
            try:
                batch.grade(book, Sandbox.of(folder, batch.source, confined=not options.unconfined))
            except KeyboardInterrupt:
                book.db.rollback()
                write_grades(book)
                say("Interrupted. What was graded is kept, and the same command does the rest.")
                raise
        people = upload.match(book, roster, book.students()) if roster else {}
        rows = write_grades(book)
        found = {name: results.of_sheet(book, sheet) for name, sheet in known.items()}
        if batch:
            write_notes(folder, batch, found)
        said = upload.write(book, roster, targets, people, found) if roster and targets else []
        write_pages(folder, known, found, said[:-1])

    say(
        f"{folder / 'grades.csv'} has {counted(rows, 'graded sheet')}; see {folder / pages.REPORT}."
    )
    if waiting := sum(result.is_waiting for own in found.values() for result in own.values()):
        say(f"{waiting} of them have a written answer for you to mark; README.md says how.")
    for line in said:
        say(line)
    failed = sum(note.outcome == NOT_GRADED for note in batch.notes) if batch else 0
    if failed:
        say(f"{counted(failed, 'file')} could not be graded.")
    return 1 if failed else 0


def write_notes(folder: Path, batch: Batch, found: dict[str, dict[str, Result]]) -> None:
    notes = list(batch.notes)
    handed_in = {(batch.students[file].id, file.sheet): str(file) for file in batch.versions}
    for sheet, own in found.items():
        for group in results.identical(own):
            for student in group:
                if file := handed_in.get((student, sheet)):
                    others = [other for other in group if other != student]
                    more = f" and {len(others) - 3} more" if len(others) > 3 else ""
                    cause = f"the same answers as {', '.join(others[:3])}{more}"
                    notes.append(Note(student, sheet, file, "identical", cause))
    name = f"notes-on-{batch.source.resolve().stem}.csv"
    headings: list[object] = ["student_id", "assignment", "file", "outcome", "cause"]
    rows = [list(astuple(note)) for note in sorted(notes)]
    files.write_all(folder, {name: table([headings, *rows], "utf-8-sig")})
    for note in sorted(notes, key=lambda note: (note.outcome == NOT_GRADED, note)):
        say(f"{note.student}: {note.outcome}: {note.file}: {note.cause}")
    if notes:
        say(f"These notes are also in {folder / name}.")


def write_pages(
    folder: Path, known: dict[str, Sheet], found: dict[str, dict[str, Result]], roster: list[str]
) -> None:
    written = {pages.place_of(r): pages.feedback(r) for own in found.values() for r in own.values()}
    written[pages.REPORT] = pages.report(list(known.values()), found, roster)
    files.write_all(folder, {name: text.encode(errors="replace") for name, text in written.items()})
