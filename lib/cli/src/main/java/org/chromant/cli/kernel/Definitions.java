package org.chromant.cli.kernel;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;

/**
 * Makes each change to what JShell has defined, and sees that no variable loses its value by it. A
 * variable whose class was replaced cannot keep its object, and is removed rather than left null.
 */
final class Definitions {
  /** Starts the snippets that this class writes itself. */
  static final String KEPT = "/* kept by the kernel */ ";

  private final JShell shell;
  private final Engine engine;
  private final Versions versions;

  /** For each removed variable, the type that it had. */
  private final Map<String, String> removed = new LinkedHashMap<>();

  Definitions(JShell shell, Engine engine) {
    this.shell = shell;
    this.engine = engine;
    versions = new Versions(shell, engine);
    engine.beforeRunning(versions::update);
  }

  /** What came of a snippet. */
  record Outcome(List<SnippetEvent> events, Optional<Object> value) {}

  /** Tells whether this is a variable such as $7, in which JShell keeps an expression's value. */
  static boolean isOfExpression(Snippet snippet) {
    return snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
  }

  Outcome evaluate(String source) {
    return change(source, () -> shell.eval(source));
  }

  void drop(Snippet snippet) {
    change("", () -> shell.drop(snippet));
  }

  /** Returns the variables that were removed with their class, each with its type. */
  Map<String, String> removed() {
    return new LinkedHashMap<>(removed);
  }

  private Outcome change(String source, Supplier<List<SnippetEvent>> change) {
    Map<String, VarSnippet> before = variables();
    Map<String, String> typesBefore = wrapperByType();
    engine.setUntouchedTypes(
        typesBefore.entrySet().stream()
            .filter(type -> !JavaText.declaresType(source, type.getKey()))
            .map(Map.Entry::getValue)
            .collect(toSet()));
    List<SnippetEvent> events = change.get();
    Optional<Object> value = Optional.ofNullable(engine.takeValue());

    for (SnippetEvent event : events) {
      if (Cells.isFresh(event) && event.snippet() instanceof VarSnippet declared) {
        if (event.exception() != null) {
          shell.drop(declared);
        } else if (event.status().isDefined()) {
          before.remove(declared.name());
          removed.remove(declared.name());
        }
      }
    }
    Map<String, String> types = wrapperByType();
    Set<String> replaced =
        typesBefore.keySet().stream()
            .filter(name -> !Objects.equals(typesBefore.get(name), types.get(name)))
            .collect(toSet());
    before.values().forEach(variable -> keep(variable, replaced));
    versions.update();
    return new Outcome(events, value);
  }

  private void keep(VarSnippet variable, Set<String> replacedTypes) {
    String name = variable.name();
    String type = variable.typeName();
    boolean isLost = replacedTypes.stream().anyMatch(other -> JavaText.find(other, type) >= 0);
    if (!isLost && !shell.status(variable).isDefined()) {
      // Its new version failed, or what it was made from is gone. Its value is still held.
      isLost =
          shell.eval(KEPT + "%s %s = %2$s;".formatted(type, name)).stream()
              .noneMatch(event -> event.causeSnippet() == null && event.status().isDefined());
      engine.takeValue();
    }
    if (isLost) {
      shell.drop(variable);
      removed.put(name, type);
    }
  }

  private Map<String, VarSnippet> variables() {
    Map<String, VarSnippet> variables = new LinkedHashMap<>();
    shell
        .variables()
        .filter(variable -> shell.status(variable).isDefined())
        .filter(variable -> !isOfExpression(variable))
        .forEach(variable -> variables.put(variable.name(), variable));
    return variables;
  }

  private Map<String, String> wrapperByType() {
    Map<String, String> wrappers = new HashMap<>();
    for (TypeDeclSnippet type : shell.types().toList()) {
      if (shell.status(type).isDefined()) {
        wrappers.put(type.name(), Versions.wrapperOf(type));
      }
    }
    return wrappers;
  }
}
