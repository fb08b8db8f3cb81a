package org.chromant.lab.internal.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The smallest upright rectangle around some points. */
public record Bounds(double left, double top, double width, double height) {
  /** Takes one point {x, y} or more. */
  public static Bounds of(double[][] points) {
    DoubleSummaryStatistics xs = Arrays.stream(points).mapToDouble(p -> p[0]).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(points).mapToDouble(p -> p[1]).summaryStatistics();
    return new Bounds(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
  }
}
