"""A write-up and a class that 1.2.0 made. Their files are never made again.

The write-up is the template's experiment on smaller graphs. In the class, Ada has every answer, and
Bo has one, with half a point and a comment given by hand. Wheels and the course are left out.
"""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from chromant import notebooks
from chromant.grading import confinement
from classes import FIRST, rows
from test_exercises import QUICK_JVM

STORED = Path(__file__).with_name("stored-1.2.0")


@pytest.fixture
def chromant(tmp_path, private_jupyter):
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)

    def run(*words):
        command = [sys.executable, "-m", "chromant", *words]
        environment = private_jupyter | QUICK_JVM
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


def test_a_write_up_s_runs_are_verified_and_kept_and_made_alike(chromant, tmp_path):
    runs = "write-up/results/first/runs.csv"
    assert "Faults: 0." in chromant("experiment", "write-up/results", "--verify")

    path = tmp_path / "write-up/write-up.ipynb"
    notebooks.renew(path)

    assert "12 were made again and 0 only read" in notebooks.check(path, fresh=True)
    # 1.2.0 stored no digest of a rule's code, so its runs are kept, and made anew.
    assert rows(tmp_path / "write-up/results/first/earlier-1/runs.csv") == rows(STORED / runs)
    then, now = (
        {(row["instance"], row["algorithm"], row["seed"]): row["coloring"] for row in rows(path)}
        for path in (STORED / runs, tmp_path / runs)
    )
    assert then == now
    assert "Faults: 0." in chromant("experiment", "write-up/results", "--verify")


def test_a_class_keeps_its_grades_and_its_sheet_still_marks_a_late_student(chromant, tmp_path):
    folder = tmp_path / "class"
    shutil.copytree(folder / "submitted/ada", tmp_path / "late/cy")

    chromant("grade", "class", "late", *["--unconfined"] * bool(confinement.missing()))

    ada, bo = rows(STORED / "class/grades.csv")
    assert (ada["score"], bo["score"]) == ("7.0", "1.5")
    assert rows(folder / "grades.csv") == [ada, bo, ada | {"student_id": "cy", "last_name": "cy"}]
    feedback = (folder / f"feedback/bo/{FIRST}/{FIRST}.html").read_text(encoding="utf-8")
    assert "The plan is right." in feedback and "1.5 of 7" in feedback
