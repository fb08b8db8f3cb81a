package org.chromant.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.chromant.instances.Instance;
import org.chromant.instances.Instances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists and downloads the catalog's graphs. */
@Command(
    name = "data",
    description = "List or fetch the benchmark graphs.",
    footer = {
      "",
      "Files are looked for under the folder that CHROMANT_DATA names, then in ~/.cache/chromant.",
      "CHROMANT_OFFLINE=1 forbids downloads."
    },
    subcommands = {DataCommand.ListCommand.class, DataCommand.FetchCommand.class})
final class DataCommand {
  @Command(
      name = "list",
      description = "Show each graph's size, best known colors, and whether it is here.")
  static final class ListCommand implements Runnable {
    private static final String ROW = "%-15s %8s %7s %10s  %-10s %s%n";

    @Spec private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
      PrintWriter out = spec.commandLine().getOut();
      out.printf(ROW, "name", "vertices", "edges", "best known", "status", "credit");
      for (Instance instance : Instances.catalog()) {
        String name = instance.name();
        String status =
            Instances.isGenerated(name)
                ? "generated"
                : Instances.localFile(name).isPresent() ? "here" : "to fetch";
        out.printf(
            ROW,
            name,
            instance.vertexCount(),
            instance.edgeCount(),
            instance.bestKnown(),
            status,
            instance.credit());
      }
      out.println("\nAny name like queen9_9 or myciel7 is generated too.");
    }
  }

  @Command(name = "fetch", description = "Download graphs to the cache, and check each.")
  static final class FetchCommand implements Callable<Integer> {
    @Spec private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "NAME", description = "The graphs to fetch. Default: all.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() {
      int status = Main.DONE;
      for (String name :
          names.isEmpty() ? Instances.catalog().stream().map(Instance::name).toList() : names) {
        try {
          spec.commandLine()
              .getOut()
              .println(
                  name
                      + ": "
                      + (Instances.isGenerated(name)
                          ? "generated, needs no file"
                          : Instances.fetch(name)));
        } catch (IllegalArgumentException e) {
          spec.commandLine().getErr().println("chromant: " + e.getMessage());
          status = Main.BAD_INPUT;
        }
      }
      return status;
    }
  }
}
