/** Fits a plan to data, and computes it. */
@NullMarked
package org.obligor.engine.internal.run;

import org.jspecify.annotations.NullMarked;
