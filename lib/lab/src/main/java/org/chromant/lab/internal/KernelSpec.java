package org.chromant.lab.internal;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chromant.Graph;

/** What Jupyter needs to start IJava with Chromant loaded. */
public final class KernelSpec {
  private static final List<String> OTHER_IMPORTS =
      List.of(
          "java.nio.file.*",
          "java.time.*",
          "java.time.format.*",
          "java.util.*",
          "java.util.function.*",
          "java.util.stream.*",
          "tech.tablesaw.aggregate.*",
          "tech.tablesaw.api.*",
          "tech.tablesaw.columns.*",
          "tech.tablesaw.columns.numbers.*",
          "tech.tablesaw.io.csv.*",
          "tech.tablesaw.plotly.api.*",
          "tech.tablesaw.plotly.components.*",
          "tech.tablesaw.plotly.traces.*",
          "tech.tablesaw.selection.*",
          "static tech.tablesaw.aggregate.AggregateFunctions.*",
          "static tech.tablesaw.api.ColumnType.*",
          // Not all of that class: a user's own num(...) or time(...) would clash.
          "static tech.tablesaw.api.QuerySupport.and",
          "static tech.tablesaw.api.QuerySupport.or",
          "static tech.tablesaw.api.QuerySupport.not",
          "org.chromant.lab.internal.chart.Plot",
          // Tablesaw has a Trace too.
          "org.chromant.Trace");

  private KernelSpec() {}

  /** Returns the import statements that every cell starts with: all of our API, and Tablesaw. */
  public static List<String> imports() {
    List<String> names = new ArrayList<>(publicPackages(locationOf(Graph.class)));
    names.addAll(publicPackages(locationOf(KernelSpec.class)));
    names.addAll(OTHER_IMPORTS);
    return names.stream().distinct().map(name -> "import " + name + ";").toList();
  }

  /** Returns kernel.json for a JVM and a class path, in ASCII so that any locale can read it. */
  public static String json(Path java, String classPath, List<String> jvmOptions) {
    JsonMapper mapper = JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    ObjectNode spec = mapper.createObjectNode();
    var argv = spec.putArray("argv").add(java.toString());
    // This brings in the Vector API where there is one. Naming it would fail elsewhere.
    argv.add("--add-modules").add("ALL-SYSTEM");
    // Shift-Tab needs this to show our Javadoc.
    argv.add("--add-opens").add("jdk.jshell/jdk.jshell=ALL-UNNAMED");
    argv.add("-Djava.awt.headless=true").add("-Dfile.encoding=UTF-8");
    // Half of Binder's 2 GB, where the JVM's default would be a quarter.
    argv.add("-XX:MaxRAMPercentage=50");
    // Ten times the usual, or optimizing the Java compiler's own code would hold up the first
    // cells.
    argv.add("-XX:Tier4InvocationThreshold=50000").add("-XX:Tier4MinInvocationThreshold=6000");
    argv.add("-XX:Tier4CompileThreshold=150000");
    jvmOptions.forEach(argv::add);
    argv.add("-cp")
        .add(classPath)
        .add("org.chromant.cli.kernel.ChromantIJava")
        .add("{connection_file}");
    spec.put("display_name", "Java (Chromant)")
        .put("language", "java")
        .put("interrupt_mode", "message");
    try {
      return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(spec) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the jar or folder that a class was loaded from. */
  private static Path locationOf(Class<?> type) {
    try {
      return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toPath();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> publicPackages(Path location) {
    try (FileSystem jar =
        Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
      Path root = jar == null ? location : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root.resolve("org/chromant"))) {
        return files
            .filter(file -> file.endsWith("package-info.class"))
            .map(
                file ->
                    root.relativize(file.resolveSibling("")).toString().replaceAll("[/\\\\]", "."))
            .filter(name -> !name.contains(".internal"))
            .sorted()
            .map(name -> name + ".*")
            .toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
