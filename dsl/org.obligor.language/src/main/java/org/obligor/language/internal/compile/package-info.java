/** Resolves names and types, checks a model, and turns it into a plan. */
@NullMarked
package org.obligor.language.internal.compile;

import org.jspecify.annotations.NullMarked;
