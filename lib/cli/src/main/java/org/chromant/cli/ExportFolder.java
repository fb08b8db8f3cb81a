package org.chromant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chromant.internal.io.text.FileErrors;
import org.chromant.internal.io.text.Sha256;
import org.chromant.internal.io.write.AtomicFile;

/**
 * A folder that an export writes files into, under names that the user did not choose. A hidden
 * list holds the checksum of each, so that only a file that is still as we wrote it is replaced.
 */
final class ExportFolder {
  private static final String LIST = ".chromant-export";

  private final Path folder;
  private final Set<String> written = new HashSet<>();

  /** Makes the folder, and refuses it if a file of the user's has a name that may be needed. */
  ExportFolder(Path folder, Predicate<String> mayBeNeeded) {
    this.folder = folder;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (Files.exists(folder.resolve(LIST))) {
        written.addAll(Files.readAllLines(folder.resolve(LIST)));
      }
      try (Stream<Path> files = Files.list(folder)) {
        requireOurs(
            files
                .map(file -> String.valueOf(file.getFileName()))
                .filter(mayBeNeeded)
                .sorted()
                .toList());
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot make the folder " + folder + ": " + FileErrors.reason(e), e);
    }
    AtomicFile.checkWritable(folder.resolve(LIST));
  }

  /** Has a file written as a draft, and lists it before it takes its name, in case of a kill. */
  void write(String name, Consumer<Path> writer) {
    Path draft = folder.resolve(".chromant-draft-" + name);
    try {
      try {
        writer.accept(draft);
        requireOurs(List.of(name));
        written.add(entry(draft, name));
        String list = String.join("\n", written.stream().sorted().toList()) + "\n";
        AtomicFile.write(folder.resolve(LIST), out -> out.write(list.getBytes(UTF_8)));
        Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot write " + folder.resolve(name) + ": " + FileErrors.reason(e), e);
    }
  }

  private void requireOurs(List<String> names) {
    List<String> others = names.stream().filter(name -> !isFreeOrOurs(name)).toList();
    if (!others.isEmpty()) {
      throw new IllegalArgumentException(
          ("--export would replace %s in %s, which it did not write, or which changed since."
                  + " Give --export another folder")
              .formatted(String.join(", ", others), folder));
    }
  }

  private boolean isFreeOrOurs(String name) {
    Path file = folder.resolve(name);
    try {
      return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) || written.contains(entry(file, name));
    } catch (IOException e) {
      return false;
    }
  }

  private static String entry(Path file, String name) throws IOException {
    return Sha256.of(Files.readAllBytes(file)) + "  " + name;
  }
}
