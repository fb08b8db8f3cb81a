"""A class's sheets: what students get, how a submitted one is known, and what is taken from it."""

import copy
import hashlib
import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_notebook
from nbgrader import preprocessors
from traitlets.config.loader import Config, PyFileConfigLoader

from chromant import UserError
from chromant.ownership import RELATIVE_LINK
from chromant.project import GRADING_SETTINGS

# The steps of `nbgrader generate_assignment`, before and after it records the checks. We do not
# call that command, as it takes a folder's name for a pattern and refuses a sheet that has changed.
BLANKING = ["LockCells", "ClearSolutions", "ClearOutput", "CheckCellMetadata", "ComputeChecksums"]
HIDING = ["ClearHiddenTests", "ClearMarkScheme", "ComputeChecksums", "CheckCellMetadata"]
FEWEST_WORDS = 10


class NotASheet(Exception):
    """Says why a file cannot be graded."""


def marks_of(cell: NotebookNode) -> dict[str, Any]:
    return dict(cell.metadata.get("nbgrader", {}))


def name_of(cell: NotebookNode) -> str:
    return str(marks_of(cell).get("grade_id", ""))


def is_answer(cell: NotebookNode) -> bool:
    return bool(marks_of(cell).get("solution"))


def is_check(cell: NotebookNode) -> bool:
    return bool(marks_of(cell).get("grade")) and not is_answer(cell) and cell.cell_type == "code"


def is_written(cell: NotebookNode) -> bool:
    """Tells whether this is an answer that is marked by hand, such as a paragraph."""
    return bool(marks_of(cell).get("grade")) and is_answer(cell)


def marked_cells(notebook: NotebookNode) -> dict[str, NotebookNode]:
    return {name_of(cell): cell for cell in notebook.cells if name_of(cell)}


def squeezed(text: str) -> str:
    return "".join(text.split())


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]


@dataclass
class Sheet:
    """`blank` has the hidden tests and the marking scheme, which `handed_out` lacks."""

    name: str
    solved: NotebookNode
    blank: NotebookNode
    handed_out: NotebookNode
    seconds_for: Callable[[NotebookNode], float]

    @cached_property
    def texts(self) -> set[str]:
        return {squeezed(cell.source) for cell in self.blank.cells + self.handed_out.cells} | {""}

    @cached_property
    def points(self) -> dict[str, float]:
        marks = {name: marks_of(cell) for name, cell in marked_cells(self.blank).items()}
        return {n: float(m["points"]) for n, m in marks.items() if m.get("grade") or m.get("task")}

    @property
    def most(self) -> float:
        return sum(self.points.values())

    def is_own(self, cell: "NotebookNode | Cell") -> bool:
        """Tells whether a student wrote or changed this cell."""
        return squeezed(cell.source) not in self.texts

    def own_work(self, notebook: NotebookNode) -> list[str]:
        """Returns the answers and the added code, without their white space."""
        cells = [c for c in notebook.cells if is_answer(c) or c.cell_type == "code"]
        return [squeezed(cell.source) for cell in cells if self.is_own(cell) and not is_check(cell)]


def settings(folder: Path) -> Config:
    try:
        return PyFileConfigLoader(GRADING_SETTINGS, path=str(folder)).load_config()
    except Exception as error:  # It is a program of the lecturer's.
        raise UserError(f"{folder / GRADING_SETTINGS} cannot be read: {error}") from error


def prepare(name: str, content: bytes, config: Config) -> Sheet:
    def after(steps: list[str], notebook: NotebookNode) -> NotebookNode:
        notebook = copy.deepcopy(notebook)
        for step in steps:
            notebook, _ = getattr(preprocessors, step)(config=config).preprocess(notebook, {})
        return notebook

    def seconds_for(cell: NotebookNode) -> float:
        rule, usual = config.Execute.get("timeout_func"), config.Execute.get("timeout", 30)
        seconds = rule(cell) if rule else usual
        return float(seconds if seconds and seconds > 0 else "inf")

    try:
        solved = nbformat.reads(content.decode("utf-8-sig"), as_version=4)
        blank = after(BLANKING, solved)
        return Sheet(name, solved, blank, after(HIDING, blank), seconds_for)
    except Exception as error:  # nbformat and nbgrader raise many kinds.
        cause = str(error).partition("\n")[0]
        raise UserError(f"source/{name}/{name}.ipynb is not a valid sheet: {cause}") from error


def sources(folder: Path) -> dict[str, bytes]:
    found = {}
    for path in sorted(folder.glob("source/[!.]*/[!.]*.ipynb")):
        if path.stem != (name := path.parent.name):
            raise UserError(f"{path} must be named {name}.ipynb: a sheet is one notebook")
        found[name] = path.read_bytes()
    return found


def of_class(folder: Path) -> dict[str, Sheet]:
    config = settings(folder)
    return {name: prepare(name, content, config) for name, content in sources(folder).items()}


def chosen(choice: str, sheets: list[str]) -> list[str]:
    """Returns the sheets that a text such as "1,mmgc" names."""
    names = {key: sheet for sheet in sheets for key in (sheet, *sheet.split("-", 1))}
    wanted = re.split(r"[,\s]+", choice.strip())
    for name in wanted:
        if name not in names:
            raise UserError(f"there is no sheet '{name}'; the sheets are {', '.join(sheets)}")
    return sorted({names[name] for name in wanted})


