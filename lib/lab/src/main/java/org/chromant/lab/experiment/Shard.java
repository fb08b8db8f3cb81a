package org.chromant.lab.experiment;

/** Every {@code count}-th run of a plan, beginning with run {@code index}, counted from 1. */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  Shard {
    if (index < 1 || index > count) {
      throw new IllegalArgumentException(
          "a shard must be i/n with i from 1 to n, not " + index + "/" + count);
    }
  }

  boolean holds(int position) {
    return position % count == index - 1;
  }

  String fileName() {
    return count == 1 ? "runs.csv" : "runs-" + index + "-of-" + count + ".csv";
  }
}
