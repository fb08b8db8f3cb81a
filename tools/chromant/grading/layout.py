"""Decides how a delivery is laid out, and so whose each of its files is."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from email.utils import parseaddr
from pathlib import Path

from chromant import UserError
from chromant.grading import names
from chromant.grading.delivery import File, printable

MOODLE = re.compile(r"(.+?)(?:_(\d+))?_assignsubmission_.*")
# A group's name may end in a number, as in team_2_51207_9001_sheet.ipynb.
CANVAS = re.compile(
    r"(?:(?P<name>.+?)_)??(?P<late>LATE_|late_)?"
    r"(?P<id>anon_[^\W_]+|(?<=_)(?:\d{3,}|\d+(?!_\d{3,}_(?:\d{3,}_|(?:text|link)\.html))))"
    r"_(?:(?P<attachment>\d+)_.+|(?:text|link)\.html)"
)
DATE = re.compile(r"20\d\d_\d\d?|20\d\d[01]\d[0-3]\d_\d+")
BLACKBOARD = re.compile(r"(.+)_attempt_\d{4}(?:-\d\d){5}(_.+|\.txt)")
RECEIPT_NAME = re.compile(r"^\W*[^:\n]+: *(.+) \((\S+)\)\s*$", re.MULTILINE)
MOST_FROM_ONE_SENDER = 2


@dataclass(frozen=True)
class Owner:
    """Whom a delivery names. Each key is "kind:value"; students.py says what a kind proves.

    `label` becomes the id of a new student. `name` is empty where the files name nobody.
    """

    label: str
    name: str
    keys: tuple[str, ...]


Owners = dict[File, Owner]


def marked(files: list[File], pattern: re.Pattern[str]) -> dict[File, tuple[int, re.Match[str]]]:
    """Finds the outermost part of each path that fits a pattern, and its depth."""
    fits = {file: map(pattern.fullmatch, file.path) for file in files}
    found = {file: [(i, fit) for i, fit in enumerate(fits[file]) if fit] for file in files}
    return {file: found[file][0] for file in files if found[file]}


def depth_of_wrapping(paths: list[tuple[str, ...]]) -> int:
    return len(os.path.commonprefix([path[:-1] for path in paths]))


def holds(files: list[File], depths: dict[File, int]) -> bool:
    """A system's pattern counts on most sheets or at the top, not deep in one student's files."""
    sheets = [file for file in files if file.sheet] or files
    top = depth_of_wrapping([file.path for file in sheets])
    return 2 * sum(file in depths for file in sheets) > len(sheets) or all(
        depth <= top for depth in depths.values()
    )


def moodle(files: list[File]) -> Owners:
    found = marked(files, MOODLE)
    if not holds(files, {file: depth for file, (depth, _) in found.items()}):
        return {}
    return {
        file: Owner(
            "_".join(filter(None, fit.groups())),
            # With anonymous marking, everyone is called "Participant".
            "" if fit[1] == "Participant" else fit[1],
            (f"moodle:{fit[2] or fit[1]}",),
        )
        for file, (_, fit) in found.items()
    }


def blackboard(files: list[File]) -> Owners:
    found = marked(files, BLACKBOARD)
    if not holds(files, {file: depth for file, (depth, _) in found.items()}):
        return {}
    # "Title_user" has no clear border, as both may have underscores. A receipt tells the user.
    title = os.path.commonprefix([fit[1] for _, fit in found.values()]).rpartition("_")[0]
    people = {}
    for file, (_, fit) in found.items():
        said = RECEIPT_NAME.search(file.content.decode(errors="ignore"))
        if is_receipt(file) and said and fit[1].endswith(f"_{said[2]}"):
            people[fit[1]] = (said[1], said[2])
    owners = {}
    for file, (_, fit) in found.items():
        first, _, rest = fit[1].partition("_")
        user = fit[1].removeprefix(f"{title}_") if title and " " not in first else rest or first
        name, user = people.get(fit[1], (user, user))
        owners[file] = Owner(user, name, (f"blackboard:{user}",))
    return owners


def is_receipt(file: File) -> bool:
    """Blackboard adds a text file on each attempt."""
    fit = BLACKBOARD.fullmatch(file.path[-1])
    return fit is not None and fit[2] == ".txt"


def canvas(files: list[File]) -> Owners:
    """Names such as ada_2026_10_05.ipynb fit Canvas's pattern too, so the whole must agree."""
    found = marked(files, CANVAS)
    sheets = [file for file in files if file.sheet]
    fits = [fit for _, fit in found.values()]
    ids, places = {fit["id"] for fit in fits}, defaultdict(set)
    for file, (depth, fit) in found.items():
        places[file.path[:depth]].add(fit["id"])
    is_canvas = (
        2 * sum(file in found for file in sheets) > len(sheets)
        and (len(places) == 1 or max(map(len, places.values())) > 1)
        and len({(fit["id"], fit["name"]) for fit in fits}) == len(ids)
        and (len(ids) > 1 or len(fits[0]["attachment"] or "text") > 2)
        and not all(DATE.fullmatch(f"{fit['id']}_{fit['attachment']}") for fit in fits)
        and any(not fit["name"] or names.personal_part(fit["name"], []) for fit in fits)
    )
    return {
        file: Owner(f"{fit['name']}_{fit['id']}", fit["name"], (f"canvas:{fit['id']}",))
        if fit["id"].isdigit()
        else Owner(fit["id"], "", (f"anonymous:{fit['id']}",))
        for file, (_, fit) in found.items()
        if is_canvas
    }


