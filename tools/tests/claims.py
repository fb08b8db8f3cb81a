"""Holds a notebook's demos to what their text concludes.

A demo's cell has metadata such as {"claim": {"here": "...", "holds": "mine.colorCount() < 5"}}.
Each is a Java condition, or statements that return one. It may use the helpers below, the
notebook's variables, and the cell's last value as `shown`.

"here" is what the text says of the output that the reader sees. Every run of the tests checks it,
on the benchmarks and on their stand-ins. Without it, "holds" is checked in its place.

"holds" is what the text says of any seed, and must be true of four fifths of the seeds that
CHROMANT_SEEDS asks for, rounded up. No lesson shows those. A cell with the line `int seed = 1;`
runs again for each, and for any other cell "holds" uses `seed` itself.
"""

import json
import re

from nbformat.v4 import new_code_cell

FIRST_SEED = 101
SEED_LINE = re.compile(r"(?m)^int seed = 1;.*\n")
HELPERS = r"""
double lastMean(Result run) {
  double[] means = run.trace().values(Trace.Column.MEAN_COLORS);
  return means[means.length - 1];
}
/** The ants sent until the average ant has made half of its gain. */
double antsToSettle(Result run) {
  double[] means = run.trace().values(Trace.Column.MEAN_COLORS);
  double first = Arrays.stream(means).limit(3).average().orElseThrow();
  int i = 2;
  while (i < means.length - 1 && means[i] + means[i - 1] > first + lastMean(run)) i++;
  return i * Double.parseDouble(run.settings().get("ants"));
}
String lastCaption(Animation film) {
  var all = java.util.regex.Pattern.compile("\"captions\":\\[.*?\"([^\"]*)\"]");
  return all.matcher("" + film.bundle().get("text/html")).results().findFirst().get().group(1);
}
double numberIn(Animation film, String pattern) {
  var found = java.util.regex.Pattern.compile(pattern).matcher(lastCaption(film)).results();
  return Double.parseDouble(found.findFirst().get().group(1));
}
/** The numbers of a table's last column, in the rows whose first column has this label. */
DoubleSummaryStatistics rowsOf(Table table, String label) {
  Table rows = table.where(table.stringColumn(0).isEqualTo(label));
  if (rows.isEmpty()) throw new IllegalArgumentException("no row has the label " + label);
  return Arrays.stream(rows.numberColumn(rows.columnCount() - 1).asDoubleArray())
      .summaryStatistics();
}
double at(Table table, int row, int column) { return table.numberColumn(column).getDouble(row); }
"""


def claimed(notebook):
    """Returns the places of the cells that have a claim."""
    return [place for place, cell in enumerate(notebook.cells) if "claim" in cell.metadata]


def trial(cell, seeds):
    """Returns a cell that lists the seeds on which a claim fails, out of this many others.

    With no other seeds it tries the reader's own, on the variables that the cell has left.
    """
    claim = cell.metadata.claim
    condition = claim["holds"] if seeds else claim.get("here") or claim["holds"]
    lines = SEED_LINE.sub("", cell.source).splitlines()
    last = max(i for i, line in enumerate(lines) if not line.startswith(" "))
    body = lines[:last] if seeds and SEED_LINE.search(cell.source) else []
    # Drawing takes longer than the runs, so the last value is made only if the claim reads it.
    if re.search(r"\bshown\b", condition):
        body += ["var shown =", *lines[last:], ";"]
    body.append(condition if "return " in condition else f"return {condition};")
    tried = f"range({FIRST_SEED}, {FIRST_SEED + seeds})" if seeds else "of(1)"
    java = "\n".join(body)
    return new_code_cell(
        f"IntPredicate holdsFor = seed -> {{\n{java}\n}};\n"
        f"IntStream.{tried}.filter(holdsFor.negate()).boxed().toList()"
    )


def with_trials(cells, seeds=0):
    """Puts a trial after each demo. Its metadata has the demo's place, as "tries"."""
    result = [new_code_cell(HELPERS, metadata={"tries": None})]
    for place, cell in enumerate(cells):
        result.append(cell)
        if (claim := cell.metadata.get("claim")) and (not seeds or "holds" in claim):
            result.append(trial(cell, seeds))
            result[-1].metadata.tries = place
    return result


def failed_seeds(cells):
    """Takes cells that have run, and returns the seeds that each demo failed on, by its place."""
    return {
        cell.metadata.tries: json.loads(cell.outputs[-1].data["text/plain"])
        for cell in cells
        if cell.metadata.get("tries") is not None
    }


def is_upheld(failed, seeds):
    return 5 * len(failed) <= seeds
