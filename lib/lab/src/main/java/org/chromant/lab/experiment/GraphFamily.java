package org.chromant.lab.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.chromant.Graph;
import org.chromant.lab.internal.store.GraphParameters;

/**
 * Generated graphs: some samples for each combination of some numbers. In an experiment's results,
 * each of the numbers is a column. A family is immutable.
 *
 * <pre>{@code
 * var family = GraphFamily.of(at -> Generators.gnp(at.whole("n"), at.get("p"), at.seed()))
 *     .vary("n", 50, 100).vary("p", 0.1, 0.2, 0.3).withSamples(10);
 * Experiment.on(family).withSolvers(Algorithms.dsatur()).withSeeds(1).run().lines("p", "colors", "n");
 * }</pre>
 *
 * @since 1.3.0
 */
public final class GraphFamily {
  private static final int MOST_GRAPHS = 100_000;

  private final Function<Point, Graph> generator;
  private final Map<String, double[]> values;
  private final int samples;

  private GraphFamily(Function<Point, Graph> generator, Map<String, double[]> values, int samples) {
    this.generator = generator;
    this.values = values;
    this.samples = samples;
  }

  /** Starts a family, with one sample for each combination. */
  public static GraphFamily of(Function<Point, Graph> generator) {
    return new GraphFamily(Objects.requireNonNull(generator, "generator"), Map.of(), 1);
  }

  /** Makes graphs for each of these values. Several calls make a grid. */
  public GraphFamily vary(String name, double... values) {
    double[] tidy =
        Arrays.stream(values)
            .filter(Double::isFinite)
            .map(GraphParameters::tidy)
            .distinct()
            .toArray();
    if (values.length == 0 || tidy.length < values.length) {
      throw new IllegalArgumentException(
          name + " needs one or more different numbers, not " + Arrays.toString(values));
    }
    if (name.equals(GraphParameters.SEED)) {
      throw new IllegalArgumentException(name + " counts the samples; see withSamples");
    }
    Map<String, double[]> more = new LinkedHashMap<>(this.values);
    more.put(name, tidy);
    return new GraphFamily(generator, more, samples);
  }

  /** Makes graphs for each of these values. Several calls make a grid. */
  public GraphFamily vary(String name, List<? extends Number> values) {
    return vary(name, values.stream().mapToDouble(Number::doubleValue).toArray());
  }

  /** Makes this many graphs for each combination, with the seeds from 1. */
  public GraphFamily withSamples(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("samples must be 1 or more, not " + count);
    }
    return new GraphFamily(generator, values, count);
  }

  /**
   * Generates the graphs. Each has its numbers in {@link Graph#parameters()} and in its title, as
   * in "n=50 p=0.1 graph_seed=3".
   *
   * @throws IllegalArgumentException if there are over 100,000, or the samples ignore their seed
   */
  public List<Graph> graphs() {
    if (values.values().stream().mapToDouble(list -> list.length).reduce(samples, (a, b) -> a * b)
        > MOST_GRAPHS) {
      throw new IllegalArgumentException("a family may have at most " + MOST_GRAPHS + " graphs");
    }
    List<Graph> graphs = new ArrayList<>();
    generate(new LinkedHashMap<>(), graphs);
    return List.copyOf(graphs);
  }

  private void generate(Map<String, Double> chosen, List<Graph> graphs) {
    if (chosen.size() == values.size()) {
      for (int seed = 1; seed <= samples; seed++) {
        graphs.add(sample(new Point(new LinkedHashMap<>(chosen), seed)));
      }
      return;
    }
    var next = List.copyOf(values.entrySet()).get(chosen.size());
    for (double value : next.getValue()) {
      chosen.put(next.getKey(), value);
      generate(chosen, graphs);
      chosen.remove(next.getKey());
    }
  }

  private Graph sample(Point point) {
    Graph graph = generator.apply(point);
    if (samples > 1 && !point.seedWasRead) {
      throw new IllegalArgumentException(
          "the samples would all be one graph; give the generator at.seed(), or leave out withSamples");
    }
    Map<String, Double> numbers = new LinkedHashMap<>(point.numbers);
    numbers.put(GraphParameters.SEED, (double) point.seed);
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      graph = graph.withParameter(number.getKey(), number.getValue());
    }
    return graph.withTitle(GraphParameters.write(numbers));
  }

  /**
   * The numbers and the seed of one graph of a family.
   *
   * @since 1.3.0
   */
  public static final class Point {
    private final Map<String, Double> numbers;
    private final long seed;
    private boolean seedWasRead;

    private Point(Map<String, Double> numbers, long seed) {
      this.numbers = numbers;
      this.seed = seed;
    }

    /** Returns the value of a number that the family varies. */
    public double get(String name) {
      Double value = numbers.get(name);
      if (value == null) {
        throw new IllegalArgumentException(
            "the family does not vary '" + name + "'; it varies " + numbers.keySet());
      }
      return value;
    }

    /** Like {@link #get}, for a number that must be whole. */
    public int whole(String name) {
      double value = get(name);
      if (value != (int) value) {
        throw new IllegalArgumentException(name + " must be a whole number, not " + value);
      }
      return (int) value;
    }

    /** Returns the sample's number, from 1, to seed the generator with. */
    public long seed() {
      seedWasRead = true;
      return seed;
    }
  }
}
