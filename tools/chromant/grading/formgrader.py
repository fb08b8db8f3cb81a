"""Fits nbgrader's Formgrader to a class, before `chromant lab` starts it in this process."""

import glob
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from nbgrader import api as database
from nbgrader.apps import api
from nbgrader.server_extensions.formgrader.handlers import SubmissionHandler
from sqlalchemy import URL, create_engine

from chromant import UserError, files
from chromant.grading import gradebook, sheets

# Autograde would run a student's code unconfined. The others need an exchange, which we lack.
INSTEAD = {
    "autograde": "To grade, run: chromant grade . SUBMISSIONS",
    "collect": "To grade, run: chromant grade . SUBMISSIONS",
    "generate_assignment": "To hand a sheet out, run: chromant update .",
    "release_assignment": "To hand a sheet out, run: chromant update .",
    "generate_feedback": "To write the feedback, run: chromant grade .",
    "release_feedback": "To return the feedback, run: chromant grade . --roster FILE",
}
# A browser's field for numbers drops the comma of 1,5, and Formgrader takes 15 for full marks.
POINTS = """<script>
for (const field of document.querySelectorAll("input.score, input.extra-credit")) {
  field.type = "text";
  field.inputMode = "decimal";
  let before = "";
  field.addEventListener("focus", () => { before = field.value; });
  field.addEventListener("change", (event) => {
    const points = field.value.trim().replace(",", ".");
    const most = Number(field.nextSibling.data.match(/[\\d.]+/) ?? Infinity);
    if (/^(\\d+\\.?\\d*|\\.\\d+)?$/.test(points) && !(Number(points) > most)) {
      before = field.value = points;
    } else {
      event.stopPropagation();
      const range = most < Infinity ? ` from 0 to ${most}` : "";
      alert(`"${field.value}" was not saved. Give a number${range}.`);
      field.value = before;
    }
  });
}
</script>"""


def refusal(advice: str) -> Callable[..., dict[str, Any]]:
    return lambda *_, **__: {"success": False, "log": advice, "error": advice}


def adapt(folder: Path) -> None:
    # A `grade` that is at work has done this already.
    with suppress(files.InUse), files.alone_in(folder), gradebook.opened(folder) as book:
        known = {}
        with suppress(UserError):  # A damaged sheet is a reason to open JupyterLab.
            known = sheets.of_class(folder)
        book.make_inert(known)
        for student in book.students().all:
            book.save(student)
        book.commit()

    for action, advice in INSTEAD.items():
        setattr(api.NbGraderAPI, action, refusal(advice))

    # nbgrader takes the [ and ? in a folder's name for parts of a pattern or of an address.
    def find(pattern: str) -> list[str]:
        return glob.glob(pattern.replace(str(folder), glob.escape(str(folder)), 1))  # noqa: PTH207

    def engine(url: str, **options: Any) -> Any:
        file = str(folder / gradebook.DATABASE)
        is_ours = url == f"sqlite:///{file}"
        return create_engine(URL.create("sqlite", database=file) if is_ours else url, **options)

    api.glob, database.create_engine = SimpleNamespace(glob=find), engine

    write = SubmissionHandler.write
    SubmissionHandler.write = lambda handler, page: write(
        handler, page.replace("</body>", f"{POINTS}</body>")
    )
