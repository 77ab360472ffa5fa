package org.obligor.cli.internal;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.History;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine.Option;

/** The options with which a run or a document also goes back through time. */
final class HistoryOptions {
  @Option(
      names = "--history",
      paramLabel = "FROM..TO",
      order = 5,
      description = "Also gives the PDs on dates from one day to another, with a watch list.")
  private @Nullable String span;

  @Option(
      names = "--every",
      paramLabel = "STEP",
      order = 6,
      description = "For --history: day, week (the default) or month.")
  private History.@Nullable Step step;

  /** Empty without --history. */
  List<LocalDate> dates() {
    if (span == null) {
      if (step != null) {
        throw new UsageException("--every goes with --history.");
      }
      return List.of();
    }
    Matcher ends =
        Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.\\.(\\d{4}-\\d\\d-\\d\\d)").matcher(span.strip());
    UsageException malformed =
        new UsageException(
            "--history takes two dates in order, such as 2025-01-01..2025-12-31, not "
                + Words.quoted(span)
                + ".");
    if (!ends.matches() || ends.group(1).compareTo(ends.group(2)) > 0) {
      throw malformed;
    }
    try {
      return (step == null ? History.Step.WEEK : step)
          .dates(LocalDate.parse(ends.group(1)), LocalDate.parse(ends.group(2)));
    } catch (DateTimeParseException e) {
      throw malformed;
    }
  }
}
