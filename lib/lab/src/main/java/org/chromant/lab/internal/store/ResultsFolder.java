package org.chromant.lab.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chromant.internal.io.text.FileErrors;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.io.write.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * A results folder, held for writing one shard's file. The lock is the operating system's, so it
 * ends with the process, however that ends.
 */
public final class ResultsFolder implements AutoCloseable {
  /** Where the build puts the repository's data folder. */
  public static final String RESOURCES = "/org/chromant/lab/experiment/";

  /** The name of a file of runs, whole or one shard. */
  public static final Pattern FILE_NAME = Pattern.compile("runs(-\\d+-of-\\d+)?\\.csv(\\.gz)?");

  private static final String EARLIER = "earlier-";

  /** Closing any handle on a file drops the process's lock, so this JVM must not open a second. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path file;
  private final RandomAccessFile lock;
  private @Nullable ResultsFormat format;

  private ResultsFolder(Path folder, Path file, RandomAccessFile lock) {
    this.folder = folder;
    this.file = file;
    this.lock = lock;
  }

  public static ResultsFolder open(Path folder, Shard shard) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path file = folder.toRealPath().resolve(shard.fileName());
      if (HELD.add(file)) {
        RandomAccessFile lock = null;
        try {
          lock = tryLock(file.resolveSibling("." + shard.fileName() + ".lock"));
          if (lock != null) {
            return new ResultsFolder(folder, file, lock);
          }
        } finally {
          if (lock == null) {
            HELD.remove(file);
          }
        }
      }
    } catch (IOException e) {
      throw refusal("write results in", folder, e);
    }
    throw new IllegalArgumentException(
        folder.resolve(shard.fileName())
            + " is in use by an experiment that is still running; wait for it, or choose another"
            + " folder or shard");
  }

  private static @Nullable RandomAccessFile tryLock(Path path) throws IOException {
    RandomAccessFile handle = new RandomAccessFile(path.toFile(), "rw");
    boolean locked = false;
    try {
      locked = handle.getChannel().tryLock() != null;
    } finally {
      if (!locked) {
        handle.close();
      }
    }
    return locked ? handle : null;
  }

  /** Reads a results file that the build has put in the jar. */
  public static List<RunRow> readResource(String name) {
    try (InputStream input = ResultsFolder.class.getResourceAsStream(RESOURCES + name)) {
      return ResultsFormat.parse(
          SavedCsv.read(Input.of(Objects.requireNonNull(input, name + " is not in the jar"), name)),
          name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads one results file, or all that a folder holds. It needs no lock. */
  public static List<RunRow> read(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        return ResultsFormat.parse(SavedCsv.read(Input.of(path)), path.toString());
      }
      List<RunRow> trials = new ArrayList<>();
      try (Stream<Path> files = Files.list(path)) {
        files
            .filter(file -> FILE_NAME.matcher(file.getFileName().toString()).matches())
            .sorted(Comparator.naturalOrder())
            .forEach(file -> trials.addAll(read(file)));
      }
      return trials;
    } catch (IOException e) {
      throw refusal("read results from", path, e);
    }
  }

  /**
   * Writes this shard's file anew, in one step: under the plan's header, without an unfinished last
   * line, and without the runs that are about to be made again.
   */
  public synchronized void begin(Collection<String> parameters, Predicate<RunRow> retried) {
    ResultsFormat next = new ResultsFormat(parameters);
    StringBuilder text = new StringBuilder(next.header());
    if (Files.exists(file)) {
      requireNothingAdded(parameters);
      read(file).stream().filter(retried.negate()).map(next::line).forEach(text::append);
    }
    AtomicFile.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
    format = next;
  }

  /** Returns the runs in this shard's own file. */
  public List<RunRow> ownRows() {
    return Files.exists(file) ? read(file) : List.of();
  }

  /**
   * Copies this shard's file, as it is, into a new subfolder, before runs are dropped from it.
   *
   * @return the subfolder
   */
  public Path keepEarlier() {
    try {
      for (int number = 1; ; number++) {
        Path earlier = folder.resolve(EARLIER + number);
        if (!Files.exists(earlier.resolve(file.getFileName()))) {
          Files.createDirectories(earlier);
          AtomicFile.write(earlier.resolve(file.getFileName()), out -> Files.copy(file, out));
          return earlier;
        }
      }
    } catch (IOException e) {
      throw refusal("write results in", folder, e);
    }
  }

  /** Returns all that {@link #keepEarlier} has kept. */
  public List<RunRow> earlierRows() {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(ResultsFolder::isEarlier)
          .sorted()
          .flatMap(path -> read(path).stream())
          .toList();
    } catch (IOException e) {
      throw refusal("read results from", folder, e);
    }
  }

  public static boolean isEarlier(Path path) {
    return String.valueOf(path.getFileName()).matches(EARLIER + "\\d+") && Files.isDirectory(path);
  }

  public synchronized boolean hasBegun() {
    return format != null;
  }

  public void requireNothingAdded(Collection<String> parameters) {
    List<String> added =
        new ResultsFormat(parameters).strangeHeadings(SavedCsv.read(Input.of(file)));
    if (!added.isEmpty()) {
      throw new IllegalArgumentException(
          "%s has columns of your own, %s, which new runs would drop; keep those in a copy"
              .formatted(folder.resolve(file.getFileName()), added));
    }
  }

  /** Stores a run, unless the folder was closed while it ran. */
  public synchronized void append(RunRow trial) {
    if (format != null) {
      // A stream, because an interrupt would close a channel in the middle of a row.
      try (FileOutputStream output = new FileOutputStream(file.toFile(), true)) {
        output.write(format.line(trial).getBytes(UTF_8));
        output.getFD().sync();
      } catch (IOException e) {
        // Part of a line may be there, and must stay the last thing in the file.
        format = null;
        throw refusal("write results in", folder, e);
      }
    }
  }

  @Override
  public synchronized void close() {
    format = null;
    try {
      lock.close();
    } catch (IOException e) {
      throw refusal("unlock", folder, e);
    } finally {
      HELD.remove(file);
    }
  }

  private static IllegalArgumentException refusal(String action, Path path, IOException e) {
    String cause =
        e instanceof FileAlreadyExistsException ? "a file is in the way" : FileErrors.reason(e);
    return new IllegalArgumentException("cannot " + action + " " + path + ": " + cause, e);
  }
}
