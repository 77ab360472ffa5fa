package org.obligor.governance.internal.signoff;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.governance.internal.meaning.Contents;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.workflow.internal.History;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** A run of just what was approved. */
public record ApprovedRun(Scoring scoring, Standing standing) {
  /**
   * Verifies, and then runs.
   *
   * @throws DataException if the model is not approved, or the request would change it
   */
  public static ApprovedRun of(ModelFile model, Request request, AllowedSigners signers) {
    if (request.refit() || !request.parameters().isEmpty()) {
      throw refusal(model, "--set and --refit would change what was approved.", List.of());
    }
    Standing standing = Standing.stored(model, request, signers);
    if (!standing.isApproved()) {
      throw refusal(model, "The model is not approved.", standing.faults());
    }
    Scoring scoring = Scoring.of(model, request);
    // The files were read once more, and this reading is the one that counts.
    if (!Contents.of(scoring).digests().equals(standing.digests())) {
      throw refusal(model, "The fit or a table that was run is not the approved one.", List.of());
    }
    return new ApprovedRun(scoring, standing);
  }

  private static DataException refusal(ModelFile model, String why, List<String> faults) {
    return new DataException(
        model.file().toString(),
        why
            + " Nothing was written."
            + faults.stream().map(fault -> "\n  " + fault).collect(Collectors.joining()));
  }

  /** As {@link Scoring#writeResults}, with the approval in run.json. */
  public void writeResults(Path folder, ResultFormat format, @Nullable History past) {
    scoring.writeResults(folder, format, past, Map.of("approval", standing.fields()));
  }
}
