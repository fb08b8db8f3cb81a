"""Mistakes that a student might make, as edits to each solution, and what its check must say."""

from typing import NamedTuple


class Mistake(NamedTuple):
    right: str
    wrong: str
    verdict: str

    def made_in(self, solution):
        assert solution.count(self.right) == 1, self
        return solution.replace(self.right, self.wrong)


MISTAKES = {
    "countConflicts": [
        Mistake("u < v && ", "", "each edge twice"),
        Mistake("v < graph.vertexCount()", "v <= graph.vertexCount()", "at .countConflicts(#"),
    ],
    "classSizes": [
        Mistake("largest + 1", "colors.length", "one place for each color"),
        Mistake("largest + 1", "largest", "count from 0"),
        # JShell accepts this method, and leaves the name for later.
        Mistake("return sizes", "return sises", "variable sises"),
    ],
    "greedy": [
        Mistake("Arrays.fill(colors, -1);", "", "full of 0"),
        Mistake("int v : order", "int v = 0; v < order.length; v++", "in the given order"),
    ],
    "badTree": [
        Mistake("addEdge(n - 1, 2 * n - 1)", "addEdge(0, n)", "with 2 colors, not 3"),
        Mistake("addEdge(n - 1, 2 * n - 1)", "addEdge(n - 1, 2 * n - 1).addEdge(0, n)", "a cycle"),
    ],
    "candidates": [
        Mistake("colors[u] == k", "false", "they are in B"),
        Mistake("colors[u] == k", "colors[u] >= 0", "no neighbor of color k"),
    ],
    "degreeInB": [
        Mistake(" && !w.contains(u)", "", "counts only if"),
        Mistake("colors[u] == -1 && ", "", "that are uncolored"),
    ],
    "probabilities": [
        Mistake("p[i] /= total;", ";", "Divide each by their sum"),
        Mistake("allZero = true", "allZero = false", "every eta is 0"),
        Mistake("allZero ? 1", "eta[i] == 0 ? 1", "a weight is"),
    ],
    "spin": [
        Mistake("total <= r", "total < r", "a border belongs"),
        Mistake("total += p[i]", "total = p[i]", "running total"),
    ],
    "newTrail": [
        Mistake("1.0 /", "1 /", "1 / 2 is 0"),
        Mistake("(1 - rho)", "rho", "1 - rho stays"),
    ],
    "sumOfSquares": [
        Mistake("(long) size * size", "size * size", "overflowed"),
        Mistake("(long) size * size", "size ^ 2", "not a power"),
    ],
    "isBetter": [
        Mistake("a.length != b.length", "false", "whatever (13) says"),
        Mistake(") > sum", ") >= sum", "neither is better"),
    ],
    "misleading": [
        Mistake("n - n / 2", "n / 2", "add up to 7"),
        Mistake("{n - 2, 1, 1}", "{n - 4, 2, 2}", "not misled"),
        Mistake("{n - 2, 1, 1}", "{n, 0, 0}", "at least one vertex"),
    ],
    "tauMin": [
        Mistake("1.0 / n", "1 / n", "Write 1.0 / n"),
        Mistake("n / 2.0", "n / 2", "Write n / 2.0"),
    ],
    "kempeChain": [
        Mistake("waiting.add(u);", "", "to their neighbors"),
        Mistake("color == coloring.colorOf(v) || color == other", "true", "one of the two colors"),
    ],
    "kempeSwap": [
        Mistake("kempeChain(coloring, v, other)", "List.of(v)", "must swap too"),
        Mistake("? other : own", "? own : other", "other becomes"),
    ],
    "heuristic": [
        Mistake("* (ant.sizeOfW() - ant.degreeInW(v))", "+ 0.1", "has not won yet"),
        Mistake("ant.sizeOfW() ", "", "0 or more"),
    ],
    "tune": [
        # More ants and iterations must not count: the check sets the budget.
        Mistake("withRho(0.3).withBeta(6)", "withAnts(99).withIterations(999)", "0 colors fewer"),
    ],
    "colorGraph": [
        Mistake("round < 1000", "round < 1", "colors more in all"),
        Mistake("return colors", "return new int[n]", "not feasible"),
    ],
}
