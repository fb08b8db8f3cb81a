"""Decides what a new version of a sheet changes. Nothing that a student had is ever taken away."""

import copy
from typing import Any

from nbformat import NotebookNode

from chromant.grading import sheets
from chromant.grading.gradebook import Gradebook, is_graded, place_of
from chromant.grading.inert import as_text, inert
from chromant.grading.marking import Mark
from chromant.grading.sheets import Sheet, marked_cells, squeezed

EARLIER = "// An earlier version had:"


def standing_mark(grade: Any, points: float) -> float | None:
    """A mark by hand gives way only to a check that gives more than it, and more than before."""
    is_outdone = points > max(grade.manual_score or 0, grade.auto_score or 0)
    return None if is_outdone else grade.manual_score


def is_better(grades: dict[str, Any], points: dict[str, float], more_answers: bool) -> bool:
    gain = sum(new - (grades[name].auto_score or 0) for name, new in points.items())
    gain_with_marks = sum(
        new - (grade.auto_score or 0 if grade.manual_score is None else grade.manual_score)
        for name, new in points.items()
        if standing_mark(grade := grades[name], new) is None
    )
    return (round(gain_with_marks, 6), round(gain, 6), more_answers) > (0, 0, False)


def both(sheet: Sheet, old: NotebookNode | None, new: NotebookNode) -> str:
    """No check can say which of two written answers is the better, so the marker sees both."""
    if old is None or not sheet.is_own(old):
        return str(new.source)
    if not sheet.is_own(new) or squeezed(new.source) in squeezed(old.source):
        return str(old.source)
    if squeezed(old.source) in squeezed(new.source):
        return str(new.source)
    return f"{new.source}\n\n{EARLIER}\n\n{old.source}"


def offer(
    book: Gradebook, student: str, sheet: Sheet, notebook: NotebookNode, mark: Mark
) -> tuple[bool, list[str]]:
    """Prepares the change, for the caller to commit. Says whether this version's code now counts,
    and what else has changed."""
    work = book.work(student, sheet.name)
    grades = {grade.name: grade for grade in work.grades}
    earlier, shown = (book.read(step, student, sheet.name) for step in ("submitted", "autograded"))
    answers = marked_cells(earlier) if earlier else {}

    def filled_in(version: NotebookNode | None) -> int:
        cells = marked_cells(version).values() if version else []
        return sum(
            sheets.is_answer(c) and not sheets.is_written(c) and sheet.is_own(c) for c in cells
        )

    more_answers = filled_in(notebook) > filled_in(earlier)
    counts = not is_graded(work) or is_better(grades, mark.points, more_answers)
    for version in filter(None, [earlier, notebook]):
        content = sheets.digest([cell.source for cell in version.cells])
        book.write(f"versions/{student}/{sheet.name}-{content}.ipynb", version)

    remarks = take_points(grades, mark.points, answers, notebook) if counts else []
    kept = copy.deepcopy(notebook if counts or not earlier else earlier)
    shown = inert(mark.run.notebook if counts or not shown else shown, sheet)
    for name, cell in marked_cells(notebook).items():
        if not sheets.is_written(cell):
            continue
        grade, old = grades[name], answers.get(name)
        cell = copy.deepcopy(cell)
        cell.source = both(sheet, old, cell)
        if not sheet.is_own(cell):
            grade.auto_score, grade.needs_manual_grade = 0.0, False
        elif old is None or squeezed(cell.source) != squeezed(old.source):
            grade.auto_score, grade.needs_manual_grade = None, True
            if old is not None:
                remarks.append(f"{name} has new text for you to mark")
        for version in (kept, shown):
            if name not in marked_cells(version):
                version.cells.append(copy.deepcopy(cell))
            is_markup = version is shown and cell.cell_type != "code"
            marked_cells(version)[name].source = as_text(cell.source) if is_markup else cell.source
    for comment in work.comments:
        answer = marked_cells(kept).get(comment.name)
        is_blank = answer is not None and sheets.is_answer(answer) and not sheet.is_own(answer)
        comment.auto_comment = "No response." if is_blank else None
    book.write(place_of("submitted", student, sheet.name), kept)
    book.write(place_of("autograded", student, sheet.name), shown)
    return counts, remarks


def take_points(
    grades: dict[str, Any],
    points: dict[str, float],
    earlier: dict[str, NotebookNode],
    notebook: NotebookNode,
) -> list[str]:
    remarks, has_changed = [], False
    for name, cell in marked_cells(notebook).items():
        if sheets.is_answer(cell):
            # A check is for the answer above it.
            has_changed = name not in earlier or earlier[name].source != cell.source
        if name not in points:
            continue
        grade = grades[name]
        by_hand = standing_mark(grade, points[name])
        if by_hand is None:
            if grade.manual_score is not None:
                remarks.append(f"{name} passes, in place of your mark of {grade.manual_score:g}")
            grade.needs_manual_grade = False
        elif has_changed:
            remarks.append(f"{name} keeps your mark of {by_hand:g}, but its answer has changed")
            grade.needs_manual_grade = True
        grade.auto_score, grade.manual_score = points[name], by_hand
    return remarks
