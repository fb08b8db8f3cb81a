package org.chromant.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Weights as whole numbers, so that the searches add them exactly. */
final class Weights {
  /** The square of a total this large still fits in a long. */
  private static final BigDecimal LARGEST_TOTAL = BigDecimal.valueOf(1 << 30);

  private Weights() {}

  /** Keeps the ratios exactly if that takes a total of at most 2^30, and rounds otherwise. */
  static long[] whole(Demands demands) {
    int n = demands.graph().vertexCount();
    long[] whole = new long[n];
    if (demands.weights.isEmpty()) {
      Arrays.fill(whole, 1);
      return whole;
    }
    BigDecimal[] given = IntStream.range(0, n).mapToObj(demands::weight).toArray(BigDecimal[]::new);
    int decimals = Arrays.stream(given).mapToInt(BigDecimal::scale).max().orElse(0);
    BigDecimal total = Arrays.stream(given).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal unit =
        Arrays.stream(given)
            .map(weight -> weight.setScale(decimals).unscaledValue())
            .reduce((a, b) -> a.gcd(b))
            .map(divisor -> new BigDecimal(divisor, decimals))
            .orElseThrow()
            .max(total.divide(LARGEST_TOTAL, MathContext.DECIMAL64));
    for (int v = 0; v < n; v++) {
      if (given[v].signum() > 0) {
        whole[v] =
            Math.max(1, Math.round(given[v].divide(unit, MathContext.DECIMAL64).doubleValue()));
      }
    }
    return whole;
  }

  /** Returns the price of leaving each vertex out. One of weight 0 still costs a little. */
  static long[] prices(long[] weights) {
    long zeros = Arrays.stream(weights).filter(weight -> weight == 0).count();
    return Arrays.stream(weights).map(weight -> Math.max(1, weight * (zeros + 1))).toArray();
  }
}