def email(files: list[File]) -> Owners:
    senders = {file: parseaddr(file.sender) for file in files if "@" in file.sender}
    return {
        file: Owner(address.lower(), name or address.lower(), (f"mail:{address.lower()}",))
        for file, (name, address) in senders.items()
    }


SYSTEMS: dict[str, Callable[[list[File]], Owners]] = {
    "Moodle": moodle,
    "Blackboard": blackboard,
    "Canvas": canvas,
    "e-mail": email,
}


class Folders:
    """Reads a delivery that no system has laid out: folders, in groups or not, and loose files."""

    def __init__(self, files: list[File], sheets: list[str], source: str, choice: str) -> None:
        self.files, self.sheet_names, self.source, self.choice = files, sheets, source, choice
        self.sheets = [file for file in files if file.sheet]
        self.wrapping = depth_of_wrapping([file.path for file in self.sheets or files])
        self.owners: Owners = {}
        self.layouts: dict[File, str] = {}
        # Folders such as "week 1", "v2" or "notebooks" are nobody's.
        self.chain = {
            file: tuple(names.ENDING.sub("", p) for p in file.path[:-1] if self.personal(p))
            for file in files
        }

    def personal(self, name: str) -> str:
        return names.personal_part(name, self.sheet_names)

    def name_in(self, file: File, folder: str = "") -> str:
        """Returns the person that a file's own name speaks of, other than its folder's owner."""
        name = self.personal(file.path[-1])
        letters, known = names.folded(name), names.folded(folder)
        is_known = known and (letters in known or known in letters)
        return "" if is_known or re.fullmatch(r"[a-z]?\d{0,2}", letters) else name

    def read(self) -> None:
        counted = self.sheets or self.files
        around = tuple(os.path.commonprefix([self.chain[file] for file in counted]))
        inside = {f: self.chain[f][len(around) :] for f in self.files if self.is_in(f, around)}
        is_flat = not any(inside[file] for file in counted)
        if self.choice == "files" or (is_flat and not self.is_one_student(around)):
            inside = {}
        elif is_flat:
            self.one_student(list(inside), around)
        folders = defaultdict(list)
        for file in self.files:
            if file in self.owners:
                continue
            if inside.get(file):
                folders[inside[file][0]].append(file)
            else:
                self.loose(file)
        in_groups = self.choice == "groups" or (not self.choice and self.has_groups(inside))
        # A group may hand in one sheet together, or each member a file of their own.
        by_member = any(
            self.is_doubled(f) for top, f in folders.items() if names.GROUP.fullmatch(top)
        )
        # Groups may come one at a time, each with its own Ada.
        group = next(
            filter(names.GROUP.fullmatch, [*around[-1:], names.ENDING.sub("", self.source)]), ""
        )
        for top, files in folders.items():
            is_group = in_groups or (not self.choice and names.GROUP.fullmatch(top))
            for file in files:
                if is_group and len(inside[file]) > 1:
                    name = inside[file][1]
                    self.give([file], "folders in groups", name, f"group:{top}/{name}")
                elif is_group and (by_member or in_groups):
                    self.loose(file, f"{top}/")
                elif group and not is_group:
                    self.give([file], "folders", top, f"group:{group}/{top}")
                else:
                    self.give([file], "folders", top, f"folder:{top}")
        if not self.choice:
            self.refuse_shared_folders()

    def is_in(self, file: File, folders: tuple[str, ...]) -> bool:
        return self.chain[file][: len(folders)] == folders

    def is_doubled(self, files: list[File]) -> bool:
        sheets = [file.sheet for file in files if file.sheet]
        return len(set(sheets)) < len(sheets)

    def people_in(self, files: list[File], folder: str) -> set[str]:
        return {names.folded(self.name_in(file, folder)) for file in files if file.sheet} - {""}

    def is_one_student(self, around: tuple[str, ...]) -> bool:
        """A folder around everything is no student's, if it has one sheet twice, side by side."""
        name = around[-1] if around else self.personal(self.source)
        if not name or self.choice == "folders":
            return bool(name)
        places = Counter((file.path[:-1], file.sheet) for file in self.sheets)
        most_people = 1 if around else 0
        return max(places.values(), default=0) == 1 and (
            len(self.people_in(self.sheets, name)) <= most_people
        )

    def one_student(self, files: list[File], around: tuple[str, ...]) -> None:
        name = around[-1] if around else self.personal(self.source)
        if len(around) > 1 and names.GROUP.fullmatch(around[-2]):
            self.give(files, "folders in groups", name, f"group:{around[-2]}/{name}")
        elif around or " " in name:
            self.give(files, "folders", name, f"folder:{name}")
        else:
            # One word, such as "ada" or "tuesday", may or may not be a student.
            versions = "".join(sorted(file.digest for file in self.sheets))
            self.give(files, "folders", name, f"delivery:{name}/{versions}")

    def has_groups(self, inside: dict[File, tuple[str, ...]]) -> bool:
        """Tells whether the folders at the top hold students' folders."""
        sheets = [
            f for f in self.sheets if inside.get(f) and not names.GROUP.fullmatch(inside[f][0])
        ]
        places = {(file.sheet, inside[file][:2]) for file in sheets}
        deep = sorted((sheet, path) for sheet, path in places if len(path) > 1)
        tops, seconds = (Counter((sheet, path[n]) for sheet, path in deep) for n in (0, 1))
        is_shared = any(count > 1 for count in tops.values())
        # Students' names seldom recur, as the names of their own subfolders do.
        is_everywhere, are_distinct = len(deep) == len(places), len(seconds) > 0.8 * len(deep)
        if is_shared and is_everywhere and are_distinct:
            return True
        are_zips = all(any(p.lower().endswith(".zip") for p in file.path) for file in sheets)
        if is_shared or (len(deep) > 1 and is_everywhere and are_distinct and not are_zips):
            top, second = max(deep, key=lambda place: tops[place[0], place[1][0]])[1]
            raise UserError(
                f"in {top}/{second}, the student may be {top} or {second}. Nothing was graded; add"
                f" --layout folders if it is {top}, or --layout groups if it is {second}"
            )
        return False

    def refuse_shared_folders(self) -> None:
        versions = defaultdict(list)
        for file in self.sheets:
            versions[self.owners[file], file.sheet].append(file)
        for (owner, _), files in versions.items():
            if len(self.people_in(files, owner.name)) > 1:
                raise UserError(
                    f"{files[0]} and {files[-1]} may be one student's or two students'. Nothing was"
                    f" graded; add --layout folders if {owner.name} is a student, or --layout files"
                    " if each file is another student's"
                )

    def loose(self, file: File, group: str = "") -> None:
        """Each file is another student's, as "ada" and "ada (1)" may be namesakes."""
        name, stem = self.name_in(file), names.ENDING.sub("", file.path[-1])
        if name:
            place = re.sub(f"(?i){re.escape(file.sheet)}", "", stem).strip(" _-.")
            self.owners[file] = Owner(name, name, (f"file:{group}{place}",))
        else:
            own = file.path[self.wrapping : -1]
            label = names.ENDING.sub("", own[0]) if own and own[0] != file.sheet else stem
            self.owners[file] = Owner(label, "", (f"file:{file}/{file.digest}",))
        self.layouts[file] = "loose files"

    def give(self, files: list[File], layout: str, name: str, key: str) -> None:
        for file in files:
            self.owners[file], self.layouts[file] = Owner(name, name, (key,)), layout


