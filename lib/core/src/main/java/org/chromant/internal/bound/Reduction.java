package org.chromant.internal.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.chromant.internal.construct.FirstFit;
import org.chromant.internal.graph.Adjacency;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.graph.Partitions;

/**
 * Cuts "k colors for this graph" down to its hard pieces. A vertex with fewer than k neighbors can
 * always be colored last, so only the k-core matters; each of its components can be colored alone;
 * {@link Dominance} sets more vertices aside; and a piece that the known coloring already does in k
 * colors needs no search. The smallest pieces come first, as they are the quickest to color or to
 * refute.
 */
public final class Reduction {
  private final Adjacency graph;
  private final int k;
  private final int[] known;
  private final int[] colors;
  private final int[] scratch;
  private final List<Piece> pieces = new ArrayList<>();

  /** The vertices of the core that are colored last, the latest to be set aside first. */
  private final Deque<Integer> setAside = new ArrayDeque<>();

  private int firstUnsolved;

  public Reduction(Adjacency graph, int k, int[] known) {
    this.graph = graph;
    this.k = k;
    this.known = known;
    colors = Colors.blank(graph.size);
    scratch = new int[graph.size];
    Dominance dominance = new Dominance(graph, k);
    graph.cores().components(k).forEach(component -> addPiece(component, dominance));
    pieces.sort(Comparator.comparingInt(Piece::size));
  }

  private void addPiece(int[] component, Dominance dominance) {
    Piece piece = new Piece(component);
    if (Colors.span(piece.knownColors) > k) {
      int[] rest = dominance.shrink(component, setAside::push);
      piece = rest.length < component.length ? new Piece(rest) : piece;
    }
    if (Colors.span(piece.knownColors) <= k) {
      piece.solve(piece.knownColors);
    } else {
      pieces.add(piece);
    }
  }

  /** Returns every piece that needed a search at the start. */
  public List<Piece> pieces() {
    return List.copyOf(pieces);
  }

  /** Tells whether a piece is still unsolved. */
  public boolean hasPiece() {
    while (firstUnsolved < pieces.size() && pieces.get(firstUnsolved).solved) {
      firstUnsolved++;
    }
    return firstUnsolved < pieces.size();
  }

  /** Returns the smallest unsolved piece. */
  public Piece nextPiece() {
    if (!hasPiece()) {
      throw new IllegalStateException("every piece is solved");
    }
    return pieces.get(firstUnsolved);
  }

  /** Returns the colors of the solved pieces, with -1 for all other vertices. */
  public int[] solvedColors() {
    return colors.clone();
  }

  /** Returns a coloring of the whole graph, once no piece is left. */
  public int[] coloring() {
    FirstFit.complete(graph, setAside.stream().mapToInt(v -> v).toArray(), colors);
    return Colors.compact(FirstFit.complete(graph, graph.cores().order, colors));
  }

  /** One component. No edge joins two of them, so threads may each work on their own. */
  public final class Piece {
    /** Its vertices' numbers in the whole graph, in increasing order. */
    final int[] vertices;

    private final int[] knownColors;
    private boolean solved;

    private Piece(int[] vertices) {
      this.vertices = vertices;
      knownColors = new int[vertices.length];
      Arrays.setAll(knownColors, i -> known[vertices[i]]);
      Colors.compact(knownColors);
    }

    public boolean hasSameVertices(Piece other) {
      return Arrays.equals(vertices, other.vertices);
    }

    public int size() {
      return vertices.length;
    }

    /** Returns the number that one of its vertices has in the whole graph. */
    public int vertex(int own) {
      return vertices[own];
    }

    /** Returns the piece as a graph of its own. */
    public Adjacency graph() {
      return size() == graph.size ? graph : graph.induced(vertices, scratch);
    }

    /** Returns each vertex's number in another piece of the same graph, or a negative one. */
    public int[] placesIn(Piece other) {
      return Arrays.stream(vertices).map(v -> Arrays.binarySearch(other.vertices, v)).toArray();
    }

    /** Returns its k largest known classes, with -1 for its other vertices. */
    public int[] start() {
      return Partitions.keepLargest(knownColors, k);
    }

    public void solve(int[] own) {
      paint(own, colors);
      solved = true;
    }

    /** Returns the whole graph's colors so far, with an unfinished try at this piece. */
    public int[] nearMiss(int[] own) {
      return paint(own, solvedColors());
    }

    private int[] paint(int[] own, int[] all) {
      for (int i = 0; i < vertices.length; i++) {
        all[vertices[i]] = own[i] < k ? own[i] : -1;
      }
      return all;
    }
  }
}
