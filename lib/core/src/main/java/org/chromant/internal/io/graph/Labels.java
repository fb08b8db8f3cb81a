package org.chromant.internal.io.graph;

import static org.chromant.internal.text.Phrases.quote;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Attributes;
import org.chromant.internal.graph.Metadata;
import org.chromant.internal.graph.VertexNames;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an attribute replaces a file's ids as the names. Stored colorings go by the
 * names, so what happens unasked must not change.
 */
final class Labels {
  /** An attribute that holds the names themselves, which the file's ids only stand for. */
  static final String TRUE_NAMES = "chromant.name";

  private Labels() {}

  /** What a format's names are when the user names no attribute. */
  enum Default {
    IDS,

    /** The labels, if each node has its own. */
    LABELS,

    /** The same, in a format whose ids only count the nodes, and are not worth keeping. */
    LABELS_ALONE
  }

  /** Returns a graph, whose names are ids, with the names that it should have. */
  static Graph apply(Graph graph, Input input, @Nullable String wanted, Default naming) {
    Attributes all = Metadata.of(graph).vertices();
    if (all.has(TRUE_NAMES)) {
      VertexNames names = distinct(graph, TRUE_NAMES, value -> true, input);
      return apply(
          renamed(graph, names, all.without(TRUE_NAMES::equals), false), input, wanted, naming);
    }
    if (wanted == null) {
      return all.isEmpty() ? graph : unasked(graph, input, naming);
    }
    String key = all.find(wanted);
    if (key == null && List.of("label", "name").contains(wanted.toLowerCase(Locale.ROOT))) {
      key =
          Metadata.LABEL_KEYS.stream()
              .map(all::find)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    if (key == null && !wanted.equalsIgnoreCase("id")) {
      List<String> fields = List.copyOf(graph.attributeTypes().keySet());
      throw input.error(
          "no node has the field %s; they have %s",
          quote(wanted), fields.isEmpty() ? "only ids" : Phrases.list(fields));
    }
    if (key == null) {
      return graph;
    }
    VertexNames names = distinct(graph, key, label -> !label.isBlank(), input);
    return renamed(graph, names, all, naming != Default.LABELS_ALONE).withLabels(key);
  }

  /** Returns each vertex's label, or failing that its attribute "name". */
  static IntFunction<@Nullable String> usual(Attributes all) {
    String label = Objects.requireNonNullElse(all.find("label"), "label");
    String name = Objects.requireNonNullElse(all.find("name"), "name");
    return v -> Objects.toString(all.get(v, all.get(v, label) == null ? name : label), null);
  }

  private static Graph unasked(Graph graph, Input input, Default naming) {
    Metadata metadata = Metadata.of(graph);
    int size = graph.vertexCount();
    if (naming == Default.IDS) {
      String key = metadata.vertices().find("label") == null ? "label" : metadata.labelKey();
      IntStream.range(0, metadata.labelKey() == null ? 0 : size)
          .filter(v -> !graph.label(v).equals(graph.name(v)))
          .limit(1)
          .forEach(
              v ->
                  input.notice(
                      "the nodes have labels, such as %s, but ids are the names; --names %s uses the labels",
                      quote(graph.label(v)), String.valueOf(key)));
      return graph;
    }
    IntFunction<@Nullable String> usual = usual(metadata.vertices());
    VertexNames labels = new VertexNames(0);
    boolean counted = true;
    boolean areIds = true;
    for (int v = 0; v < size; v++) {
      String label = usual.apply(v);
      if (label != null) {
        labels.findOrAdd(label);
        areIds = areIds && label.equals(graph.name(v));
      }
      counted = counted && graph.name(v).equals(Integer.toString(v));
    }
    if (labels.size() < size) {
      if (!areIds) {
        input.notice("some labels are missing or repeated, so ids are the names");
      }
      return graph;
    }
    return renamed(
        graph,
        labels,
        metadata.vertices().without("label"::equals),
        !counted && naming == Default.LABELS);
  }

  private static Graph renamed(Graph graph, VertexNames names, Attributes all, boolean keepsIds) {
    Attributes kept = all;
    if (keepsIds
        && IntStream.range(0, names.size()).anyMatch(v -> !names.get(v).equals(graph.name(v)))) {
      String key = Attributes.numbered(Metadata.ORIGINAL_ID, free -> !all.has(free));
      kept = all.with(key, names.size(), graph::name);
    }
    Graph renamed = Metadata.renamed(graph, names);
    return Metadata.of(graph).withLabelKey(null).withVertices(kept, renamed).attachTo(renamed);
  }

  /** Two nodes never merge: the later one gets its id added, and one with no label keeps its id. */
  private static VertexNames distinct(
      Graph graph, String key, Predicate<String> isName, Input input) {
    VertexNames names = new VertexNames(0);
    for (int v = 0; v < graph.vertexCount(); v++) {
      String name = Objects.toString(Metadata.of(graph).vertices().get(v, key), null);
      if (name == null || !isName.test(name)) {
        input.notice("nodes with no label are named by their ids");
        name = graph.name(v);
      }
      while (names.findOrAdd(name) != v) {
        input.notice("nodes with the same label are kept apart, with their ids added");
        name += " (" + graph.name(v) + ")";
      }
    }
    return names;
  }
}
