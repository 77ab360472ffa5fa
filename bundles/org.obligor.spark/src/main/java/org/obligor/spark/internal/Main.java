package org.obligor.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.ModelException;
import org.obligor.workflow.internal.Tool;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine;

/** What spark-submit starts. Turns every failure into one message and an exit code. */
public final class Main {
  private static final int WRONG = 1;
  private static final int USAGE = 2;
  private static final int ROWS_FAILED = 3;

  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    List<JavaSparkContext> started = new ArrayList<>();
    int exit =
        run(
            () -> {
              started.add(
                  new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", Tool.NAME)));
              return Cluster.of(started.get(0));
            },
            writer(System.out),
            writer(System.err),
            arguments);
    started.forEach(JavaSparkContext::stop);
    // Some cluster managers take any call of exit for a failure.
    if (exit != 0) {
      System.exit(exit);
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }

  /** Gives the exit code. */
  static int run(Supplier<Cluster> cluster, PrintWriter out, PrintWriter err, String... arguments) {
    Submission submission = new Submission();
    CommandLine line =
        new CommandLine(submission)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .registerConverter(LocalDate.class, Main::date);
    try {
      if (line.parseArgs(arguments).isUsageHelpRequested()) {
        line.usage(out);
        return 0;
      }
      return submission.run(cluster, out, err).all().failed() > 0 ? ROWS_FAILED : 0;
    } catch (CommandLine.ParameterException | UsageException e) {
      err.println("obligor: error: " + e.getMessage());
      return USAGE;
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      err.println(explain(e));
      if (System.getenv("OBLIGOR_DEBUG") != null) {
        e.printStackTrace(err);
      }
      return WRONG;
    }
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException(
          "Write a date such as 2025-12-31, not " + Words.quoted(text));
    }
  }

  private static String explain(Exception failure) {
    return Throwables.getCausalChain(failure).stream()
        .filter(cause -> cause instanceof DataException || cause instanceof ModelException)
        .map(Throwable::getMessage)
        .findFirst()
        .orElseGet(
            () ->
                "obligor: error: The run failed (%s). See Spark's log, or set OBLIGOR_DEBUG=1 for details."
                    .formatted(
                        Throwables.getRootCause(failure)
                            .toString()
                            .lines()
                            .findFirst()
                            .orElse("")));
  }
}
