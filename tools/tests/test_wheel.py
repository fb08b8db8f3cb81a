"""From the wheel to a write-up and a class, which must then stand alone."""

import io
import os
import re
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

import exercises
from chromant import lab
from chromant.home import HOME
from test_exercises import QUICK_JVM, SOLUTION

MOST_BYTES = 50_000_000
# These reach each part of fastutil and ICU that Tablesaw uses, and JGraphT's own formats.
LIBRARIES = """
    Files.writeString(Path.of("t.csv"),
        "who,day,n,x\\nÅsa,2004-02-04,1,0.5\\nBo,2004-01-21,2,1.5\\n");
    var t = Table.read().usingOptions(CsvReadOptions.builder(new java.io.File("t.csv")));
    t = t.joinOn("who").inner(t.summarize("x", mean).by("who")).sortOn("day").dropDuplicateRows();
    new org.jgrapht.nio.dot.DOTExporter<String, org.jgrapht.graph.DefaultEdge>();
    t.summary().rowCount() > 0 && t.xTabCounts("who", "n").rowCount() == 3"""


class Environment:
    """A new virtual environment, for a user who has Python and a JDK, but no Maven or checkout."""

    def __init__(self, folder):
        self.folder = folder
        venv.create(folder, symlinks=True)
        (folder / "bin/java").symlink_to(shutil.which("java"))
        kept = {k: v for k, v in os.environ.items() if not k.startswith(("JUPYTER", "PYTHON"))}
        self.variables = kept | QUICK_JVM | {"CHROMANT_OFFLINE": "1", "PATH": str(folder / "bin")}
        for tool in ["bash", "git"]:
            (folder / "bin" / tool).symlink_to(shutil.which(tool))
        for name in ["JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR"]:
            self.variables[name] = str(folder / name)

    def install(self, cwd, *words):
        pip = [sys.executable, "-m", "pip", "--python", self.folder / "bin/python", "install"]
        subprocess.run([*pip, "--quiet", *words], cwd=cwd, check=True)

    def with_packages_of(self, other):
        """Links to the files that pip installed there, which spares it most of a minute."""
        for name in ["lib", "share", "etc"]:
            shutil.copytree(
                other.folder / name, self.folder / name, copy_function=os.link, dirs_exist_ok=True
            )
        for script in (other.folder / "bin").glob("jupyter*"):
            copy = Path(shutil.copy(script, self.folder / "bin"))
            copy.write_text(f"#!/usr/bin/env python\n{script.read_text().partition(chr(10))[2]}")
        return self

    def bring_up(self, repository):
        """Does what repo2docker does."""
        self.install(repository, "-r", "binder/requirements.txt")
        self.run(repository, "./binder/postBuild")
        return self

    def run(self, cwd, *words, status=0):
        result = subprocess.run(words, cwd=cwd, env=self.variables, capture_output=True, text=True)
        assert result.returncode == status, result.stdout + result.stderr
        return result.stdout + result.stderr


@pytest.fixture(scope="module")
def jupyter(tmp_path_factory):
    """An environment that has only what the notebooks need, and not Chromant."""
    environment = Environment(tmp_path_factory.mktemp("pins"))
    pins = "tools/chromant/templates/repository/binder/constraints.txt"
    environment.install(HOME, "-r", "binder/requirements.txt", "-c", pins)
    return environment


@pytest.fixture(scope="module")
def made(tmp_path_factory, jupyter):
    """A folder with a write-up and a class, whose maker is gone."""
    folder = tmp_path_factory.mktemp("made")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=HOME, check=True)
    (wheel,) = folder.glob("*.whl")
    maker = Environment(folder / "maker").with_packages_of(jupyter)
    maker.install(folder, wheel)

    solved = maker.run(folder, "chromant", "solve", "queen5_5")
    assert "5 colors, optimal" in solved and "incubator" not in solved
    # This reaches the part of ICU that tells an encoding.
    (folder / "excel.csv").write_bytes("source,target\nZoë,René\nRené,Åsa\n".encode("cp1252"))
    assert "2 colors" in maker.run(folder, "chromant", "solve", "excel.csv")
    assert "no such.col" in maker.run(folder, "chromant", "solve", "no such.col", status=2)
    maker.run(folder, "chromant", "new", "write-up", "my study", "--github", "me/study")
    maker.run(folder, "chromant", "new", "class", "my class", "--sheets", "1,mmgc")
    assert "not empty" in maker.run(folder, "chromant", "new", "write-up", "my class", status=2)
    refusal = maker.run(folder, "chromant", "new", "class", "other", "--sheets", "9", status=2)
    assert "2-ants" in refusal and not (folder / "other").exists()
    shutil.rmtree(maker.folder)
    wheel.unlink()
    return folder


