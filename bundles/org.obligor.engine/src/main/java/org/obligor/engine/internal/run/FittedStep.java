package org.obligor.engine.internal.run;

import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Parameters;

/**
 * What one step learned.
 *
 * @param label the call as the model spelt it
 * @param segment empty for the whole portfolio
 * @param rows how many it was fitted on
 * @param failure why nothing was learned, as a clause; null if all went well
 */
public record FittedStep(
    String fingerprint,
    String method,
    String label,
    String segment,
    int rows,
    Parameters parameters,
    @Nullable String failure) {
  FittedStep under(String otherFingerprint) {
    return new FittedStep(otherFingerprint, method, label, segment, rows, parameters, failure);
  }
}
