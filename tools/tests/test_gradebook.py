"""What is kept when sheets come again or change, and what goes back to a course system."""

import io
import json
import os
import subprocess
import zipfile
from pathlib import Path

import pytest

import exercises
import importers
from chromant import UserError, files
from chromant.grading import confinement, sheets
from chromant.home import HOME
from classes import (
    FIRST,
    LAST,
    PARAGRAPH,
    POINTS,
    Class,
    added,
    do_without_kernels,
    mailed,
    right,
    rows,
    sheet,
    solution,
    zipped,
)

FILE = f"{FIRST}.ipynb"
ALL = list(POINTS[FIRST])
ROSTERS = Path(__file__).with_name("rosters")


@pytest.fixture
def course(tmp_path, capsys, monkeypatch):
    do_without_kernels(monkeypatch)
    return Class(tmp_path, capsys)


def hand_in(course, content, *words):
    return course.grade(course.deliver({"ada/sheet.ipynb": content}), *words)


def test_each_careless_file_is_graded_or_listed_with_its_cause(course):
    whole = right(*ALL)
    bare = sheet(solution(), edit=lambda c: [{k: c[k] for k in ("cell_type", "source")}])
    doubled = sheet(solution(), edit=lambda c: [] if "check" in c["id"] else [c, c])
    cases = [
        ("homework.txt", whole, 7, ""),
        (FILE, whole.decode().encode("utf-16"), 7, "the same answers as S0_100"),
        (FILE, doubled, 7, "put back"),
        ("work.zip", zipped({"../../2-ants.ipynb": right("dsatur")}), 2, ""),
        (FILE, sheet({}), 0, "no answer cell was filled in"),
        (FILE, b"", None, "empty"),
        (FILE, whole[:-1], None, "cut short"),
        (FILE, b'{"cells": [1]}', None, "damaged"),
        (FILE, b'{"cells": [{"cell_type": "code", "source": 3}]}', None, "damaged"),
        (FILE, b'{"cells": ' + b"[" * 100_000, None, "damaged"),
        (FILE, b"\xff\xfe\x00", None, "not a notebook"),
        ("sheet.pdf", b"%PDF-1.7", None, "not a notebook"),
        (FILE, (exercises.COPIES / "2-ants.ipynb").read_bytes(), None, "none of this class's"),
        (FILE, (HOME / "notebooks/01-the-problem.ipynb").read_bytes(), None, "none of this"),
        ("work.zip", zipped({FILE: whole})[:900], None, "cannot be opened"),
        ("work.zip", zipped({}), None, "the zip is empty"),
        ("work.zip", zipped({"__MACOSX/._a": b"litter", "a.docx": b"PK"}), None, "a.docx"),
    ]
    files = {f"S{n}_{100 + n}_assignsubmission_file_/{c[0]}": c[1] for n, c in enumerate(cases)}
    files |= {"=SUM(A1).ipynb": b"{}", "Re.eml": mailed("s@example.org", {})}
    files |= {
        f"Zoë_LATE_9_5501_{FILE}": right("badTree"),
        "Zoë_LATE_9_5502_2.ipynb": right("badTree"),
    }

    said = course.grade(course.deliver(files, "week1.zip"), status=1)

    graded = {f"S{n}_{100 + n}": c[2] for n, c in enumerate(cases) if c[2] is not None}
    assert course.scores() == graded | {"Zoë_9": 3}
    notes = rows(course.folder / "notes-on-week1.csv", "utf-8-sig")
    for n, (*_, cause) in enumerate(cases):
        own = [row for row in notes if row["student_id"] == f"S{n}_{100 + n}"]
        assert cause in "".join(note["file"] + note["cause"] for note in own)
    assert "Layout: Moodle, with Canvas." in said and "no attachment" in said and "same as" in said
    assert "'=SUM(A1).ipynb" in [note["file"] for note in notes]
    assert "no answer cell" in course.grade(course.top / "week1.zip", status=1)
    assert "S0_100, S1_101" in course.text("report.html")
    # With no ids or metadata, a sheet is known by its checks, and they come after every answer.
    known = sheets.of_class(course.folder)
    restored, _ = sheets.restore(sheets.parse(bare), sheets.recognize(sheets.parse(bare), known))
    assert [sheets.name_of(c) for c in restored.cells if sheets.is_check(c)] == [
        f"{n}-check" for n in ALL
    ]


