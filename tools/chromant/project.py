"""The folder that a command works on: a write-up, a class, or the checkout."""

from pathlib import Path

from chromant import files
from chromant.home import HOME, IS_CHECKOUT

GRADING_SETTINGS = "nbgrader_config.py"
IGNORE_ALL = b"# Solutions and grades must stay private. students/ is a repository of its own.\n*\n"


def is_class(folder: Path) -> bool:
    return (folder / GRADING_SETTINGS).is_file() and any(folder.glob("source/*/*.ipynb"))


def keep_out_of_git(folder: Path) -> None:
    """Makes git pass over a class's folder, should it lie in a repository."""
    rules = (folder / ".gitignore").read_bytes() if (folder / ".gitignore").exists() else b""
    if b"*" not in rules.split():
        # The lecturer's own rules come last, and so have the last word.
        files.write_all(folder, {".gitignore": IGNORE_ALL + rules})


def is_project(folder: Path) -> bool:
    """Tells whether `chromant new` made this folder."""
    has_students = (folder / "students").is_dir() or (folder / "gradebook.db").is_file()
    return (is_class(folder) and has_students) or any(folder.glob("binder/chromant-*.whl"))


def enclosing() -> Path | None:
    """Returns the project that we are in, or else the checkout that we run from."""
    here = Path.cwd()
    return next(filter(is_project, [here, *here.parents]), HOME if IS_CHECKOUT else None)


def notebooks_of(folder: Path) -> list[Path]:
    """Leaves out notebooks/exercises, whose sheets are blank on purpose."""
    found = [*folder.glob("*.ipynb"), *folder.glob("notebooks/*.ipynb")]
    return sorted(path for path in found if not path.name.startswith("."))
