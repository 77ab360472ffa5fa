package org.obligor.governance.internal.diff;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.compile.ChangeMeasure;
import org.obligor.workflow.internal.Json;

/** A comparison for programs. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(Comparison comparison) {
    Impact impact = comparison.impact();
    return Json.text(
        Json.object(
            "format", "obligor-diff",
            "format_version", 1,
            "old", side(comparison.old()),
            "new", side(comparison.now()),
            "verdict", word(comparison.classification().verdict()),
            "thresholds",
                comparison.classification().tests().stream()
                    .map(
                        test ->
                            Json.object(
                                "condition",
                                test.threshold().text(),
                                "value",
                                number(test.value()),
                                "material",
                                test.isMaterial()))
                    .toList(),
            "changes", comparison.changes().stream().map(JsonReport::change).toList(),
            "impact", impact == null ? null : impact(impact),
            "notes", comparison.notes()));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static @Nullable Double number(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private static Object side(Comparison.Side side) {
    return Json.object("source", side.name(), "name", side.model(), "version", side.version());
  }

  private static Object change(Change change) {
    return Json.object(
        "part", word(change.part()),
        "action", word(change.action()),
        "segments", change.segments(),
        "declaration", change.within(),
        "what", change.what(),
        "old", change.before(),
        "new", change.after(),
        "line", change.line() == 0 ? null : change.line(),
        "text", change.sentence());
  }

  private static Object impact(Impact impact) {
    Map<String, @Nullable Object> measures = new LinkedHashMap<>();
    Arrays.stream(ChangeMeasure.values())
        .forEach(measure -> measures.put(measure.word(), number(impact.measure(measure))));
    return Json.object(
        "rows", impact.rows(),
        "gained", impact.gained(),
        "lost", impact.lost(),
        "measures", measures,
        "all", group(impact.all()),
        "segments", impact.segments().stream().map(JsonReport::group).toList(),
        "shifts",
            impact.shifts().stream()
                .map(
                    shift ->
                        Json.object(
                            "size", shift.size(), "fell", shift.fell(), "rose", shift.rose()))
                .toList(),
        "migration",
            impact
                .migration()
                .map(
                    moves ->
                        Json.object(
                            "old", moves.from(), "new", moves.to(), "counts", moves.counts()))
                .orElse(null),
        "largest_movers", impact.largestMovers().stream().map(JsonReport::mover).toList(),
        "gained_or_lost", impact.gainedOrLost().stream().map(JsonReport::mover).toList());
  }

  private static Object group(Impact.Group group) {
    return Json.object(
        "name",
        group.name(),
        "rows",
        group.rows(),
        "old_mean_pd",
        number(group.meanBefore()),
        "new_mean_pd",
        number(group.meanAfter()),
        "fell",
        group.fell(),
        "rose",
        group.rose(),
        "regraded",
        group.regraded());
  }

  private static Object mover(Impact.Mover mover) {
    return Json.object(
        "key", mover.key(), "old", outcome(mover.before()), "new", outcome(mover.after()));
  }

  private static Object outcome(Impact.Outcome outcome) {
    return Json.object(
        "segment", outcome.segment(), "pd", number(outcome.pd()), "grade", outcome.grade());
  }
}
