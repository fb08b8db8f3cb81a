package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import org.chromant.Graph;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Limits;
import org.chromant.internal.io.text.Text;
import org.chromant.internal.io.text.Words;
import org.chromant.io.FormatException;

/** GeoDa's GAL: the number of regions, then for each its id and count, and a line of neighbors. */
public final class GalReader {
  private GalReader() {}

  /** Tells whether a text is GAL to the last count, which no other list is by chance. */
  public static boolean fits(Text text) {
    try {
      return read(new Text(Input.named(text.input.name), text.bytes)).edgeCount() > 0;
    } catch (FormatException e) {
      return false;
    }
  }

  public static Graph read(Text text) {
    Words words = text.words();
    if (!words.nextData() || (words.count() > 1 && words.digits(0) != 0)) {
      throw words.error("GAL starts with the number of regions, alone or after a 0");
    }
    int declared =
        words.claimed(Math.min(1, words.count() - 1), "the number of regions", Limits.VERTICES);
    NodeLinks graph = new NodeLinks(text.input, ReadOptions.NONE, 0);
    graph.listsNeighbors = true;
    int regions = 0;
    for (; words.nextData(); regions++) {
      String id = words.word(0);
      long count = words.number(1, "the number of neighbors");
      if (words.count() > 2 || regions == declared) {
        throw words.error(
            "expected one of %s regions, with the number of its neighbors, not %s",
            declared, quote(words.rest(0)));
      }
      graph.node(words.line(), id);
      if (count > 0 && (!words.nextData() || words.count() != count)) {
        throw words.error("expected the " + count + " neighbors of " + quote(id));
      }
      for (int word = 0; word < count; word++) {
        graph.link(words.line(), id, words.word(word));
      }
    }
    if (regions < declared) {
      throw text.input.error(declared + " regions are declared, but " + regions + " found");
    }
    return graph.build(Labels.Default.IDS);
  }
}