def test_a_paragraph_and_its_mark_outlast_every_later_version(course):
    def races(paragraph, *solved):
        return right("tune", *solved, name=LAST, **({PARAGRAPH: paragraph} if paragraph else {}))

    def shown():
        return course.text(f"autograded/ada/{LAST}/{LAST}.ipynb")

    both = course.deliver(
        {"ada/a.ipynb": races("My reason."), "ada/b.ipynb": races(""), "bo/a.ipynb": races("")}
    )
    assert "1 of them have a written answer" in course.grade(both)
    course.mark_by_hand("ada", LAST, PARAGRAPH, 2, "Good.")
    assert "written answer" not in course.grade(both)
    assert "written answer" not in hand_in(course, races("", "heuristic"))
    assert course.scores(LAST)["ada"] == 8 and "My reason." in shown()

    assert "has new text for you to mark" in hand_in(course, races("A better reason."))
    assert course.scores(LAST)["ada"] == 8 and "My reason." in shown() and "A better" in shown()
    assert "Good." in course.text(f"feedback/ada/{LAST}/{LAST}.html")


@pytest.mark.parametrize("kind", ["markdown", "code"])
def test_a_paragraph_in_an_added_cell_waits_for_its_mark(course, kind):
    text = "My heuristic wins since it keeps more of the candidates (see above) for later."
    said = hand_in(course, sheet({}, LAST, added(PARAGRAPH, text, kind)))
    assert "1 of them have a written answer" in said and "added elsewhere" in said
    assert text in course.text(f"feedback/ada/{LAST}/{LAST}.html")


def test_a_mark_by_hand_gives_way_only_to_a_check_that_now_passes(course):
    hand_in(course, right("saturation", dsatur="// A plan."))
    course.mark_by_hand("ada", FIRST, "saturation-check", 0, "This calls the library.")
    course.mark_by_hand("ada", FIRST, "dsatur-check", 1.5)
    # More by the checks, but less than the marks give.
    assert "not counted" in hand_in(course, right("saturation", dsatur="// Less.", sign="2"))
    assert course.scores() == {"ada": 1.5}
    said = hand_in(course, right("saturation", "dsatur", sign="3"))
    assert (
        course.scores() == {"ada": 2} and "keeps your mark of 0, but its answer has changed" in said
    )
    assert len(list(course.folder.glob("versions/ada/*.ipynb"))) == 3


def test_grades_follow_a_sheet_whose_points_or_exercises_change(course):
    course.grade(course.deliver({f"ada/{FILE}": right(*ALL), f"bo/{FILE}": right("dsatur")}))
    course.mark_by_hand("bo", FIRST, "badTree-check", 1.5)
    source = course.folder / f"source/{FIRST}/{FILE}"
    original = source.read_bytes()
    notebook = json.loads(original)
    notebook["cells"] = [cell for cell in notebook["cells"] if "goodOrder" not in cell["id"]]
    next(c for c in notebook["cells"] if c["id"] == "badTree-check")["metadata"]["nbgrader"][
        "points"
    ] = 1
    source.write_text(json.dumps(notebook))

    said = course.grade(course.deliver({f"cy/{FILE}": right(*ALL, sign="cy")}))

    assert "goodOrder-check was removed" in said and "from 3 to 1" in said
    assert course.scores() == {"ada": 4, "bo": 2.5, "cy": 4}
    assert {row["max_score"] for row in rows(course.folder / "grades.csv")} == {"4.0"}
    assert (course.folder / "versions/gradebook-1.db").is_file()
    source.write_bytes(original)
    assert "goodOrder-check is new" in course.grade()
    assert course.scores() == {"ada": 6, "bo": 3.5, "cy": 6}
    course.grade(course.deliver({f"cy/{FILE}": right(*ALL, sign="cy")}))
    assert course.scores()["cy"] == 7


def test_a_crash_after_the_grade_is_stored_leaves_its_notebook_to_the_next_command(
    course, monkeypatch
):
    hand_in(course, right("saturation"))
    write_all = files.write_all

    def crash(folder, content):
        if any(name.startswith("submitted") for name in content):
            raise SystemExit
        write_all(folder, content)

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(files, "write_all", crash)
        hand_in(course, right("badTree", sign="the better one"))
    course.grade()
    assert course.scores() == {"ada": 3}
    assert "the better one" in course.text(f"autograded/ada/{FIRST}/{FILE}")


