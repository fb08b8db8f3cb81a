package example;

import org.chromant.Chromant;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Puts meetings into time slots, so that two which share a person never share a slot. */
public final class Meetings {
  private enum Meeting {
    BUDGET,
    DESIGN,
    HIRING,
    SALES
  }

  private Meetings() {}

  /** Prints the meetings of each slot. */
  public static void main(String[] args) {
    var clashes = new SimpleGraph<Meeting, DefaultEdge>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(clashes, Meeting.BUDGET, Meeting.DESIGN);
    Graphs.addEdgeWithVertices(clashes, Meeting.DESIGN, Meeting.HIRING);
    Graphs.addEdgeWithVertices(clashes, Meeting.HIRING, Meeting.BUDGET);
    Graphs.addEdgeWithVertices(clashes, Meeting.HIRING, Meeting.SALES);

    var slots = Chromant.color(clashes);
    System.out.println(slots.getNumberColors() + " time slots: " + slots.getColorClasses());
  }
}
