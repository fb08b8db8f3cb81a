package org.chromant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import org.chromant.Chromant;
import org.chromant.internal.io.columns.side.SlotTable;
import org.chromant.internal.io.text.FileErrors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code chromant} command. */
@Command(
    name = "chromant",
    description = "Colors graphs with as few colors as it can find, and checks the result.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  static final int DONE = 0;
  static final int NOT_MET = 1;
  static final int BAD_INPUT = 2;
  private static final int INTERNAL_ERROR = 70;

  private static final List<Class<?>> COMMANDS =
      List.of(
          SolveCommand.class,
          ExplainCommand.class,
          VerifyCommand.class,
          InfoCommand.class,
          DataCommand.class,
          ReproduceCommand.class,
          ExperimentCommand.class,
          InstallKernelCommand.class,
          Lab.class,
          Notebooks.class,
          New.class,
          Update.class,
          Grade.class);

  private Main() {}

  /** Runs a command and exits with its status. Output is UTF-8 whatever the locale. */
  public static void main(String[] args) {
    CtrlC.ownProcess();
    // No option has one of these types, and loading them is slow.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    int status =
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args);
    if (System.out.checkError() && status == DONE) {
      System.err.println("chromant: cannot write to standard output");
      status = BAD_INPUT;
    }
    CtrlC.exit(status);
  }

  /** Runs a command and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command =
        commandLine(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setUsageHelpLongOptionsMaxWidth(24)
            .setParameterExceptionHandler((e, given) -> misused(e, err))
            .setExecutionExceptionHandler((e, source, parsed) -> failed(e, err));
    command
        .getCommandSpec()
        .usageMessage()
        .footer(
            "",
            "Try:  chromant solve queen8_8",
            "      chromant solve clashes.csv --time 30s --output timetable.csv",
            "      chromant COMMAND --help",
            "",
            "Exit status: 0 done; 1 a fault was found or a demand not met; 2 bad input.");
    try {
      if (args.length == 0) {
        command.usage(err);
        return BAD_INPUT;
      }
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading a command's options is slow, so only the one that is named first is read, if any is.
   */
  static CommandLine commandLine(String... args) {
    CommandLine command = new CommandLine(new Main());
    COMMANDS.stream()
        .filter(type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
        .findFirst()
        .<List<Class<?>>>map(List::of)
        .orElse(COMMANDS)
        .forEach(command::addSubcommand);
    return command;
  }

  private static int misused(ParameterException e, PrintWriter err) {
    err.println("chromant: " + e.getMessage());
    if (e instanceof UnmatchedArgumentException unknown
        && unknown.getUnmatched().stream()
            .anyMatch(word -> word.matches("--(room|hall|invigilator)s?(=.*)?"))) {
      err.println(SlotTable.NO_ROOMS + " (--slots).");
    }
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        err.println(
            "chromant: out of memory: Java may use "
                + megabytes
                + " MB here; allow more with, for example, JDK_JAVA_OPTIONS=-Xmx"
                + (megabytes / 512 + 1)
                + "g");
        return BAD_INPUT;
      }
    }
    if (failure instanceof InvalidPathException) {
      err.println(
          "chromant: "
              + failure.getMessage()
              + " (for a name that is not ASCII, use a UTF-8 locale such as LC_ALL=C.UTF-8)");
    } else if (failure instanceof IllegalArgumentException) {
      err.println("chromant: " + failure.getMessage());
    } else if (failure instanceof UncheckedIOException e && e.getCause() != null) {
      err.println("chromant: " + e.getMessage() + " (" + FileErrors.reason(e.getCause()) + ")");
    } else {
      err.println("chromant: internal error; this is a bug in Chromant, not in your input");
      failure.printStackTrace(err);
      return INTERNAL_ERROR;
    }
    return BAD_INPUT;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"chromant " + Chromant.version() + " (Java " + Runtime.version() + ")"};
    }
  }

  /** Here for the list of commands: the launcher hands these to Python before Java starts. */
  private abstract static class NeedsPython implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    @SuppressWarnings("UnusedVariable") // It only lets picocli accept any arguments.
    @Unmatched
    List<String> arguments = new ArrayList<>();

    @Override
    public void run() {
      throw new IllegalArgumentException(
          "'%s' needs Python: install Chromant with pip, or run ./chromant in a checkout"
              .formatted(spec.name()));
    }
  }

  @Command(name = "lab", description = "Open JupyterLab on the course.")
  static final class Lab extends NeedsPython {}

  @Command(name = "notebooks", description = "Rerun, check or export notebooks.")
  static final class Notebooks extends NeedsPython {}

  @Command(name = "new", description = "Start a write-up or a class, ready for Binder.")
  static final class New extends NeedsPython {}

  @Command(name = "update", description = "Bring a write-up or a class to this version.")
  static final class Update extends NeedsPython {}

  @Command(name = "grade", description = "Grade a class's submissions.")
  static final class Grade extends NeedsPython {}
}