def test_a_second_command_and_a_system_without_confinement_are_refused(course, monkeypatch):
    with files.alone_in(course.folder), pytest.raises(UserError, match="is at work in"):
        hand_in(course, right("dsatur"))
    monkeypatch.setattr(confinement, "missing", lambda: "it has no Landlock")
    with pytest.raises(UserError, match="no Landlock.*--unconfined"):
        hand_in(course, right("dsatur"))
    hand_in(course, right("dsatur"), "--unconfined")
    assert course.scores() == {"ada": 2}


def test_git_stages_no_solution_and_no_grade(course):
    subprocess.run(["git", "init", "-q"], cwd=course.folder, check=True)
    hand_in(course, right("dsatur"))
    command = ["git", "add", "-A", "--dry-run"]
    assert subprocess.check_output(command, cwd=course.folder, env=os.environ) == b""


def moodle_zip(course):
    handed_in = {"Ilsabet Marrowby_40211": ALL, "Zoé Vântoreanu_40212": ["saturation"]}
    handed_in |= {"Corvin O'Tarnley_40215": ["dsatur"], "Ilsabet Marrowby_40220": ["badTree"]}
    handed_in |= {"Una Listed_40299": ALL}
    return course.deliver(
        {f"{n}_assignsubmission_file_/{FILE}": right(*s, sign=n) for n, s in handed_in.items()}
    )


def test_moodle_s_worksheet_changes_only_in_its_grades(course):
    said = course.grade(moodle_zip(course), "--roster", ROSTERS / "moodle.csv")

    before, after = (
        rows(top / "moodle.csv", "utf-8-sig") for top in (ROSTERS, course.folder / "upload")
    )
    assert [row["Grade"] for row in after] == ["7.00", "1.00", "5.00", "", "3.00"]
    assert [row | {"Grade": ""} for row in after] == [row | {"Grade": ""} for row in before]
    assert f"with no graded {FIRST}: Tobren Quillfeather (40218)." in said
    assert "not on the roster: Una_Listed_40299." in said and "(40220) is locked" in said
    assert "(40215) keeps the 5.00 that Moodle has, and not our 2" in said
    zoe = next(row for row in rows(course.folder / "grades.csv") if "40212" in row["student_id"])
    assert (zoe["last_name"], zoe["email"]) == ("Vântoreanu", "zvantoreanu@example.edu")


def test_a_translated_worksheet_out_of_100_is_filled_and_another_assignment_s_is_refused(course):
    headings = ["ID", "Bewertung", "Zuletzt geändert (Bewertung)"]
    text = (
        f"ID,Name,Matrikel,Status,Bewertung,Bestwertung,Änderbar,Abgabe,{headings[2]}\n"
        + "".join(
            f'Teilnehmer/in{n},{name},{n}7,,,"100,00",Ja,-,-\n'
            for n, name in [(40211, "I M"), (40212, "Z V")]
        )
    )
    (roster := course.top / "Bewertungen.csv").write_text(text, encoding="utf-8")
    assert "scaled from 7 points to 100" in course.grade(moodle_zip(course), "--roster", roster)
    content = (course.folder / "upload/Bewertungen.csv").read_bytes()
    grades = importers.moodle_grades(content, [40211, 40212], 100, "Teilnehmer/in", headings, ",")
    assert grades == {40211: 100, 40212: 14.29} and b'"14,29"' in content

    roster.write_text(text.replace("in402", "in502"), encoding="utf-8")
    with pytest.raises(UserError, match="own worksheet.*--sheets"):
        course.grade("--roster", roster)


def test_worksheets_given_later_join_the_sheets_of_namesakes(course):
    course.grade(moodle_zip(course))
    second = course.top / "second.csv"
    second.write_bytes((ROSTERS / "moodle.csv").read_bytes().replace(b"t 402", b"t 502"))
    solved = {50211: "tune", 50220: "evenColoring"}
    files = {
        f"Ilsabet Marrowby_{n}_assignsubmission_file/a.ipynb": right(s, name=LAST)
        for n, s in solved.items()
    }
    assert "a new student" in course.grade(course.deliver(files), "--roster", second)

    course.grade("--roster", ROSTERS / "moodle.csv")

    first = course.scores()
    assert sorted((first[who], score) for who, score in course.scores(LAST).items()) == [
        (3, 4),
        (7, 3),
    ]
    assert all((course.folder / f"autograded/{who}/{FIRST}/{FILE}").is_file() for who in first)


