"""What Moodle and Canvas take from an upload, by the rules that their importers' source has."""

import csv
import io
import re
import zipfile


def moodle_grades(content, participants, most, word="Participant ", headings=None, decimal="."):
    """importgradeslib.php, and process_import_grades of the offline feedback plugin."""
    header, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))
    needed = headings or ["Identifier", "Grade", "Last modified (grade)"]
    identifier, grade, _ = map(header.index, needed)
    grades = {}
    for row in rows:
        assert len(row) == len(header)
        number = int(row[identifier][len(word) :])
        if number in participants and row[grade]:
            points = float(row[grade].replace(decimal, "."))
            if 0 <= points <= most:
                grades[number] = points
    return grades


def moodle_feedback(content, participants):
    """is_valid_filename_for_import, in importziplib.php."""
    found = {}
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in archive.namelist():
            assert not name.rpartition("/")[2].startswith((".", "~"))
            for part in name.split("/"):
                pieces = part.split("_", 4)
                if len(pieces) >= 4 and pieces[1].isdigit() and int(pieces[1]) in participants:
                    assert pieces[2:4] == ["assignsubmission", "file"]
                    found[int(pieces[1])] = archive.read(name).decode()
                    break
    return found


def canvas_grades(content):
    """gradebook_importer.rb. Returns the cells that are not blank, by assignment and user."""
    text = content.decode("utf-8-sig")
    widths = {mark: len(next(csv.reader([text.splitlines()[0]], delimiter=mark))) for mark in ",;"}
    delimiter = ";" if widths[";"] > widths[","] else ","
    header, *rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    assert len(header) > 3 and "Student" in header[0] and "ID" in header[1]
    section = 4 if header[2:4] == ["SIS User ID", "SIS Login ID"] else 2
    assert "Section" in header[section]
    grades = {}
    for row in rows:
        if "Points Possible" in row[0] or all(re.fullmatch("(Manual Posting)?", c) for c in row):
            continue
        for title, cell in zip(header[section + 1 :], row[section + 1 :], strict=True):
            if (assignment := re.search(r" \((\d+)\)$", title)) and cell.strip():
                is_number = re.fullmatch(r"[0-9.,]+", cell)
                value = float(cell.replace(",", ".")) if is_number else cell
                grades.setdefault(int(assignment[1]), {})[int(row[1])] = value
    return grades


def canvas_feedback(content, attachments):
    """infer_comment_context_from_filename: the first two numbers are a user and their file."""
    found = {}
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in archive.namelist():
            pieces = name.rpartition("/")[2].split("_")
            user, attachment = [int(piece) for piece in pieces if piece.isdigit()][:2]
            if attachment in attachments.get(user, []) and not pieces[-1].startswith("link"):
                found[user] = archive.read(name)
    return found
