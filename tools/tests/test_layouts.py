"""Whose each file of a delivery is, and who is who from one delivery to the next."""

import os
from email.message import EmailMessage
from pathlib import Path

import pytest

from chromant import UserError
from chromant.grading import delivery, layout
from chromant.grading.students import Student, Students
from classes import FIRST, LAST, mailed, zipped

FILE = f"{FIRST}.ipynb"


def identify(paths, source="delivery.zip", choice="", known=None, day=""):
    """Returns the student of each path, and the layouts. A .ipynb is a sheet, and no two agree."""
    files = [delivery.File(tuple(path.split("/")), digest=path + day) for path in paths]
    for file in files:
        file.sheet = (LAST if LAST in str(file) else FIRST) * str(file).endswith(".ipynb")
    owners, layouts = layout.decide(files, [FIRST, LAST], Path(source), choice)
    handed_in = {
        owners[f]: {g.sheet for g in files if owners[g] == owners[f]} - {""} for f in files
    }
    found, _ = (known or Students([])).identify(handed_in)
    return [found[owners[file]].id for file in files], layouts


@pytest.mark.parametrize(
    "found, owners",
    [
        ("folders", {f"Homework_2026_12_25/{n}/{FILE}": n for n in ("Ada", "Bob")}),
        ("folders", {f"Graphen_2026_12_25/{n}/{FILE}": n for n in ("Ada", "Bob")}),
        ("folders", {"ada/sheet_2026_10_05.ipynb": "ada", "bo/sheet_2026_10_06.ipynb": "bo"}),
        ("folders", {"ada/try_123_456_a.ipynb": "ada", "bo/try_123_457_a.ipynb": "bo"}),
        (
            "folders",
            {"week/ada/x.ipynb": "ada", "week/ada/y.ipynb": "ada", "week/bo/x.ipynb": "bo"},
        ),
        ("folders", {f"submitted/{n}/{FIRST}/{FILE}": n for n in ("ada", "bo")}),
        ("folders", {f"{FIRST}/ada.zip/{FILE}": "ada", f"{FIRST}/bo.zip/deep/{FILE}": "bo"}),
        ("folders", {f"ada/v1/{FILE}": "ada", f"ada/final/{FILE}": "ada", f"bo/{FILE}": "bo"}),
        ("folders", {f"week 1/ada/{FILE}": "ada", f"week 4/ada/{LAST}.ipynb": "ada"}),
        ("folders", {"ada/final.ipynb": "ada", "ada/notes.pdf": "ada"}),
        ("folders", {"A B/x.ipynb": "A_B", "a_b/x.ipynb": "a_b-2", "1/x.ipynb": "1"}),
        ("folders", {f"Team 1/{FILE}": "Team_1", f"Team 2/{FILE}": "Team_2"}),
        ("folders", {f"{n}/{FILE}": n for n in ("प्रिया", "प्रिय", "20261234", "20261235")}),
        # A student's own file, named as if Moodle had delivered it for another.
        ("folders", {"ada/Bo_7_assignsubmission_file_x.ipynb": "ada", f"bo/{FILE}": "bo"}),
        (
            "folders in groups",
            {
                f"GroupA/Ada/{FILE}": "Ada",
                f"GroupA/Bob/{FILE}": "Bob",
                f"GroupB/Ada/{FILE}": "Ada-2",
            },
        ),
        ("folders in groups", {f"GroupA/Ada/{FILE}": "Ada", f"GroupB/Bob/{FILE}": "Bob"}),
        ("folders in groups", {f"{g}/{n}/{FILE}": n for g, n in ("Xa", "Xb", "Yc")}),
        ("loose files", {"week/ada.ipynb": "ada", "week/Bo-1-colorings.ipynb": "Bo"}),
        ("loose files", {f"mail/{FILE}": FIRST, f"mail/{FIRST} (1).ipynb": f"{FIRST}_1"}),
        ("loose files", {"ada.ipynb": "ada", "ada (1).ipynb": "ada-2", f"ada_{LAST}.ipynb": "ada"}),
        ("loose files", {"ada_2026_10_05.ipynb": "ada", "bo_2026_10_05.ipynb": "bo"}),
        (
            "loose files",
            {f"Group {g}/{n}.ipynb": n for g, n in zip("112", ["al", "bo", "cy"], strict=True)},
        ),
        (
            "Moodle",
            {
                "A B_1_assignsubmission_file_x.ipynb": "A_B_1",
                "A B_2_assignsubmission_file/x": "A_B_2",
            },
        ),
        (
            "Moodle",
            {f"Participant_{n}_assignsubmission_file/{FILE}": f"Participant_{n}" for n in "12"},
        ),
        (
            "Canvas",
            {f"anon_a1B2c_901_{FILE}": "anon_a1B2c", f"LATE_anon_12345_902_{FILE}": "anon_12345"},
        ),
        (
            "Canvas",
            {
                f"team_red_2_51207_9001_{FILE}": "team_red_2_51207",
                f"team_blue_2_LATE_51208_9002_{FILE}": "team_blue_2_51208",
                "bo_7_9003_1_2_Al_3_assignsubmission_file.ipynb": "bo_7",
                "cy_51209_link.html": "cy_51209",
            },
        ),
        (
            "Blackboard",
            {
                f"Sheet 1_ada_b_attempt_2026-03-02-09-14-05_{FILE}": "ada_b",
                "Sheet 1_ada_b_attempt_2026-03-03-09-14-05_again.ipynb": "ada_b",
                f"Sheet 1_ada_c_attempt_2026-03-02-09-14-05_{FILE}": "ada_c",
            },
        ),
    ],
)
def test_each_file_is_filed_under_its_student(found, owners):
    assert identify(owners) == (list(owners.values()), [found])


