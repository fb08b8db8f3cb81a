"""Reads Moodle's grading worksheet or Canvas's gradebook, and writes it back with other grades."""

import codecs
import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from chromant import UserError
from chromant.grading import names
from chromant.grading.layout import Owner

NUMBER = re.compile(r"\d[\d.,]*")
ADDRESS = re.compile(r"[^\s@]+@[^\s@]+")
MOST_BYTES = 20_000_000


def number_in(cell: str) -> float | None:
    """Takes the last point or comma for the decimal one, as Canvas does."""
    if not NUMBER.fullmatch(cell := cell.strip()):
        return None
    *whole, fraction = re.split("[.,]", cell)
    return float(f"{''.join(whole)}.{fraction}" if whole else fraction)


@dataclass
class Column:
    """An assignment. `most` is the cell with its full marks."""

    place: int
    title: str
    most: str


@dataclass
class Person:
    row: list[str]
    owner: Owner
    is_locked: bool = False
    # In an assignment for teams, one of these cells names the person's team.
    details: frozenset[str] = frozenset()

    @property
    def number(self) -> str:
        return self.owner.keys[0].partition(":")[2]


@dataclass
class Roster:
    path: Path
    system: str
    rows: list[list[str]]
    people: list[Person]
    columns: list[Column]
    delimiter: str
    original: bytes

    def content(self) -> bytes:
        ending = "\r\n" if self.original.partition(b"\n")[0].endswith(b"\r") else "\n"
        table = io.StringIO()
        csv.writer(table, delimiter=self.delimiter, lineterminator=ending).writerows(self.rows)
        mark = codecs.BOM_UTF8 if self.original.startswith(codecs.BOM_UTF8) else b""
        return mark + table.getvalue().encode()

    def is_team(self, name: str) -> bool:
        """A team's folder has the team's number, which may also be some participant's."""
        headings = set(map(names.folded, self.rows[0]))
        has_teams = headings & {"group", "gruppe", "groupe", "grupo", "gruppo", "groep"}
        folded = names.folded(name)
        return bool(has_teams) and any(folded in person.details for person in self.people)

    def person_of(self, owner: Owner) -> Person | None:
        keys = set() if self.is_team(owner.name) else set(owner.keys)
        return next(
            (person for person in self.people if keys.intersection(person.owner.keys)), None
        )


def read(path: Path) -> Roster:
    advice = "--roster takes the CSV of Moodle's grading worksheet or of Canvas's gradebook"
    if not path.is_file():
        raise UserError(f"there is no file {path}; {advice}")
    try:
        if path.stat().st_size > MOST_BYTES:
            raise csv.Error(f"it has over {MOST_BYTES // 1_000_000} MB")
        text = (original := path.read_bytes()).decode("utf-8-sig")
        delimiter = max(
            ",;\t",
            key=lambda mark: len(next(csv.reader(text.splitlines()[:1], delimiter=mark), [])),
        )
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True))
    except (UnicodeError, csv.Error) as error:
        cause = "it is not UTF-8 text" if isinstance(error, UnicodeError) else error
        raise UserError(f"{path} cannot be read, as {cause}; {advice}") from error
    filled = [row for row in rows if any(map(str.strip, row))]
    for row in filled:
        if len(row) != len(filled[0]):
            raise UserError(
                f"{path}: the row of {row[0]} is cut short or too long; export it again"
            )
    for system, reader in (("Canvas", canvas), ("Moodle", moodle)):
        if len(filled) > 1 and (found := reader(filled[0], filled[1:])):
            return Roster(path, system, rows, *found, delimiter, original)
    raise UserError(
        f"{path} has no students under a first row of headings. {advice}, unchanged: Moodle's rows"
        ' begin like "Participant 12", and Canvas\'s headings with Student and ID'
    )


def with_addresses(people: list[Person], cells: slice) -> list[Person]:
    """Adds each person's e-mail address as a key, unless two people share it."""
    found = [
        next(filter(ADDRESS.fullmatch, map(str.strip, person.row[cells])), "").lower()
        for person in people
    ]
    counts = Counter(found)
    for person, address in zip(people, found, strict=True):
        if address and counts[address] == 1:
            owner = person.owner
            person.owner = Owner(owner.label, owner.name, (*owner.keys, f"mail:{address}"))
    return people


def moodle(headings: list[str], rows: list[list[str]]) -> tuple[list[Person], list[Column]] | None:
    """The headings are in the site's language, so in other languages the cells must tell."""

    def column(heading: str, otherwise: int) -> int:
        folded = [names.folded(text) for text in headings]
        return folded.index(heading) if heading in folded else otherwise

    ids = [re.fullmatch(r"(\D+)(\d+)", row[column("identifier", 0)]) for row in rows]
    constant = [
        place
        for place in range(2, len(headings))
        if len({row[place] for row in rows}) == 1 and re.fullmatch(r"\d+[.,]\d+", rows[0][place])
    ]
    most = column("maximumgrade", constant[-1] if constant else -1)
    if column("scale", -1) > 0:
        raise UserError("this assignment is graded on a scale; set its type of grade to Point")
    if not all(ids) or most < 0 or len(headings) < most + 3:
        return None
    if number_in(rows[0][most]) is None:
        raise UserError(f'the roster\'s {headings[most]} is "{rows[0][most]}"; export it again')
    is_anonymous = column("status", -1) == 1 or most < 4
    changeable = column("gradecanbechanged", most + 1)
    people = []
    for row, found in zip(rows, filter(None, ids), strict=True):
        name = "" if is_anonymous else row[column("fullname", 1)].strip()
        owner = Owner(f"{name or found[1].strip()}_{found[2]}", name, (f"moodle:{found[2]}",))
        is_locked = row[changeable].casefold() in ("no", "nein", "non", "não", "nee", "nie")
        details = frozenset(map(names.folded, row[2 : most - 1])) - {"", names.folded(name)}
        people.append(Person(row, owner, is_locked, details))
    grade = column("grade", most - 1)
    cells = slice(max(most, column("emailaddress", 0) + 1))
    return with_addresses(people, cells), [Column(grade, headings[grade], rows[0][most])]


def canvas(headings: list[str], rows: list[list[str]]) -> tuple[list[Person], list[Column]] | None:
    number = {"Student": 1, "LastName": 2}.get(headings[0].strip())
    if number is None or "Section" not in headings or "ID" not in headings[number]:
        return None
    points = next((row for row in rows if "Points Possible" in row[0]), [""] * len(headings))
    people = []
    for row in rows:
        name = ", ".join(row[:number])
        if (key := row[number].strip()) and not key.isdigit():
            raise UserError(f'the roster gives {name} the ID "{key}"; export it again')
        if key and name != "Student, Test":
            people.append(
                Person(row, Owner(f"{names.folded(name)}_{key}", name, (f"canvas:{key}",)))
            )
    columns = [
        Column(place, title, points[place])
        for place, title in enumerate(headings)
        if re.search(r" \(\d+\)$", title) and "read only" not in points[place]
    ]
    return with_addresses(people, slice(headings.index("Section"))), columns
