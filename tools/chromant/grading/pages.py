"""The web pages: one for the lecturer on the class, and each student's feedback."""

import re
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable
from html import escape

from chromant.grading.inert import as_text
from chromant.grading.results import Exercise, Result, identical
from chromant.grading.sheets import Sheet

REPORT = "report.html"
MOST_HINTS = 8
STYLE = """
:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin: 2.2rem 0 .3rem } h3 { margin: 1.3rem 0 .2rem; font-size: 1rem }
table { border-collapse: collapse; width: 100% }
th, td { padding: .15rem .8rem .15rem 0; text-align: left; vertical-align: baseline }
th { font-weight: 600; border-bottom: 1px solid #8888 }
td { overflow-wrap: anywhere }
.bars td:first-child { width: 10rem } .bars td:last-child { min-width: 10rem; white-space: nowrap }
.bar { display: inline-block; height: .75rem; margin-right: .4rem; background: #3b7fc4 }
pre { background: #8882; padding: .6rem; overflow-wrap: anywhere }
img { max-width: 100%; background: white }
"""


def page(title: str, body: str) -> str:
    policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
    return (
        '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>{STYLE}</style>\n{body}\n</html>\n"
    )


def place_of(result: Result) -> str:
    return f"feedback/{result.student}/{result.sheet.name}/{result.sheet.name}.html"


def feedback(result: Result) -> str:
    return page(f"{result.sheet.name}: {result.name}", feedback_body(result))


def feedback_body(result: Result) -> str:
    """Has no blank line, so that it is one block of HTML in a notebook's Markdown too."""
    total = f"{result.score:g} of {result.sheet.most:g} points"
    parts = [f"<h1>{escape(result.sheet.name)}: {total}</h1>", f"<p>{escape(result.name)}</p>"]
    for exercise in result.exercises:
        parts.append(f"<h2>{escape(exercise.name)}: {points_of(exercise)}</h2>")
        if exercise.comment:
            parts += ["<h3>Your teacher's comment</h3>", as_text(exercise.comment)]
        if exercise.verdict:
            parts += ["<h3>What the check said</h3>", as_text(exercise.verdict), exercise.picture]
        if exercise.answer:
            parts += [
                "<details><summary>Your answer</summary>",
                as_text(exercise.answer),
                "</details>",
            ]
    return "\n".join(["<div>", *filter(None, parts), "</div>"])


def points_of(exercise: Exercise) -> str:
    if exercise.points is None:
        return "not marked yet"
    return f"{exercise.points:g} of {exercise.most:g}{', by hand' if exercise.is_by_hand else ''}"


def table(headings: list[str], rows: Iterable[list[str]], kind: str = "") -> str:
    """The cells are HTML already."""
    head = "".join(f"<th>{escape(heading)}</th>" for heading in headings)
    body = "\n".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f'<table class="{kind}">\n<tr>{head}</tr>\n{body}\n</table>'


def bar(count: int, total: int) -> str:
    return f'<span class="bar" style="width: {80 * count / total:.0f}%"></span>{count}'


def summary(sheet: Sheet, results: dict[str, Result]) -> list[str]:
    total, scores = len(results), [result.score for result in results.values()]
    waiting = sum(result.is_waiting for result in results.values())
    parts = [
        f"<h2>{escape(sheet.name)}</h2>",
        f"<p>{total} handed in. The median is {statistics.median(scores):g} of {sheet.most:g}"
        f" points, and the mean {statistics.mean(scores):.1f}."
        + (f" Waiting for your mark: {waiting}.</p>" if waiting else "</p>"),
    ]
    step = int(sheet.most // 21) + 1
    spread = Counter(int(min(score, sheet.most) // step) for score in scores)
    rows = [[f"{n * step}", bar(spread[n], total)] for n in range(int(sheet.most // step), -1, -1)]
    parts += [
        "<h3>The spread of points</h3>",
        table(["Whole points", "Students"], rows, "bars"),
    ]

    exercises = [exercise for result in results.values() for exercise in result.exercises]
    lost = Counter({exercise.name: 0 for exercise in exercises})
    lost.update(e.name for e in exercises if e.points is not None and e.points < e.most)
    rows = [[escape(name), bar(count, total)] for name, count in lost.most_common()]
    parts += ["<h3>Where points were lost</h3>", table(["Exercise", "Students"], rows, "bars")]

    # One hint may name other vertices for another student.
    mistakes = defaultdict(list)
    for exercise in exercises:
        if exercise.mistake:
            mistakes[exercise.name, re.sub(r"\d+", "", exercise.mistake)].append(exercise)
    common = sorted(mistakes.values(), key=len, reverse=True)[:MOST_HINTS]
    if rows := [[escape(e[0].name), escape(e[0].mistake), bar(len(e), total)] for e in common]:
        headings = ["Exercise", "Hint, or what went wrong", "Students"]
        parts += ["<h3>The commonest mistakes</h3>", table(headings, rows, "bars")]
    if groups := identical(results):
        parts.append("<h3>Identical answers</h3>")
        parts += [f"<p>{escape(', '.join(group))}</p>" for group in groups]
    return parts


def report(sheets: list[Sheet], results: dict[str, dict[str, Result]], roster: list[str]) -> str:
    graded = [sheet for sheet in sheets if results[sheet.name]]
    people = {r.student: r.name for sheet in graded for r in results[sheet.name].values()}
    parts = ["<h1>The class</h1>", f"<p>Students with a graded sheet: {len(people)}.</p>"]
    parts += [f"<p>{escape(line)}</p>" for line in roster]
    for sheet in reversed(graded):
        parts += summary(sheet, results[sheet.name])

    def cell(result: Result | None) -> str:
        if result is None:
            return "–"
        link = f'<a href="{escape(place_of(result))}">{result.score:g}</a>'
        return f"{link}, to mark" if result.is_waiting else link

    rows = (
        [escape(name), escape(student), *(cell(results[s.name].get(student)) for s in graded)]
        for student, name in sorted(people.items(), key=lambda person: person[1].casefold())
    )
    parts += ["<h2>Who handed in</h2>", table(["Name", "Id", *(s.name for s in graded)], rows)]
    return page("The class", "\n".join(parts))
