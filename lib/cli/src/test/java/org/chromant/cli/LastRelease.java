package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;

/** The last release's manual, which git has, and the upgrade steps that its examples need. */
final class LastRelease {
  private LastRelease() {}

  /** Puts the manual and the files that it uses into a folder, or skips the test. */
  static Path unpack(Path folder) throws IOException, InterruptedException {
    String commit = description().required("commit").asText();
    String script = "git -C \"$0\" archive \"$1\" README.md docs data examples | tar -xf -";
    Shell shell = new Shell(folder);
    Shell.Outcome outcome =
        shell.run(
            shell.prepare(
                List.of("bash", "-o", "pipefail", "-c", script, Shell.ROOT.toString(), commit)));
    if (outcome.status() != 0) {
      // Maven reports nothing when a factory of tests is skipped.
      System.err.printf(
          "Skipped the last release's docs, which need a clone with the commit %s:%n%s",
          commit, outcome.output());
    }
    assumeTrue(outcome.status() == 0, "git does not have the last release");
    return folder;
  }

  /** Does to a released page what the changelog tells its readers to do. */
  static String upgraded(String page, String text) throws IOException {
    for (JsonNode step : description().path("step")) {
      if (step.required("page").asText().equals(page)) {
        assertThat(text).as("the released %s", page).contains(step.required("old").asText());
        assertThat(Shell.ROOT.resolve("CHANGELOG.md"))
            .content()
            .containsIgnoringWhitespaces(step.required("changelog").asText());
        text = text.replace(step.required("old").asText(), step.required("new").asText());
      }
    }
    return text;
  }

  /** Tells whether running one page runs all the blocks of another, in their order. */
  static boolean hasEveryBlock(String page, String other) {
    List<String> left = PageRunner.blocks(page).stream().map(MatchResult::group).toList();
    for (MatchResult block : PageRunner.blocks(other)) {
      int place = left.indexOf(block.group());
      if (place < 0) {
        return false;
      }
      left = left.subList(place + 1, left.size());
    }
    return true;
  }

  private static JsonNode description() throws IOException {
    return new TomlMapper()
        .readTree(Files.readString(Shell.ROOT.resolve("lib/cli/src/test/last-release.toml")));
  }
}
