package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.chromant.lab.internal.KernelSpec;
import org.junit.jupiter.api.Test;

class KernelImportsTest {
  private static final List<String> FROM_IJAVA =
      List.of(
          "java.lang",
          "java.io",
          "java.math",
          "java.net",
          "java.util.concurrent",
          "java.util.regex");

  @Test
  void noTypesNameIsAmbiguousInACell() throws Exception {
    List<String> packages = new ArrayList<>(FROM_IJAVA);
    KernelSpec.imports().stream()
        .filter(line -> line.matches("import [\\w.]+\\*;"))
        .forEach(line -> packages.add(line.replaceAll("import |\\.\\*;", "")));
    Map<String, List<String>> homes = new HashMap<>();
    try (var files =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null)) {
      for (String name : packages) {
        for (Class<?> type : typesIn(name, files)) {
          if (Modifier.isPublic(type.getModifiers())) {
            homes.computeIfAbsent(type.getSimpleName(), key -> new ArrayList<>()).add(name);
          }
        }
      }
    }
    assertThat(homes).containsKeys("List", "Graph", "Selection");
    homes.values().removeIf(places -> places.size() == 1);
    assertThat(homes).as("Trace is imported by name").containsOnlyKeys("Trace");
  }

  private static List<Class<?>> typesIn(String name, StandardJavaFileManager files)
      throws IOException, ClassNotFoundException {
    Location place =
        name.startsWith("java.")
            ? files.getLocationForModule(StandardLocation.SYSTEM_MODULES, "java.base")
            : StandardLocation.CLASS_PATH;
    List<Class<?>> types = new ArrayList<>();
    for (JavaFileObject file : files.list(place, name, Set.of(JavaFileObject.Kind.CLASS), false)) {
      String type = files.inferBinaryName(place, file);
      if (!type.contains("$")) {
        types.add(Class.forName(type, false, KernelImportsTest.class.getClassLoader()));
      }
    }
    return types;
  }
}
