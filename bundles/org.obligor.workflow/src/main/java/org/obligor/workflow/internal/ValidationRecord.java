package org.obligor.workflow.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Assessment;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;

/** Writes validation.json. */
record ValidationRecord(Scoring scoring, Verdicts verdicts) {
  Object fields() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    verdicts.values().forEach((name, cell) -> values.put(name, Json.cell(cell)));
    verdicts.assessments().stream()
        .filter(Assessment::standard)
        .forEach(
            test ->
                test.results()
                    .forEach(
                        (name, cell) ->
                            values.put("standard." + test.name() + "." + name, Json.cell(cell))));
    Summary summary = Summary.of(scoring.run());
    Map<String, @Nullable Object> record = Provenance.of("obligor-validation", scoring);
    record.put("fit", Provenance.ofFit(scoring));
    record.put("passed", verdicts.passed() && summary.all().failed() == 0);
    record.put("failed_rows", summary.all().failed());
    record.put("excluded_rows", summary.excluded());
    record.put("caveats", Caveats.of(scoring, verdicts));
    record.put("values", values);
    record.put("examples", on(Verdict.Subject.EXAMPLE));
    record.put("requirements", on(Verdict.Subject.REQUIREMENT));
    record.put("statistics", verdicts.assessments().stream().map(ValidationRecord::of).toList());
    record.put(
        "steps",
        verdicts.steps().stream()
            .map(
                step ->
                    Json.object(
                        "step",
                        step.step(),
                        "segment",
                        step.segment(),
                        "line",
                        step.origin().line(),
                        "exhibits",
                        ExhibitJson.of(step.exhibits())))
            .toList());
    return record;
  }

  private static Object of(Assessment test) {
    return Json.object(
        "name",
        test.name(),
        "method",
        test.method().name(),
        "call",
        test.standard() ? null : test.call(),
        "standard",
        test.standard(),
        "rows",
        test.rows(),
        "not_evaluated",
        test.obstacle(),
        "warnings",
        test.warnings(),
        "exhibits",
        ExhibitJson.of(test.exhibits()));
  }

  private List<?> on(Verdict.Subject subject) {
    return verdicts.verdicts().stream()
        .filter(verdict -> verdict.subject() == subject)
        .map(
            verdict ->
                Json.object(
                    "name",
                    verdict.name(),
                    "line",
                    verdict.origin().line(),
                    "passed",
                    verdict.passed(),
                    "detail",
                    verdict.detail()))
        .toList();
  }
}
