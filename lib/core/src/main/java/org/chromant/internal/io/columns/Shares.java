package org.chromant.internal.io.columns;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** Most signs of what a table means ask how many of its cells, rows or columns pass a test. */
public final class Shares {
  private Shares() {}

  public static <T> List<T> where(Collection<T> items, Predicate<? super T> test) {
    return items.stream().filter(test).toList();
  }

  public static <T> int count(Collection<T> items, Predicate<? super T> test) {
    return where(items, test).size();
  }

  public static <T> boolean most(Collection<T> items, Predicate<? super T> test) {
    return 2L * count(items, test) > items.size();
  }
}
