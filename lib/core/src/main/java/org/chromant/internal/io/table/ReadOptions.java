package org.chromant.internal.io.table;

import static org.chromant.internal.text.Phrases.quote;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chromant.internal.io.text.Assumption;
import org.jspecify.annotations.Nullable;

/** What a user has said about a file. Whatever is null or empty is told from the file itself. */
public record ReadOptions(Map<String, Object> said) {
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  /** Returns these options with one more, or with null as they are. */
  private ReadOptions with(String option, @Nullable Object value) {
    Map<String, Object> more = new HashMap<>(said);
    more.compute(option, (key, old) -> value == null ? old : value);
    return new ReadOptions(Map.copyOf(more));
  }

  public @Nullable Format format() {
    return (Format) said.get("format");
  }

  public ReadOptions withFormat(@Nullable Format format) {
    return with("format", format);
  }

  /** Tells whether the user has said that each row is an edge. */
  public boolean saysEdges() {
    return format() == Format.EDGE_TABLE || format() == Format.EDGE_LIST;
  }

  public List<String> columns() {
    return List.of((String[]) said.getOrDefault("columns", new String[0]));
  }

  public ReadOptions withColumns(List<String> columns) {
    if (columns.size() == 1) {
      throw new IllegalArgumentException("name two columns, not only " + quote(columns.get(0)));
    }
    return with("columns", columns.toArray(String[]::new));
  }

  public @Nullable Boolean header() {
    return (Boolean) said.get("header");
  }

  public ReadOptions withHeader(@Nullable Boolean header) {
    return with("header", header);
  }

  public @Nullable String sheet() {
    return (String) said.get("sheet");
  }

  public ReadOptions withSheet(@Nullable String sheet) {
    return with("sheet", sheet);
  }

  public @Nullable Character delimiter() {
    return (Character) said.get("delimiter");
  }

  public ReadOptions withDelimiter(@Nullable Character delimiter) {
    if (delimiter != null && "\"\r\n".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException("the delimiter cannot be a quote or a line break");
    }
    return with("delimiter", delimiter);
  }

  public @Nullable Charset encoding() {
    return (Charset) said.get("encoding");
  }

  public ReadOptions withEncoding(@Nullable Charset encoding) {
    return with("encoding", encoding);
  }

  public @Nullable String names() {
    return (String) said.get("names");
  }

  public ReadOptions withNames(@Nullable String field) {
    return with("names", field);
  }

  public ReadOptions withoutNames() {
    Map<String, Object> rest = new HashMap<>(said);
    rest.remove("names");
    return new ReadOptions(Map.copyOf(rest));
  }

  public @Nullable Path vertices() {
    return (Path) said.get("vertices");
  }

  public ReadOptions withVertices(@Nullable Path table) {
    return with("vertices", table);
  }

  public boolean corners() {
    return Boolean.TRUE.equals(said.get("corners"));
  }

  public ReadOptions withCorners(boolean corners) {
    return with("corners", corners);
  }

  public @Nullable Double within() {
    return (Double) said.get("within");
  }

  public ReadOptions withWithin(@Nullable Double within) {
    if (within != null && !(within >= 0 && Double.isFinite(within))) {
      throw new IllegalArgumentException("--within must be a distance from 0 up, not " + within);
    }
    return with("within", within);
  }

  public Set<Assumption> assumed() {
    return Stream.of(Assumption.values())
        .filter(assumption -> said.containsKey(assumption.word()))
        .collect(Collectors.toSet());
  }

  public ReadOptions withAssumed(List<String> words) {
    ReadOptions more = this;
    for (String word : words) {
      more = more.with(Assumption.named(word).word(), true);
    }
    for (List<Assumption> pair : Assumption.OPPOSITES) {
      if (more.assumed().containsAll(pair)) {
        throw new IllegalArgumentException(
            "assume either " + pair.get(0).word() + " or " + pair.get(1).word() + ", not both");
      }
    }
    return more;
  }
}
