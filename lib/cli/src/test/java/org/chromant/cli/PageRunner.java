package org.chromant.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.chromant.lab.internal.KernelSpec;

/** Runs one Markdown page's examples in the working folder, and exits with 1 if any fails. */
final class PageRunner {
  private static final Pattern BLOCK =
      Pattern.compile(
          "^( *)```(\\w*) *([^\\n]*)\\n(.*?)^ *```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final List<String> LANGUAGES = List.of("java", "sh", "bash", "shell");
  private static final Pattern EXPECTED = Pattern.compile("[ \\t]*// => (.*)");

  private final List<String> faults = new ArrayList<>();
  private JShell java;
  private long line;

  public static void main(String[] args) throws Exception {
    String page = Files.readString(Path.of(args[0]));
    PageRunner runner = new PageRunner();
    for (MatchResult block : blocks(page)) {
      runner.line = page.substring(0, block.start()).lines().count() + 1;
      runner.run(block.group(2), block.group(3), block.group(4).indent(-block.group(1).length()));
    }
    runner.faults.forEach(System.out::println);
    System.exit(runner.faults.isEmpty() ? 0 : 1);
  }

  /** Returns the blocks that are run or written to a file. */
  static List<MatchResult> blocks(String page) {
    return BLOCK
        .matcher(page)
        .results()
        .filter(
            block ->
                block.group(3).startsWith("file=")
                    || (LANGUAGES.contains(block.group(2)) && !block.group(3).equals("not-run")))
        .toList();
  }

  private void run(String language, String note, String text) throws Exception {
    if (note.startsWith("file=")) {
      Path file = Path.of(note.substring("file=".length())).toAbsolutePath();
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } else if (language.equals("java")) {
      runJava(text);
    } else {
      runShell(text);
    }
  }

  private void runShell(String script) throws IOException, InterruptedException {
    int status =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
            .inheritIO()
            .start()
            .waitFor();
    if (status != 0) {
      fail("exit status " + status, script);
    }
  }

  private void runJava(String code) {
    if (java == null) {
      java = JShell.builder().executionEngine("local").build();
      java.addToClasspath(System.getProperty("java.class.path"));
      KernelSpec.imports().forEach(this::evaluate);
    }
    for (String rest = code; !rest.isBlank(); ) {
      CompletionInfo next = java.sourceCodeAnalysis().analyzeCompletion(rest);
      if (next.completeness() == Completeness.EMPTY) {
        return;
      }
      if (!next.completeness().isComplete()) {
        fail("incomplete code", rest);
        return;
      }
      rest = next.remaining();
      Matcher expected = EXPECTED.matcher(rest);
      if (expected.lookingAt()) {
        check(next.source().replaceFirst(";\\s*$", ""), expected.group(1).strip());
      } else {
        evaluate(next.source());
      }
    }
  }

  /** Passes the value through a property, since JShell quotes and shortens what it reports. */
  private void check(String expression, String expected) {
    if (evaluate("System.setProperty(\"value\", \"\" + (" + expression + "\n));")
        && !expected.equals(System.getProperty("value"))) {
      fail("expected " + expected + ", got " + System.getProperty("value"), expression);
    }
  }

  private boolean evaluate(String source) {
    int before = faults.size();
    for (SnippetEvent event : java.eval(source)) {
      if (event.exception() != null) {
        fail(event.exception().toString(), source);
      } else if (event.causeSnippet() == null && event.status() != Snippet.Status.VALID) {
        List<String> errors =
            java.diagnostics(event.snippet()).map(error -> error.getMessage(null)).toList();
        fail(event.status() + " " + errors, source);
      }
    }
    return faults.size() == before;
  }

  private void fail(String fault, String source) {
    faults.add("The block at line " + line + ": " + fault + "\n" + source.strip().indent(4));
  }
}
