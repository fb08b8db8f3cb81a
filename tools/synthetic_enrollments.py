"""Prints data/samples/synthetic-enrollments.csv. No row describes a real person."""

import random

STUDENTS = 600
SUBJECTS = [
    ["Algebra", "Calculus", "Geometry", "Logic", "Statistics"],
    ["Algorithms", "Compilers", "Databases", "Graphics", "Networks"],
    ["Astronomy", "Mechanics", "Optics", "Quanta", "Waves"],
    ["Anatomy", "Botany", "Ecology", "Genetics", "Zoology"],
    ["Drama", "Ethics", "History", "Music", "Poetry"],
    ["Accounting", "Finance", "Law", "Marketing", "Trade"],
]
LANGUAGES = ["French", "Spanish"]


def popular(draw: random.Random, count: int) -> int:
    """Favors low numbers, so that some exams are much larger than others."""
    return int(count * draw.random() ** 1.6)


def exams(draw: random.Random) -> list[str]:
    """Three exams in one's own subject, and perhaps a language or one from the next subject."""
    subject = popular(draw, len(SUBJECTS))
    own = list(SUBJECTS[subject])
    chosen = [own.pop(popular(draw, len(own))) for _ in range(3)]
    if draw.random() < 0.3:
        chosen.append(LANGUAGES[popular(draw, len(LANGUAGES))])
    if draw.random() < 0.2:
        chosen.append(SUBJECTS[(subject + 1) % len(SUBJECTS)][popular(draw, 3)])
    return sorted(chosen)


def table() -> str:
    draw = random.Random(1)
    rows = [f"synthetic-{n:03},{exam}\n" for n in range(1, STUDENTS + 1) for exam in exams(draw)]
    return "student,exam\n" + "".join(rows)


if __name__ == "__main__":
    print(table(), end="")
