package org.chromant.lab.experiment;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chromant.Solver;
import org.chromant.internal.PlainSolver;
import org.chromant.internal.io.text.Sha256;
import org.chromant.internal.run.Run;
import org.chromant.internal.run.Setting;
import org.chromant.internal.run.Settings;
import org.chromant.lab.internal.code.CodeDigest;
import org.chromant.lab.internal.store.RunRow;

/**
 * An outside program as a solver.
 *
 * <pre>{@code
 * Solver rival = Program.solver("rival", "./rival", "{graph}", "--seed={seed}", "{seconds}");
 * Experiment.on(graph).withSolvers(rival, Algorithms.auto()).with("time", "5s").run();
 * }</pre>
 *
 * <p>In the command, {@code {graph}} becomes a DIMACS file, and {@code {seed}}, {@code {seconds}}
 * and {@code {threads}} the run's own. The time limit is ten seconds unless set. The program prints
 * a DIMACS solution: a line {@code l VERTEX COLOR} for each vertex, from 1, and if it likes {@code
 * s col COUNT}. Other lines are ignored, and of two for one vertex the later counts.
 *
 * <p>It is started once a run, with no shell. Solving throws, and so a run in an experiment has
 * failed, if the program exits with an error, prints a false coloring, or is still running a second
 * and 2% after its limit. Then it is stopped, with the processes that it started.
 *
 * @since 1.1
 */
public final class Program {
  private static final Pattern FOLDERS = Pattern.compile("(^|=)(?:[A-Za-z]:)?[/\\\\].*[/\\\\]");

  private Program() {}

  /** Returns a solver that runs this command in the current folder. */
  public static Solver solver(String name, String... command) {
    return solver(name, Path.of(""), List.of(command));
  }

  /**
   * Returns a solver that runs this command in the given folder.
   *
   * @throws IllegalArgumentException if the command has no program, or no {@code {graph}}
   */
  public static Solver solver(String name, Path folder, List<String> command) {
    List<String> words = List.copyOf(command);
    if (words.stream().skip(1).noneMatch(word -> word.contains("{graph}"))) {
      throw new IllegalArgumentException(
          "a command is a list of the program and its arguments, one of them with {graph}, not "
              + words);
    }
    String description = describe(words);
    Setting<String> fixed =
        new Setting<>(
            RunRow.COMMAND,
            value -> {
              if (!description.equals(value)) {
                throw new IllegalArgumentException("the command of " + name + " cannot be changed");
              }
              return description;
            },
            text -> text);
    // Set rather than a default, so that a budget in iterations for the others does not drop it.
    Settings settings =
        Settings.named(RunRow.COMMAND)
            .withName(name)
            .with(Setting.TIME.name(), Duration.ofSeconds(10))
            .define(fixed, description);
    return new PlainSolver(settings, new Command(folder, words));
  }

  /** Its stored runs are known by the program's file, and by the files that its arguments name. */
  private record Command(Path folder, List<String> words)
      implements Consumer<Run>, CodeDigest.Content {
    @Override
    public void accept(Run run) {
      ProgramRun.execute(run, folder, words);
    }

    @Override
    public String content() {
      Stream<File> named =
          words.stream().map(word -> word.substring(word.indexOf('=') + 1)).map(this::fileOf);
      Stream<File> installed =
          Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
              .flatMap(
                  place -> Stream.of("", ".exe").map(end -> new File(place, words.get(0) + end)))
              .filter(File::isFile)
              .limit(1);
      return Stream.concat(named.filter(File::isFile), installed)
          .map(Command::checksum)
          .collect(Collectors.joining(" "));
    }

    private File fileOf(String word) {
      return new File(word).isAbsolute()
          ? new File(word)
          : new File(folder.toAbsolutePath().toFile(), word);
    }

    private static String checksum(File file) {
      try {
        return Sha256.of(Files.readAllBytes(file.toPath()));
      } catch (IOException e) {
        // A program that may be run and not read is known by what its folder says of it.
        return file.length() + "@" + file.lastModified();
      }
    }
  }

  /** Results name no absolute path, and in their settings an equals sign starts a new value. */
  private static String describe(List<String> words) {
    return words.stream()
        .map(word -> FOLDERS.matcher(word).replaceFirst("$1").replace("=", "%3D"))
        .map(RunRow::oneLine)
        .collect(Collectors.joining(" "));
  }
}
