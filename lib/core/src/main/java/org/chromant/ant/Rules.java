package org.chromant.ant;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.random.RandomGenerator;
import org.chromant.Budgeted;
import org.chromant.Coloring;

/**
 * Rules that have parameters or hold a user's code. They are records, so that settings can hold
 * them.
 */
final class Rules {
  private Rules() {}

  /** A power that is quick for the paper's exponents, and the same on every JDK. */
  static double power(double base, double exponent) {
    double square = base * base;
    if (exponent == 2) {
      return square;
    } else if (exponent == 4) {
      return square * square;
    } else if (exponent == 3) {
      return square * base;
    }
    return otherPower(base, exponent);
  }

  private static double otherPower(double base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent) {
      return StrictMath.pow(base, exponent);
    }
    double result = 1;
    for (double factor = base; whole > 0; whole >>= 1, factor *= factor) {
      result *= (whole & 1) == 1 ? factor : 1;
    }
    return result;
  }

  record Powers(double alpha, double beta) implements ChoiceRule {
    @Override
    public double weight(double tau, double eta) {
      return power(tau, alpha) * power(eta, beta);
    }
  }

  record ByDegree(double betaPrime) implements FirstVertex {
    @Override
    public double weight(AntState ant, int vertex) {
      return power(ant.degreeInW(vertex), betaPrime);
    }
  }

  /** A user's local search that needs a run, which the colony's loop hands to it. */
  record BudgetedSearch(Budgeted<Coloring, Coloring> search) implements LocalSearch {
    @Override
    public Coloring improve(Coloring coloring) {
      throw new IllegalStateException("this search needs a run's random numbers and budget");
    }
  }

  /** A user's update that needs the state of a run, which the colony's loop hands to it. */
  record StateUpdate(Consumer<ColonyState> rule) implements TrailUpdate {
    @Override
    public void update(Trails trails, double rho, List<ScoredColoring> ants) {
      throw new IllegalStateException("this update needs the state of a run");
    }
  }

  record Draw(ToIntBiFunction<Step, RandomGenerator> rule) {}

  record StepUpdate(BiConsumer<Trails, Step> rule) {}

  record Rate(ToDoubleFunction<ColonyState> rule) {}

  record PerRun(Function<Colony, Colony> rules) {}

  /** Limits whose three parts each come from a rule of their own. */
  record MixedLimits(TrailLimits start, TrailLimits ceiling, TrailLimits floor)
      implements TrailLimits {
    @Override
    public Range range(int vertices, double bestScore, double rho) {
      double max = ceiling.range(vertices, bestScore, rho).max();
      return new Range(Math.min(max, floor.range(vertices, bestScore, rho).min()), max);
    }

    @Override
    public double initial(int vertices, double rho) {
      return start.initial(vertices, rho);
    }
  }

  record MaxMin(double pBest) implements TrailLimits {
    @Override
    public Range range(int vertices, double bestScore, double rho) {
      double max = bestScore / rho;
      double ratio = TrailLimits.ratio(vertices, pBest);
      return new Range(ratio > 1 ? Math.max(max / ratio, Double.MIN_NORMAL) : max, max);
    }
  }
}
