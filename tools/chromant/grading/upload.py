"""Fills a roster with grades, and packs the feedback under the names that its system takes."""

import io
import re
import zipfile
from collections import Counter
from dataclasses import dataclass

from nbformat.v4 import new_markdown_cell, new_notebook, writes

from chromant import UserError, files
from chromant.grading import layout, names, pages, sheets
from chromant.grading.gradebook import Gradebook
from chromant.grading.results import Result
from chromant.grading.rosters import Column, Person, Roster, number_in
from chromant.grading.sheets import Sheet
from chromant.grading.students import Student, Students, kind_of, spellings

FOLDER = "upload"
FEEDBACK = "feedback.zip"


@dataclass
class Target:
    """A column, and the sheets whose points it gets."""

    column: Column
    sheets: list[Sheet]


def usual_sheets(handed_in: list[set[str]]) -> list[str]:
    """Returns the sheets that an assignment was for, although some hand in the wrong one."""
    counts = Counter(sheet for own in handed_in for sheet in own)
    return sorted(sheet for sheet in counts if 2 * counts[sheet] > max(counts.values()))


def targets(
    roster: Roster,
    known: dict[str, Sheet],
    students: Students,
    delivered: list[set[str]],
    sheet_choice: str | None,
    column_choice: str | None,
) -> list[Target]:
    """Decides which sheets go into which column, or refuses."""
    graded = sorted({sheet for student in students.all for sheet in student.sheets} & known.keys())
    chosen = sheets.chosen(sheet_choice, list(known)) if sheet_choice else []
    if roster.system == "Moodle":
        chosen = chosen or moodle_sheets(roster, students, usual_sheets(delivered) or graded)
        return [Target(roster.columns[0], [known[name] for name in chosen if name in known])]
    if column_choice:
        titles = {c.place: (c.title, *re.split(r" \((\d+)\)$", c.title)) for c in roster.columns}
        found = [c for c in roster.columns if column_choice in titles[c.place]]
        chosen = chosen or usual_sheets(delivered) or graded
        if len(found) != 1:
            raise UserError(f"--column takes one of {listed(roster.columns)}, or its number")
        if len(chosen) != 1 and not sheet_choice:
            raise UserError(f"add --sheets, to say which of {', '.join(chosen)} goes there")
        return [Target(found[0], [known[name] for name in chosen])]
    wanted = chosen or usual_sheets(delivered) or graded
    return [Target(canvas_column(roster, known[name]), [known[name]]) for name in wanted]


def listed(columns: list[Column]) -> str:
    return ", ".join(f'"{column.title}"' for column in columns) or "no assignment"


def from_moodle(student: Student) -> set[str]:
    return {name for name, keys in student.sheets.items() if "moodle" in map(kind_of, keys)}


def moodle_sheets(roster: Roster, students: Students, likely: list[str]) -> list[str]:
    """Moodle numbers the students anew for each assignment, which tells whose worksheet it is."""
    numbers = {person.owner.keys[0] for person in roster.people}
    handed_in = [
        {sheet for sheet, keys in student.sheets.items() if keys & numbers}
        for student in students.all
        if not roster.is_team(student.name)
    ]
    old = [s for person in roster.people for s in students.with_key(person.owner) if not s.keys]
    if found := usual_sheets(handed_in + [set(student.sheets) for student in old]):
        return found
    if len(likely) != 1 or any(likely[0] in from_moodle(student) for student in students.all):
        raise UserError(
            f"no sheet came from the assignment that {roster.path.name} is for. Give that"
            " assignment's own worksheet, or say with --sheets which sheet's grades it should get"
        )
    return likely


def canvas_column(roster: Roster, sheet: Sheet) -> Column:
    number, _, word = sheet.name.partition("-")

    def likeness(column: Column) -> int:
        title = column.title.rpartition(" (")[0].casefold()
        is_named = word in re.findall(r"\w+", title)
        is_numbered = [digits.lstrip("0") for digits in re.findall(r"\d+", title)] == [number]
        is_sheet = bool(re.search(r"sheet|exercise|homework|assignment|blatt|\bhw", title))
        has_points = number_in(column.most) == sheet.most
        return is_named + is_numbered + is_sheet + has_points if is_named or is_numbered else 0

    best = max(map(likeness, roster.columns), default=0)
    found = [column for column in roster.columns if likeness(column) == best]
    if best < 2 or len(found) > 1:
        raise UserError(
            f"which column of {roster.path.name} is for {sheet.name}? It has"
            f" {listed(roster.columns)}; name it with --column, and the sheet with --sheets"
        )
    return found[0]


def match(book: Gradebook, roster: Roster, students: Students) -> dict[int, Student]:
    """Finds the student of each person on a roster, by place, and learns their names and keys."""
    found: dict[int, Student] = {}
    teams = {names.folded(s.name): s for s in students.all if roster.is_team(s.name)}
    students = Students([student for student in students.all if student not in teams.values()])
    for place, person in enumerate(roster.people):
        if candidates := students.with_key(person.owner):
            student, *doubles = candidates
            # The address shows that two students of one name are one person.
            for other in doubles:
                if not student.sheets.keys() & other.sheets.keys():
                    book.join(other, student)
                    students.all.remove(student)
                    student = other
            found[place] = student
    rest = {place: person for place, person in enumerate(roster.people) if place not in found}
    # Whoever has another number in this same Moodle assignment is another person.
    numbers = {person.owner.keys[0] for person in roster.people}
    its_sheets = {name for s in students.all for name in s.sheets if s.sheets[name] & numbers}
    taken = [*found.values(), *(s for s in students.all if its_sheets & from_moodle(s))]
    for place, person in rest.items():
        # Folders and files are often named after a login, which a roster has in some column.
        words = {cell.casefold() for cell in person.row[:4]} - {""}
        words |= {word.partition("@")[0] for word in words}
        named = students.called(person.owner)
        named += [
            s
            for s in students.all
            if s.id.casefold() in words and not s.lasting - {f"blackboard:{s.id}"}
        ]
        candidates = list({student for student in named if student not in taken})
        rivals = [
            p for p in rest.values() if spellings(p.owner.name) & spellings(person.owner.name)
        ]
        if len(candidates) == 1 and (len(rivals) < 2 or candidates[0].id.casefold() in words):
            found[place] = candidates[0]
            taken += candidates
    for place, student in found.items():
        student.learn(roster.people[place].owner)
        book.save(student)
    book.commit()
    members = {place: p.details & teams.keys() for place, p in enumerate(roster.people)}
    return found | {place: teams[min(team)] for place, team in members.items() if team}


