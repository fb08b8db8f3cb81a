"""Runs, refreshes, checks or exports notebooks, each in a fresh Chromant kernel."""

import asyncio
import copy
import os
import re
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from chromant import START_TRIES, UserError, is_failed_start, java, project
from chromant.export import INDEX, ExportError, Site
from chromant.files import write_all
from chromant.home import HOME
from chromant.outputs import difference, kept, notices

COUNTS = re.compile(r"Stored runs: (\d+) made again, (\d+) read")


class NotebookError(Exception):
    """A fault in one notebook, which the message explains in full."""


def all_in(folder: Path) -> list[Path]:
    if paths := project.notebooks_of(folder):
        return paths
    raise UserError(f"there are no notebooks in {folder}; name one, or go to a project's folder")


def read(path: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = nbformat.read(path, as_version=4)
    except (OSError, ValueError, AttributeError, nbformat.ValidationError) as error:
        raise NotebookError(f"cannot read {path} as a notebook: {error}") from error
    return notebook


def outputs(notebook: NotebookNode) -> list[NotebookNode]:
    return [output for cell in notebook.cells for output in cell.get("outputs", [])]


class Client(NotebookClient):
    """Ends cleanly at Ctrl-C. nbclient's own handler cleans up under the running cell."""

    async def async_start_new_kernel(self, **options: Any) -> None:
        task = asyncio.current_task()

        def stop() -> None:
            self.shutdown_kernel = "immediate"
            if task:
                task.cancel()

        # Windows, and a thread other than the main one, have no such handlers.
        with suppress(RuntimeError):
            asyncio.get_running_loop().add_signal_handler(signal.SIGINT, stop)
        await super().async_start_new_kernel(**options)

    def run(self, environment: dict[str, str]) -> None:
        try:
            self.execute(env=environment)
        finally:
            if self.shutdown_kernel == "immediate":
                raise KeyboardInterrupt


def execute(
    notebook: NotebookNode,
    folder: Path,
    tries: int = START_TRIES,
    recheck: str = "",
    tell: Callable[[str], None] = print,
) -> NotebookNode:
    """Runs every cell, and drops what would differ from machine to machine.

    With `recheck`, experiments make a "sample" of their stored runs again, or "all".
    What they say of those runs goes to `tell`.
    """
    client = Client(
        notebook,
        kernel_name="chromant",
        startup_timeout=180,
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(folder)}},
    )
    try:
        client.run({**os.environ, "CHROMANT_RECHECK": recheck})
    except CellExecutionError as error:
        # IJava's reply has the message here, and not in the traceback that nbclient prints.
        raise NotebookError(f"{str(error).rstrip()}\n{error.evalue}") from error
    except (CellTimeoutError, DeadKernelError) as error:
        raise NotebookError(str(error)) from error
    except RuntimeError as error:
        if tries == 1 or not is_failed_start(str(error)):
            raise NotebookError(str(error)) from error
        return execute(notebook, folder, tries - 1, recheck, tell)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            for notice in notices(cell.outputs):
                tell(notice)
            cell.outputs = kept(cell.outputs)
    notebook.metadata.kernelspec = {
        "name": "chromant",
        "display_name": "Java (Chromant)",
        "language": "java",
    }
    notebook.metadata.language_info.pop("version", None)
    return notebook


def shows_stand_in(notebook: NotebookNode) -> bool:
    return any("(stand-in)" in str(output) for output in outputs(notebook))


def run(path: Path) -> str:
    execute(read(path), path.parent)
    return ""


def refresh(path: Path) -> str:
    write_all(path.parent, {path.name: as_saved(run_for_saving(path))})
    return ""


def run_for_saving(path: Path) -> NotebookNode:
    if any(path.parent.glob("binder/chromant-*.whl")) and (path.parent / "graphs").is_dir():
        # The library keeps a copy there of each benchmark graph that the write-up loads.
        (path.parent / "graphs/chromant-catalog").mkdir(exist_ok=True)
    ran = execute(read(path), path.parent)
    if shows_stand_in(ran):
        raise NotebookError(
            "it ran on stand-ins, and was not saved; run 'chromant data fetch' first"
        )
    return with_outputs_of(ran, read(path))


def as_saved(notebook: NotebookNode) -> bytes:
    return f"{nbformat.writes(notebook)}\n".encode()