@dataclass(frozen=True)
class Cell:
    """All that is taken from a submitted cell. Editors lose or change the rest."""

    is_code: bool
    source: str
    names: tuple[str, ...]

    def stands_for(self, released: NotebookNode) -> bool:
        if name_of(released) in self.names or released.get("id", "") in self.names:
            return True
        return is_check(released) and self.source.split() == released.source.split()

    def is_prose(self) -> bool:
        """A new cell is a code cell, so a paragraph may be typed there, or in comments."""
        code = re.sub(r"(?s)//[^\n]*|/\*.*?(\*/|$)", "", self.source)
        is_java = self.is_code and re.search(r"(?m)[;{}]\s*$|\w\(", code)
        return len(self.source.split()) >= (FEWEST_WORDS if self.is_code else 1) and not is_java


def parse(content: bytes) -> list[Cell]:
    if not content.strip():
        raise NotASheet("the file is empty")
    try:
        cells = []
        for cell in json.loads(content)["cells"]:
            metadata = cell.get("metadata", {})
            # Colab keeps a cell's id in its metadata.
            names = [
                metadata.get("nbgrader", {}).get("grade_id"),
                cell.get("id"),
                metadata.get("id"),
            ]
            source = "".join(cell["source"]).replace("\r\n", "\n").encode(errors="replace").decode()
            cells.append(Cell(cell["cell_type"] == "code", source, tuple(map(str, names))))
    except (ValueError, RecursionError, LookupError, TypeError, AttributeError) as error:
        if b'"cells"' in content[:1000]:
            raise NotASheet(f"the notebook is damaged or cut short ({error})") from error
        raise NotASheet("it is not a notebook; ask for the .ipynb file") from error
    return cells


def recognize(cells: list[Cell], sheets: dict[str, Sheet]) -> Sheet:
    def likeness(sheet: Sheet) -> int:
        marks = marked_cells(sheet.handed_out).values()
        return sum(any(cell.stands_for(mark) for cell in cells) for mark in marks)

    best = max(sheets.values(), key=likeness)
    if likeness(best) == 0:
        raise NotASheet(f"the notebook is none of this class's sheets ({', '.join(sheets)})")
    return best


def restore(cells: list[Cell], sheet: Sheet) -> tuple[NotebookNode, list[str]]:
    """Returns the student's cells with the sheet's own checks, and remarks for the lecturer."""
    missing = []
    placed: dict[int, NotebookNode] = {}
    after: dict[int, list[NotebookNode]] = {}
    last = len(cells) - 1
    marks = copy.deepcopy(marked_cells(sheet.blank))
    for name, seen in marked_cells(sheet.handed_out).items():
        mark = marks[name]
        places = [i for i, cell in enumerate(cells) if i not in placed and cell.stands_for(seen)]
        if places:
            # Of a cell that was copied, the later one has the last word when the sheet runs.
            filled = [i for i in places if sheet.is_own(cells[i]) and is_written(mark)]
            last = (filled or places)[-1]
            placed[last] = mark
            if is_answer(mark):
                mark.source = cells[last].source
            continue
        if is_answer(mark):
            # The answer may stand in any cell, so its check must come after them all.
            last = len(cells) - 1
        if name in sheet.points:
            missing.append(name)
            after.setdefault(last, []).append(mark)
    remarks = [f"these cells were missing, and put back: {', '.join(missing)}"] if missing else []

    others = [cell for place, cell in enumerate(cells) if place not in placed]
    for name, mark in marks.items():
        if is_written(mark) and not sheet.is_own(mark) and (prose := added_prose(others, sheet)):
            mark.source = prose
            remarks.append(f"{name} was blank, and now shows the text that was added elsewhere")

    notebook: NotebookNode = new_notebook(metadata=copy.deepcopy(sheet.blank.metadata))
    for place, cell in enumerate(cells):
        plain = nbformat.from_dict(
            {"id": f"submitted-{place}", "source": cell.source, "metadata": {}}
        )
        plain.cell_type = "code" if cell.is_code else "markdown"
        if cell.is_code:
            plain.outputs, plain.execution_count = [], None
        notebook.cells += [placed.get(place, plain), *after.get(place, [])]
    if not sheet.own_work(notebook):
        remarks.append("no answer cell was filled in")
    return notebook, remarks


def added_prose(cells: list[Cell], sheet: Sheet) -> str:
    def is_ours_before_mending(text: str) -> bool:
        texts = [text, *(cell.source for cell in sheet.handed_out.cells)]
        words, *ours = (RELATIVE_LINK.sub(r"\1", own).split() for own in texts)
        alike = (SequenceMatcher(None, words, own) for own in ours if len(words) < len(own) + 5)
        return any(match.ratio() > 0.8 for match in alike)

    texts = [cell.source for cell in cells if sheet.is_own(cell) and cell.is_prose()]
    return "\n\n".join(text for text in texts if not is_ours_before_mending(text))
