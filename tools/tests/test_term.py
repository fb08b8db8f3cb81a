"""A term of three deliveries from 30 students, in each layout. test_grading.py runs kernels."""

import csv
import io
import random
from dataclasses import dataclass

import nbformat
import pytest

import importers
from chromant.grading import versions
from classes import FIRST, LAST, PARAGRAPH, POINTS, Class, do_without_kernels, mailed, right

NAMES = [
    *("Ilsabet Marrowby", "Ilsabet Marrowby", "प्रिया शर्मा", "प्रिय शर्मा", "Zoé Vântoreanu"),
    *("Corvin O'Tarnley", "李 明", "ليلى حسن", "Ýrsa van der Holm", "สมชาย ใจดี"),
    *(
        f"{a}wen {b}holt"
        for a in ("Ar", "Bel", "Cor", "Dun")
        for b in ("Ash", "Elm", "Fir", "Oak", "Yew")
    ),
]


@dataclass(frozen=True)
class Person:
    place: int
    name: str

    @property
    def login(self):
        return f"s_{self.place}x"

    @property
    def sortable(self):
        return ", ".join(reversed(self.name.rsplit(" ", 1)))

    def participant(self, sheet):
        return 1000 * int(sheet[0]) + self.place

    @property
    def user(self):
        return 51000 + self.place


class Term:
    """Plays the students and their course system, and knows what each has earned."""

    def __init__(self, layout, course):
        self.layout, self.course, self.random = layout, course, random.Random(32)
        self.people = [Person(place, name) for place, name in enumerate(NAMES)]
        if layout in ("folders", "loose files"):  # These have nothing to tell namesakes apart by.
            self.people[1] = Person(1, "Ilsabet Marrowby-Lee")
        self.earned = {FIRST: {}, LAST: {}}
        self.attachments = {FIRST: {}, LAST: {}}
        self.count = 9000

    def answers(self, person, sheet, solved=None, **others):
        if solved is None:
            solved = self.random.sample(list(POINTS[sheet]), self.random.randint(1, 3))
        points = sum(POINTS[sheet][name] for name in solved)
        self.earned[sheet][person] = max(points, self.earned[sheet].get(person, 0))
        return right(*solved, name=sheet, sign=f"by {person.login}.", **others)

    def files(self, person, sheet, content, name="", late=False):
        name, self.count = name or f"{sheet}.ipynb", self.count + 1
        self.attachments[sheet][person.user] = [self.count]
        squashed = "".join(c for c in person.sortable.lower() if c not in " ,'")
        attempt = (
            f"Sheet_{sheet[0]}_{person.login}_attempt_2026-10-05-09-{person.place:02}-{late:02}"
        )
        receipt = f"Name: {person.name} ({person.login})\nAssignment: Sheet {sheet[0]}\n".encode()
        sender = f'"{person.name}" <{person.login}@example.org>'
        return {
            "Moodle": {
                f"{person.name}_{person.participant(sheet)}_assignsubmission_file/{name}": content
            },
            "Canvas": {f"{squashed}_{'LATE_' * late}{person.user}_{self.count}_{name}": content},
            "Blackboard": {f"{attempt}_{name}": content, f"{attempt}.txt": receipt},
            "e-mail": {f"Re {self.count}.eml": mailed(sender, {name: content})},
            "folders": {f"Homework_2026_12_25/{person.name}/sheet_2026_10_05 {name}": content},
            "folders in groups": {f"{'MTW'[person.place % 3]}day/{person.name}/{name}": content},
            "loose files": {f"{person.name} {name}": content},
        }[self.layout]

    def roster(self, sheet):
        if self.layout == "Moodle":
            headings = "Identifier,Full name,Email address,Status,Grade,Maximum grade"
            table = [[*headings.split(","), "Grade can be changed", "Last modified (grade)"]] + [
                [f"Participant {p.participant(sheet)}", p.name, f"{p.login}@example.org", "", ""]
                + [f"{13 if sheet == LAST else 7}.00", "Yes", "-"]
                for p in self.people
            ]
        else:
            headings = "Student,ID,SIS User ID,SIS Login ID,Section,Sheet 1 (1),Sheet 4 (4)"
            table = [headings.split(","), ["    Points Possible", "", "", "", "", "7.00", "13.00"]]
            table += [[p.sortable, p.user, "", p.login, "A", "", ""] for p in self.people]
        csv.writer(text := io.StringIO()).writerows(table)
        (path := self.course.top / "roster.csv").write_text(text.getvalue(), encoding="utf-8-sig")
        return ["--roster", path] if self.layout in ("Moodle", "Canvas") else []

    def ids(self, sheet):
        """Tells each student by the signature in the sheet that is filed under them."""
        found = {}
        for student in self.course.scores(sheet):
            kept = self.course.text(f"submitted/{student}/{sheet}/{sheet}.ipynb")
            (person,) = (p for p in self.people if f"by {p.login}." in kept)
            assert person not in found
            found[person] = student
        return found

    def check(self, sheet):
        scores = self.course.scores(sheet)
        assert {p: scores[student] for p, student in self.ids(sheet).items()} == self.earned[sheet]

    def check_upload(self, sheet, waiting=()):
        """Returns each student's feedback, as the system would show it."""
        if self.layout not in ("Moodle", "Canvas"):
            return {}
        table, archive = (
            (self.course.folder / "upload" / name).read_bytes()
            for name in ("roster.csv", "feedback.zip")
        )
        if self.layout == "Moodle":
            people = {person.participant(sheet): person for person in self.people}
            grades = importers.moodle_grades(table, people, 13 if sheet == LAST else 7)
            feedback = importers.moodle_feedback(archive, people)
        else:
            people = {person.user: person for person in self.people}
            grades = importers.canvas_grades(table)[int(sheet[0])]
            feedback = {
                user: nbformat.reads(notebook.decode(), 4).cells[0].source
                for user, notebook in importers.canvas_feedback(
                    archive, self.attachments[sheet]
                ).items()
            }
        earned = self.earned[sheet]
        assert {people[n]: grades[n] for n in grades} == {
            person: points for person, points in earned.items() if person not in waiting
        }
        assert {people[number] for number in feedback} == earned.keys()
        for number, text in feedback.items():
            assert f": {earned[people[number]]:g} of " in text
            assert [p for p in self.people if f"by {p.login}." in text] == [people[number]]
        return {people[number]: text for number, text in feedback.items()}


