"""Mistakes that a student might make, as edits to each solution, and what its check must say."""

from typing import NamedTuple


class Mistake(NamedTuple):
    right: str
    wrong: str
    verdict: str

    def made_in(self, solution):
        assert solution.count(self.right) == 1, self
        return solution.replace(self.right, self.wrong)


LOGARITHMS = "Math.log(floor / ceiling) / Math.log(1 - rho)"
MISTAKES = {
    "saturation": [
        Mistake("if (!seen[colors[u]]) count++", "count++", "count only once"),
        Mistake("if (colors[u] == -1) continue;", "", "count from 0"),
        # The check must not grade the method as it was before this slip.
        Mistake("return count", "return cuont", "cuont"),
    ],
    "dsatur": [
        Mistake(" + uncolored;", ";", "break a tie in saturation"),
        Mistake("if (colors[u] == -1) uncolored++", "uncolored++", "still uncolored"),
        Mistake("urgency > highest", "urgency >= highest", "the lowest number"),
        Mistake("n * saturation(graph, colors, v) + ", "", "choose by saturation"),
    ],
    "goodOrder": [
        Mistake("order[filled++] = v", "order[v] = v", "a whole class came first"),
        Mistake("return order", "return colors", "each vertex exactly once"),
    ],
    "badTree": [
        Mistake("addEdge(n - 1, 2 * n - 1)", "addEdge(0, n)", "with 2 colors, not 3"),
        Mistake("addEdge(n - 1, 2 * n - 1)", "addEdge(n - 1, 2 * n - 1).addEdge(0, n)", "a cycle"),
    ],
    "allowedColors": [
        Mistake("color <= largest", "color < largest", "largest color in use counts"),
        Mistake("color <= largest", "color <= largest + 1", "that some vertex has"),
        Mistake("colors[u] == color", "false", "no neighbor of v has"),
    ],
    "colorChances": [
        Mistake("chances[i] /= total;", ";", "Divide each by their sum"),
        Mistake("Math.pow(pull, alpha)", "pull", "to the power alpha"),
        Mistake("== allowed.get(i)", "== i", "allowed.get(i)"),
    ],
    "colorAnt": [
        Mistake("allowed.get(place)", "place", "a place in the list"),
        Mistake("allowed.get(place)", "allowed.get(0)", "greedy's coloring"),
        Mistake("allowed, alpha)", "allowed, 2)", "whose chance is 33%"),
        Mistake("alpha), random)", "alpha), new Random(1))", "the random you are given"),
    ],
    "rankedTrail": [
        Mistake("1.0 / rank", "1.0 / ant.colorCount()", "ANTCOL's update"),
        Mistake("1.0 / rank", "1 / rank", "1 / 2 is 0"),
        Mistake("(1 - rho)", "rho", "1 - rho stays"),
        Mistake("rank++", "rank = 2", "the number of ants"),
    ],
    "branching": [
        Mistake("count / n", "count", "Return the mean"),
        Mistake("double count", "int count", "drops the fraction"),
        Mistake("u != v && ", "", "skip v itself"),
        Mistake("trail >= weakest", "trail > weakest", "equals the threshold"),
    ],
    "swapGain": [
        Mistake(" - before", "", "their old score"),
        Mistake(" + fromB,", ",", "gains the other's"),
        Mistake("newA * newA + newB * newB", "newA^2 + newB^2", "not a power"),
    ],
    "misleading": [
        Mistake("n - n / 2", "n / 2", "add up to 7"),
        Mistake("{n - 2, 1, 1}", "{n - 4, 2, 2}", "not misled"),
        Mistake("{n - 2, 1, 1}", "{n, 0, 0}", "at least one vertex"),
    ],
    "timeToForget": [
        Mistake("trail > floor", "trail >= floor", "as soon as"),
        Mistake("*= 1 - rho", "-= rho", "leaves 1 - rho"),
        Mistake("return iterations", f"return (int) ({LOGARITHMS})", "round up"),
        Mistake("return iterations", f"return (int) Math.ceil({LOGARITHMS})", "1 - rho is 0"),
    ],
    "floorFor": [
        Mistake("Math.pow(ratio, 1 / alpha)", "ratio", "the paper's floor"),
        Mistake("1 / alpha", "alpha", "to undo a power"),
        Mistake("1.0 / n", "1 / n", "Write 1.0 / n"),
        Mistake("n / 2.0", "n / 2", "Write n / 2.0"),
    ],
    "countChains": [
        Mistake("reached[v] || ", "", "this counts vertices"),
        Mistake("waiting.add(u);", "", "no earlier chain has reached"),
    ],
    "makeRoom": [
        Mistake("if (free) return", "if (a != b) return", "have one color"),
        Mistake("next[v] = a;", "next[v] = q;", "with a new color"),
        Mistake("next[v] = a;", "", "has no color"),
    ],
    "heuristic": [
        Mistake("* (ant.sizeOfW() - ant.degreeInW(v))", "+ 0.1", "has not won yet"),
        Mistake("ant.sizeOfW() ", "", "0 or more"),
        # The nearest to a win of those that a notebook shows.
        Mistake("ant.degreeInB(v) * ", "", "has not won yet"),
    ],
    "tune": [
        # More ants and iterations must not count: the check sets the budget.
        Mistake("withRho(0.3).withBeta(6)", "withAnts(99).withIterations(999)", "0 colors fewer"),
    ],
    "evenColoring": [
        Mistake("k > 0", "k > 70", "colors more in all"),
        Mistake("return best", "return new int[n]", "have one color"),
        Mistake("return best", "return Algorithms.rlf().solve(graph).coloring().toArray()", "by 1"),
    ],
}
