package org.chromant.instances;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chromant.Graph;
import org.chromant.instances.Instance.Download;
import org.chromant.internal.io.GraphParser;
import org.chromant.internal.io.table.ReadOptions;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.text.Sha256;
import org.chromant.internal.io.write.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds an instance's file: in the write-up or the user's data folder, else in the cache, else by
 * download.
 */
final class InstanceStore {
  /**
   * A write-up has this folder, where it keeps the graphs that it loads for readers with no
   * network.
   */
  private static final Path KEPT = Path.of("graphs", "chromant-catalog");

  private final @Nullable Path data;
  private final Path cache;
  private final boolean offline;
  private final Downloader downloader;

  InstanceStore(@Nullable Path data, Path cache, boolean offline, Duration timeout) {
    this(data, cache, offline, new Downloader(timeout, new Proxies(Map.of())));
  }

  private InstanceStore(@Nullable Path data, Path cache, boolean offline, Downloader downloader) {
    this.data = data;
    this.cache = cache;
    this.offline = offline;
    this.downloader = downloader;
  }

  static InstanceStore from(Map<String, String> environment) {
    String data = environment.getOrDefault("CHROMANT_DATA", "");
    String caches = environment.getOrDefault("XDG_CACHE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return new InstanceStore(
        data.isBlank() ? null : Path.of(data),
        (caches.isBlank() ? Path.of(home, ".cache") : Path.of(caches)).resolve("chromant"),
        !environment.getOrDefault("CHROMANT_OFFLINE", "").matches("(?i)|0|false|no"),
        new Downloader(Duration.ofSeconds(60), new Proxies(environment)));
  }

  Graph load(Instance instance) {
    Path file = fetch(instance);
    // A catalog's graph takes no options for reading, so its notices advise none.
    Input input = Input.of(file).worded(notice -> notice.replaceFirst("; --.*", ""));
    Graph graph = GraphParser.parse(input, ReadOptions.NONE).graph();
    // Published copies differ in their comments, so a user's own is checked by size.
    if (graph.vertexCount() != instance.vertexCount()
        || graph.edgeCount() != instance.edgeCount()) {
      throw new IllegalArgumentException(
          file
              + " has "
              + graph.vertexCount()
              + " vertices and "
              + graph.edgeCount()
              + " edges, so it is not "
              + instance);
    }
    keep(instance, file);
    return graph.withTitle(instance.name());
  }

  private static void keep(Instance instance, Path file) {
    if (!Files.isDirectory(KEPT) || !Files.isWritable(KEPT)) {
      return;
    }
    // The graph's own file comes last, as it is the sign that all are there.
    List<Path> parts = new ArrayList<>();
    instance.downloads().stream()
        .skip(1)
        .forEach(part -> parts.add(file.resolveSibling(part.fileName())));
    parts.add(file);
    for (Path part : parts) {
      Path copy = KEPT.resolve(part.getFileName());
      if (Files.exists(part) && !Files.exists(copy)) {
        AtomicFile.write(copy, out -> Files.copy(part, out));
      }
    }
  }

  Graph loadOrStandIn(Instance instance) {
    try {
      return load(instance);
    } catch (Unavailable e) {
      return StandIns.of(instance).withNotice("this is a generated stand-in: " + e.getMessage());
    }
  }

  Optional<Path> localFile(Instance instance) {
    List<Download> files = instance.downloads();
    return inFolder(KEPT, files.get(0).fileName())
        .or(() -> inFolder(data, files.get(0).fileName()))
        .or(
            () ->
                Optional.of(cached(files.get(0)))
                    .filter(file -> files.stream().allMatch(this::isCached)));
  }

  Path fetch(Instance instance) {
    return localFile(instance).orElseGet(() -> download(instance));
  }

  private Path download(Instance instance) {
    Download graph = instance.downloads().get(0);
    if (offline) {
      throw new Unavailable(graph, "CHROMANT_OFFLINE forbids downloads");
    }
    for (Download file : instance.downloads()) {
      try {
        if (!isCached(file)) {
          downloader.save(file, cached(file));
        }
      } catch (IOException e) {
        throw new Unavailable(file, "the download of " + file.url() + " failed: " + e.getMessage());
      }
    }
    return cached(graph);
  }

  private Path cached(Download file) {
    return cache.resolve(file.fileName());
  }

  private boolean isCached(Download file) {
    try {
      return Sha256.of(Files.readAllBytes(cached(file))).equals(file.sha256());
    } catch (IOException e) {
      return false;
    }
  }

  /** Prefers the catalog's own file name to its compressed and binary forms. */
  private static Optional<Path> inFolder(@Nullable Path folder, String name) {
    if (folder == null) {
      return Optional.empty();
    }
    List<String> names = List.of(name, name + ".gz", name + ".b");
    List<Path> found = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && names.contains(file.getFileName().toString())) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot search " + folder + ": " + e.getMessage(), e);
    }
    return found.stream()
        .min(
            Comparator.comparing((Path file) -> names.indexOf(file.getFileName().toString()))
                .thenComparing(Comparator.naturalOrder()));
  }

  private String whereToPut() {
    return data == null
        ? "put it in a folder and set CHROMANT_DATA to that"
        : "put it under CHROMANT_DATA ("
            + data
            + (Files.isDirectory(data) ? ")" : ", which is no folder)");
  }

  @SuppressWarnings("serial") // Never serialized.
  private final class Unavailable extends IllegalArgumentException {
    Unavailable(Download file, String why) {
      super(file.fileName() + " is not on this computer, and " + why + "; " + whereToPut());
    }
  }
}
