"""Each edit that the course asks of its reader, as the reader would make it."""

from typing import NamedTuple


class Turn(NamedTuple):
    # Words from the paragraph that asks for it.
    asks: str
    # Text in the code above that paragraph, and what takes its place.
    edits: dict[str, str]
    # What an output or error must then say, as a pattern. With none, some output must change.
    shows: str = ""
    # Whether the text says to undo it. Only then may a cell fail meanwhile.
    put_back: bool = False
    # In place of edits, a cell that the reader writes.
    adds: str = ""


GUESTS = 'Graph.ofEdges("A-B B-C D E F G H I J K L")'
MEMORY = "  var memory = new Memory();         // once, at the start of a run\n"
STEP_UPDATE = """    .withStepUpdate((trails, step) -> {
      for (int member : step.members()) move(trails, member, step.chosen(), 0.1, 1);  // wear, toward 1
    })
"""  # noqa: E501

TURNS = {
    "02-antrlf": [
        Turn("try (4)", {"-> ant.degreeInB(v);": "-> ant.degreeInB(v) + ant.degreeInW(v);"}, "200"),
        Turn("then (5)", {"ant.degreeInB(v) + ant.d": "ant.sizeOfW() - ant.d"}, "200"),
    ],
    "03-antcol": [Turn("Add `.withAlpha(0)`", {".withBeta(0);": ".withBeta(0).withAlpha(0);"})],
    "05-trail-limits": [Turn("raise `pBest`", {"pBest = 0.05": "pBest = 0.5"}, "floor 22")],
    "08-table-i": [
        Turn("`seed` to 6", {"int seed = 1;": "int seed = 6;"}, "live k"),
        Turn("then to 11", {"int seed = 6;": "int seed = 11;"}, "live k"),
    ],
    "09-beyond-the-paper": [
        Turn("Set `tenure` to 0", {"tenure = 7": "tenure = 0"}, "Conflicts: "),
        Turn("Add the tenures", {"{0, 10}": "{0, 1, 10, 1000}"}),
    ],
    "10-your-own-problem": [
        Turn("Add a fourth", {'"physics"}};': '"physics"}, {"music", "art"}};'}, "4 colors"),
        Turn("Put a `7`", {"... 6.. 74.": "7.. 6.. 74."}, "r1c1", put_back=True),
        Turn("nine days", {".withSlots(slots)": ".withSlots(slots).withColors(27)"}, "Carter cost"),
        Turn("Take a clue out", {"... 6.. 74.": "... 6.. 7.."}, "Not fair|Proved: "),
        Turn(
            "Seat a dozen guests",
            {},
            "in 3 colors",
            adds=f"solver.solve(Problem.of({GUESTS}).withCapacity(4))",
        ),
    ],
    "12-a-family-of-colonies": [
        Turn("Remove the three lines", {STEP_UPDATE: ""}, put_back=True),
        Turn(
            "in place of the board",
            {'Instances.load("queen9_9")': 'Instances.loadOrStandIn("DSJC125.5")'},
            "DSJC125.5",
        ),
        Turn("draw half the time", {">= 0.9": ">= 0.5"}),
        Turn("one elite ant", {"now.ants().size() * now.best()": "now.best()"}),
        Turn(
            "move `var memory",
            {MEMORY: "", "var restarting =": f"{MEMORY}var restarting ="},
            "not repeatable",
            put_back=True,
        ),
    ],
    "13-explore-a-network": [
        Turn(
            "why 3 channels",
            {},
            "these 4 vertices",
            adds="Chromant.explain(solver.solve(Problem.of(graph).withColors(3)))",
        ),
        Turn('write `"height"`', {'"district"': '"height"'}, "Each part alone\\s+height"),
        Turn(
            "one of the sweep's graphs",
            {},
            "4 colors are needed",
            adds="Chromant.explain(solver.solve(Generators.gnp(100, 0.05, 1)))",
        ),
    ],
}
