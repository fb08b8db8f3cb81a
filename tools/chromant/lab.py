"""Opens JupyterLab, on a project or on the user's own copy of the course."""

import importlib.util
import os
import sys
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.sign import NotebookNotary

from chromant import UserError, files, java, project
from chromant.home import HOME, PACKAGE, course_files

SETTINGS = PACKAGE / "jupyter"
FIRST_PAGES = ["00-tour.ipynb", "notebooks/00-tour.ipynb", "write-up.ipynb"]
OPTIONS = [
    "--ip=127.0.0.1",
    "--ServerApp.allow_root=True",
    "--MappingKernelManager.default_kernel_name=chromant",
    # By default kernel_info_request is untracked too. It is the only request at a kernel's start,
    # and so the status would read "Unknown" until a cell ran.
    *(
        f"--MappingKernelManager.untracked_message_types={kind}_request"
        for kind in ("comm_info", "interrupt", "shutdown")
    ),
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]


def copy_course(folder: Path) -> None:
    """Adds the files that are missing, and completes a notebook that a full disk has cut off."""
    missing = {}
    for name in course_files():
        ours, theirs = HOME / name, folder / name
        is_cut_off = (
            name.suffix == ".ipynb"
            and theirs.is_file()
            and theirs.stat().st_size < ours.stat().st_size - 1
            and ours.read_bytes().startswith(theirs.read_bytes())
        )
        if is_cut_off or not os.path.lexists(theirs):
            missing[name.as_posix()] = ours.read_bytes()
    files.write_all(folder, missing)


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def trust_our_outputs(folder: Path) -> None:
    """Jupyter hides the saved drawings of a notebook that it does not trust. A notebook whose code
    and outputs are those that we ship is no less trusted than this program."""
    notary = NotebookNotary()
    for name in course_files():
        if name.suffix == ".ipynb":
            try:
                ours, theirs = (nbformat.read(top / name, as_version=4) for top in (HOME, folder))
            except (OSError, ValueError, AttributeError, nbformat.ValidationError):
                continue  # JupyterLab explains a damaged notebook when it is opened.
            if code_cells(ours) == code_cells(theirs):
                notary.sign(theirs)


def start(folder: Path | None, options: list[str]) -> int:
    java.find(for_kernel=True)
    folder = (folder or project.enclosing() or Path.home() / "chromant-course").resolve()
    if folder.is_file():
        raise UserError(f"{folder} is a file; --folder takes a folder for your copy of the course")
    if folder != HOME and not project.is_project(folder):
        copy_course(folder)
        print(
            f"Your copy of the course is in {folder}. No file there is ever replaced:"
            " to get one afresh, rename it and start again.",
            file=sys.stderr,
        )
    trust_our_outputs(folder)
    if project.is_class(folder) and importlib.util.find_spec("nbgrader"):
        from chromant.grading import formgrader

        formgrader.adapt(folder)
    os.chdir(folder / "notebooks" if folder == HOME else folder)
    first = [f"--LabApp.default_url=/lab/tree/{n}" for n in FIRST_PAGES if Path(n).is_file()][:1]
    paths = [os.environ.get("JUPYTER_CONFIG_PATH"), str(SETTINGS)]
    os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(filter(None, paths))

    from jupyterlab.labapp import LabApp  # type: ignore[import-untyped]

    LabApp.launch_instance([*OPTIONS, *first, *options])
    return 0
