package org.chromant.cli.kernel;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;

/**
 * The magics that run code from a file, and the one that lists it. With %reuse, a lesson builds on
 * earlier ones and repeats none.
 */
final class SavedCode {
  private static final String TAG = "reuse";
  private static final Pattern PACKAGE = Pattern.compile("(?m)^[ \\t]*package\\s+[\\w.]+\\s*;");

  private final ChromantIJava kernel;
  private final JShell shell;

  /** The notebooks that the outermost %reuse has run, so that none runs twice or in a circle. */
  private final Set<Path> reused = new HashSet<>();

  private final Set<MethodSnippet> reusedMethods = new HashSet<>();
  private final Set<String> keptNames = new TreeSet<>();
  private final Set<Path> loading = new HashSet<>();

  SavedCode(ChromantIJava kernel, JShell shell) {
    this.kernel = kernel;
    this.shell = shell;
    shell.onSnippetEvent(
        event -> {
          if (!reused.isEmpty()
              && Cells.isFresh(event)
              && event.snippet() instanceof MethodSnippet method) {
            reusedMethods.add(method);
          }
        });
  }

  /** Runs files of Java, or all the code of notebooks. */
  void load(List<String> files) throws Exception {
    if (files.isEmpty()) {
      throw new CellError("Name a file of Java or a notebook, as in %load Rules.java");
    }
    for (String name : files) {
      List<String> cells =
          name.endsWith(".ipynb") ? cells(name, cell -> true) : List.of(text(name));
      Path file = Path.of(name).toRealPath();
      if (!loading.add(file)) {
        throw new CellError(name + " loads itself.");
      }
      try {
        for (String cell : cells) {
          // A notebook has no packages, so the classes go where those of its cells do.
          kernel.runFrom(name, JavaText.replaceInCode(cell, PACKAGE, ""), snippet -> true);
        }
      } finally {
        loading.remove(file);
      }
    }
  }

  /** Runs the tagged cells of these notebooks. Such a cell may itself be a %reuse. */
  void reuse(List<String> notebooks) throws Exception {
    if (notebooks.isEmpty()) {
      throw new CellError("Name a notebook, as in %reuse 02-antrlf.ipynb");
    }
    boolean outermost = reused.isEmpty();
    List<MethodSnippet> before = shell.methods().toList();
    if (outermost) {
      keptNames.clear();
    }
    try {
      for (String name : notebooks) {
        if (reused.add(Path.of(name).toAbsolutePath().normalize())) {
          List<String> cells = cells(name, SavedCode::isTagged);
          if (cells.isEmpty()) {
            throw new CellError(name + " has no cell with the tag '" + TAG + "'.");
          }
          for (String cell : cells) {
            kernel.runFrom(name, cell, snippet -> !keepsOwnMethodFor(snippet));
          }
        }
      }
    } finally {
      if (outermost) {
        reused.clear();
      }
    }
    if (outermost) {
      System.out.println(
          shell
              .methods()
              .filter(method -> !before.contains(method))
              .map(MethodSnippet::name)
              .distinct()
              .collect(joining(", ", "Ready: ", ".")));
      keptNames.forEach(name -> System.out.println("Kept this notebook's own " + name + "."));
    }
  }

  /** Tells whether a snippet would replace a method from this notebook's own cells. */
  private boolean keepsOwnMethodFor(String snippet) {
    for (MethodSnippet own : shell.methods().toList()) {
      if (!reusedMethods.contains(own)
          && JavaText.find(own.name(), snippet) >= 0
          && shell.sourceCodeAnalysis().sourceToSnippets(snippet).get(0)
              instanceof MethodSnippet saved
          && saved.name().equals(own.name())
          && saved.parameterTypes().equals(own.parameterTypes())) {
        keptNames.add(own.name());
        return true;
      }
    }
    return false;
  }

  /** Shows these methods as they are now, and then each method of the user's that they call. */
  @SuppressWarnings("OrphanedFormatString") // The message names a magic.
  void source(List<String> names) throws CellError {
    if (names.isEmpty()) {
      throw new CellError("Name a method of yours, as in %source ant");
    }
    List<MethodSnippet> shown = new ArrayList<>();
    for (String name : names) {
      if (shell.methods().noneMatch(method -> method.name().equals(name))) {
        throw new CellError("There is no method called " + name + ". Run its cell first.");
      }
      collect(name, shown);
    }
    String code = shown.stream().map(method -> method.source().strip()).collect(joining("\n\n"));
    DisplayData listing = new DisplayData(code);
    listing.putMarkdown("~~~~~~java\n" + code + "\n~~~~~~");
    kernel.display(listing);
  }

  private void collect(String name, List<MethodSnippet> shown) {
    for (MethodSnippet method : shell.methods().toList()) {
      if (method.name().equals(name) && !shown.contains(method)) {
        shown.add(method);
        String code = method.source();
        for (MatchResult use : JavaText.names(code)) {
          boolean isOwnCall =
              code.startsWith("(", use.end()) && !code.startsWith(".", use.start() - 1);
          if (isOwnCall) {
            collect(use.group(), shown);
          }
        }
      }
    }
  }

  private static boolean isTagged(JsonNode cell) {
    return cell.at("/metadata/tags").valueStream().anyMatch(tag -> tag.asText().equals(TAG));
  }

  private static List<String> cells(String notebook, Predicate<JsonNode> wanted)
      throws IOException, CellError {
    try {
      JsonNode cells = new JsonMapper().readTree(text(notebook)).path("cells");
      if (!cells.isArray()) {
        throw new CellError(notebook + " is not a notebook: it has no cells.");
      }
      return cells
          .valueStream()
          .filter(cell -> cell.path("cell_type").asText().equals("code") && wanted.test(cell))
          .map(cell -> cell.path("source"))
          .map(
              source ->
                  source.isArray()
                      ? source.valueStream().map(JsonNode::asText).collect(joining())
                      : source.asText())
          .toList();
    } catch (JacksonException e) {
      throw new CellError(notebook + " is not a notebook: " + e.getOriginalMessage());
    }
  }

  private static String text(String name) throws IOException, CellError {
    if (!Files.isRegularFile(Path.of(name))) {
      throw CellError.noFile(name);
    }
    try {
      return Files.readString(Path.of(name)).replaceFirst("^\\uFEFF", "").replace("\r\n", "\n");
    } catch (CharacterCodingException e) {
      throw new CellError(name + " is not text in UTF-8, which is how Java is saved.");
    }
  }
}