@pytest.mark.parametrize(
    "paths, choices",
    [
        (["Mon/Ada/x", "Tue/Bob/x"], {"folders": "Mon Tue", "groups": "Ada Bob"}),
        (["Al/neu/x", "Al/alt/x", "Bo/neu/x"], {"folders": "Al Al Bo", "groups": "neu alt neu-2"}),
        (["Mon/ada", "Mon/bob", "Tue/cy"], {"folders": "Mon Mon Tue", "files": "ada bob cy"}),
    ],
)
def test_a_doubtful_layout_is_refused_with_the_options_that_settle_it(paths, choices):
    paths = [f"{path}.ipynb" for path in paths]
    with pytest.raises(UserError) as refusal:
        identify(paths)
    for choice, students in choices.items():
        assert f"--layout {choice}" in str(refusal.value)
        assert identify(paths, choice=choice)[0] == students.split()


def test_single_sheets_on_different_days_are_never_taken_for_one_student_s():
    known = Students([])
    sources = ["Eve Adams", "Finn Ross.zip", "Eve Adams.zip", FILE, FILE, "late", "late", "spät"]
    found = [identify([FILE], s, known=known, day=str(n))[0][0] for n, s in enumerate(sources)]
    nameless = [FIRST, f"{FIRST}-2", f"{FIRST}-3", f"{FIRST}-4"]
    assert found == ["Eve_Adams", "Finn_Ross", "Eve_Adams", *nameless, "spät"]
    assert identify([FILE], FILE, known=known, day="3")[0] == [FIRST]
    with pytest.raises(UserError, match="--student spät"):
        identify([FILE], "spät", known=known, day="another")


def test_groups_that_come_one_at_a_time_keep_their_namesakes_apart():
    known, paths = Students([]), [f"Ada/{FILE}", f"Bob/{FILE}"]
    assert identify(paths, "Group A.zip", known=known)[0] == ["Ada", "Bob"]
    assert identify([f"Group B/{path}" for path in paths], known=known)[0] == ["Ada-2", "Bob-2"]
    assert identify([f"Group B/Ada/{LAST}.ipynb"], known=known)[0] == ["Ada-2"]
    assert identify([f"My/{FILE}", f"Cy/{FILE}"], known=known)[0] == ["My", "Cy"]


def test_moodle_s_new_numbers_keep_a_student_and_never_join_namesakes():
    def week(sheet, **numbers):
        paths = [f"{n[:3]}_{k}_assignsubmission_file/{sheet}.ipynb" for n, k in numbers.items()]
        return identify(paths, known=known)[0]

    known = Students([Student("Eve_5", sheets={FIRST: set()})])
    assert week(FIRST, Ada=1, Bob=2, Bob2=3) == ["Ada_1", "Bob_2", "Bob_3"]
    assert week(FIRST, Ada=4, Eve=6) == ["Ada_4", "Eve_6"]
    assert week(FIRST, Eve=5, Cyd=7) == ["Eve_5", "Cyd_7"]
    assert week(LAST, Bob=12, Bob2=13, Cyd=17) == ["Bob_12", "Bob_13", "Cyd_7"]


def test_a_forwarded_message_is_its_author_s_and_forwarded_files_are_refused(tmp_path):
    outer, inner = EmailMessage(), EmailMessage()
    outer["From"], inner["From"] = "tutor@example.org", "Ada <Ada@example.org>"
    inner.add_attachment(b"{}", "application", "json", filename=FILE)
    outer.add_attachment(inner)
    (tmp_path / "a.eml").write_bytes(outer.as_bytes())
    assert [file.sender for file in delivery.collect(tmp_path)] == ["Ada <Ada@example.org>"]

    for name in ("al", "bo", "cy"):
        (tmp_path / f"{name}.eml").write_bytes(mailed("tutor@example.org", {FILE: name.encode()}))
    files = list(delivery.collect(tmp_path))[1:]
    for file in files:
        file.sheet, file.digest = FIRST, str(file)
    with pytest.raises(UserError, match="--layout email .* --layout folders"):
        layout.decide(files, [FIRST], tmp_path, "")
    for choice, names in {
        "email": ["tutor@example.org"] * 3,
        "folders": ["al", "bo", "cy"],
    }.items():
        owners, _ = layout.decide(files, [FIRST], tmp_path, choice)
        assert [owners[file].label for file in files] == names


def test_a_link_is_not_followed_and_a_cut_zip_is_refused(tmp_path):
    (tmp_path / "solution").write_text("{}")
    (tmp_path / "in").mkdir()
    os.symlink(tmp_path / "solution", tmp_path / "in" / FILE)  # noqa: PTH211
    assert [(f.content, "link" in f.fault) for f in delivery.collect(tmp_path / "in")] == [
        (b"", True)
    ]
    (tmp_path / "cut.zip").write_bytes(zipped({FILE: "x" * 2000})[:900])
    with pytest.raises(UserError, match="download it again"):
        list(delivery.collect(tmp_path / "cut.zip"))
