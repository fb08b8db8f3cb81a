package org.chromant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.chromant.lab.internal.KernelSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallKernelCommandTest {
  private final StringWriter messages = new StringWriter();
  @TempDir Path folder;

  @Test
  void writesAKernelThatNamesThisJavaAndImportsThePublicPackages() throws Exception {
    Path prefix = folder.resolve("my env");
    assertThat(install("--prefix", prefix.toString(), "--jvm-option=-Xmx3g")).isZero();

    JsonNode spec =
        new ObjectMapper()
            .readTree(prefix.resolve("share/jupyter/kernels/chromant/kernel.json").toFile());
    assertThat(Path.of(spec.at("/argv/0").asText())).isAbsolute().isExecutable();
    assertThat(spec.get("argv"))
        .map(JsonNode::asText)
        .contains("-Xmx3g")
        .endsWith("{connection_file}");
    assertThat(spec.get("interrupt_mode").asText()).isEqualTo("message");
    assertThat(String.join("\n", KernelSpec.imports()))
        .contains("org.chromant.*;", "org.chromant.ant.*;", "org.chromant.lab.experiment.*;")
        .doesNotContainPattern("internal.*\\*");
  }

  @Test
  void namesAFolderThatCannotBeMade() throws Exception {
    Path file = Files.createFile(folder.resolve("a file"));
    assertThat(install("--prefix", file.toString())).isEqualTo(2);
    assertThat(messages.toString()).contains("cannot make the folder " + file);
  }

  @Test
  void findsJupytersFolderOnEachSystem() {
    Path home = Path.of("home");
    assertThat(InstallKernelCommand.userData("Linux", Map.of(), home))
        .hasToString(Path.of("home/.local/share/jupyter").toString());
    assertThat(InstallKernelCommand.userData("Mac OS X", Map.of(), home))
        .isEqualTo(Path.of("home/Library/Jupyter"));
    assertThat(InstallKernelCommand.userData("Windows 11", Map.of("APPDATA", "roaming"), home))
        .isEqualTo(Path.of("roaming/jupyter"));
    assertThat(InstallKernelCommand.userData("Linux", Map.of("XDG_DATA_HOME", "xdg"), home))
        .isEqualTo(Path.of("xdg/jupyter"));
    assertThat(InstallKernelCommand.userData("Windows 11", Map.of("JUPYTER_DATA_DIR", "own"), home))
        .isEqualTo(Path.of("own"));
  }

  private int install(String... options) {
    String[] arguments = new String[options.length + 1];
    arguments[0] = "install-kernel";
    System.arraycopy(options, 0, arguments, 1, options.length);
    return Main.run(new PrintWriter(messages), new PrintWriter(messages), arguments);
  }
}
