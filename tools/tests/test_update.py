"""`new`, `update` and the course's copy: what they write, and what they leave alone."""

import json
import os
import resource
import shutil
import signal
import subprocess
from pathlib import Path

import nbformat
import pytest

from chromant import UserError, cli, files, lab, new, ownership, wheel
from classes import FIRST, added, rows, sheet, solution

STORED = Path(__file__).with_name("stored-1.2.0")
SHEET = f"notebooks/exercises/{FIRST}.ipynb"
SOURCE = f"source/{FIRST}/{FIRST}.ipynb"
LESSON = "notebooks/01-the-problem.ipynb"


@pytest.fixture
def chromant(monkeypatch, capsys, tmp_path):
    """Runs a command as some version. test_wheel.py makes folders with the real wheel."""
    monkeypatch.chdir(tmp_path)

    def run(*words, version="7.0.0"):
        def write(folder):
            (path := folder / f"chromant-{version}-py3-none-any.whl").write_text(version)
            return path

        monkeypatch.setattr(wheel, "write", write)
        capsys.readouterr()
        assert cli.run(list(words)) == 0
        return capsys.readouterr().out

    return run


def git(folder, *words):
    who = ["-c", "user.name=Tester", "-c", "user.email=tester@example.org"]
    return subprocess.check_output(["git", *who, *words], cwd=folder, text=True)


def publish(folder):
    git(folder, "add", "-A")
    git(folder, "commit", "-qm", "Hand out")


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new, 1), encoding="utf-8")


def test_a_student_gets_new_and_mended_sheets_and_keeps_their_work(chromant, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(shutil.which("git")).parent))
    folder = "Graphs [2026]"
    git(".", "init", "-q", folder)
    chromant("new", "class", folder, "--sheets", "1", "--github", "me/course")
    assert git(folder, "add", "-A", "--dry-run") == ""
    publish(f"{folder}/students")
    git(".", "clone", "-q", f"{folder}/students", "laptop")
    own = sheet({"dsatur": solution()["dsatur"]}, edit=added("dsatur", "My notes.", "markdown"))
    Path("laptop", SHEET).write_bytes(own)
    edit(f"laptop/{LESSON}", '"# ', '"# My ')

    edit(f"{folder}/{SOURCE}", "# Exercises 1", "# Mended exercises 1")
    edit(f"{folder}/students/{LESSON}", '"# ', '"# Our ')
    said = chromant("update", folder, "--sheets", "2", version="7.1.0")

    assert f"students/{SHEET}" in said and "source/2-ants/2-ants.ipynb" in said
    assert "# Our " in Path(folder, "students", LESSON).read_text(encoding="utf-8")
    assert "gh/me/course/" in Path(folder, "students/README.md").read_text(encoding="utf-8")
    assert chromant("update", folder, version="7.1.0") == f"{folder} is up to date.\n"
    with pytest.raises(UserError, match="has a later Chromant"):
        chromant("update", folder)
    publish(f"{folder}/students")

    # On Binder the files are new each time, and the student drags their old sheet in.
    git(".", "clone", "-q", f"{folder}/students", "binder")
    git("binder", "checkout", "-q", "--detach")
    Path("binder", SHEET).write_bytes(own)
    for place in ("binder", "laptop"):
        said = chromant("update", place)
        assert f"with your answers kept: {SHEET}" in said
        notebook = nbformat.read(Path(place, SHEET), 4)
        nbformat.validate(notebook)
        sources = [cell.source for cell in notebook.cells]
        assert sources[0].startswith("# Mended") and len(sources) == len(json.loads(own)["cells"])
        assert sources.index("My notes.") == sources.index(solution()["dsatur"]) + 1
        assert Path(place, "notebooks/exercises/2-ants.ipynb").is_file()
        assert [p.name for p in Path(place).glob("binder/*.whl")] == [
            "chromant-7.1.0-py3-none-any.whl"
        ]
        assert "is up to date" in chromant("update", place)
    assert "pip install" in said and "# My " in Path("laptop", LESSON).read_text(encoding="utf-8")
    assert "# Our " in Path("laptop/not-updated", LESSON).read_text(encoding="utf-8")


def test_a_class_from_1_2_0_gets_this_version_s_sheet_and_keeps_its_grades(chromant):
    shutil.copytree(STORED / "class", "class")
    chromant("update", "class")
    assert Path("class", SOURCE).read_bytes() == new.lecturers_files([FIRST])[SOURCE]
    assert Path("class/students", SHEET).is_file()
    chromant("grade", "class")
    assert rows(Path("class/grades.csv")) == rows(STORED / "class/grades.csv")


def test_a_write_up_gets_the_new_wheel_and_keeps_all_that_is_the_author_s(chromant, monkeypatch):
    chromant("new", "write-up", "study", "--github", "me/study")
    edit("study/write-up.ipynb", '"# ', '"# My ')
    edit("study/README.md", "# ", "# My ")
    edit("study/binder/requirements.txt", "nbformat==", "pandas==2.2.0\n# nbformat==")
    Path("study/graphs/README.md").unlink()
    before = contents("study")
    # test_stored_files.py runs a notebook anew.
    renewed = []
    monkeypatch.setattr("chromant.notebooks.renew", renewed.append)

    said = chromant("update", "study", version="7.1.0")

    assert renewed == [Path("study/write-up.ipynb")]

    after = contents("study")
    changed = {
        path.relative_to("study").as_posix()
        for path in before | after
        if before.get(path) != after.get(path)
    }
    wheels = {f"binder/chromant-7.{minor}.0-py3-none-any.whl" for minor in (0, 1)}
    assert changed - {"not-updated"} == wheels | {
        ownership.RECORD,
        "binder/requirements.txt",
        "not-updated/README.md",
    }
    pins = Path("study/binder/requirements.txt").read_text(encoding="utf-8")
    assert (
        "pandas==2.2.0" in pins
        and "\nnbformat==" in pins
        and "7.1.0" in pins
        and "7.0.0-py3" not in pins
    )
    assert "Kept as you changed them" in said and "check --fresh" in said
    with pytest.raises(UserError, match="--sheets is for"):
        chromant("update", "study", "--sheets", "1")
    with pytest.raises(UserError, match="no write-up and no class"):
        chromant("update", "study/binder")


def test_a_full_disk_leaves_nothing_behind_and_a_cut_notebook_is_completed(tmp_path):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    # Writing then fails part of the way through a large file, as on a full disk.
    resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, limits[1]))
    try:
        with pytest.raises(UserError, match="cannot write"):
            lab.copy_course(tmp_path / "my/course")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert contents(tmp_path) == {}

    lab.copy_course(tmp_path)
    whole = (tmp_path / LESSON).read_bytes()
    (tmp_path / LESSON).write_bytes(whole[:4096])
    lab.copy_course(tmp_path)
    assert (tmp_path / LESSON).read_bytes() == whole


@pytest.mark.parametrize("step, result", [("write_bytes", b"old"), ("replace", b"new")])
def test_ctrl_c_leaves_the_old_files_or_the_new_ones(tmp_path, monkeypatch, step, result):
    files.write_all(tmp_path, dict.fromkeys("abc", b"old"))
    usual = getattr(Path, step)
    monkeypatch.setattr(
        Path, step, lambda *given: (usual(*given), os.kill(os.getpid(), signal.SIGINT))
    )
    with pytest.raises(KeyboardInterrupt):
        files.write_all(tmp_path, dict.fromkeys("abc", b"new"))
    assert contents(tmp_path) == {tmp_path / name: result for name in "abc"}