def test_a_team_s_grade_goes_to_its_members_and_not_to_whoever_has_its_number(course):
    (roster := course.top / "teams.csv").write_text(
        "Identifier,Full name,Status,Group,Grade,Maximum grade,Grade can be changed,Modified\n"
        "Participant 1,Al A,,Red,,7.00,Yes,-\n"
        "Participant 2,Bo B,,Blue,,7.00,Yes,-\n"
        "Participant 3,Cy C,,Red,,7.00,Yes,-\n"
    )
    teams = {"Blue_1": right("dsatur"), "Red_2": right("badTree")}
    delivery = course.deliver({f"{n}_assignsubmission_file/{FILE}": s for n, s in teams.items()})
    course.grade(delivery, "--roster", roster, "--sheets", "1")
    grades = [row["Grade"] for row in rows(course.folder / "upload/teams.csv")]
    assert grades == ["3.00", "2.00", "3.00"]


@pytest.mark.parametrize("is_european", [False, True])
def test_canvas_s_gradebook_keeps_what_is_excused_or_better(course, is_european):
    content = (ROSTERS / "canvas.csv").read_text(encoding="utf-8")
    if is_european:
        content = "\ufeff" + content.replace(",", ";").replace("; ", ", ").replace(".", ",")
    (roster := course.top / "canvas.csv").write_text(content, encoding="utf-8")
    files = {
        f"team_2_51207_901_{FILE}": right("dsatur"),
        "otarnleycorvin_LATE_51233_902_work.zip": zipped({FILE: right(*ALL)}),
        f"quillfeathertobren_51260_903_{FILE}": right("badTree"),
        "Re.eml": mailed("Zoé Vântoreanu <zoe@example.org>", {FILE: right(*ALL, sign="Zoé")}),
    }
    said = course.grade(course.deliver(files), "--roster", roster)

    table = (course.folder / "upload/canvas.csv").read_bytes()
    assert importers.canvas_grades(table) == {
        90311: {51207: 2, 51233: 7, 51260: "EX", 51288: 7},
        90312: {51288: "N/A"},
    }
    assert (b";2,00;" in table) == is_european and "Test" not in said
    assert "(51288) has no file in Canvas" in said
    attachments = {51207: [901], 51233: [902], 51260: [903]}
    feedback = importers.canvas_feedback(
        (course.folder / "upload/feedback.zip").read_bytes(), attachments
    )
    assert feedback.keys() == attachments.keys() and zipfile.is_zipfile(io.BytesIO(feedback[51233]))

    roster.write_text(content.replace("Sheet 1", "Graphs"), encoding="utf-8")
    with pytest.raises(UserError, match='"Graphs \\(90311\\)".*--column'):
        course.grade("--roster", roster)
    assert 'column "Graphs (90311)"' in course.grade("--roster", roster, "--column", "Graphs")


@pytest.mark.parametrize(
    "content, cause",
    [
        (b"", "no students"),
        ((ROSTERS / "moodle.csv").read_bytes().replace(b"7.00", b"n/a"), 'grade is "n/a"'),
        ((ROSTERS / "canvas.csv").read_bytes().replace(b"51207", b"51207.0"), 'ID "51207.0"'),
        (b"name,grade\nAda,\n", "no students"),
        ("Identifier,Zoé".encode("latin-1"), "not UTF-8"),
        ((ROSTERS / "canvas.csv").read_bytes()[:-40], "cut short"),
        ((ROSTERS / "moodle.csv").read_bytes().replace(b"Maximum grade", b"Scale"), "on a scale"),
    ],
)
def test_a_roster_that_is_none_is_refused_before_anything_is_graded(course, content, cause):
    (course.top / "roster.csv").write_bytes(content)
    with pytest.raises(UserError, match=cause):
        hand_in(course, right("dsatur"), "--roster", course.top / "roster.csv")
    assert not (course.folder / "gradebook.db").exists()
