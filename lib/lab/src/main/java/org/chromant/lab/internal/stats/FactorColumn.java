package org.chromant.lab.internal.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import tech.tablesaw.api.CategoricalColumn;
import tech.tablesaw.api.DoubleColumn;

/** The numbers that an experiment varied. Tablesaw cannot group by its own columns of fractions. */
// The overrides that Tablesaw's column inherits are unchecked.
@SuppressWarnings("unchecked")
final class FactorColumn extends DoubleColumn implements CategoricalColumn<Double> {
  FactorColumn(String name, double... values) {
    super(name, new DoubleArrayList(values));
  }

  @Override
  public DoubleColumn copy() {
    return like(super.copy());
  }

  @Override
  public DoubleColumn emptyCopy() {
    return like(super.emptyCopy());
  }

  @Override
  public DoubleColumn emptyCopy(int rowSize) {
    return like(super.emptyCopy(rowSize));
  }

  private DoubleColumn like(DoubleColumn plain) {
    FactorColumn column = new FactorColumn(name(), plain.asDoubleArray());
    column.setPrintFormatter(getPrintFormatter());
    return column;
  }
}