def decide(
    files: list[File], sheets: list[str], source: Path, choice: str
) -> tuple[Owners, list[str]]:
    """Returns each file's owner, and the layouts that were found, the main one first.

    A system's download may have files beside it that came another way, such as a late e-mail.
    """
    owners: Owners = {}
    layouts: dict[File, str] = {}
    systems = dict(SYSTEMS) if choice in ("", "email") else {}
    while rest := [file for file in files if file not in owners]:
        claims = {name: read(rest) for name, read in systems.items()}
        if not any(claims.values()):
            name = printable(source.resolve().name) if source.suffix != ".ipynb" else ""
            folders = Folders(rest, sheets, "" if owners else name, choice.replace("email", ""))
            folders.read()
            owners, layouts = owners | folders.owners, layouts | folders.layouts
        else:
            best = max(claims, key=lambda name: len(claims[name]))
            owners, layouts = owners | claims[best], layouts | dict.fromkeys(claims[best], best)
            del systems[best]
    if not choice:
        refuse_forwarded([file for file in files if layouts[file] == "e-mail"], owners)
    found = Counter(layouts[file] for file in files if file.sheet) or Counter(layouts.values())
    return owners, [layout for layout, _ in found.most_common()]


def refuse_forwarded(files: list[File], owners: Owners) -> None:
    versions = Counter(
        (o, sheet) for o, sheet, _ in {(owners[f], f.sheet, f.digest) for f in files}
    )
    for (owner, sheet), count in versions.items():
        if sheet and count > MOST_FROM_ONE_SENDER:
            raise UserError(
                f"{owner.label} sent {count} versions of {sheet}, and may have forwarded others'."
                " Nothing was graded; add --layout email if all are the sender's own, or --layout"
                " folders to name each student after the e-mail's file"
            )
