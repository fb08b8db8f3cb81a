package org.chromant.cli;

import picocli.CommandLine;

/** Lets tests in other packages see the command with all its subcommands. */
public final class AllCommands {
  private AllCommands() {}

  public static CommandLine commandLine() {
    return Main.commandLine();
  }
}
