package org.obligor.language.internal.compile;

import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Node;

/**
 * Where an expression stands.
 *
 * @param incoming what "pd" means inside a step of the PD chain; elsewhere it is the final PD
 * @param reviewing true in examples and the validation block, which look at a finished run
 */
record Context(Namespace names, @Nullable Node incoming, boolean reviewing) {
  Context(Namespace names) {
    this(names, null, false);
  }
}