def renew(path: Path) -> None:
    """After an update, saves the outputs if they differ, keeps the earlier ones, and says which."""
    if not outputs(read(path)):
        return
    print(f"Running {path.name} under this version. Ctrl-C leaves it as it is.")
    fresh, saved = run_for_saving(path), read(path)
    changes = list(differences(saved, fresh))
    if not changes:
        print(f"Every output of {path.name} is as saved.")
        return
    copies = (f"before-update/{number}-{path.name}" for number in count(1))
    earlier = next(name for name in copies if not (path.parent / name).exists())
    write_all(path.parent, {earlier: path.read_bytes(), path.name: as_saved(fresh)})
    print("\n".join(change[0].upper() + change[1:] for change in changes))
    print(f"The new outputs are saved, and {earlier} has the old. Reread the text beside them.")


def with_outputs_of(ran: NotebookNode, saved: NotebookNode) -> NotebookNode:
    """Gives the outputs to the notebook as it is saved now, which may have been edited since."""
    old, new = ([cell for cell in one.cells if cell.cell_type == "code"] for one in (ran, saved))
    if [cell.source for cell in old] != [cell.source for cell in new]:
        raise NotebookError("its code was edited while it ran, so it was left alone; refresh again")
    for source, cell in zip(old, new, strict=True):
        cell.update(outputs=source.outputs, execution_count=source.execution_count)
    saved.metadata.update({key: ran.metadata[key] for key in ("kernelspec", "language_info")})
    return saved


def check(path: Path, fresh: bool = False) -> str:
    saved = read(path)
    remade: list[int] = []
    taken: list[int] = []

    def tell(notice: str) -> None:
        if counts := COUNTS.fullmatch(notice):
            remade.append(int(counts[1]))
            taken.append(int(counts[2]))
        else:
            print(notice)

    recheck = "all" if fresh else "sample"
    compare(saved, execute(copy.deepcopy(saved), path.parent, recheck=recheck, tell=tell))
    outcome = ", and every output is as saved"
    if remade:
        outcome += f". Of the stored runs, {sum(remade)} were made again and {sum(taken)} only read"
    if sum(taken):
        outcome += (
            ": those have a time limit, are marked or of another version, or came by Results.load"
            if fresh
            else "; --fresh makes them all"
        )
    return outcome


def differences(saved: NotebookNode, fresh: NotebookNode) -> Iterator[str]:
    for place, (old, new) in enumerate(zip(saved.cells, fresh.cells, strict=True), start=1):
        if old.cell_type == "code" and (found := difference(old, new)):
            label = f", [{old.execution_count}]," if old.execution_count else ""
            first_line = old.source.strip().partition("\n")[0]
            yield f"the output of cell {place}{label} differs:\n  {first_line}\n{found}"


def compare(saved: NotebookNode, fresh: NotebookNode) -> None:
    if first := next(differences(saved, fresh), None):
        advice = (
            "It ran on stand-ins; run 'chromant data fetch' first."
            if shows_stand_in(fresh)
            else "If the new output is right, 'chromant notebooks refresh' saves it."
        )
        raise NotebookError(f"{first}\n{advice}")


def each(action: str, paths: list[Path], fresh: bool = False) -> int:
    """Runs, refreshes or checks these notebooks, or the project's. One bad file spares the rest."""
    named = paths or [project.enclosing() or Path.cwd()]
    paths = [one for path in named for one in (all_in(path) if path.is_dir() else [path])]
    java.find(for_kernel=True)
    steps: dict[str, Callable[[Path], str]] = {
        "run": run,
        "refresh": refresh,
        "check": lambda path: check(path, fresh),
    }
    status = 0
    for path in paths:
        start = time.monotonic()
        try:
            outcome = steps[action](path)
        except (NotebookError, OSError) as error:
            print(f"chromant: {path.name}: {error}", file=sys.stderr)
            status = 1
        else:
            print(f"{path.name}: {time.monotonic() - start:.0f} s{outcome}", flush=True)
    return status


def export(paths: list[Path], folder: Path | None) -> int:
    """Writes the site of these notebooks, or of the whole project. One bad file spares the rest."""
    root = project.enclosing() or Path.cwd()
    folder = folder or root / ("target/html" if root == HOME else "site")
    status = 0
    notebooks = {}
    for path in paths or [*all_in(root), *sorted(root.glob("notebooks/exercises/*.ipynb"))]:
        try:
            notebooks[path] = read(path)
        except NotebookError as error:
            print(f"chromant: {path.name}: {error}", file=sys.stderr)
            status = 1
    if not notebooks:
        return status
    try:
        site = Site(root, notebooks)
        site.write(folder)
    except (ExportError, OSError) as error:
        print(f"chromant: {error}", file=sys.stderr)
        return 1
    for notice in site.broken:
        print(f"chromant: {notice}", file=sys.stderr)
    print(f"The pages are in {folder}; start at {INDEX}")
    return status
