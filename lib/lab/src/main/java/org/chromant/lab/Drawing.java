package org.chromant.lab;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.chromant.lab.internal.draw.Panel;
import org.chromant.lab.internal.draw.Placement;
import org.chromant.lab.internal.draw.Scene;

/**
 * An immutable picture of one graph, from {@link Drawings}. Where a vertex lies depends on the
 * graph and the layout alone, so two colorings of one graph can be compared at a glance.
 */
public final class Drawing implements Picture {
  private final Scene scene;

  Drawing(Scene scene) {
    this.scene = scene;
  }

  /** Replaces the title. A stand-in is still labelled as one. */
  public Drawing withTitle(String title) {
    boolean unlabeled = scene.graph().isStandIn() && !title.contains(scene.graph().title());
    return new Drawing(
        scene.withTitle(Objects.requireNonNull(title) + (unlabeled ? " (stand-in)" : "")));
  }

  /** Picks another layout of a small graph. The default seed is 1. */
  public Drawing withSeed(long seed) {
    return new Drawing(scene.withPlacement(Placement.bySeed(seed)));
  }

  /** Lays a small graph out on a circle, in the order of its vertices. */
  public Drawing inCircle() {
    return new Drawing(scene.withPlacement(Placement.CIRCLE));
  }

  /**
   * Lays a small graph out on a grid, such as {@code inRows("a . b", ". c .")}. Spaces separate the
   * names, and a dot is an empty place.
   *
   * @throws IllegalArgumentException unless the rows name each vertex once
   */
  public Drawing inRows(String... rows) {
    return new Drawing(scene.withPlacement(Placement.inRows(scene.graph(), rows)));
  }

  /** Brings out some vertices and the edges among them, such as a clique, and fades the rest. */
  public Drawing highlight(Collection<String> names) {
    return highlight(names.stream().mapToInt(scene.graph()::indexOf).toArray());
  }

  /** Brings out some vertices, given by index, such as a Kempe chain. */
  public Drawing highlight(int... vertices) {
    Set<Integer> chosen = Arrays.stream(vertices).boxed().collect(Collectors.toSet());
    if (chosen.stream().anyMatch(v -> v < 0 || v >= scene.graph().vertexCount())) {
      throw new IllegalArgumentException(
          "not all of " + chosen + " are vertices of " + scene.graph());
    }
    return new Drawing(scene.withHighlight(chosen));
  }

  @Override
  public String svg() {
    return Panel.document(List.of(scene));
  }

  Scene scene() {
    return scene;
  }

  @Override
  public String toString() {
    return "Drawing: " + scene.title();
  }
}
