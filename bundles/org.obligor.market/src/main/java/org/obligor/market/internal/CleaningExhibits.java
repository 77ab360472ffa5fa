package org.obligor.market.internal;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.market.internal.maths.QuoteHistory;
import org.obligor.market.internal.maths.Tenors;

/** What a reviewer sees of a cleaned history. */
final class CleaningExhibits {
  private CleaningExhibits() {}

  static List<Exhibit> of(QuoteHistory clean) {
    return List.of(
        structures(clean),
        Pictures.surface("Monthly spreads by tenor and time", "Spread", clean),
        changes(clean));
  }

  private static Exhibit structures(QuoteHistory clean) {
    int last = clean.dates().size() - 1;
    return new Exhibit.Chart(
        "Term structures of monthly means",
        Pictures.TENOR,
        Heading.percent("Spread"),
        IntStream.of(last, last - 6, last - 12, last - 24)
            .filter(month -> month >= 0)
            .mapToObj(
                month ->
                    Pictures.line(
                        YearMonth.from(clean.dates().get(month)).toString(),
                        Style.LINE,
                        Arrays.stream(clean.tenors()),
                        clean.curve(month)::at))
            .toList());
  }

  private static Exhibit changes(QuoteHistory clean) {
    return new Exhibit.Table(
        "Changes to the quotes",
        List.of(
            Heading.text("Date"),
            Heading.text("Tenor"),
            Heading.text("Change"),
            Heading.percent("Before"),
            Heading.percent("After")),
        clean.changes().stream()
            .sorted(Comparator.comparing(QuoteHistory.Change::date))
            .map(
                change ->
                    List.<Object>of(
                        change.date().toString(),
                        Tenors.name(change.tenor()),
                        switch (change.reason()) {
                          case GAP -> "gap interpolated";
                          case EDGE -> "nearest quote repeated";
                          case OUTLIER -> "monthly mean replaced as an outlier";
                        },
                        change.before(),
                        change.after()))
            .toList());
  }
}
