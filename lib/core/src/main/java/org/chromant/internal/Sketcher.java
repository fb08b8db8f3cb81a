package org.chromant.internal;

import java.util.ServiceLoader;
import org.chromant.Coloring;
import org.chromant.Graph;
import org.chromant.Result;
import org.chromant.Sketch;

/** What draws. Lab provides it as a service, since core cannot depend on lab. */
public interface Sketcher {
  Sketch draw(Graph graph);

  Sketch draw(Coloring coloring);

  Sketch draw(Result result);

  static Sketcher find() {
    return ServiceLoader.load(Sketcher.class, Sketcher.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("to draw, add chromant-lab to the class path"));
  }
}
