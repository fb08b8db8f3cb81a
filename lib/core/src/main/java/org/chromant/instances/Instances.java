package org.chromant.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chromant.Graph;

/**
 * Benchmark graphs by name.
 *
 * <pre>{@code
 * Graph graph = Instances.load("DSJC250.5");
 * Graph board = Instances.load("queen9_9"); // generated, so it needs no file
 * }</pre>
 *
 * <p>A file comes from the folder that {@code CHROMANT_DATA} names or its subfolders, else from the
 * cache, else from a download that is checked against the catalog. {@code CHROMANT_OFFLINE=1}
 * forbids downloads. Names ignore letter case.
 */
public final class Instances {
  private static final Pattern GENERATED =
      Pattern.compile("(?i)queen(\\d{1,9})_(\\d{1,9})|myciel(\\d{1,9})");
  private static final List<Instance> CATALOG = readCatalog();
  private static final InstanceStore STORE = InstanceStore.from(System.getenv());

  private Instances() {}

  /** Returns every instance in the catalog. */
  public static List<Instance> catalog() {
    return CATALOG;
  }

  /** Returns the catalog's entry with this name, if there is one. */
  public static Optional<Instance> find(String name) {
    return CATALOG.stream().filter(entry -> entry.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Tells whether a name is in the catalog, or is that of a queen or Mycielski graph. */
  public static boolean isKnown(String name) {
    return isGenerated(name) || find(name).isPresent();
  }

  /** Tells whether this is the name of a queen or Mycielski graph, which needs no file. */
  public static boolean isGenerated(String name) {
    return GENERATED.matcher(name).matches();
  }

  /**
   * Returns the real graph, never a substitute.
   *
   * @throws IllegalArgumentException saying why, if the name is unknown or the file cannot be had
   */
  public static Graph load(String name) {
    Matcher match = GENERATED.matcher(name);
    if (!match.matches()) {
      return STORE.load(entry(name));
    }
    return match.group(3) != null
        ? Generators.mycielski(Integer.parseInt(match.group(3)))
        : Generators.queen(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
  }

  /**
   * Returns the real graph, or if its file cannot be had, a generated one of the same kind and
   * size. That one says so in {@link Graph#isStandIn()}, its title and a notice; published results
   * do not apply to it.
   */
  public static Graph loadOrStandIn(String name) {
    return isGenerated(name) ? load(name) : STORE.loadOrStandIn(entry(name));
  }

  /** Returns the instance's file if it is on this computer. Downloads nothing. */
  public static Optional<Path> localFile(String name) {
    return find(name).flatMap(STORE::localFile);
  }

  /** Returns the instance's file, downloading it to the cache if it is not on this computer. */
  public static Path fetch(String name) {
    return STORE.fetch(entry(name));
  }

  private static Instance entry(String name) {
    return find(name).orElseThrow(() -> unknown(name));
  }

  private static IllegalArgumentException unknown(String name) {
    List<String> alike =
        CATALOG.stream()
            .map(Instance::name)
            .filter(known -> known.regionMatches(true, 0, name, 0, 4))
            .toList();
    return new IllegalArgumentException(
        "the catalog has no instance '"
            + name
            + "'; "
            + (alike.isEmpty()
                ? "'chromant data list' shows them all"
                : "it has " + String.join(", ", alike)));
  }

  private static List<Instance> readCatalog() {
    try (InputStream in = Instances.class.getResourceAsStream("catalog.tsv")) {
      String table = new String(Objects.requireNonNull(in, "catalog.tsv").readAllBytes(), UTF_8);
      Map<String, List<String[]>> rows = new LinkedHashMap<>();
      for (String line : table.lines().skip(1).toList()) {
        String[] row = line.split("\t", -1);
        rows.computeIfAbsent(row[0], name -> new ArrayList<>()).add(row);
      }
      return rows.values().stream().map(Instance::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