def texts(name, content):
    """Yields a file, or all that an archive holds at any depth."""
    if name.endswith((".whl", "chromant.jar")):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for entry in archive.namelist():
                yield from texts(entry, archive.read(entry))
    elif name.endswith(".ipynb"):
        yield name, "\n".join(cell.source for cell in nbformat.reads(content.decode(), 4).cells)
    elif not name.endswith((".jar", ".class", ".gz")):
        yield name, content.decode(errors="replace")


def all_texts(repository):
    files = [path for path in repository.rglob("*") if path.is_file()]
    assert sum(path.stat().st_size for path in files) < MOST_BYTES
    return [
        text
        for path in files
        for text in texts(str(path.relative_to(repository)), path.read_bytes())
    ]


def test_a_write_up_stands_alone_and_an_edited_output_fails_its_check(made, jupyter):
    study = made / "my study"
    assert "gh/me/study/HEAD?urlpath=lab/tree/write-up.ipynb" in (study / "README.md").read_text()
    assert [name for name, text in all_texts(study) if str(HOME) in text or str(made) in text] == []
    binder = Environment(made / "binder").with_packages_of(jupyter).bring_up(study)

    assert "every output is as saved" in binder.run(study, "chromant", "notebooks", "check")
    assert "Faults: 0." in binder.run(study, "chromant", "experiment", "results", "--verify")
    assert "leads nowhere" not in binder.run(study, "chromant", "notebooks", "export")
    assert "<table" in (study / "site/write-up.html").read_text(encoding="utf-8")

    notebook = nbformat.read(study / "write-up.ipynb", as_version=4)
    place, cell = next((i, c) for i, c in enumerate(notebook.cells, 1) if c.get("outputs"))
    cell.outputs[0].data["text/plain"] = cell.outputs[0].data["text/plain"].replace("1", "2", 1)
    del notebook.cells[place:]
    nbformat.write(notebook, study / "write-up.ipynb")
    assert f"cell {place}," in binder.run(study, "chromant", "notebooks", "check", status=1)


def test_the_students_repository_stands_alone_and_has_no_solution(made, jupyter):
    students = shutil.move(made / "my class/students", made / "published")
    sheets = sorted(path.name for path in students.glob("notebooks/exercises/*"))
    assert sheets == ["1-colorings.ipynb", "3-mmgc.ipynb"]
    hidden = [
        "".join(code.split())
        for source in exercises.sources()
        for cell in nbformat.read(source, as_version=4).cells
        for code in SOLUTION.findall(cell.source)
    ]
    for name, text in all_texts(students):
        text = "".join(text.split())
        assert not any(code in text for code in hidden) and not name.endswith("Questions.java"), (
            name
        )
    binder = Environment(made / "binder for students").with_packages_of(jupyter).bring_up(students)

    assert "no solutions" in binder.run(students, "chromant", "new", "class", "../c", status=2)
    assert not re.search(
        r"\.ipynb: the link", binder.run(students, "chromant", "notebooks", "export")
    )
    nbformat.write(new_notebook(cells=[new_code_cell(LIBRARIES)]), students / "t.ipynb")
    binder.run(students, "chromant", "notebooks", "refresh", "t.ipynb")
    assert nbformat.read(students / "t.ipynb", 4).cells[0].outputs[0].data["text/plain"] == "true"
    binder.run(students, "chromant", "notebooks", "check", "notebooks/01-the-problem.ipynb")


def test_a_copy_of_the_course_is_completed_and_never_replaced(tmp_path):
    lab.copy_course(tmp_path)
    mine, lost = tmp_path / "notebooks/exercises/1-colorings.ipynb", tmp_path / "docs/kernel.md"
    mine.write_text("my answers")
    lost.unlink()
    lab.copy_course(tmp_path)
    assert mine.read_text() == "my answers" and lost.is_file()
    assert not (tmp_path / "exercises").exists()
