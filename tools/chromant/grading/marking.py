"""Runs a sheet, and gives points for each check that has passed."""

import copy
import re
from dataclasses import dataclass, field
from secrets import token_hex
from typing import Any

from nbformat import NotebookNode, ValidationError
from nbformat.v4 import new_output, output_from_msg
from nbgrader.utils import determine_grade

from chromant.grading.sandbox import CannotStart, Kernel, Message, Sandbox
from chromant.grading.sheets import Sheet, is_check, name_of

MOST_OUTPUTS = 200
MOST_PRINTED = 20_000
MOST_SHOWN = 5_000_000
RECEIPT = "application/x-chromant-receipt"  # Receipts.java says what one proves.
OPENING = """{{
  System.setProperty("chromant.receipts", "{}");
  Class.forName("org.chromant.lab.exercise.Receipts");
}}"""
REFLECTION = re.compile(r"(?i)setAccessible|privateLookupIn|\bUnsafe\b|getKernelInstance")
NO_PROOF = "Chromant's own check did not run here. Does the sheet declare a Check of its own?"


@dataclass
class Run:
    """A notebook with its outputs, and the receipts that each of its checks gave."""

    notebook: NotebookNode
    receipts: dict[str, list[str]] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    was_stopped: bool = False


@dataclass
class Mark:
    run: Run
    points: dict[str, float]

    @property
    def score(self) -> float:
        return sum(self.points.values())


def error(text: str) -> Any:
    return new_output("error", ename="Error", evalue=text, traceback=[text])


def has_failed(cell: NotebookNode) -> bool:
    return any(output.output_type == "error" for output in cell.outputs)


class Runner:
    """Runs one sheet's cells, and keeps no more of their outputs than a marker would read."""

    def __init__(self, kernel: Kernel, sheet: Sheet, notebook: NotebookNode) -> None:
        self.kernel, self.sheet, self.secret = kernel, sheet, token_hex()
        self.result, self.room = Run(copy.deepcopy(notebook)), MOST_SHOWN

    def run_all(self) -> Run:
        if self.kernel.run(OPENING.format(self.secret), 120, lambda _: None) != "ok":
            raise CannotStart("the kernel cannot load Chromant's checks")
        cells = [
            (place, cell)
            for place, cell in enumerate(self.result.notebook.cells, start=1)
            if cell.cell_type == "code" and cell.source.strip()
        ]
        for place, cell in cells:
            self.run_cell(place, cell)
        if any(self.sheet.is_own(cell) and REFLECTION.search(cell.source) for _, cell in cells):
            self.result.remarks.append("it uses reflection, which can tamper with the checks")
        # A student runs cells in any order, so an answer may stand below its check.
        last_own = max((place for place, cell in cells if self.sheet.is_own(cell)), default=0)
        for place, cell in cells:
            if place < last_own and is_check(cell) and has_failed(cell):
                self.run_cell(place, cell)
                if not has_failed(cell):
                    self.result.remarks.append(f"{name_of(cell)} passes with code from below it")
        return self.result

    def run_cell(self, place: int, cell: NotebookNode) -> None:
        cell.outputs, cell.execution_count = [], place
        receipts: list[str] = []
        shown_as: dict[str, NotebookNode] = {}
        printed = 0

        def take(message: Message) -> None:
            nonlocal printed
            kind, content = message["msg_type"], message["content"]
            if RECEIPT in content.get("data", {}):
                receipt = str(content["data"][RECEIPT])
                if receipt.startswith(self.secret) and len(receipts) < MOST_OUTPUTS:
                    receipts.append(receipt.removeprefix(self.secret))
                return
            size, display = len(str(content)), (content.get("transient") or {}).get("display_id")
            printed += len(content.get("text", ""))
            if kind == "error":
                cell.outputs.append(error("\n".join(content["traceback"])[:MOST_PRINTED]))
            elif size > self.room or (kind == "stream" and printed > MOST_PRINTED):
                return
            elif kind == "update_display_data" and display in shown_as:
                self.room -= size - len(str(shown_as[display].data))
                shown_as[display].data = content["data"]
            elif kind in ("stream", "display_data", "execute_result"):
                try:
                    output = output_from_msg(message)
                except ValidationError:
                    return
                if len(cell.outputs) < MOST_OUTPUTS:
                    self.room -= size
                    cell.outputs.append(output)
                    shown_as[str(display)] = output

        status = self.kernel.run(cell.source, self.sheet.seconds_for(cell), take)
        if status == "stopped":
            first_line = cell.source.strip().splitlines()[0][:60]
            self.result.remarks.append(f"cell {place} was stopped, as it did not end: {first_line}")
            self.result.was_stopped = True
        if status == "stopped" or (status != "ok" and not has_failed(cell)):
            cell.outputs.append(error("This cell did not run to its end."))
        if is_check(cell):
            self.result.receipts[name_of(cell)] = receipts


def run(sandbox: Sandbox, sheet: Sheet, notebook: NotebookNode) -> Run:
    with sandbox.kernel(sheet.name) as kernel:
        return Runner(kernel, sheet, notebook).run_all()


def mark(ran: Run, model: Run) -> Mark:
    """Gives a check its points if it gave the receipts that it gives for the model solution."""
    ran, points = copy.deepcopy(ran), {}
    for cell in filter(is_check, ran.notebook.cells):
        name = name_of(cell)
        proof = model.receipts.get(name)
        if has_failed(cell):
            points[name] = 0.0
        elif not proof:
            # A lecturer's check that does not call Check is marked by nbgrader's rules.
            try:
                points[name] = float(determine_grade(cell)[0])
            except (ValueError, KeyError):
                points[name] = 0.0
        elif ran.receipts.get(name) == proof:
            points[name] = float(cell.metadata.nbgrader.points)
        else:
            points[name] = 0.0
            cell.outputs.append(error(NO_PROOF))
            ran.remarks.append(f"{name} has no points, as Chromant's own check did not run")
    return Mark(ran, points)
