package org.chromant.internal;

import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Progress;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.internal.problem.search.ProblemSolver;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Settings;
import org.chromant.internal.run.Stopped;

/**
 * What all solvers share: settings, and a {@link Run} around the search.
 *
 * <p>Public solvers extend this class. So it must keep its name, which a caller's inferred types
 * can hold, and have no public member that {@link Solver} lacks.
 *
 * @param <S> the solver's own type, which the {@code with} methods return
 */
public abstract class BaseSolver<S extends Solver> implements Solver {
  protected final Settings settings;

  protected BaseSolver(Settings settings) {
    this.settings = settings;
  }

  protected abstract S copy(Settings changed);

  /** Offers colorings to the run until it says to stop. */
  protected abstract void search(Run run);

  @Override
  public Result solve(Graph graph) {
    return solve(Problem.of(graph));
  }

  @Override
  public Result solve(Problem problem) {
    return ProblemSolver.solve(problem, settings, Stopped.asInterrupt(this::search));
  }

  @Override
  public String name() {
    return settings.name();
  }

  @Override
  public Map<String, String> settings() {
    return settings.describe();
  }

  @Override
  public S with(String setting, Object value) {
    return copy(settings.with(setting, value));
  }

  @Override
  public S withName(String name) {
    return copy(settings.withName(name));
  }

  @Override
  public S withSeed(long seed) {
    return with("seed", seed);
  }

  @Override
  public S withThreads(int threads) {
    return with("threads", threads);
  }

  @Override
  public S withIterations(long iterations) {
    return with("iterations", iterations);
  }

  @Override
  public S withTime(Duration time) {
    return with("time", time);
  }

  @Override
  public S withTarget(int colors) {
    return with("target", colors);
  }

  @Override
  public S withStagnation(long iterations) {
    return with("stagnation", iterations);
  }

  @Override
  public S withStart(Coloring coloring) {
    return with("start", coloring);
  }

  @Override
  public S withStart(Result result) {
    return with("start", result);
  }

  @Override
  public S withDiagnostics(boolean on) {
    return with("diagnostics", on);
  }

  @Override
  public S withProgress(Consumer<Progress> listener) {
    return copy(settings.withListener(listener));
  }

  @Override
  public String toString() {
    return name() + " " + settings();
  }
}
