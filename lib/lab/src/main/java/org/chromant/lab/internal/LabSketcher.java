package org.chromant.lab.internal;

import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Sketch;
import org.chromant.internal.Sketcher;
import org.chromant.lab.Drawings;

/** Answers core's {@code draw()} methods. META-INF/services names it. */
public final class LabSketcher implements Sketcher {
  @Override
  public Sketch draw(Graph graph) {
    return Drawings.of(graph);
  }

  @Override
  public Sketch draw(Coloring coloring) {
    return Drawings.of(coloring);
  }

  @Override
  public Sketch draw(Result result) {
    return Drawings.of(result);
  }
}
