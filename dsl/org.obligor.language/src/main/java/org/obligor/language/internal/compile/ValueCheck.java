package org.obligor.language.internal.compile;

import org.obligor.engine.internal.run.Constants;

/**
 * A rule on constants. It is run again for each scenario and example, and for parameters set on a
 * run.
 */
@FunctionalInterface
interface ValueCheck {
  void run(Constants constants, Report report);
}
