package org.chromant.lab.internal.draw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chromant.internal.graph.Outlines;

/** Fits a map's coordinates onto the page, with north up. */
final class Projection {
  private static final double MARGIN = 6;

  final double width;
  final double height;
  private final DoubleUnaryOperator unwrap;
  private final double left;
  private final double top;
  private final double zoomX;
  private final double zoomY;

  Projection(Outlines map, int regions, double widest, double tallest) {
    this(
        IntStream.range(0, regions).mapToObj(map::rings).flatMap(Arrays::stream).toList(),
        map.isGeographic(),
        widest,
        tallest);
  }

  /** Each array holds one point or more, as x0, y0, x1, y1 and so on. */
  Projection(List<double[]> rings, boolean isGeographic, double widest, double tallest) {
    DoubleUnaryOperator pastTheDateLine = x -> x < 0 ? x + 360 : x;
    var plain = new DoubleSummaryStatistics();
    var wrapped = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    for (double[] ring : rings) {
      for (int at = 0; at < ring.length; at += 2) {
        plain.accept(ring[at]);
        wrapped.accept(pastTheDateLine.applyAsDouble(ring[at]));
        ys.accept(ring[at + 1]);
      }
    }
    // A country that lies on both sides of the date line is drawn in one piece.
    boolean wrap = isGeographic && span(plain) > 180 && span(wrapped) < 180;
    unwrap = wrap ? pastTheDateLine : x -> x;
    DoubleSummaryStatistics xs = wrap ? wrapped : plain;
    // Degrees of longitude shrink toward the poles.
    double latitude = (ys.getMin() + ys.getMax()) / 2;
    double squeeze =
        isGeographic && ys.getCount() > 0
            ? Math.max(0.2, StrictMath.cos(Math.toRadians(latitude)))
            : 1;
    zoomY =
        Math.min((widest - 2 * MARGIN) / (squeeze * span(xs)), (tallest - 2 * MARGIN) / span(ys));
    zoomX = squeeze * zoomY;
    left = xs.getMin();
    top = ys.getMax();
    width = zoomX * span(xs) + 2 * MARGIN;
    height = zoomY * span(ys) + 2 * MARGIN;
  }

  double x(double east) {
    return MARGIN + zoomX * (unwrap.applyAsDouble(east) - left);
  }

  double y(double north) {
    return MARGIN + zoomY * (top - north);
  }

  private static double span(DoubleSummaryStatistics values) {
    return values.getCount() == 0 ? 1 : Math.max(1e-12, values.getMax() - values.getMin());
  }
}
