"""Names in any script: which ones name a person, when two are alike, and how to file one."""

import re
import unicodedata
from collections.abc import Iterable

# Words in the names of files and folders that say what a thing is, and not whose.
COMMON_WORDS = (
    "answers?|assignments?|aufgaben?|abgaben?|attachments?|attempt|backup|batch|blatt|checkpoint"
    "|chromant|class|coloring|copy|course|day|delivery|downloads?|drafts?|e?mails?|ex|exercises?"
    "|files?|final|first|fixed|homework|hw|inbox|ipynb|late|later|latest|loose|main|my|new"
    "|notebooks?|of|old|re|resubmi(?:ssion|tted)|second|sheets?|solutions?|solved|submi(?:ssions?|tted)"
    "|untitled|uploads?|v|version|week|work"
    "|devoir|ejercicios?|esercizi|exercices?|feuille|hausaufgaben?|hoja|l(?:ö|oe)sung|pset|tarea"
    "|(?:ü|ue)bung(?:sblatt)?|woche"
)
SEPARATOR = r"[\s_.,()\[\]-]"
COMMON = re.compile(
    rf"(?i)(?:^|(?<={SEPARATOR}))"
    rf"(?:(?:{COMMON_WORDS})(?:[ _-]?\d{{1,2}})?|20\d\d[_.-]\d\d?[_.-]\d\d?|20\d\d)"
    rf"(?={SEPARATOR}|$)|\(\d+\)"
)
GROUP = re.compile(
    r"(?i)(?:groupe?|gruppe|grupo|team|section|tutorial|lab)[ _-]?(?:[a-z]|\d+[a-z]?)?"
)
ENDING = re.compile(r"(?i)(\.(ipynb|json|txt|zip|eml))+$")


def is_letter(character: str) -> bool:
    """Counts digits too, and the marks that many scripts write their vowels with."""
    return unicodedata.category(character)[0] in "LMN"


def folded(name: str) -> str:
    """Returns what two spellings of a name share, such as "Ada Byron" and "ada_byron"."""
    return "".join(filter(is_letter, unicodedata.normalize("NFKC", name).casefold()))


def personal_part(name: str, sheets: Iterable[str]) -> str:
    """Returns a name without its ending, the sheet's name, dates, and words such as "final"."""
    name = ENDING.sub("", name)
    for sheet in sheets:
        number, _, title = sheet.rpartition("-")
        words = rf"(?i)(?:{re.escape(number)}[ _-]?|(?<![^\W_])){re.escape(title)}(?![^\W_])"
        name = re.sub(words, " ", name)
    rest = re.sub(f"{SEPARATOR}{{2,}}", " ", COMMON.sub(" ", name)).strip(" _.,()[]-")
    return rest if folded(rest) else ""


def identifier(name: str) -> str:
    """Returns a name that is safe in a path and in a spreadsheet."""
    safe = "".join(letter if is_letter(letter) or letter in "_.@-" else " " for letter in name)
    return re.sub(" +", "_", safe).encode()[:120].decode(errors="ignore").strip("_.@-") or "student"


def identifier_in_1_2(name: str) -> str:
    """Gradebooks from 1.2.0 know their students by this alone."""
    return re.sub(r"[^\w.@-]+", "_", name)[:80].strip("_.@-")


def last_and_first(name: str) -> tuple[str, str]:
    """Splits a name for Formgrader, which puts it into its page as it is."""
    name = re.sub(r"[<>&\"_\s]+", " ", name).strip()[:120]
    if "," in name:
        last, _, first = name.partition(",")
    else:
        first, _, last = name.rpartition(" ")
    return last.strip(), first.strip()
