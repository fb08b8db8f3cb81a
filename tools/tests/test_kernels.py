"""The library in kernels other than the one that the launcher installs."""

import os
import subprocess
from pathlib import Path

import pytest
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_notebook

import notebooks

JAR = notebooks.ROOT / "lib/cli/target/chromant/chromant.jar"
BOTH_FORMS = {"application/vnd.plotly.v1+json", "image/svg+xml"}
STOCK_IMPORTS = """
import java.time.Duration;
import org.chromant.*;
import org.chromant.ant.*;
import org.chromant.instances.*;
import org.chromant.lab.*;
"""


def bundles(cells, kernel):
    notebook = NotebookClient(
        new_notebook(cells=cells), kernel_name=kernel, startup_timeout=180
    ).execute()
    outputs = notebooks.outputs(notebook)
    assert [out.text for out in outputs if out.get("name") == "stderr"] == []
    return [out.data for out in outputs if out.get("data", {}).get("text/plain")]


def test_the_tour_displays_in_stock_jjava():
    tour = notebooks.read(notebooks.ROOT / "notebooks" / "00-tour.ipynb")
    setup = [f'%classpath "{JAR}"', STOCK_IMPORTS, "Notebook.enable();"]
    shown = bundles([*map(new_code_cell, setup), *tour.cells], "java")
    for form in [*BOTH_FORMS, "text/html"]:
        saved = sum(form in out.get("data", {}) for out in notebooks.outputs(tour))
        assert sum(form in bundle for bundle in shown) == saved > 0


def test_the_kernel_runs_on_jdk_25(tmp_path, monkeypatch):
    homes = [os.environ.get("JAVA25_HOME"), *Path("/usr/lib/jvm").glob("*-25-*")]
    java = next((Path(home) / "bin/java" for home in homes if home), None)
    if java is None:
        pytest.skip("no JDK 25 is installed; name one in JAVA25_HOME")
    subprocess.run(
        [java, "-jar", JAR.name, "install-kernel", "--prefix", tmp_path], cwd=JAR.parent, check=True
    )
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "share/jupyter"))
    sources = [
        "Runtime.version().feature()",
        "Plots.convergence(Mmgc.paper().solve(Generators.queen(5)))",
    ]
    version, figure = bundles([*map(new_code_cell, sources)], "chromant")
    assert version["text/plain"] == "25"
    assert figure.keys() >= BOTH_FORMS
