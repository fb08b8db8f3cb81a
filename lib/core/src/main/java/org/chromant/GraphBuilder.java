package org.chromant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.VertexNames;

/**
 * Collects vertices and edges for a {@link Graph}. Repeated edges merge, loops and directions are
 * dropped, and the graph carries one notice that says so. Not safe for use by several threads.
 */
public final class GraphBuilder {
  private static final int MAX_ENDS = Integer.MAX_VALUE - 9;
  private static final int BLOCK_ENDS = 1 << 22;

  private VertexNames names;

  /** Whether a graph holds the names, so that they must be copied before one is added. */
  private boolean areNamesShared;

  /** The ends of the edges, in blocks, so that a large graph's are not copied as they grow. */
  private final List<int[]> fullBlocks = new ArrayList<>();

  private int[] block = new int[64];
  private int inBlock;
  private int endCount;
  private long loops;
  private boolean directed;

  GraphBuilder(int vertices) {
    if (vertices < 0) {
      throw new IllegalArgumentException("vertices must be 0 or more, not " + vertices);
    }
    names = new VertexNames(vertices);
  }

  /** Adds a vertex unless its name is known, and returns its index. */
  public int addVertex(String name) {
    Objects.requireNonNull(name, "a vertex's name is null");
    if (areNamesShared) {
      names = names.copy();
      areNamesShared = false;
    }
    return names.findOrAdd(name);
  }

  /** Adds an edge, and either end that is new. */
  public GraphBuilder addEdge(String u, String v) {
    return addEdge(addVertex(u), addVertex(v));
  }

  /** Adds an edge between two vertices that exist already, counted from 0. */
  public GraphBuilder addEdge(int u, int v) {
    int size = names.size();
    if (u < 0 || v < 0 || u >= size || v >= size) {
      throw new IllegalArgumentException(
          "no edge " + u + "-" + v + " can be added: there are " + size + " vertices, from 0");
    }
    if (u == v) {
      loops++;
      return this;
    }
    if (endCount == MAX_ENDS) {
      throw new IllegalArgumentException("a graph holds at most " + MAX_ENDS / 2 + " edges");
    }
    if (inBlock == BLOCK_ENDS) {
      fullBlocks.add(block);
      block = new int[BLOCK_ENDS];
      inBlock = 0;
    } else if (inBlock == block.length) {
      block = Arrays.copyOf(block, 2 * inBlock);
    }
    block[inBlock++] = u;
    block[inBlock++] = v;
    endCount += 2;
    return this;
  }

  /** Says whether the source's edges had directions, for the notice. */
  public GraphBuilder directed(boolean hadDirections) {
    directed = hadDirections;
    return this;
  }

  /** Returns the number of vertices so far. */
  public int vertexCount() {
    return names.size();
  }

  /** Builds the graph, titled "graph". The builder can go on being used. */
  public Graph build() {
    List<int[]> blocks = new ArrayList<>(fullBlocks);
    blocks.add(Arrays.copyOf(block, inBlock));
    Adjacency adjacency = Adjacency.fromEnds(names.size(), blocks);
    int repeats = endCount / 2 - adjacency.edgeCount();
    List<String> changes = new ArrayList<>();
    if (directed) {
      changes.add("directions dropped");
    }
    if (repeats > 0) {
      changes.add(repeats + (repeats == 1 ? " repeated edge merged" : " repeated edges merged"));
    }
    if (loops > 0) {
      changes.add(loops + (loops == 1 ? " loop dropped" : " loops dropped"));
    }
    List<String> notices = changes.isEmpty() ? List.of() : List.of(String.join(", ", changes));
    areNamesShared = true;
    return new Graph(adjacency, names, "graph", false, notices, null, Metadata.NONE);
  }
}
