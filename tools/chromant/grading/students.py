"""Knows each student again over the term, and never takes two for one."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from chromant import UserError
from chromant.grading import names
from chromant.grading.layout import Owner

# A student has one key of each of these kinds for good. Other keys, such as Moodle's number or a
# file's name, change from sheet to sheet, and so tell namesakes apart only on the same sheet.
LASTING = ("canvas", "mail", "blackboard")


def kind_of(key: str) -> str:
    return key.partition(":")[0]


def clash(some: set[str], others: set[str]) -> set[str]:
    """Returns the kinds in which both have keys, but none in common."""
    kinds = set(map(kind_of, some)) & set(map(kind_of, others))
    return kinds - set(map(kind_of, some & others))


@dataclass(eq=False)
class Student:
    """`sheets` has the keys under which each sheet came. A student from 1.2.0 has no `keys`."""

    id: str
    keys: set[str] = field(default_factory=set)
    names: list[str] = field(default_factory=list)
    sheets: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))

    @property
    def name(self) -> str:
        return self.names[-1] if self.names else re.sub(r"_\d+$", "", self.id)

    @property
    def is_old(self) -> bool:
        return not self.keys or not all(self.sheets.values())

    @property
    def lasting(self) -> set[str]:
        return {key for key in self.keys if kind_of(key) in LASTING}

    def is_called(self, name: str) -> bool:
        known = self.names if self.keys else [self.name]
        return bool(spellings(name) & {spelling for own in known for spelling in spellings(own)})

    def learn(self, owner: Owner) -> None:
        foreign = clash(self.lasting, set(owner.keys))
        self.keys |= {key for key in owner.keys if kind_of(key) not in foreign}
        if owner.name and owner.name not in self.names:
            # The last one is shown, and "byronada" should not replace "Byron, Ada".
            self.names.insert(len(self.names) if " " in owner.name else 0, owner.name)


def spellings(name: str) -> set[str]:
    last, _, first = name.partition(",")
    return {names.folded(name), names.folded(first + last)} - {""}


@dataclass
class Students:
    all: list[Student]

    def with_key(self, owner: Owner) -> list[Student]:
        """Returns those whom the owner's own key names first, and then those of its other keys."""
        found = [student for key in owner.keys for student in self.all if key in student.keys]
        old = names.identifier_in_1_2(owner.label) if owner.name else ""
        found += [student for student in self.all if student.is_old and student.id == old]
        return list(dict.fromkeys(found))

    def called(self, owner: Owner) -> list[Student]:
        keys = set(owner.keys)
        return [s for s in self.all if s.is_called(owner.name) and not clash(s.lasting, keys)]

    def add(self, owner: Owner) -> Student:
        # Some file systems do not tell upper case from lower.
        safe, taken = names.identifier(owner.label), {s.id.casefold() for s in self.all}
        ids = (safe if n == 1 else f"{safe}-{n}" for n in range(1, len(taken) + 2))
        self.all.append(Student(next(id for id in ids if id.casefold() not in taken)))
        return self.all[-1]

    def named_by_lecturer(self, name: str) -> Student:
        owner = Owner(name, name, (f"folder:{name}",))
        found = [student for student in self.all if student.id == name] or self.called(owner)
        if len(found) > 1:
            ids = " and ".join(student.id for student in found)
            raise UserError(f"{ids} are both called {name}; give one of these ids to --student")
        student = found[0] if found else self.add(owner)
        if not found:
            student.learn(owner)
        return student

    def identify(self, owners: dict[Owner, set[str]]) -> tuple[dict[Owner, Student], list[Owner]]:
        """Takes the owners in a delivery, with their sheets. Returns each one's student, and the
        owners who were kept apart from a known student of the same name."""
        found: dict[Owner, Student] = {}
        apart, known = [], list(self.all)

        def are_two(one: Owner, other: Owner) -> bool:
            kinds = clash(set(one.keys), set(other.keys))
            some, others = owners[one], owners[other]
            may_meet = some & others or not some or not others
            return bool(kinds and (may_meet or kinds.intersection(LASTING)))

        def settle(owner: Owner, student: Student) -> None:
            found[owner] = student
            student.learn(owner)
            for sheet in owners[owner]:
                student.sheets[sheet] |= set(owner.keys)

        def is_free(student: Student, owner: Owner) -> bool:
            return not any(s is student and are_two(owner, other) for other, s in found.items())

        for owner in owners:
            if students := [s for s in self.with_key(owner) if is_free(s, owner)]:
                settle(owner, students[0])
        unknown = [owner for owner in owners if owner not in found]
        for owner in unknown:
            namesakes = [s for s in self.called(owner) if is_free(s, owner)]
            possible = [s for s in namesakes if not self.is_other(s, owner, owners[owner])]
            has_rival = any(
                spellings(other.name) & spellings(owner.name) and are_two(owner, other)
                for other in unknown
            )
            sheets = [sheet for student in possible for sheet in student.sheets]
            # 1.2.0 made a new student for each of Moodle's assignments.
            was_split = not any(s.keys for s in possible[1:]) and len(set(sheets)) == len(sheets)
            if possible and not has_rival and (len(possible) == 1 or was_split):
                settle(owner, possible[0])
            else:
                apart += [owner] if any(student in known for student in namesakes) else []
                settle(owner, self.add(owner))
        return found, apart

    def is_other(self, student: Student, owner: Owner, sheets: set[str]) -> bool:
        """Tells whether this student has handed in the same sheet under another key."""
        for sheet in sheets & student.sheets.keys():
            keys = student.sheets[sheet]
            if not keys and (number := re.search(r"_(\d+)$", student.id)):
                keys = {f"moodle:{number[1]}", f"canvas:{number[1]}"}
            kinds = clash(keys, set(owner.keys)) - {"folder"}
            if "delivery" in kinds:
                raise UserError(
                    f"another {sheet} came earlier under the name {owner.name}, which may be no"
                    f" student's. Nothing was graded; add --student {student.id} if this is the"
                    " same student's, or give --student the other one's name"
                )
            if kinds:
                return True
        return False
