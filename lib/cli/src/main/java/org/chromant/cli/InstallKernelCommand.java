package org.chromant.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.chromant.internal.io.write.AtomicFile;
import org.chromant.lab.internal.KernelSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the kernel's description where Jupyter looks for it. It needs no Python to do so. */
@Command(
    name = "install-kernel",
    description = {
      "Add the kernel 'chromant' to your own Jupyter.",
      "The kernel runs this Java and this copy of Chromant: install again if either moves."
    })
final class InstallKernelCommand implements Callable<Integer> {
  @Option(
      names = "--prefix",
      paramLabel = "FOLDER",
      description =
          "Install into this virtual or conda environment, rather than for the current user.")
  private @Nullable Path prefix;

  @Option(
      names = "--jvm-option",
      paramLabel = "OPTION",
      description = "Pass an option to the kernel's JVM, such as --jvm-option=-Xmx8g. Repeatable.")
  private List<String> jvmOptions = new ArrayList<>();

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec spec;

  @Override
  public Integer call() {
    Path home = Path.of(System.getProperty("java.home"));
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new IllegalArgumentException(
          "the kernel needs a JDK, and "
              + home
              + " has no compiler; install a JDK, 17 or later, and run this with its java");
    }
    String system = System.getProperty("os.name");
    Path data =
        prefix == null
            ? userData(system, System.getenv(), Path.of(System.getProperty("user.home")))
            : prefix.resolve("share/jupyter");
    Path folder = data.resolve("kernels/chromant").toAbsolutePath();
    Path java = home.resolve(system.startsWith("Windows") ? "bin/java.exe" : "bin/java");
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot make the folder " + folder + "; choose another place with --prefix", e);
    }
    byte[] json = KernelSpec.json(java, classPath(), jvmOptions).getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(folder.resolve("kernel.json"), out -> out.write(json));
    spec.commandLine().getOut().println("Installed the kernel 'chromant' in " + folder);
    spec.commandLine()
        .getOut()
        .println("For interactive charts, Jupyter's Python needs: pip install plotly");
    return Main.DONE;
  }

  /** Returns the folder that jupyter_core's jupyter_data_dir() gives. */
  static Path userData(String system, Map<String, String> environment, Path userHome) {
    String name = system.toLowerCase(Locale.ROOT);
    if (name.startsWith("windows")) {
      Path roaming = variable(environment, "APPDATA", userHome.resolve("AppData/Roaming"));
      return variable(environment, "JUPYTER_DATA_DIR", roaming.resolve("jupyter"));
    }
    // Python follows HOME, where Java reads the password file.
    Path home = variable(environment, "HOME", userHome);
    Path standard =
        name.startsWith("mac")
            ? home.resolve("Library/Jupyter")
            : variable(environment, "XDG_DATA_HOME", home.resolve(".local/share"))
                .resolve("jupyter");
    return variable(environment, "JUPYTER_DATA_DIR", standard);
  }

  private static Path variable(Map<String, String> environment, String name, Path otherwise) {
    String value = environment.getOrDefault(name, "");
    return value.isEmpty() ? otherwise : Path.of(value);
  }

  /** The kernel starts in each notebook's folder, so relative entries will not do. */
  private static String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
