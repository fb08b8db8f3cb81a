"""Makes the repositories that stand alone: a write-up, and a class with its students' part."""

import posixpath
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from string import Template
from typing import TYPE_CHECKING

import nbformat

from chromant import NO_SOLUTIONS, UserError, files, ownership, project, wheel
from chromant.home import HOME, PACKAGE, SOLUTIONS, course_files

if TYPE_CHECKING:
    from chromant.grading.sheets import Sheet

TEMPLATES = PACKAGE / "templates"
NO_GITHUB = "OWNER/REPOSITORY"
# What the template says, and what a write-up says in its place.

Files = dict[str, bytes]


def filled(template: str, **values: str) -> Files:
    """Returns a template's files. Each dot-NAME becomes .NAME, which here would act on our own."""
    found = {}
    for source in sorted((TEMPLATES / template).rglob("*")):
        if source.is_file():
            name = source.relative_to(TEMPLATES / template)
            name = name.with_name(re.sub("^dot-", ".", name.name))
            text = Template(source.read_text(encoding="utf-8")).safe_substitute(values)
            found[name.as_posix()] = text.encode()
    return found


def repository(template: str, content: Files, github: str) -> Files:
    """Adds the template, and what Binder needs. Links to files that stay behind become text."""
    if not re.fullmatch(r"[\w.-]+/[\w.-]+", github, re.ASCII):
        raise UserError(f"--github takes OWNER/REPOSITORY, not {github}")
    with tempfile.TemporaryDirectory() as scratch:
        carried = wheel.write(Path(scratch))
        found = content | {f"binder/{carried.name}": carried.read_bytes()}
    pins = (HOME / "binder/requirements.txt").read_text(encoding="utf-8").strip()
    version = carried.name.split("-")[1]
    for name in ("repository", template):
        found |= filled(name, github=github, wheel=carried.name, pins=pins, version=version)
    places = {place.as_posix() for name in found for place in [Path(name), *Path(name).parents]}
    return {
        name: without_dead_links(name, data, places) if name.endswith(".ipynb") else data
        for name, data in found.items()
    }


def without_dead_links(name: str, content: bytes, places: set[str]) -> bytes:
    def mended(link: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), link[2]))
        return link[0] if target in places else link[1]

    notebook = nbformat.reads(content.decode(), as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = ownership.RELATIVE_LINK.sub(mended, cell.source)
    return as_file(notebook)


def as_file(notebook: nbformat.NotebookNode) -> bytes:
    return f"{nbformat.writes(notebook)}\n".encode()


def write_up_files(github: str) -> Files:
    notebook = nbformat.read(HOME / "notebooks/template.ipynb", as_version=4)
    return repository("write-up", {"write-up.ipynb": as_file(notebook)}, github)


def our_sheets() -> list[str]:
    if not (sheets := sorted(path.parent.name for path in SOLUTIONS.glob("source/*/*.ipynb"))):
        raise UserError(NO_SOLUTIONS)
    return sheets


def lecturers_files(sheets: list[str]) -> Files:
    names = [project.GRADING_SETTINGS, *(f"source/{sheet}/{sheet}.ipynb" for sheet in sheets)]
    return filled("class") | {name: (SOLUTIONS / name).read_bytes() for name in names}


def students_files(sheets: "list[Sheet]", github: str) -> Files:
    names = [name.as_posix() for name in course_files()]
    course = {n: (HOME / n).read_bytes() for n in names if not n.startswith("notebooks/exercises/")}
    course |= {f"notebooks/exercises/{s.name}.ipynb": as_file(s.handed_out) for s in sheets}
    return {f"students/{n}": data for n, data in repository("students", course, github).items()}


def released(sheets: "list[Sheet]") -> Files:
    """Returns the copies that nbgrader's own commands look for."""
    return {f"release/{s.name}/{s.name}.ipynb": as_file(s.handed_out) for s in sheets}


def with_record(written: Files) -> Files:
    checksums = {name: ownership.checksum(name, content) for name, content in written.items()}
    return written | {ownership.RECORD: ownership.record_of(checksums)}


def require_empty(folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file; name a new or empty folder")
    # An empty repository that was just cloned will do.
    if folder.exists() and any(path.name != ".git" for path in folder.iterdir()):
        advice = ", or run 'chromant update' on this one" if project.is_project(folder) else ""
        raise UserError(
            f"{folder} is not empty, and nothing in it was changed; name a new folder{advice}"
        )


def start_git(folder: Path) -> None:
    if shutil.which("git") and not (folder / ".git").exists():
        with files.uninterrupted():
            command = ["git", "init", "-b", "main"]
            if subprocess.run(command, cwd=folder, capture_output=True, check=False).returncode:
                shutil.rmtree(folder / ".git", ignore_errors=True)


def make_write_up(folder: Path, github: str) -> None:
    require_empty(folder)
    files.write_all(folder, with_record(write_up_files(github)))
    start_git(folder)
    print(f"Made {folder}. Its README.md says how to publish it. To begin:")
    print(f"  cd {shlex.quote(str(folder))}\n  chromant lab")


def make_class(folder: Path, github: str, choice: str | None) -> None:
    names = our_sheets()
    from chromant.grading import gradebook, sheets

    names = names if choice is None else sheets.chosen(choice, names)
    require_empty(folder)
    own = lecturers_files(names)
    with tempfile.TemporaryDirectory() as scratch:
        files.write_all(draft := Path(scratch), own)
        with gradebook.opened(draft) as book:
            book.bring_in_line(known := sheets.of_class(draft))
        made = {gradebook.DATABASE: (draft / gradebook.DATABASE).read_bytes()}
    made |= released(list(known.values())) | {".gitignore": project.IGNORE_ALL}
    files.write_all(folder, made | with_record(own | students_files(list(known.values()), github)))
    start_git(folder / "students")
    print(f"Made {folder}, with the sheets {', '.join(names)}. It holds the solutions.")
    print(f"Publish only {folder / 'students'}; {folder / 'README.md'} says how.")
