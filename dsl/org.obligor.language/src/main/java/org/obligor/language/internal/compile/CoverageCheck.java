package org.obligor.language.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.plan.Bin;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.language.internal.Fix;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.TextEdit;
import org.obligor.model.Band;
import org.obligor.model.GradeScale;
import org.obligor.model.IntervalBand;

/**
 * Finds gaps and overlaps among intervals or grades, over the range that the value is known to
 * have.
 */
record CoverageCheck(
    Compilation compilation, EObject owner, List<Band> bands, Intervals intervals, String subject)
    implements ValueCheck {
  /** An interval with the values that its bounds now have. */
  private record Span(IntervalBand band, Range range) {}

  @Override
  public void run(Constants constants, Report report) {
    List<Span> spans = new ArrayList<>();
    Map<String, Band> specials = new HashMap<>();
    for (int i = 0; i < bands.size(); i++) {
      Bin bin = intervals.bands().get(i);
      if (bin instanceof Bin.Between between) {
        spans.add(new Span((IntervalBand) bands.get(i), between.range(constants::number)));
      } else {
        String value =
            bin instanceof Bin.Exactly exactly
                ? Cells.show(constants.column(exactly.value()), 0)
                : "missing";
        Band earlier = specials.putIfAbsent(value, bands.get(i));
        if (earlier != null) {
          report.add(
              Code.OVERLAP,
              compilation.at(bands.get(i)),
              "%s is already on line %d.".formatted(value, compilation.at(earlier).line()),
              "Remove one of the two.");
        }
      }
    }
    if (intervals.value().type().kind() != Kind.NUMBER) {
      checkListed(specials.keySet(), report);
    } else if (spans.stream().filter(span -> !isSound(span, report)).toList().isEmpty()) {
      spans.sort(
          Comparator.comparingDouble((Span span) -> span.range().low())
              .thenComparing(span -> !span.range().lowIncluded()));
      sweep(spans, specials.keySet(), report);
    }
  }

  private void checkListed(Set<String> listed, Report report) {
    Type type = intervals.value().type();
    List<String> all =
        type.kind() == Kind.FLAG
            ? List.of("true", "false")
            : type.choices().stream().map(Words::quoted).toList();
    List<String> lacking = all.stream().filter(value -> !listed.contains(value)).toList();
    // A misspelt category is reported as that.
    if (!lacking.isEmpty()
        && listed.stream().allMatch(value -> value.equals("missing") || all.contains(value))) {
      report.add(
          Code.GAP,
          compilation.keywordOf(owner),
          "%s can be %s, which no line takes.".formatted(subject, Words.either(lacking)),
          "Add a line for each.");
    }
  }

  private boolean isSound(Span span, Report report) {
    Range range = span.range();
    if (Double.isNaN(range.low()) || Double.isNaN(range.high())) {
      return false;
    }
    if (range.isEmpty()) {
      report.add(
          Code.EMPTY_INTERVAL,
          compilation.at(span.band()),
          "No value lies in " + show(range) + ".",
          "Write the lower bound first; a single value is written [a, a].");
      return false;
    }
    for (boolean low : new boolean[] {true, false}) {
      double bound = low ? range.low() : range.high();
      if (owner instanceof GradeScale
          && Double.isFinite(bound)
          && !Range.PROBABILITY.contains(bound)) {
        PdChecks.outOfRange(
            compilation,
            report,
            low ? span.band().getLower() : span.band().getUpper(),
            "The bound",
            bound);
        return false;
      }
    }
    if (intersection(range, known()).isEmpty()) {
      report.add(
          Code.IDLE_INTERVAL,
          compilation.at(span.band()),
          "%s never lies in %s; it stays within %s."
              .formatted(capitalised(), show(range), show(known())),
          "Check the scale of the bounds, or remove the line.");
    }
    return true;
  }

  private String capitalised() {
    return Character.toUpperCase(subject.charAt(0)) + subject.substring(1);
  }

  private Range known() {
    Range range = intervals.value().type().range();
    return new Range(
        Numbers.atEdgePrecision(range.low()),
        range.lowIncluded(),
        Numbers.atEdgePrecision(range.high()),
        range.highIncluded());
  }

  private void sweep(List<Span> spans, Set<String> specials, Report report) {
    Span reach = null;
    for (int i = 0; i <= spans.size(); i++) {
      Span next = i < spans.size() ? spans.get(i) : null;
      Range between =
          new Range(
              reach == null ? Double.NEGATIVE_INFINITY : reach.range().high(),
              reach == null || !reach.range().highIncluded(),
              next == null ? Double.POSITIVE_INFINITY : next.range().low(),
              next == null || !next.range().lowIncluded());
      Range gap = intersection(between, known());
      if (!gap.isEmpty()
          && !(gap.low() == gap.high() && specials.contains(Numbers.exact(gap.low())))) {
        Span nearest = next != null ? next : reach;
        report.add(
            Code.GAP,
            nearest == null ? compilation.keywordOf(owner) : compilation.at(nearest.band()),
            "There is a gap: %s can be %s, which no interval takes.".formatted(subject, place(gap)),
            "Widen a neighbouring interval, or add one."
                + (known().equals(Range.ALL) && (next == null || reach == null)
                    ? " Only methods and scorecards of them have known ranges; arithmetic may give"
                        + " anything."
                    : ""),
            close("Close the gap", reach, next, gap));
      }
      if (reach != null && next != null) {
        Range both = intersection(reach.range(), next.range());
        if (!both.isEmpty()) {
          report.add(
              Code.OVERLAP,
              compilation.at(next.band()),
              "This interval and the one on line %d both take a value %s."
                  .formatted(
                      compilation.at(reach.band()).line(),
                      both.low() == both.high() ? "of " + show(both.low()) : place(both)),
              "Let one end where the other starts; a round bracket leaves its bound out.",
              reach.range().low() < next.range().low()
                      && reach.range().high() <= next.range().high()
                  ? close("Remove the overlap", reach, next, both)
                  : List.of());
        }
      }
      if (next != null
          && (reach == null
              || next.range().high() > reach.range().high()
              || (next.range().high() == reach.range().high() && next.range().highIncluded()))) {
        reach = next;
      }
    }
  }

  private List<Fix> close(String title, @Nullable Span below, @Nullable Span above, Range gap) {
    if (below == null) {
      if (above == null) {
        return List.of();
      }
      int start = compilation.at(above.band()).offset();
      Location lower = compilation.at(above.band().getLower());
      return List.of(
          new Fix(
              title,
              List.of(
                  new TextEdit(
                      start,
                      lower.offset() + lower.length() - start,
                      (Double.isInfinite(gap.low()) ? "(" : "[") + show(gap.low())))));
    }
    Location upper = compilation.at(below.band().getUpper());
    Matcher bracket =
        Pattern.compile("\\s*[\\])]")
            .matcher(compilation.parsed.text())
            .region(upper.offset() + upper.length(), compilation.parsed.text().length());
    String end =
        above == null
            ? show(gap.high()) + (Double.isInfinite(gap.high()) ? ")" : "]")
            : compilation.parsed.textOf(above.band().getLower())
                + (above.band().isLowerIncluded() ? ")" : "]");
    return bracket.lookingAt()
        ? List.of(
            new Fix(
                title, List.of(new TextEdit(upper.offset(), bracket.end() - upper.offset(), end))))
        : List.of();
  }

  private static Range intersection(Range a, Range b) {
    double low = Math.max(a.low(), b.low());
    double high = Math.min(a.high(), b.high());
    return new Range(
        low,
        (a.low() < low || a.lowIncluded()) && (b.low() < low || b.lowIncluded()),
        high,
        (a.high() > high || a.highIncluded()) && (b.high() > high || b.highIncluded()));
  }

  private String place(Range range) {
    return range.low() == range.high() ? "exactly " + show(range.low()) : "in " + show(range);
  }

  private String show(Range range) {
    return (range.lowIncluded() && Double.isFinite(range.low()) ? "[" : "(")
        + show(range.low())
        + ", "
        + show(range.high())
        + (range.highIncluded() && Double.isFinite(range.high()) ? "]" : ")");
  }

  private String show(double bound) {
    return known().equals(Range.PROBABILITY) ? Numbers.percent(bound) : Numbers.exact(bound);
  }
}
