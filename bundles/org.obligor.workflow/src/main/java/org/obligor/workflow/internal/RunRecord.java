package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.run.Run;
import org.obligor.tables.internal.results.ResultFormat;

/** Writes run.json. */
record RunRecord(Scoring scoring, Summary summary, Map<String, @Nullable Object> fit) {
  void write(ResultFormat format, String resultsDigest, Map<String, ?> more, OutputStream out)
      throws IOException {
    Run run = scoring.run();
    Map<String, @Nullable Object> record = Provenance.of("obligor-run", scoring);
    record.put("fit", fit);
    record.put(
        "methods",
        Graph.calls(run.plan().nodes()).stream()
            .collect(
                Collectors.toMap(
                    MethodCall::name,
                    call -> call.declaration().version(),
                    (first, same) -> first,
                    TreeMap::new)));
    record.put(
        "results",
        Json.object(
            "file",
            format.fileName(),
            "sha256",
            resultsDigest,
            "rows",
            summary.all().rows(),
            "warnings",
            summary.warnings(),
            "failed",
            summary.all().failed()));
    record.put(
        "segments",
        summary.segments().stream()
            .map(
                segment ->
                    Json.object(
                        "name",
                        segment.name(),
                        "rows",
                        segment.rows(),
                        "failed",
                        segment.failed(),
                        "pd_kinds",
                        summary.kinds().get(segment.name())))
            .toList());
    record.putAll(more);
    Json.write(record, out);
  }
}
