package org.obligor.market.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.market.internal.maths.QuoteHistory;
import org.obligor.market.internal.maths.Tenors;
import org.osgi.service.component.annotations.Component;

/** {@code clean_quotes}: a monthly history without gaps and outliers. */
@Component(service = Method.class)
public final class CleanQuotesMethod implements Formula {

  private static final Argument TENORS =
      Argument.series("tenor", "The tenor of each quote, in years.").within(Range.NOT_NEGATIVE);
  private static final Argument QUOTES =
      Argument.series("spread", "The quotes, from a table whose keys are a date and the tenor.");
  private static final Argument AT =
      Argument.number(
              "at", "The tenor of the result history; between two quoted ones it is interpolated.")
          .within(Range.NOT_NEGATIVE)
          .orElse(5);
  private static final Argument DEVIATIONS =
      Argument.number("deviations", "How many standard deviations from the mean make an outlier.")
          .within(Range.atLeast(1))
          .orElse(3);

  private static final Result HISTORY =
      Result.series("history", "The clean monthly series of one tenor, ready to be forecast.");
  private static final Result SPREAD =
      Result.series(
          "spread", "The clean monthly quotes of all tenors, for one month after the other.");
  private static final Result TENOR = Result.series("tenor", "The tenor of each of those quotes.");
  private static final Result GAPS =
      Result.number("gaps", Range.NOT_NEGATIVE, "How many gaps were filled.");
  private static final Result OUTLIERS =
      Result.number("outliers", Range.NOT_NEGATIVE, "How many monthly means were replaced.");

  /** A tenor that starts late or ends early by more days than this gets a warning. */
  private static final int LONGEST_EDGE = 31;

  private static final Declaration DECLARATION =
      Declaration.of(
              "clean_quotes",
              "Turns a history of quotes by tenor into monthly means without gaps and outliers, and"
                  + " lists every change.")
          .arguments(TENORS, QUOTES, AT, DEVIATIONS, Terms.AS_OF)
          .results(HISTORY, SPREAD, TENOR, GAPS, OUTLIERS)
          .formula(
              "First, a tenor without a quote on a date of the table is interpolated linearly in"
                  + " time; before its first and after its last quote, that quote is repeated. Then"
                  + " each calendar month is averaged, and a month without dates is interpolated."
                  + " Last, for each pair of neighbouring tenors, a month is marked if their"
                  + " difference is further from its mean than deviations × its standard deviation,"
                  + " whose divisor is n. Of the pair, the quote that is further from the line"
                  + " between its neighbouring months is replaced by that line. The row gets a"
                  + " warning if its last month is replaced, or a quote is repeated for over 31"
                  + " days.")
          .assumptions(
              "A change that all tenors share is real; one that a single tenor shows is an error.",
              "A date on which no tenor has a row is a holiday, not a gap.",
              "Outliers are sought once. At three deviations, a history of ten months or fewer has"
                  + " none.")
          .source(
              Terms.PAPER + ", section 2.1, which leaves open which quote of a pair is replaced.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    QuoteHistory given = read(row);
    QuoteHistory clean = given.monthly().withoutOutliers(row.number(DEVIATIONS));
    List<LocalDate> months = clean.dates();
    double at = row.number(AT);
    row.set(
        HISTORY,
        IntStream.range(0, months.size()).mapToDouble(i -> clean.curve(i).at(at)).toArray(),
        months);
    Panel.set(row, TENOR, SPREAD, months, clean.tenors(), clean::curve);
    long outliers =
        clean.changes().stream()
            .filter(change -> change.reason() == QuoteHistory.Reason.OUTLIER)
            .count();
    row.set(GAPS, (double) (clean.changes().size() - outliers));
    row.set(OUTLIERS, (double) outliers);
    warn(row, clean);
    if (row.wantsExhibits()) {
      CleaningExhibits.of(clean).forEach(row::show);
    }
  }

  private static QuoteHistory read(Row row) {
    Points points = new Points(row, TENORS, QUOTES);
    if (!points.isDated()) {
      throw new MethodException(
          row.wording(QUOTES) + " has no dates; mark its table's date column as a key");
    }
    Series tenors = row.series(TENORS);
    Series quotes = row.series(QUOTES);
    return QuoteHistory.of(
        IntStream.range(0, quotes.size()).mapToObj(quotes::observedOn).toList(),
        IntStream.range(0, quotes.size()).mapToDouble(tenors::number).toArray(),
        IntStream.range(0, quotes.size())
            .mapToDouble(i -> quotes.has(i) ? quotes.number(i) : Double.NaN)
            .toArray());
  }

  private static void warn(Row row, QuoteHistory clean) {
    LocalDate last = clean.dates().get(clean.dates().size() - 1);
    Terms.warnIfStale(row, Terms.AS_OF, "quotes", last);
    List<QuoteHistory.Change> changes = clean.changes();
    LocalDate since = last;
    for (int i = 0; i < changes.size(); i++) {
      QuoteHistory.Change change = changes.get(i);
      String tenor = Tenors.name(change.tenor());
      if (change.reason() == QuoteHistory.Reason.OUTLIER && change.date().equals(last)) {
        row.warn(
            "the last month of " + tenor + " was replaced as an outlier, but may be a real move");
      } else if (change.reason() == QuoteHistory.Reason.EDGE) {
        since = i > 0 && repeats(changes.get(i - 1), change) ? since : change.date();
        if ((i + 1 == changes.size() || !repeats(change, changes.get(i + 1)))
            && ChronoUnit.DAYS.between(since, change.date()) > LONGEST_EDGE) {
          row.warn(
              tenor
                  + " has no quotes from "
                  + since
                  + " to "
                  + change.date()
                  + ", so the nearest is repeated");
        }
      }
    }
  }

  private static boolean repeats(QuoteHistory.Change earlier, QuoteHistory.Change later) {
    return earlier.reason() == later.reason()
        && earlier.tenor() == later.tenor()
        && earlier.after() == later.after();
  }
}
