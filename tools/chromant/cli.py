"""The command `chromant`. It runs what needs Jupyter, and hands the rest to Java."""

import argparse
import io
import os
import sqlite3
import sys
from dataclasses import fields
from pathlib import Path

from chromant import NO_SOLUTIONS, UserError, java

COMMANDS = ("lab", "notebooks", "new", "update", "grade")
BAD_INPUT = 2
INTERRUPTED = 130


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="chromant")
    commands = top.add_subparsers(dest="command", required=True)

    lab = commands.add_parser(
        "lab",
        allow_abbrev=False,
        description="Opens JupyterLab on the write-up or class that you are in, or else on your own"
        " copy of the course. Other options, such as --port 9000, go to JupyterLab.",
    )
    lab.add_argument(
        "--folder", type=Path, help="where your copy of the course is (default: ~/chromant-course)"
    )

    actions = commands.add_parser(
        "notebooks", description="Runs notebooks, each in a fresh kernel, or exports them."
    ).add_subparsers(dest="action", required=True)
    for name, summary in {
        "run": "run notebooks and save nothing",
        "refresh": "run notebooks on the real instances and save their outputs",
        "check": "run notebooks and compare their outputs, times aside, with the saved ones",
        "export": "write the saved notebooks as a site that needs no network",
    }.items():
        action = actions.add_parser(name, help=summary, description=summary)
        action.add_argument(
            "paths", metavar="NOTEBOOK", nargs="*", type=Path, help="default: all of this project's"
        )
        if name == "check":
            action.add_argument(
                "--fresh", action="store_true", help="make every stored run again, not a sample"
            )
        if name == "export":
            action.add_argument(
                "--to", metavar="FOLDER", type=Path, help="default: site, in a checkout target/html"
            )

    kinds = commands.add_parser(
        "new", description="Makes a repository that stands alone, and is ready for Binder."
    ).add_subparsers(dest="kind", required=True)
    for name, summary in {
        "write-up": "a notebook to report an experiment in, with a place for graphs and runs",
        "class": "an instructor's folder, with the students' repository in FOLDER/students",
    }.items():
        kind = kinds.add_parser(name, help=summary, description=summary)
        kind.add_argument("folder", metavar="FOLDER", type=Path, help="a new or empty folder")
        kind.add_argument(
            "--github",
            metavar="OWNER/REPOSITORY",
            default="OWNER/REPOSITORY",
            help="where you will publish it, for the Binder link",
        )
        if name == "class":
            kind.add_argument("--sheets", metavar="1,2", help="numbers or names (default: all)")

    update = commands.add_parser(
        "update",
        description="Brings a write-up or a class to this version, and hands out a class's new or"
        " mended sheets. In a student's clone, fetches them. Your own work is never replaced.",
    )
    update.add_argument("folder", metavar="FOLDER", type=Path, help="made by 'chromant new'")
    update.add_argument("--sheets", metavar="1,2", help="sheets to hand out, by number or name")

    add_grade(
        commands.add_parser(
            "grade",
            description="Grades submissions into FOLDER/grades.csv, writes feedback and a report,"
            " and lists what cannot be graded. The students' code runs confined.",
        )
    )
    return top


def add_grade(grade: argparse.ArgumentParser) -> None:
    grade.add_argument("folder", metavar="FOLDER", type=Path, help="made by 'chromant new class'")
    grade.add_argument(
        "submissions",
        metavar="SUBMISSIONS",
        type=Path,
        nargs="?",
        help="a zip or a folder; leave it out to write everything again after marking by hand",
    )
    grade.add_argument(
        "--roster",
        metavar="FILE",
        type=Path,
        help="Moodle's grading worksheet or Canvas's gradebook, to fill in under FOLDER/upload",
    )
    grade.add_argument(
        "--sheets", metavar="1,2", help="the sheets whose grades go into the roster, if in doubt"
    )
    grade.add_argument("--column", metavar="TITLE", help="Canvas's assignment, if in doubt")
    whose = grade.add_mutually_exclusive_group()
    whose.add_argument(
        "--layout",
        choices=["folders", "groups", "files", "email"],
        default="",
        help="if in doubt, what a student is: each folder at the top, each folder in those,"
        " each file, or each sender",
    )
    whose.add_argument(
        "--student", metavar="NAME", default="", help="the name or id of the one who sent it all"
    )
    grade.add_argument(
        "--unconfined",
        action="store_true",
        help="let the students' code read, change and send all that you can",
    )


def run(words: list[str]) -> int:
    """Imports only the command that is asked for, as Jupyter's modules take seconds to load."""
    arguments, others = parser().parse_known_args(words)
    if arguments.command == "lab":
        from chromant import lab

        return lab.start(arguments.folder, others)
    arguments = parser().parse_args(words)
    if arguments.command == "notebooks":
        from chromant import notebooks

        if arguments.action == "export":
            return notebooks.export(arguments.paths, arguments.to)
        return notebooks.each(arguments.action, arguments.paths, getattr(arguments, "fresh", False))
    if arguments.command == "grade":
        from chromant.grading import command

        options = {field.name: getattr(arguments, field.name) for field in fields(command.Options)}
        return command.grade(arguments.folder, command.Options(**options))
    if arguments.command == "update":
        from chromant import update

        update.update(arguments.folder, arguments.sheets)
        return 0
    from chromant import new

    if arguments.kind == "class":
        new.make_class(arguments.folder, arguments.github, arguments.sheets)
    else:
        new.make_write_up(arguments.folder, arguments.github)
    return 0


def main() -> int:
    words = sys.argv[1:]
    try:
        if not words or words[0] not in COMMANDS:
            return java.run_command(words)
        # Our own kernel, and not one that an earlier install-kernel left for this user.
        os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace", line_buffering=True)
        return run(words)
    except (UserError, OSError, sqlite3.Error) as error:
        print(f"chromant: {error}", file=sys.stderr)
        return BAD_INPUT
    except ModuleNotFoundError as error:
        if error.name != "nbgrader":
            raise
        print(f"chromant: {NO_SOLUTIONS}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
