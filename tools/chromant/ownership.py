"""Tells the files that Chromant wrote into a folder from those that the user has made their own."""

import hashlib
import json
import re
from collections.abc import Container, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from chromant import files

RECORD = ".chromant-files"
ASIDE = "not-updated"
RELATIVE_LINK = re.compile(r"\[([^\[\]]+)\]\(([^():#]+)(?:#[^()]*)?\)")
BINDER_LINK = re.compile(rb"(?<=mybinder.org/v2/gh/)[\w.-]+/[\w.-]+")
WHEEL = re.compile(r"binder/chromant-[^/\s]*\.whl")
LISTS = ("binder/requirements.txt", "binder/apt.txt", ".gitignore", ".gitattributes")
MOST_NAMED = 6


def checksum(name: str, content: bytes) -> str:
    """Stays the same when a notebook is only run, or when git changes the line ends."""
    content = BINDER_LINK.sub(b"", content.replace(b"\r\n", b"\n"))
    if name.endswith(".ipynb"):
        # A damaged notebook is the user's to mend.
        with suppress(ValueError, LookupError, TypeError, AttributeError):
            content = json.dumps(list(map(essence, json.loads(content)["cells"]))).encode()
    return hashlib.sha256(content).hexdigest()[:16]


def essence(cell: dict[str, dict[str, dict[str, object]]]) -> list[object]:
    # Which links `new` turns into text depends on the sheets that were chosen.
    marks = cell["metadata"].get("nbgrader", {})
    text = RELATIVE_LINK.sub(r"\1", "".join(cell["source"]))
    return [text, marks.get("grade_id"), float(str(marks.get("points", 0)))]


def record_of(written: Mapping[str, str]) -> bytes:
    heading = (
        "# What Chromant wrote here. 'chromant update' replaces a file only if it is still so.\n"
    )
    return "".join([heading, *(f"{written[name]}  {name}\n" for name in sorted(written))]).encode()


def read_record(path: Path) -> dict[str, str]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return {line[18:]: line[:16] for line in lines if re.match(r"[0-9a-f]{16}  ", line)}


def with_new_lines(theirs: bytes, ours: bytes) -> bytes:
    """Adds our new entries to a list that the user has changed, and names the new wheel in it."""

    def entry(line: bytes) -> bytes:
        return re.split(rb"[=<>~ ]", line.strip().lower())[0]

    if wheel := re.search(WHEEL.pattern.encode(), ours):
        theirs = re.sub(WHEEL.pattern.encode(), wheel[0], theirs)
    known = set(map(entry, theirs.splitlines())) | {b"#", b""}
    added = [line + b"\n" for line in ours.splitlines() if entry(line) not in known]
    return b"".join([theirs.rstrip() + b"\n", *added]) if added else theirs


@dataclass
class Changes:
    """What is to be written into a folder, and what to tell the user of it."""

    folder: Path
    writes: dict[str, bytes | None] = field(default_factory=dict)
    told: dict[str, list[str]] = field(default_factory=dict)

    def read(self, name: str) -> bytes | None:
        """Returns a file as it will be."""
        if name in self.writes:
            return self.writes[name]
        return (self.folder / name).read_bytes() if (self.folder / name).is_file() else None

    def write(self, name: str, content: bytes | None, heading: str = "") -> None:
        if content != self.read(name):
            self.writes[name] = content
            if heading:
                self.told.setdefault(heading, []).append(name)

    def offer(self, name: str, new: bytes | None, ours: Container[str | None]) -> None:
        """Plans to write or remove a file, if its checksum is one of `ours`."""
        now = self.read(name)
        if now is None:
            self.write(name, new, "Added")
        elif (
            WHEEL.search(name)
            or checksum(name, now) in ours
            or (new and checksum(name, now) == checksum(name, new))
        ):
            self.write(name, new, "Removed" if new is None else "Updated")
        elif new is not None and name.endswith(LISTS):
            self.write(name, with_new_lines(now, new), "Updated, with your own lines kept")
        elif new is not None and self.read(f"{ASIDE}/{name}") != new:
            self.write(f"{ASIDE}/{name}", new)
            heading = f"Kept as you changed them, with the new versions in {ASIDE}/"
            self.told.setdefault(heading, []).append(name)

    def make(self) -> None:
        files.write_all(self.folder, self.writes)
        for heading, names in self.told.items():
            # Sheets first, as they matter most. What was kept is listed in full.
            names = sorted(
                names, key=lambda name: not re.search("source/|exercises/|binder/", name)
            )
            most = len(names) if heading.startswith("Kept") else MOST_NAMED
            more = f", and {len(names) - most} more" if len(names) > most else ""
            print(f"{heading}: {', '.join(names[:most])}{more}.")
        if not self.told:
            print(f"{self.folder} is up to date.")
