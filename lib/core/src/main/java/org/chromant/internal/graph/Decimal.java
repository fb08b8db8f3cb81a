package org.chromant.internal.graph;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A real number that keeps its spelling, which is one that JSON allows. */
final class Decimal extends Number {
  private static final long serialVersionUID = 1;

  final long digits;

  /** How many of the digits follow the point. */
  final int scale;

  /** The spelling, where digits and a scale cannot give it. */
  final @Nullable String text;

  Decimal(long digits, int scale) {
    this.digits = digits;
    this.scale = scale;
    this.text = null;
  }

  Decimal(String text) {
    this.digits = 0;
    this.scale = 0;
    this.text = text;
  }

  @Override
  public double doubleValue() {
    return Double.parseDouble(toString());
  }

  @Override
  public float floatValue() {
    return (float) doubleValue();
  }

  @Override
  public long longValue() {
    return (long) doubleValue();
  }

  @Override
  public int intValue() {
    return (int) doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decimal && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return text != null ? text : BigDecimal.valueOf(digits, scale).toPlainString();
  }
}
