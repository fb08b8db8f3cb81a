package org.chromant.lab.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chromant.Graph;
import org.chromant.instances.Instances;
import org.chromant.internal.graph.Metadata;
import org.chromant.io.Graphs;

/** The graphs that a results folder keeps, so that its runs can be checked with nothing else. */
public final class StoredGraphs {
  private static final int MOST_EDGES = 1_000_000;

  private StoredGraphs() {}

  /** Copies each graph that a reader could not generate from its name, unless it is very large. */
  public static void save(Path folder, List<Graph> graphs) {
    for (Graph graph : graphs) {
      if (graph.edgeCount() > MOST_EDGES) {
        continue;
      }
      Path file = fileOf(folder, graph.checksum());
      if (!Files.exists(file) && !isGenerated(graph)) {
        // A folder may be published, and no run needs the attributes.
        Graphs.write(Metadata.NONE.attachTo(graph), file);
      }
    }
  }

  /**
   * Returns the folder's copy of a graph, or else the catalog's.
   *
   * @throws IllegalArgumentException if neither has it
   */
  public static Graph load(Path folder, String title, String checksum) {
    Path file = fileOf(ResultsFolder.isEarlier(folder) ? folder.resolve("..") : folder, checksum);
    if (Files.exists(file)) {
      return Graphs.read(file).withTitle(title);
    }
    if (Instances.isKnown(title)) {
      return Instances.load(title).withTitle(title);
    }
    throw new IllegalArgumentException(
        "%s has no copy of the graph %s; check these runs with their plan, or run the experiment again to store it"
            .formatted(folder, title));
  }

  private static boolean isGenerated(Graph graph) {
    String name = graph.title();
    return Instances.isGenerated(name) && Instances.load(name).checksum().equals(graph.checksum());
  }

  /** A checksum comes from a stored row, so only its digits may reach a path. */
  private static Path fileOf(Path folder, String checksum) {
    String digits = checksum.replaceAll("[^0-9a-f]", "");
    return folder.resolve("graph-%.16s.json.gz".formatted(digits));
  }
}
