package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples in README.md and docs/, as docs/architecture.md describes, and those of the
 * last release too. {@code -Dpage=api.md} runs one page.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the examples are for a POSIX shell")
@Execution(ExecutionMode.CONCURRENT)
class DocsIT {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#\\s]+)");
  private static final String FOR_DEVELOPERS = "docs/architecture.md";
  private static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1";

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    return pagesIn(Shell.ROOT);
  }

  private static List<String> pagesIn(Path root) throws IOException {
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      return Stream.concat(Stream.of("README.md"), docs.map(page -> "docs/" + page.getFileName()))
          .filter(page -> page.endsWith(System.getProperty("page", ".md")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRun(String page) throws Exception {
    run(Shell.ROOT.resolve(page), Shell.ROOT, folder);
  }

  @TestFactory
  Stream<DynamicTest> theLastReleasesExamplesStillRun() throws Exception {
    Path release = LastRelease.unpack(Files.createDirectory(folder.resolve("release")));
    return pagesIn(release).stream()
        .filter(page -> !page.equals(FOR_DEVELOPERS))
        .map(page -> dynamicTest(page, () -> runReleased(release, page)));
  }

  private void runReleased(Path release, String page) throws Exception {
    Path old = release.resolve(page);
    Path now = Shell.ROOT.resolve(page);
    String text = LastRelease.upgraded(page, Files.readString(old));
    if (!Files.exists(now) || !LastRelease.hasEveryBlock(Files.readString(now), text)) {
      run(Files.writeString(old, text), release, Files.createTempDirectory(folder, "page"));
    }
  }

  @Test
  void aReleasedPageIsLeftOutOnlyIfTodaysHasItsBlocksInOrder() {
    String a = "```sh\na\n```\n";
    String b = "```java\nb\n```\n";
    String c = "```csv file=c\nc\n```\n";
    assertThat(LastRelease.hasEveryBlock("Words.\n" + a + c + b, a + b)).isTrue();
    assertThat(LastRelease.hasEveryBlock(a + b, c + a + b)).isFalse();
    assertThat(LastRelease.hasEveryBlock(b + a, a + b)).isFalse();
    assertThat(LastRelease.hasEveryBlock(a.replace("sh", "sh not-run"), a)).isFalse();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(String page) throws IOException {
    Path file = Shell.ROOT.resolve(page);
    for (MatchResult link : LINK.matcher(Files.readString(file)).results().toList()) {
      assertThat(file.resolveSibling(link.group(1))).as("a link in " + page).exists();
    }
  }

  @Test
  void aBrokenExampleIsCaught() throws IOException {
    Path page = folder.resolve("page.md");
    Files.writeString(
        page,
        """
        ```sh not-run
        exit 1
        ```
        ```java
        int two = 2;
        two + 1; // => 4
        missing(two);
        Graph.ofEdges("a-b-c");
        ```
        ```sh
        false | cat
        ```
        """);

    assertThatThrownBy(() -> run(page, Shell.ROOT, folder))
        .hasMessageNotContaining("line 1:")
        .hasMessageContainingAll("expected 4, got 3", "cannot find symbol", "a-b-c", "line 10:");
  }

  private static void run(Path page, Path root, Path folder) throws Exception {
    Shell shell = new Shell(folder);
    Path command =
        Files.writeString(folder.resolve("chromant"), "#!/bin/sh\nexec \"$PACKAGED\" \"$@\"\n");
    assertThat(command.toFile().setExecutable(true)).isTrue();
    shell.succeed(List.of("cp", "-R", root + "/data", root + "/examples", "."));
    // A JVM of its own, because Java cannot change its working folder.
    ProcessBuilder runner =
        shell.prepare(
            List.of(
                Shell.JAVA,
                "--add-modules=jdk.incubator.vector",
                SHORT_LIVED,
                "-Djava.awt.headless=true",
                "-cp",
                Shell.DISTRIBUTION.resolve("chromant.jar")
                    + File.pathSeparator
                    + Shell.ROOT.resolve("lib/cli/target/test-classes"),
                PageRunner.class.getName(),
                page.toString()));
    runner.environment().put("PACKAGED", Shell.DISTRIBUTION.resolve("chromant").toString());
    runner.environment().put("JAVA_OPTS", SHORT_LIVED);
    runner.environment().remove("CHROMANT_DATA");
    runner.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));

    Shell.Outcome outcome = shell.run(runner);

    assertThat(outcome.status()).as("%s%n%s", page, outcome.output()).isZero();
  }
}
