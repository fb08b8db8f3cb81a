"""What binder/postBuild does, in the checkout and in each repository that `new` makes."""

import csv
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
from nbformat.sign import NotebookNotary

from chromant import project
from chromant.home import HOME
from chromant.lab import OPTIONS, SETTINGS, code_cells


def save_options(path: Path) -> None:
    """Binder starts JupyterLab itself, so what `lab` passes as options must be in a file."""
    config = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    for option in OPTIONS:
        if match := re.fullmatch(r"--(MappingKernelManager|LabApp)\.(\w+)=(.*)", option):
            owner, name, value = match.groups()
            values = config.setdefault(owner, {})
            if name == "untracked_message_types":
                values[name] = sorted({*values.get(name, []), value})
            else:
                values[name] = None if value == "None" else value
    path.write_text(json.dumps(config, indent=2) + "\n", encoding="utf-8")


def main() -> None:
    # Without these settings, a pop-up about Jupyter's news covers the first page.
    shutil.copytree(SETTINGS, Path(sys.prefix, "etc/jupyter"), dirs_exist_ok=True)
    save_options(Path(sys.prefix, "etc/jupyter/jupyter_server_config.json"))
    notary = NotebookNotary()
    quoted: set[str] = set()
    for path in project.notebooks_of(Path.cwd()):
        notebook = nbformat.read(path, as_version=4)
        # Jupyter hides the saved drawings of a notebook that it does not trust.
        notary.sign(notebook)
        for cell in code_cells(notebook):
            quoted.update(re.findall(r'"([\w.-]+)"', cell.source))
    # Only the graphs that the notebooks name: the whole catalog would be a long download.
    with (HOME / "data/catalog.tsv").open(encoding="utf-8", newline="") as catalog:
        names = sorted(quoted & {row[0] for row in list(csv.reader(catalog, delimiter="\t"))[1:]})
    if names and subprocess.call([sys.executable, "-m", "chromant", "data", "fetch", *names]):
        print("Some graphs could not be fetched. The notebooks will try again when they run.")


if __name__ == "__main__":
    main()
