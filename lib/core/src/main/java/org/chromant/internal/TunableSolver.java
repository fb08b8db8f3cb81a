package org.chromant.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Problem;
import org.chromant.Progress;
import org.chromant.Result;
import org.chromant.Solver;
import org.chromant.internal.run.Setting;

/**
 * A solver made from a number that is one of its settings. When the number changes, the solver is
 * made anew, and all other changes so far are applied to it again.
 */
public final class TunableSolver implements Solver {
  private final Setting<Double> parameter;
  private final double value;
  private final DoubleFunction<? extends Solver> maker;
  private final Solver made;

  private TunableSolver(
      Setting<Double> parameter,
      double value,
      DoubleFunction<? extends Solver> maker,
      Solver made) {
    this.parameter = parameter;
    this.value = value;
    this.maker = maker;
    this.made = made;
  }

  public static Solver of(String name, double value, DoubleFunction<? extends Solver> maker) {
    if (!name.matches("\\p{L}[\\p{L}\\d_-]*")) {
      throw new IllegalArgumentException(
          "a setting's name is a letter, then letters, digits, - or _, not '" + name + "'");
    }
    Setting<Double> parameter = Setting.real(name, "a finite number", Double::isFinite);
    Solver made = maker.apply(parameter.reader().apply(value));
    if (Solvers.hasSetting(made, name)) {
      throw new IllegalArgumentException(
          made.name() + " has a setting '" + name + "' already; give yours another name");
    }
    return new TunableSolver(parameter, value, maker, made);
  }

  public Solver made() {
    return made;
  }

  @Override
  public Result solve(Graph graph) {
    return made.solve(graph);
  }

  @Override
  public Result solve(Problem problem) {
    return made.solve(problem);
  }

  @Override
  public String name() {
    return made.name();
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>(made.settings());
    settings.put(parameter.name(), parameter.writer().apply(value));
    return Collections.unmodifiableMap(settings);
  }

  @Override
  public Solver with(String setting, Object newValue) {
    if (!setting.equals(parameter.name())) {
      return then(solver -> solver.with(setting, newValue));
    }
    double number = parameter.reader().apply(newValue);
    return new TunableSolver(parameter, number, maker, maker.apply(number));
  }

  @Override
  public Solver withName(String name) {
    return then(solver -> solver.withName(name));
  }

  @Override
  public Solver withSeed(long seed) {
    return with("seed", seed);
  }

  @Override
  public Solver withThreads(int threads) {
    return with("threads", threads);
  }

  @Override
  public Solver withIterations(long iterations) {
    return with("iterations", iterations);
  }

  @Override
  public Solver withTime(Duration time) {
    return with("time", time);
  }

  @Override
  public Solver withTarget(int colors) {
    return with("target", colors);
  }

  @Override
  public Solver withStagnation(long iterations) {
    return with("stagnation", iterations);
  }

  @Override
  public Solver withStart(Coloring coloring) {
    return with("start", coloring);
  }

  @Override
  public Solver withStart(Result result) {
    return with("start", result);
  }

  @Override
  public Solver withDiagnostics(boolean on) {
    return with("diagnostics", on);
  }

  @Override
  public Solver withProgress(Consumer<Progress> listener) {
    return then(solver -> solver.withProgress(listener));
  }

  private Solver then(UnaryOperator<Solver> change) {
    return new TunableSolver(
        parameter, value, number -> change.apply(maker.apply(number)), change.apply(made));
  }

  @Override
  public String toString() {
    return name() + " " + settings();
  }
}
