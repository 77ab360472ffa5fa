package org.obligor.governance.internal.signoff;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.DataException;
import org.obligor.governance.internal.meaning.Contents;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** Lets only what was approved be run. */
public record ApprovedRun(Standing standing) {
  /**
   * Verifies what is stored.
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
    return new ApprovedRun(standing);
  }

  /**
   * Running reads the files once more, and that reading is the one that counts.
   *
   * @throws DataException if it differs from what was verified
   */
  public void confirm(Scoring scoring) {
    if (!Contents.of(scoring).digests().equals(standing.digests())) {
      throw refusal(
          scoring.model(), "The fit or a table that was run is not the approved one.", List.of());
    }
  }

  private static DataException refusal(ModelFile model, String why, List<String> faults) {
    return new DataException(
        model.file().toString(),
        why
            + " Nothing was written."
            + faults.stream().map(fault -> "\n  " + fault).collect(Collectors.joining()));
  }

  /** For run.json. */
  public Map<String, ?> fields() {
    return Map.of("approval", standing.fields());
  }
}
