package org.chromant.cli.kernel;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;

/** Remembers the cell and the line that each of JShell's snippets came from, to quote them. */
final class Cells {
  private static final int UNKNOWN = -1;
  private static final Pattern BREAK_AT_START = Pattern.compile("(?<=[;}]|\\A)\\n");
  private static final int MOST_LINES = 6;

  private final Map<String, Origin> origins = new ConcurrentHashMap<>();
  private final List<DeclarationSnippet> declarations = new ArrayList<>();
  private int number;
  private String text = "";
  private int searched;
  private Origin latest = new Origin(0, "", UNKNOWN, "");

  Cells(JShell shell) {
    shell.onSnippetEvent(this::record);
  }

  /** Puts a space between snippets: JShell miscounts the lines of one that opens with a break. */
  static String padded(String cell) {
    return JavaText.replaceInCode(cell, BREAK_AT_START, " \n");
  }

  /**
   * Tells whether an event is of code that was just entered, and not of its effect on other code.
   */
  static boolean isFresh(SnippetEvent event) {
    return event.causeSnippet() == null
        && event.status() != Snippet.Status.DROPPED
        && !event.snippet().source().startsWith(Definitions.KEPT);
  }

  void begin(int number, String text) {
    this.number = number;
    this.text = text;
    searched = 0;
    declarations.clear();
  }

  /** Returns what the running cell has declared. */
  List<DeclarationSnippet> declarations() {
    return List.copyOf(declarations);
  }

  /** Quotes the line of a snippet that holds a stretch of it, and underlines the stretch. */
  String quote(Snippet snippet, int start, int end) {
    return origins.getOrDefault(snippet.id(), locate(snippet.source())).quote(start, end, "");
  }

  /** Quotes the first line of code in a part of the running cell. */
  String quote(String part) {
    int start = startOfCode(part);
    int at = text.lastIndexOf(part);
    return new Origin(number, text, at, part).quote(start, start, "");
  }

  /** Quotes the statement that ran last, for an exception that came from another thread. */
  String quoteLatest() {
    if (latest.cell() != number) {
      return "";
    }
    String source = latest.source();
    int start = startOfCode(source);
    return latest.quote(start, start, "")
        + source
            .substring(start)
            .lines()
            .limit(MOST_LINES)
            .skip(1)
            .map(line -> "  " + line.strip() + "\n")
            .collect(joining());
  }

  /** Quotes the line of a stack frame, if it lies in a cell. */
  Optional<String> quote(StackTraceElement frame) {
    // JShell gives such a frame its snippet's id for a file.
    String file = String.valueOf(frame.getFileName());
    Origin origin = file.startsWith("#") ? origins.get(file.substring(1)) : null;
    if (origin == null) {
      return Optional.empty();
    }
    int start = 0;
    for (int line = 1; line < frame.getLineNumber(); line++) {
      start = Math.max(start, origin.source().indexOf('\n', start) + 1);
    }
    start = Math.max(start, startOfCode(origin.source()));
    String method = frame.getMethodName();
    boolean named = !method.isEmpty() && !method.contains("$") && !method.startsWith("<");
    return Optional.of(origin.quote(start, start, named ? ", in " + method : ""));
  }

  private void record(SnippetEvent event) {
    Snippet snippet = event.snippet();
    if (number > 0 && isFresh(event)) {
      Origin origin = locate(snippet.source());
      if (origin.offset() != UNKNOWN) {
        searched = origin.offset() + withoutSemicolon(origin.source()).length();
      } else if (latest.cell() == number && latest.source().equals(snippet.source())) {
        // "int a, b" is two snippets of one source.
        origin = latest;
      }
      latest = origin;
      origins.put(snippet.id(), origin);
      if (snippet instanceof DeclarationSnippet declaration) {
        declarations.add(declaration);
      }
    }
  }

  private static int startOfCode(String source) {
    return source.length() - JavaText.codeOnly(source).stripLeading().length();
  }

  private Origin locate(String source) {
    return new Origin(number, text, text.indexOf(withoutSemicolon(source), searched), source);
  }

  /** JShell supplies the last semicolon if a cell leaves it out. */
  private static String withoutSemicolon(String source) {
    return source.endsWith(";") ? source.substring(0, source.length() - 1) : source;
  }

  /**
   * A snippet's source and its offset in a cell, which is unknown if the snippet came from a file.
   */
  private record Origin(int cell, String cellText, int offset, String source) {
    String quote(int start, int end, String context) {
      String whole = offset == UNKNOWN ? source : cellText;
      int at = Math.min(Math.max(0, offset) + Math.max(0, start), whole.stripTrailing().length());
      int lineStart = whole.lastIndexOf('\n', at - 1) + 1;
      String line = whole.substring(lineStart).lines().findFirst().orElse("").replace('\t', ' ');
      long lineNumber = 1 + whole.chars().limit(lineStart).filter(c -> c == '\n').count();
      String place = "Cell [" + cell + "]" + (offset == UNKNOWN ? "" : ", line " + lineNumber);
      String quoted = place + context + ":\n  " + line.strip() + "\n";
      if (end <= start) {
        return quoted;
      }
      int indent = line.length() - line.stripLeading().length();
      int column = Math.max(0, at - lineStart - indent);
      int length = Math.max(1, Math.min(end - start, line.strip().length() - column));
      return quoted + "  " + " ".repeat(column) + "^".repeat(length) + "\n";
    }
  }
}
