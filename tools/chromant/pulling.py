"""Gives a student the class's new files, where `git pull` would refuse because of their answers."""

import shutil
import subprocess
from collections import defaultdict
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode

from chromant import UserError, files, new, ownership
from chromant.ownership import Changes, checksum

SHEETS = "notebooks/exercises/"


def marks_of(cell: NotebookNode) -> Any:
    return cell.metadata.get("nbgrader", {})


def merged(theirs: bytes, latest: bytes, handed_out: list[bytes]) -> bytes:
    """Returns the latest sheet, with every cell that the student wrote or changed."""
    mine, sheet, *earlier = (nbformat.reads(n.decode(), 4) for n in (theirs, latest, *handed_out))
    ours = {cell.source.strip() for notebook in earlier for cell in notebook.cells} | {""}
    names = [marks_of(cell).get("grade_id") for cell in sheet.cells]
    answers, added = {}, defaultdict(list)
    # Cells that come before any answer go in front of the first.
    after = next((place for place, name in enumerate(names) if name), len(names)) - 1
    for cell in mine.cells:
        name = marks_of(cell).get("grade_id")
        after = names.index(name) if name and name in names else after
        if cell.source.strip() in ours:
            continue
        if name and name in names and marks_of(cell).get("solution") and name not in answers:
            answers[name] = cell
        else:
            # With its old id, a changed cell could be taken for the sheet's own.
            cell.metadata, cell.id = {}, nbformat.v4.new_raw_cell().id
            added[after].append(cell)
    cells = added[-1]
    for place, (cell, name) in enumerate(zip(sheet.cells, names, strict=True)):
        if name in answers:
            cell = nbformat.from_dict(
                answers[name] | {k: cell[k] for k in ("id", "metadata") if k in cell}
            )
        cells += [cell, *added[place]]
    if [cell.source for cell in cells] == [cell.source for cell in mine.cells]:
        return theirs
    sheet.cells = cells
    return new.as_file(sheet)


def pull(folder: Path) -> None:
    def git(*words: str) -> bytes:
        done = subprocess.run(["git", *words], cwd=folder, capture_output=True, check=False)
        if done.returncode:
            said = done.stderr.decode(errors="replace").strip().partition("\n")[0]
            raise UserError(f"git {words[0]} failed, and nothing was changed: {said}")
        return done.stdout

    def listed(*words: str) -> list[str]:
        return git(*words).decode().split("\0")[:-1]

    if not shutil.which("git") or not (folder / ".git").exists():
        raise UserError(
            f"{folder} is no git clone, so it cannot tell where the class's files are. Download"
            f" them into a new folder, and copy your sheets into its {SHEETS}"
        )
    git("fetch", "origin", "HEAD")
    latest = git("rev-parse", "FETCH_HEAD").decode().strip()
    base = git("merge-base", "HEAD", latest).decode().strip()
    present = listed("ls-tree", "-r", "-z", "--name-only", latest)
    sheets = [name for name in present if name.startswith(SHEETS) and name.endswith(".ipynb")]
    changed = listed("diff", "-z", "--name-only", "--no-renames", base, latest)

    changes = Changes(folder)
    for name in sorted({*changed, *sheets}):
        content = git("show", f"{latest}:{name}") if name in present else None
        commits = git("log", "--format=%H", "--diff-filter=AM", latest, "--", f":(literal){name}")
        is_wheel = ownership.WHEEL.search(name)
        history = [] if is_wheel else [git("show", f"{c}:{name}") for c in commits.decode().split()]
        ours = {checksum(name, version) for version in history}
        now = changes.read(name)
        if now and content and name in sheets and checksum(name, now) != checksum(name, content):
            try:
                heading = (
                    "Updated" if checksum(name, now) in ours else "Updated, with your answers kept"
                )
                changes.write(name, merged(now, content, history), heading)
            except (ValueError, AttributeError, nbformat.ValidationError):
                changes.offer(name, content, ours)
        elif name in changed or now is None:
            changes.offer(name, content, ours)
    with files.uninterrupted():
        changes.make()
        if base == git("rev-parse", "HEAD").decode().strip() != latest:
            git("reset", "--quiet", "--mixed", latest)
    if changes.writes:
        print("If one of these is open in JupyterLab, choose File > Reload Notebook from Disk.")
    if any(name.startswith("binder/") for name in changes.writes):
        print("Now run there: pip install -r binder/requirements.txt")
