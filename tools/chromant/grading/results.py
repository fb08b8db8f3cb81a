"""What each student has got on a sheet, and why, for the tables and pages that report it."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from nbformat import NotebookNode

from chromant.grading import sheets
from chromant.grading.gradebook import Gradebook
from chromant.grading.inert import FLAG
from chromant.grading.sheets import Sheet

COLORS = re.compile(r"\x1b\[[0-9;]*m")
NOT_RUN = "The answer's cell does not compile or run."
PICTURE = re.compile(r'<img alt="[\w ]*" src="data:image/[\w+]+;base64,[A-Za-z0-9+/=]*">')


@dataclass
class Exercise:
    name: str
    points: float | None
    most: float
    is_by_hand: bool
    answer: str
    verdict: str
    picture: str
    comment: str

    @property
    def mistake(self) -> str:
        """Returns the check's hint, or else the kind of failure."""
        if self.points is None or self.points >= self.most or not self.verdict:
            return ""
        if self.verdict.startswith(NOT_RUN):
            return NOT_RUN
        if hint := re.search(r"(?m)^Hint: (.+)", self.verdict):
            return hint[1]
        if "is not written yet" in self.verdict:
            return "not written yet"
        lines = self.verdict.strip().splitlines()
        # After "fails on", the input is indented, and the cause follows it.
        cause = [line for line in lines[1:] if line[:1].strip()] if " fails on " in lines[0] else []
        return (cause or lines)[0][:120]


@dataclass
class Result:
    student: str
    name: str
    sheet: Sheet
    score: float
    exercises: list[Exercise]
    is_waiting: bool
    work: str

    @property
    def is_unmarked(self) -> bool:
        return any(exercise.points is None for exercise in self.exercises)


def of_sheet(book: Gradebook, sheet: Sheet) -> dict[str, Result]:
    return {
        student: result(book, sheet, student, work)
        for student, work in book.graded(sheet.name).items()
    }


def result(book: Gradebook, sheet: Sheet, student: str, work: Any) -> Result:
    submitted, shown = (
        book.read(step, student, sheet.name) for step in ("submitted", "autograded")
    )
    answers = sheets.marked_cells(submitted) if submitted else {}
    outputs = sheets.marked_cells(shown) if shown and shown.metadata.get(FLAG) else {}
    grades = {grade.name: grade for grade in work.grades}
    comments = {comment.name: comment.manual_comment for comment in work.comments}
    exercises, answer, said = [], "", []
    for name, cell in sheets.marked_cells(sheet.blank).items():
        if sheets.is_answer(cell):
            answer = name
        said += [comments[name]] if comments.get(name) else []
        if grade := grades.get(name):
            is_marked = grade.auto_score is not None or grade.manual_score is not None
            own = (
                outputs.get(name, NotebookNode()).get("outputs", [])
                if sheets.is_check(cell)
                else []
            )
            errors = errors_in(own)
            # A check can say little of an answer that does not compile.
            unrun = (
                errors_in(outputs[answer].get("outputs", []))
                if errors and answer in outputs
                else ""
            )
            pictures = [output.get("data", {}).get("text/html", "") for output in own]
            exercises.append(
                Exercise(
                    name.removesuffix("-check"),
                    grade.score if is_marked else None,
                    sheet.points[name],
                    grade.manual_score is not None,
                    answers[answer].source if answer in answers else "",
                    f"{NOT_RUN}\n{unrun}" if unrun else errors,
                    next(filter(PICTURE.fullmatch, pictures), ""),
                    "\n".join(said),
                )
            )
            said = []
    if said and exercises:
        exercises[-1].comment = "\n".join([exercises[-1].comment, *said]).strip()
    record = work.assignment.student
    full_name = " ".join(filter(None, [record.first_name, record.last_name])) or student
    score = max(0.0, work.score - (work.late_submission_penalty or 0))
    own_work = sheet.own_work(submitted) if submitted else []
    content = sheets.digest(own_work) if own_work else ""
    return Result(student, full_name, sheet, score, exercises, work.needs_manual_grade, content)


def errors_in(outputs: list[NotebookNode]) -> str:
    return COLORS.sub("", "\n".join(line for o in outputs for line in o.get("traceback", [])))


def identical(results: dict[str, Result]) -> list[list[str]]:
    """Returns the groups of students whose answers are the same but for white space."""
    groups = defaultdict(list)
    for student, own in results.items():
        groups[own.work].append(student)
    return [group for work, group in groups.items() if work and len(group) > 1]
