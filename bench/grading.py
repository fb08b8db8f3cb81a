"""Times `chromant grade` on a Moodle zip of 100 different sheets, and checks every grade.

    .venv/bin/python bench/grading.py [COMMAND ...]

COMMAND starts the Chromant to time, and is by default this checkout's. Of the answers to sheet 1,
about 70% are right, 15% throw and 15% are blank.
"""

import csv
import json
import random
import resource
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHEET = "1-colorings"
STUDENTS = 100
POINTS = {"saturation": 1, "dsatur": 2, "goodOrder": 1, "badTree": 3}


def write_delivery(path: Path) -> dict[str, float]:
    """Returns each student's score."""
    chance, scores = random.Random(1), {}
    source = json.loads((ROOT / f"exercises/source/{SHEET}/{SHEET}.ipynb").read_bytes())
    right = {cell["id"]: "".join(cell["source"]) for cell in source["cells"]}
    with zipfile.ZipFile(path, "w") as archive:
        for number in range(100, 100 + STUDENTS):
            sheet = json.loads((ROOT / f"notebooks/exercises/{SHEET}.ipynb").read_bytes())
            kinds = {
                name: chance.choices(["right", "throws", "blank"], [14, 3, 3])[0] for name in POINTS
            }
            for cell in sheet["cells"]:
                if (kind := kinds.get(cell["id"])) is not None:
                    answer = "".join(cell["source"]) if kind == "blank" else right[cell["id"]]
                    fault = "int[] none = {}; none[0]++;" if kind == "throws" else ""
                    cell["source"] = answer.replace("// BEGIN SOLUTION", fault) + f" // {number}"
            if kinds["saturation"] != "right":
                del kinds["dsatur"]  # Its solution calls saturation.
            scores[f"S_{number}"] = float(sum(POINTS[n] for n in kinds if kinds[n] == "right"))
            archive.writestr(f"S_{number}_assignsubmission_file/a.ipynb", json.dumps(sheet))
    return scores


def main(command: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder, delivery = Path(scratch, "class"), Path(scratch, "delivery.zip")
        shutil.copytree(ROOT / f"exercises/source/{SHEET}", folder / "source" / SHEET)
        shutil.copy(ROOT / "exercises/nbgrader_config.py", folder)
        expected = write_delivery(delivery)
        began = time.monotonic()
        subprocess.run([*command, "grade", folder, delivery], stdout=subprocess.DEVNULL, check=True)
        seconds, used = time.monotonic() - began, resource.getrusage(resource.RUSAGE_CHILDREN)
        with (folder / "grades.csv").open(encoding="utf-8", newline="") as table:
            scores = {row["student_id"]: float(row["score"]) for row in csv.DictReader(table)}
    print(f"{seconds:.0f} s, and {used.ru_utime + used.ru_stime:.0f} s of processor time.")
    if scores != expected:
        sys.exit(f"These grades are wrong: {sorted(scores.items() ^ expected.items())}")


if __name__ == "__main__":
    main(sys.argv[1:] or [sys.executable, "-m", "chromant"])