def fill(person: Person, target: Target, results: list[Result], roster: Roster) -> str:
    """Writes a grade into a person's row, and says why if it will not arrive."""
    place, most = target.column.place, number_in(target.column.most)
    full = sum(sheet.most for sheet in target.sheets)
    grade = round(
        sum(result.score for result in results) * (most / full if most and full else 1), 2
    )
    if most and roster.system == "Moodle":
        grade = min(grade, most)  # Moodle skips a grade above its maximum, as with extra credit.
    there = person.row[place].strip()
    if any(result.is_unmarked for result in results):
        return "was left as it is, until you have marked the written answer"
    if there and ((earlier := number_in(there)) is None or earlier > grade):
        return f"keeps the {there} that {roster.system} has, and not our {grade:g}"
    if number_in(there) != grade:
        has_comma = re.search(r",\d+$", target.column.most)
        person.row[place] = f"{grade:.2f}".replace(".", "," if has_comma else ".")
    return f"is locked in Moodle, which will skip the {grade:g}" if person.is_locked else ""


def feedback_file(
    book: Gradebook, roster: Roster, person: Person, result: Result
) -> dict[str, bytes]:
    page = pages.feedback(result)
    if roster.system == "Moodle":
        # The importer splits the name at underscores, and passes over a hidden one.
        name = re.sub(r'[_/\\:*?"<>|\s]+', " ", person.owner.name).strip(" .~") or "Participant"
        folder = f"{name}_{person.number}_assignsubmission_file"
        return {f"{folder}/feedback-{result.sheet.name}.html": page.encode()}
    paths = [
        version.file.split("/") for version in book.versions(result.student, result.sheet.name)
    ]
    fits = [fit for path in paths for fit in map(layout.CANVAS.fullmatch, path) if fit]
    fits = [fit for fit in fits if fit["attachment"] and fit["id"] == person.number]
    if not fits:
        return {}
    # Canvas takes only the latest attempt's files, and gives the feedback that file's own name.
    last = max(fits, key=lambda fit: int(fit["attachment"]))
    name = last[0]
    if re.search(r"(^|_)\d+(_|$)", last["name"] or ""):
        name = f"{names.folded(last['name'])}x_{name[last.start('id') :]}"
    if name.lower().endswith(".zip"):
        return {name: zipped({f"feedback-{result.sheet.name}.html": page.encode()})}
    cell = new_markdown_cell(pages.feedback_body(result), id="feedback")
    return {name: writes(new_notebook(cells=[cell])).encode()}


def zipped(contents: dict[str, bytes]) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return stream.getvalue()


def write(
    book: Gradebook,
    roster: Roster,
    wanted: list[Target],
    people: dict[int, Student],
    results: dict[str, dict[str, Result]],
) -> list[str]:
    """Writes the two files, and returns what the lecturer should know of them."""
    feedback: dict[str, bytes] = {}
    said = []
    numbers = {person.owner.keys[0] for person in roster.people}
    for target in wanted:
        title = " and ".join(sheet.name for sheet in target.sheets)
        absent, lines = [], []
        for place, person in enumerate(roster.people):
            student = people.get(place, Student(""))
            # Namesakes may have been taken for one student, but never are on the same sheet.
            others = set() if roster.is_team(student.name) else numbers - set(person.owner.keys)
            found = [s.name for s in target.sheets if not student.sheets[s.name] & others]
            own = [results[name][student.id] for name in found if student.id in results[name]]
            who = f"{person.owner.name or 'Participant'} ({person.number})"
            if not own:
                absent.append(who)
            elif cause := fill(person, target, own, roster):
                lines.append(f"{who} {cause}.")
            for result in own:
                feedback |= (packed := feedback_file(book, roster, person, result))
                if not packed:
                    lines.append(
                        f"{who} has no file in Canvas; send them {pages.place_of(result)}."
                    )
        handed_in = {student for sheet in target.sheets for student in results[sheet.name]}
        strangers = sorted(handed_in - {student.id for student in people.values()})
        full, most = sum(sheet.most for sheet in target.sheets), number_in(target.column.most)
        scale = f", scaled from {full:g} points to {most:g}" if most and most != full else ""
        said.append(f'{title} is in {roster.system}\'s column "{target.column.title}"{scale}.')
        said += [f"On the roster, with no graded {title}: {'; '.join(absent)}."] if absent else []
        said += (
            [f"With {title}, but not on the roster: {'; '.join(strangers)}."] if strangers else []
        )
        said += lines
    folder = book.folder / FOLDER
    files.write_all(folder, {roster.path.name: roster.content(), FEEDBACK: zipped(feedback)})
    return [
        *said,
        f"Import {folder / roster.path.name} and {folder / FEEDBACK} into {roster.system}.",
    ]
