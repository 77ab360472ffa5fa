/** From a model file to stored results, fits and verdicts. */
@NullMarked
package org.obligor.workflow.internal;

import org.jspecify.annotations.NullMarked;
