package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;

/** Writes validation.json. */
record ValidationRecord(Scoring scoring, Verdicts verdicts) {
  void write(OutputStream out) throws IOException {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    verdicts.values().forEach((name, cell) -> values.put(name, Json.cell(cell)));
    Map<String, @Nullable Object> record = Provenance.of("obligor-validation", scoring);
    record.put("fit", Provenance.ofFit(scoring));
    record.put("passed", verdicts.passed());
    record.put("failed_rows", Summary.of(scoring.run()).all().failed());
    record.put("values", values);
    record.put("examples", on(Verdict.Subject.EXAMPLE));
    record.put("requirements", on(Verdict.Subject.REQUIREMENT));
    Json.write(record, out);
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
