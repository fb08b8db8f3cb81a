package org.chromant.cli.release;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chromant.cli.AllCommands;

/**
 * What users of the Chromant on the class path can rely on, as lines of the form "subject: fact".
 *
 * <p>A later version may add lines, and must lose none. The exception is a line that says what a
 * subject requires of its users: that may go, and must not be added to a released subject.
 */
public final class Promises {
  static final String REQUIRES = ": requires ";

  private Promises() {}

  /** Prints the listing that a release commits. */
  public static void main(String[] args) {
    current().forEach(System.out::println);
  }

  static SortedSet<String> current() {
    return Stream.of(
            TypePromises.ofLibrary(),
            CommandPromises.of(AllCommands.commandLine()),
            AlgorithmPromises.all())
        .flatMap(List::stream)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns a line for each way in which the second listing could break a user of the first. */
  static List<String> broken(Collection<String> released, Collection<String> current) {
    Set<String> subjects = released.stream().map(Promises::subject).collect(Collectors.toSet());
    Stream<String> lost =
        released.stream().filter(line -> !line.contains(REQUIRES) && !current.contains(line));
    Stream<String> demanded =
        current.stream()
            .filter(line -> line.contains(REQUIRES) && subjects.contains(subject(line)))
            .filter(line -> !released.contains(line));
    return Stream.concat(
            lost.map(line -> "gone or changed: " + line), demanded.map(line -> "new: " + line))
        .toList();
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(": "));
  }
}
