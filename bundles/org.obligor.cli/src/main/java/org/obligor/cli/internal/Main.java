package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.workflow.internal.ModelException;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Tool;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Parses the command line, and turns every failure into one message and an exit code. */
@Command(
    name = "obligor",
    description = "Turns a model file into probabilities of default.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    subcommands = {
      CheckCommand.class,
      RunCommand.class,
      FitCommand.class,
      ExplainCommand.class,
      SweepCommand.class,
      ValidateCommand.class,
      DocumentCommand.class,
      DiffCommand.class,
      SignCommand.class,
      VerifyCommand.class,
      ExportCommand.class,
      MethodsCommand.class,
      NewCommand.class,
      FormatCommand.class,
      LspCommand.class,
      IdeCommand.class,
      CommandLine.HelpCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Fine, also with warnings",
      "1:The model, the data or a gate is wrong",
      "2:Wrong usage",
      "3:Finished, but some rows failed"
    })
public final class Main {
  private final Monitor monitor;

  Main(Monitor monitor) {
    this.monitor = monitor;
  }

  Monitor monitor() {
    return monitor;
  }

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    new Thread(null, () -> runAndExit(arguments), "obligor", ModelFile.STACK_BYTES).start();
  }

  private static void runAndExit(String[] arguments) {
    StatusLine status = new StatusLine(System.err);
    PrintWriter err = writer(status, FileDescriptor.err);
    // Java cannot tell whether standard error is a terminal, so the start scripts say.
    boolean terminal = Boolean.getBoolean("obligor.terminal");
    if (terminal) {
      status.keepDrawing();
    }
    Interruptible monitor = new Interruptible(terminal ? status : new ProgressLines(err));
    Runtime.getRuntime().addShutdownHook(new Thread(monitor::interrupt));
    int exit = run(writer(status, FileDescriptor.out), err, monitor, arguments);
    status.clear();
    if (monitor.end()) {
      System.exit(exit);
    }
  }

  private static PrintWriter writer(StatusLine status, FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(status.before(new FileOutputStream(stream)), UTF_8)));
  }

  /** Gives the exit code. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(out, err, new ProgressLines(err), arguments);
  }

  static int run(PrintWriter out, PrintWriter err, Monitor monitor, String... arguments) {
    try {
      return commands(monitor, arguments)
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .setUsageHelpWidth(100)
          .registerConverter(LocalDate.class, Main::date)
          .setParameterExceptionHandler(Main::misused)
          .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(
          "obligor: error: There is not enough memory. Allow more with JAVA_OPTS=-Xmx8g, for"
              + " example.");
      return Exit.WRONG;
    } catch (LinkageError | StackOverflowError e) {
      return failed(e, err);
    } finally {
      err.flush();
      out.flush();
    }
  }

  // The parser and picocli each take a quarter of a second to set up, so they do it side by side.
  private static CommandLine commands(Monitor monitor, String[] arguments) {
    CompletableFuture<?> parser =
        arguments.length < 2
            ? CompletableFuture.completedFuture(null)
            : CompletableFuture.runAsync(
                () -> ParsedModel.parse("language 1 model M version \"\""));
    CommandLine commands = new CommandLine(new Main(monitor));
    parser.join();
    return commands;
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException("'" + text + "' is no date such as 2025-12-31");
    }
  }

  private static int misused(CommandLine.ParameterException failure, String[] arguments) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    if (arguments.length == 0) {
      command.usage(err);
    } else {
      err.println("obligor: error: " + failure.getMessage());
      if (failure instanceof CommandLine.UnmatchedArgumentException unmatched) {
        CommandSpec spec = command.getCommandSpec();
        List<String> known =
            Stream.concat(spec.subcommands().keySet().stream(), spec.optionsMap().keySet().stream())
                .toList();
        unmatched.getUnmatched().stream()
            .findFirst()
            .flatMap(word -> Spelling.nearest(word, known))
            .ifPresent(near -> err.println("Did you mean '" + near + "'?"));
      }
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return Exit.USAGE;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError memory) {
        throw memory;
      }
    }
    if (failure instanceof UsageException) {
      err.println("obligor: error: " + failure.getMessage());
      return Exit.USAGE;
    }
    if (failure instanceof CancellationException) {
      err.println("obligor: Stopped. No file was changed.");
    } else if (failure instanceof ModelException || failure instanceof DataException) {
      err.println(failure.getMessage());
    } else if (System.getenv("OBLIGOR_DEBUG") == null) {
      err.println(
          "obligor: error: This is a fault in Obligor or a plug-in ("
              + Words.oneLine(failure.toString())
              + "). Set OBLIGOR_DEBUG=1 for details to report.");
    } else {
      failure.printStackTrace(err);
    }
    return Exit.WRONG;
  }

  /** Answers --version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Tool.NAME + " " + Tool.VERSION};
    }
  }
}
