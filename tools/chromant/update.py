"""Brings a write-up or a class to what `new` would write now, and leaves the user's work alone."""

import re
import shutil
import subprocess
from pathlib import Path

from chromant import UserError, files, java, new, ownership, project
from chromant.ownership import Changes, checksum

NOTEBOOK = "write-up.ipynb"
SHEETS = "students/notebooks/exercises"


class Update(Changes):
    """Changes a folder by its record of what we wrote. 1.2.0 kept none, so we ship that one."""

    def __init__(self, folder: Path, kind: str, repository: Path) -> None:
        super().__init__(folder)
        record = folder / ownership.RECORD
        shipped = new.TEMPLATES / f"written-by-1.2.0/{kind}.txt"
        self.before = ownership.read_record(record if record.is_file() else shipped)
        self.after: dict[str, str] = {}
        self.wheels = [
            p.relative_to(folder).as_posix() for p in repository.glob("binder/chromant-*.whl")
        ]
        readme = repository / "README.md"
        link = readme.is_file() and ownership.BINDER_LINK.search(readme.read_bytes())
        self.github = link[0].decode() if link else new.NO_GITHUB

    def bring(self, wanted: new.Files, needed: tuple[str, ...] = ()) -> None:
        """What the user has deleted stays away, unless it is `needed`, or Binder needs it."""
        for name, content in wanted.items():
            old, self.after[name] = self.before.get(name), checksum(name, content)
            now = self.read(name)
            is_needed = name in needed or "binder/" in name or not self.wheels
            if now is None and old and not is_needed:
                continue
            is_old_news = now is not None and old == self.after[name] != checksum(name, now)
            if not is_old_news or ownership.WHEEL.search(name):
                self.offer(name, content, {old})

    def finish(self) -> None:
        (carried,) = filter(ownership.WHEEL.search, self.after)
        if newer := [name for name in self.wheels if version_of(name) > version_of(carried)]:
            raise UserError(f"{self.folder} has a later Chromant than this one: install {newer[0]}")
        for name in sorted({*self.before, *self.wheels} - self.after.keys()):
            # A sheet that we no longer ship may have grades.
            if not name.startswith(("source/", SHEETS)) and name != NOTEBOOK:
                self.offer(name, None, {self.before.get(name)})
        self.write(ownership.RECORD, ownership.record_of(self.after))
        self.make()


def version_of(wheel: str) -> list[int]:
    return [
        int(number) for number in re.findall(r"\d+", wheel.rpartition("/")[2].split("-")[1])[:3]
    ]


def update_write_up(folder: Path) -> None:
    changes = Update(folder, "write-up", folder)
    wanted = new.write_up_files(changes.github)
    del wanted[NOTEBOOK]
    changes.bring(wanted)
    changes.finish()
    if not any(map(ownership.WHEEL.search, changes.writes)):
        return
    from chromant import notebooks

    for path in project.notebooks_of(folder):
        try:
            java.find(for_kernel=True)
            notebooks.renew(path)
        except (notebooks.NotebookError, UserError) as error:
            print(f"{path.name} is as it was, as it did not run: {error}")
            print("Once it does, 'chromant notebooks refresh' saves its outputs.")
    print("Your code, text and graphs were not touched, and no run was lost.")
    print("To make every stored run again, run 'chromant notebooks check --fresh' there.")


def update_class(folder: Path, choice: str | None) -> None:
    ours = new.our_sheets()
    from chromant.grading import gradebook, sheets

    with files.alone_in(folder):
        changes = Update(folder, "class", folder / "students")
        present = list(sheets.sources(folder))
        named = sheets.chosen(choice, sorted({*ours, *present})) if choice is not None else []
        names = sorted({*present, *named})
        sources = {name: f"source/{name}/{name}.ipynb" for name in names}
        changes.bring(new.lecturers_files([n for n in names if n in ours]), (*sources.values(),))

        config = sheets.settings(folder)
        known = {n: sheets.prepare(n, changes.read(sources[n]) or b"", config) for n in names}
        copies = {name: f"{SHEETS}/{name}.ipynb" for name in names}
        out = [n for n in names if n in named or changes.read(copies[n]) or not changes.wheels]
        for name in out:
            # A lecturer may have copied a mended sheet from release/ by hand.
            copy, released = (
                changes.read(copies[name]),
                changes.read(f"release/{name}/{name}.ipynb"),
            )
            if (
                copy
                and released
                and checksum(copies[name], copy) == checksum(copies[name], released)
            ):
                changes.before[copies[name]] = checksum(copies[name], copy)
        wanted = new.students_files([known[name] for name in out], changes.github)
        changes.bring(wanted, (*copies.values(),))
        for name, content in new.released(list(known.values())).items():
            changes.write(name, content)
        with files.uninterrupted():
            changes.finish()
            project.keep_out_of_git(folder)
            with gradebook.opened(folder) as book:
                for change in book.bring_in_line(known):
                    print(change)
    new.start_git(folder / "students")
    if drafts := [name for name in names if name not in out]:
        print(f"Not handed out until you name them with --sheets: {', '.join(drafts)}.")
    if any(name.startswith("students/") for name in changes.writes):
        print(f"Commit and push {folder / 'students'}. Its README tells students how to follow.")
    if staged := tracked_secrets(folder):
        print(f"Git already tracks {staged[0]}. Unless that repository is private, take it out.")


def tracked_secrets(folder: Path) -> list[str]:
    if not shutil.which("git"):
        return []
    command = ["git", "ls-files", "--", "source", "gradebook.db", "grades.csv", "submitted"]
    found = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    return found.stdout.splitlines()


def update(folder: Path, choice: str | None) -> None:
    if folder.resolve().name == "students" and project.is_class(folder.resolve().parent):
        folder = folder.resolve().parent
    if project.is_class(folder):
        update_class(folder, choice)
    elif not (project.is_project(folder) or (folder / NOTEBOOK).is_file()):
        raise UserError(f"{folder} is no write-up and no class; 'chromant new' makes those")
    elif choice is not None:
        raise UserError(f"--sheets is for an instructor's folder, which {folder} is not")
    elif (folder / "notebooks/exercises").is_dir():
        from chromant import pulling

        pulling.pull(folder)
    else:
        update_write_up(folder)