@pytest.mark.parametrize(
    "layout",
    ["Moodle", "Canvas", "Blackboard", "e-mail", "folders", "folders in groups", "loose files"],
)
def test_every_student_has_their_own_best_grades_at_the_end_of_term(
    layout, tmp_path, capsys, monkeypatch
):
    do_without_kernels(monkeypatch)
    course = Class(tmp_path, capsys)
    term = Term(layout, course)
    people = term.people
    doubler, marked, slacker, writer = people[4:8]
    *punctual, with_pdf, cut_off, absent = people

    # The first delivery has careless and doubled files, and is interrupted inside a transaction.
    files = {}
    for person in punctual:
        solved = {marked: ["saturation"], slacker: list(POINTS[FIRST])}.get(person)
        files |= term.files(person, FIRST, term.answers(person, FIRST, solved))
    if layout != "loose files":
        second = term.answers(doubler, FIRST, list(POINTS[FIRST]))
        files |= term.files(doubler, FIRST, second, "final (2).ipynb")
    files |= term.files(with_pdf, FIRST, b"%PDF-1.7", "sheet.pdf")
    files |= term.files(cut_off, FIRST, right("dsatur")[:4000])
    first, offer, offers = course.deliver(files, "week 1.zip"), versions.offer, []

    def interrupted(*arguments):
        offers.append(offer(*arguments))
        if len(offers) == 12:
            raise KeyboardInterrupt
        return offers[-1]

    monkeypatch.setattr(versions, "offer", interrupted)
    with pytest.raises(KeyboardInterrupt):
        course.grade(first, *term.roster(FIRST))
    assert len(course.scores()) == len(list(course.folder.glob("submitted/*"))) == 11

    said = course.grade(first, *term.roster(FIRST), status=1)
    assert f"Layout: {layout}. " in said and "from 27 students" in said
    assert "11 sheets had been graded before" in said and "2 files could not be graded" in said
    term.check(FIRST)
    if term.check_upload(FIRST):
        (listed,) = (line for line in said.splitlines() if line.startswith("On the roster"))
        assert listed.count("(") == 3 and absent.name.split()[0] in listed
    ids = term.ids(FIRST)
    assert "प्रिया" in ids[people[2]] or layout in ("Blackboard", "e-mail")
    course.mark_by_hand(ids[marked], FIRST, "badTree-check", 1.5, "Nearly <there>.")
    term.earned[FIRST][marked] += 1.5

    # The second is another sheet, under new numbers in Moodle, and some write a paragraph.
    files = {}
    for person in reversed(people):
        paragraph = {PARAGRAPH: "It keeps more candidates."} if person in people[7:10] else {}
        files |= term.files(person, LAST, term.answers(person, LAST, **paragraph))
    said = course.grade(course.deliver(files, "week 4"), *term.roster(LAST))
    assert "3 of them have a written answer" in said
    term.check(LAST)
    term.check_upload(LAST, waiting=people[7:10])
    assert ids.items() <= term.ids(LAST).items()
    course.mark_by_hand(ids[writer], LAST, PARAGRAPH, 2)
    term.earned[LAST][writer] += 2

    # The third has late sheets, and second tries that are better and worse.
    files = {}
    for person, solved in {
        with_pdf: ["dsatur"],
        cut_off: ["badTree"],
        marked: ["saturation", "badTree"],
        slacker: ["saturation"],
        people[1]: list(POINTS[FIRST]),
    }.items():
        files |= term.files(person, FIRST, term.answers(person, FIRST, solved), late=True)
    said = course.grade(course.deliver(files, "late.zip"), *term.roster(FIRST))
    assert "in place of your mark of 1.5" in said
    term.check(FIRST)
    term.check(LAST)
    assert term.ids(FIRST).items() <= term.ids(LAST).items()
    if feedback := term.check_upload(FIRST):
        assert "Nearly &lt;there&gt;." in feedback[marked] and "mind &lt;v&gt;" in feedback[marked]
    report = course.text("report.html")
    assert "a graded sheet: 30." in report and "29 handed in" in report and "<v>" not in report
